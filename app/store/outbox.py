"""The outbox holds webhooks until they are delivered.

A message commits with the write that it tells of, so none is lost. A sender claims it for a while,
and then removes or postpones it.
"""

from dataclasses import dataclass
from datetime import datetime, timedelta
from uuid import UUID

import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import insert

from app.store.schema import outbox, receiver_rests, set_aside

HARM = "harm.detected"
_NOW = sa.func.clock_timestamp()
# Read from the body, which is all that every release writes.
_IS_HARM = outbox.c.body.startswith(f'{{"type":"{HARM}"', autoescape=True)


@dataclass(frozen=True)
class Message:
    key: str
    id: int
    message_id: UUID
    body: str
    attempts: int  # counting the one that it was claimed for
    is_harm: bool


def add(connection: sa.Connection, key: str, bodies: list[str]) -> None:
    """Under the experiment's lock, the ids are in the order of the commits."""
    for body in bodies:
        connection.execute(sa.insert(outbox), {"key": key, "body": body})


def claim(
    connection: sa.Connection, receiver: str, *, harms: int, others: int, lease: float
) -> list[Message]:
    """Harms that are due, and each experiment's oldest message unless the receiver is resting.

    Nobody else gets them for `lease` seconds. No lock is held while one is sent, and one whose
    sender dies comes due again by itself.
    """
    table, rests = outbox.c, sa.select(receiver_rests).filter_by(receiver=receiver)
    until = receiver_rests.c.until
    gone, resting = (rests.where(each).exists() for each in (until.is_(None), until > _NOW))
    heads = sa.select(table.key, sa.func.min(table.id)).group_by(table.key).correlate(None)
    is_next = sa.tuple_(table.key, table.id).in_(heads) & ~_IS_HARM & ~resting
    return [
        *_take(connection, _IS_HARM & ~gone, harms, lease),
        *_take(connection, is_next & ~gone, others, lease),
    ]


def _take(
    connection: sa.Connection, wanted: sa.ColumnElement[bool], most: int, lease: float
) -> list[Message]:
    table = outbox.c
    due = sa.select(table.key, table.id).where(wanted, table.next_attempt_at <= _NOW)
    taken = due.order_by(table.next_attempt_at).limit(most).with_for_update(skip_locked=True).cte()
    query = sa.update(outbox).where(table.key == taken.c.key, table.id == taken.c.id)
    query = query.values(attempts=table.attempts + 1, next_attempt_at=_in(lease))
    columns = table.key, table.id, table.message_id, table.body, table.attempts, _IS_HARM
    return [Message(*row) for row in connection.execute(query.returning(*columns))]


def remove(connection: sa.Connection, message: Message) -> None:
    connection.execute(sa.delete(outbox).filter_by(key=message.key, id=message.id))


def postpone(connection: sa.Connection, message: Message, seconds: float) -> float | None:
    """For how many seconds it has been failing. None if another sender has taken it since."""
    since = outbox.c.failing_since
    own = sa.update(outbox).filter_by(key=message.key, id=message.id, attempts=message.attempts)
    query = own.values(next_attempt_at=_in(seconds), failing_since=sa.func.coalesce(since, _NOW))
    failing: timedelta | None = connection.scalar(query.returning(_NOW - since))
    return None if failing is None else failing.total_seconds()


def rest(connection: sa.Connection, receiver: str, seconds: float | None) -> None:
    """None is until `wake`. A rest is never cut short by another."""
    query = insert(receiver_rests).values(
        receiver=receiver, until=None if seconds is None else _in(seconds)
    )
    old, new = receiver_rests.c.until, query.excluded.until
    longer = new.is_(None) | (new > old)
    connection.execute(
        query.on_conflict_do_update(receiver_rests.primary_key, set_={"until": new}, where=longer)
    )


def wake(connection: sa.Connection) -> None:
    connection.execute(sa.delete(receiver_rests))


def is_gone(connection: sa.Connection, receiver: str) -> bool:
    query = sa.select(receiver_rests).filter_by(receiver=receiver, until=None)
    return connection.execute(query).first() is not None


def totals(connection: sa.Connection) -> dict[str, float]:
    age = sa.func.extract("epoch", _NOW - sa.func.min(outbox.c.created_at))
    query = sa.select(
        sa.func.count().label("webhooks_waiting"),
        age.label("oldest_webhook_seconds"),
        sa.select(sa.func.count()).select_from(set_aside).label("webhooks_set_aside"),
    )
    row = connection.execute(query).mappings().one()
    return {name: float(value or 0) for name, value in row.items()}


def _in(seconds: float) -> sa.ColumnElement[datetime]:
    return _NOW + timedelta(seconds=seconds)
