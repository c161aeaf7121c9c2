"""Bringing a database to this release's schema, and checking that it is there."""

from functools import cache
from pathlib import Path

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory

from app.environment import SetupError
from app.store.database import Database
from app.store.schema import SCHEMA

_LOCK = int.from_bytes(b"pgae")


def migrate(database: Database) -> None:
    """Migrate in one transaction. Of replicas that start together, one works and the rest wait."""
    with database.migrating() as connection:
        connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_LOCK)))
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
