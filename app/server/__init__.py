"""Wiring and running the service."""
