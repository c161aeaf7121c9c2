"""Requests that are nearly right, over every route and every form."""
