"""Webhooks on their way. They are added by the write that they tell of, and commit with it."""

from dataclasses import dataclass
from datetime import timedelta
from uuid import UUID

import sqlalchemy as sa

from app.store.schema import outbox

_NOW = sa.func.clock_timestamp()


@dataclass(frozen=True)
class Message:
    key: str
    id: int
    message_id: UUID
    body: str
    attempts: int  # counting the one that it was claimed for


def add(connection: sa.Connection, key: str, bodies: list[str]) -> None:
    """Under the experiment's lock, the ids are in the order of the commits."""
    for body in bodies:
        connection.execute(sa.insert(outbox), {"key": key, "body": body})


def claim(connection: sa.Connection, most: int, lease: float) -> list[Message]:
    """The oldest message of each experiment, if it is due. Nobody else gets it for `lease` seconds.

    No lock is held while it is sent, and one whose sender dies comes due again by itself.
    """
    table, identity = outbox.c, sa.tuple_(outbox.c.key, outbox.c.id)
    heads = sa.select(table.key, sa.func.min(table.id)).group_by(table.key).correlate(None)
    due = sa.select(table.key, table.id).where(identity.in_(heads), table.next_attempt_at <= _NOW)
    taken = due.order_by(table.next_attempt_at).limit(most).with_for_update(skip_locked=True).cte()
    query = sa.update(outbox).where(table.key == taken.c.key, table.id == taken.c.id)
    query = query.values(
        attempts=table.attempts + 1, next_attempt_at=_NOW + timedelta(seconds=lease)
    )
    columns = table.key, table.id, table.message_id, table.body, table.attempts
    return [Message(*row) for row in connection.execute(query.returning(*columns))]


def remove(connection: sa.Connection, message: Message) -> None:
    connection.execute(sa.delete(outbox).filter_by(key=message.key, id=message.id))


def postpone(connection: sa.Connection, message: Message, seconds: float) -> None:
    own = sa.update(outbox).filter_by(key=message.key, id=message.id, attempts=message.attempts)
    connection.execute(own.values(next_attempt_at=_NOW + timedelta(seconds=seconds)))


def totals(connection: sa.Connection) -> dict[str, float]:
    query = sa.select(
        sa.func.count().label("webhooks_waiting"),
        sa.func.extract("epoch", _NOW - sa.func.min(outbox.c.created_at)).label("webhook_age"),
    )
    row = connection.execute(query).mappings().one()
    return {name: float(value or 0) for name, value in row.items()}
