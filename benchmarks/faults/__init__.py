"""Experiments of every kind, run through faults and compared with their calm runs."""
