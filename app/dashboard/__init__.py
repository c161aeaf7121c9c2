"""The read-only pages, and the report of a plan."""
