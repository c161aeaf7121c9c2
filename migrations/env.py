"""Alembic's entry point. `pgae migrate` hands it a connection that already holds the lock."""

from alembic import context

connection = context.config.attributes.get("connection")
if connection is None:
    raise SystemExit("Apply migrations with `pgae migrate`.")
context.configure(
    connection=connection, version_table="applied_version", version_table_schema="pgae"
)
with context.begin_transaction():
    context.run_migrations()
