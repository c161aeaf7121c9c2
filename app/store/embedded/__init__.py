"""This package runs a Postgres of the service's own, on a machine that has none."""
