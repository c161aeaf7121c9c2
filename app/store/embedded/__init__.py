"""A Postgres of the service's own, for a machine that has none."""
