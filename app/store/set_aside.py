"""Webhooks that the receiver would not take are kept here, until they are resent or discarded."""

import json
from collections.abc import Sequence
from uuid import UUID

import sqlalchemy as sa

from app.store.outbox import Message
from app.store.schema import outbox, set_aside
from pgae.schemas.webhooks import ID_PREFIX, SetAside

_KEPT = "id", "key", "message_id", "body", "created_at"


def add(connection: sa.Connection, message: Message, failure: str) -> None:
    own = sa.delete(outbox).filter_by(key=message.key, id=message.id)
    moved = own.returning(*outbox.c[_KEPT], outbox.c.attempts).cte()
    rows = sa.select(moved, sa.literal(failure))
    connection.execute(sa.insert(set_aside).from_select([*_KEPT, "attempts", "failure"], rows))


def page(connection: sa.Connection, past: int, limit: int) -> dict[int, SetAside]:
    """Oldest first, by their places in the order."""
    query = sa.select(set_aside).where(set_aside.c.id > past).order_by(set_aside.c.id).limit(limit)
    return {
        row.id: SetAside(
            id=ID_PREFIX + row.message_id.hex,
            payload=json.loads(row.body),
            attempts=row.attempts,
            failure=row.failure,
            set_aside_at=row.set_aside_at,
        )
        for row in connection.execute(query)
    }


def put_back(connection: sa.Connection, ids: Sequence[str] | None) -> int:
    """None is all of them."""
    moved = _removal(ids).returning(*set_aside.c[_KEPT]).cte()
    query = sa.insert(outbox).from_select(_KEPT, sa.select(moved))
    return len(connection.execute(query.returning(outbox.c.id)).all())


def discard(connection: sa.Connection, ids: Sequence[str]) -> int:
    return connection.execute(_removal(ids)).rowcount


def _removal(ids: Sequence[str] | None) -> sa.Delete:
    if ids is None:
        return sa.delete(set_aside)
    wanted = [UUID(each.removeprefix(ID_PREFIX)) for each in ids]
    return sa.delete(set_aside).where(set_aside.c.message_id.in_(wanted))
