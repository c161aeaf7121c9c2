"""Bringing a database to this release's schema, and checking that it is there."""

import time
from functools import cache
from pathlib import Path

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from psycopg.errors import DeadlockDetected, LockNotAvailable

from app.environment import SetupError
from app.errors import DatabaseUnavailable
from app.store.database import Database
from app.store.schema import SCHEMA

_LOCK = int.from_bytes(b"pgae")
_LOCK_MILLISECONDS = 800  # under Postgres's usual wait before it breaks a deadlock
_PAUSE, _PATIENCE = 1, 15  # seconds
_HOLDERS = sa.text("""
    SELECT format('process %s of %s (%s), open for %s s', pid, usename, application_name,
                  round(extract(epoch FROM now() - xact_start)))
    FROM pg_stat_activity WHERE datname = current_database() AND pid IN (
        SELECT pid FROM pg_locks JOIN pg_class ON pg_class.oid = relation
        WHERE granted AND relnamespace::regnamespace::text = :schema
    ) ORDER BY xact_start LIMIT 3
""")


def migrate(database: Database, patience: float = _PATIENCE) -> None:
    """Migrate in one transaction. Of replicas that start together, one works and the rest wait.

    Every request queues behind a migration that waits for a table, so it soon lets go, and tries
    again for `patience` seconds.
    """
    deadline = time.monotonic() + patience
    while True:
        try:
            return _attempt(database)
        except DatabaseUnavailable as error:
            if not isinstance(error.__cause__, LockNotAvailable | DeadlockDetected):
                raise
        if time.monotonic() >= deadline:
            raise SetupError(_blocked(database))
        time.sleep(_PAUSE)


def _blocked(database: Database) -> str:
    with database.reading() as connection:
        holders = "; ".join(connection.scalars(_HOLDERS, {"schema": SCHEMA}))
    return (
        "The database could not be migrated, and nothing has changed. These transactions keep its "
        f"tables locked: {holders or 'none any more'}. Try again once they have ended."
    )


def _attempt(database: Database) -> None:
    with database.migrating() as connection:
        connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_LOCK)))
        connection.execute(sa.text(f"SET LOCAL lock_timeout = {_LOCK_MILLISECONDS}"))
        encoding = connection.scalar(sa.text("SHOW server_encoding"))
        if encoding != "UTF8":
            raise SetupError(f"The database's encoding is {encoding}. Create one with UTF8.")
        revision = _revision(connection)
        if revision is not None and revision not in _known_revisions():
            raise SetupError(schema_mismatch(connection))
        if not sa.inspect(connection).has_schema(SCHEMA):
            connection.execute(sa.schema.CreateSchema(SCHEMA))
        config = _config()
        config.attributes["connection"] = connection
        command.upgrade(config, "head")


def schema_mismatch(connection: sa.Connection) -> str | None:
    """What to do about a schema that is not this release's."""
    revision = _revision(connection)
    if revision == _known_revisions()[0]:
        return None
    if revision is None or revision in _known_revisions():
        return "The database's schema is older than this release's. Run `pgae migrate`."
    return f"The database's schema ({revision}) is newer than this release's. Upgrade pgae."


def _revision(connection: sa.Connection) -> str | None:
    context = MigrationContext.configure(connection, opts={"version_table_schema": SCHEMA})
    return context.get_current_revision()


@cache
def _known_revisions() -> list[str]:
    """Newest first."""
    return [script.revision for script in ScriptDirectory.from_config(_config()).walk_revisions()]


def _config() -> Config:
    package = Path(__file__).parent.parent
    packaged = package / "_migrations"
    folder = packaged if packaged.is_dir() else package.parent / "migrations"
    config = Config()
    config.set_main_option("script_location", str(folder).replace("%", "%%"))
    return config
