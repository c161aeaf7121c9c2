"""This module reads PGAE_DATABASE_URL, spelt for psql or SQLAlchemy, into libpq's parameters."""

import re
from contextlib import suppress
from typing import Any

import psycopg
import sqlalchemy as sa
from psycopg.conninfo import conninfo_to_dict

from app.environment import SetupError

# A vanished host must become an error within seconds, not after the kernel's quarter of an hour.
_DEFAULTS = {
    "keepalives_idle": "10",
    "keepalives_interval": "5",
    "keepalives_count": "3",
    "tcp_user_timeout": "20000",
    "application_name": "pgae",
}
# SQLAlchemy's spellings are taken too. libpq refuses most of them, but would misread these.
_MISREAD_BY_LIBPQ = re.compile(
    r"""
      [?&]host=[^&]*(&(.*&)?host=|:\d+(&|$))  # a host= for each host, or one with its port
    | [?&]options=[^&]*\+                     # a plus for a space
    | ://[^/@:]*:[^@?]*/[^@?]*@               # a slash in the password
    """,
    re.VERBOSE,
)


def connection_parameters(url: str) -> dict[str, Any]:
    given = _as_libpq_reads(url) if not _MISREAD_BY_LIBPQ.search(url) else None
    given = _as_sqlalchemy_reads(url) if given is None else given
    if given is None:
        # The parsers' own messages may quote the password.
        raise SetupError(
            "PGAE_DATABASE_URL must look like postgresql://user:password@host:5432/database, "
            "or be another connection string that psql takes."
        )
    # Of several hosts, libpq would settle for the first that answers, even if it is a standby.
    several = any("," in str(given.get(name, "")) for name in ("host", "hostaddr", "port"))
    primary = {"target_session_attrs": "read-write"} if several else {}
    return _DEFAULTS | primary | given | {"client_encoding": "utf8"}


def _as_libpq_reads(url: str) -> dict[str, Any] | None:
    with suppress(psycopg.ProgrammingError, UnicodeError):
        return conninfo_to_dict(url)
    return None


def _as_sqlalchemy_reads(url: str) -> dict[str, Any] | None:
    with suppress(sa.exc.ArgumentError, ValueError):
        parsed = sa.make_url(url)
        if parsed.get_backend_name() in ("postgres", "postgresql"):
            parsed = parsed.set(drivername="postgresql+psycopg")
            return dict(parsed.get_dialect()().create_connect_args(parsed)[1])
    return None
