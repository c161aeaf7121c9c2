"""Connections and transactions."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager

import psycopg
import sqlalchemy as sa
import structlog

from app.environment import SetupError
from app.errors import DatabaseUnavailable

POOL_SIZE = 16
# A vanished host must become an error within seconds, not after the kernel's quarter of an hour.
_CONNECTION_DEFAULTS = {
    "connect_timeout": "5",
    "keepalives_idle": "10",
    "keepalives_interval": "5",
    "keepalives_count": "3",
    "tcp_user_timeout": "20000",
    "client_encoding": "utf8",
    "application_name": "pgae",
}
# A replica that freezes under an experiment's lock must not hold it for ever, and no server
# setting may acknowledge a write that is not on disk.
_WRITE_SETTINGS = sa.text(
    "SELECT set_config('lock_timeout', '30s', true),"
    " set_config('idle_in_transaction_session_timeout', '10min', true),"
    " set_config('synchronous_commit',"
    " replace(current_setting('synchronous_commit'), 'off', 'on'), true)"
)
# What a database in failover, or one that dropped us, says without an OperationalError.
_TRANSIENT = (psycopg.errors.ReadOnlySqlTransaction, psycopg.errors.IdleInTransactionSessionTimeout)


class Database:
    def __init__(self, url: str) -> None:
        try:
            parsed = sa.make_url(url)
        except (sa.exc.ArgumentError, ValueError):
            parsed = None
        if parsed is None or parsed.get_backend_name() not in ("postgres", "postgresql"):
            raise SetupError(
                "PGAE_DATABASE_URL must look like postgresql://user:password@host:5432/database."
            )
        self._engine = sa.create_engine(
            parsed.set(drivername="postgresql+psycopg", query=_CONNECTION_DEFAULTS | parsed.query),
            pool_size=POOL_SIZE,
            max_overflow=0,
            pool_timeout=10,
            pool_pre_ping=True,
            pool_use_lifo=True,
            hide_parameters=True,
        )

    def reading(self) -> AbstractContextManager[sa.Connection]:
        """A transaction that sees one moment, and waits for no lock."""
        return self._transaction("REPEATABLE READ")

    @contextmanager
    def writing(self) -> Iterator[sa.Connection]:
        """A transaction that commits on leaving, or else changes nothing."""
        with self._transaction("READ COMMITTED") as connection:
            connection.execute(_WRITE_SETTINGS)
            yield connection

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def _transaction(self, isolation: str) -> Iterator[sa.Connection]:
        try:
            with self._engine.connect() as connection:
                connection.execution_options(isolation_level=isolation)
                with connection.begin():
                    yield connection
        except (sa.exc.DBAPIError, sa.exc.TimeoutError, psycopg.Error) as error:
            cause = getattr(error, "orig", error)
            if not isinstance(cause, (psycopg.OperationalError, sa.exc.TimeoutError, *_TRANSIENT)):
                raise
            structlog.get_logger().warning("database_unavailable", cause=str(cause))
            raise DatabaseUnavailable(
                "The database cannot be reached, or is too busy. Send the same request again."
            ) from cause
