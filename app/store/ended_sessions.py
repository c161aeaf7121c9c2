"""This module keeps a digest of each cookie that was signed out, until it would have expired."""

from datetime import timedelta
from hashlib import sha256

import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import insert

from app.store.schema import ended_sessions

_MARGIN = timedelta(days=1)  # A replica judges the expiry by its own clock.


def add(connection: sa.Connection, cookie: str, expiry: int) -> None:
    expired = ended_sessions.c.expires_at < sa.func.now() - _MARGIN
    connection.execute(sa.delete(ended_sessions).where(expired))
    row = {"digest": _digest(cookie), "expires_at": sa.func.to_timestamp(expiry)}
    connection.execute(insert(ended_sessions).values(row).on_conflict_do_nothing())


def holds(connection: sa.Connection, cookie: str) -> bool:
    query = sa.select(ended_sessions).filter_by(digest=_digest(cookie))
    return connection.execute(query).first() is not None


def _digest(cookie: str) -> str:
    return sha256(cookie.encode()).hexdigest()
