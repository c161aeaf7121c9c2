"""Postgres: the tables, the queries, the migrations and the embedded server."""
