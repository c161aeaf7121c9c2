"""The event log says who did what to an experiment, and when.

Events are added under the experiment's lock, so their ids are in order. They outlive a deletion.
"""

from collections.abc import Sequence

import sqlalchemy as sa

from app.schemas.events import Corrected, Happening
from app.store.experiments import ExperimentRow, Handle
from app.store.schema import deleted_events, events
from pgae.schemas.responses import Event


def add(
    handle: Handle, happening: Happening, actor: str | None, period: int | None, reason: str | None
) -> None:
    handle.insert(events, actor=actor, period=period, reason=reason, **_columns(happening))


def holds(handle: Handle, happening: Happening, period: int) -> bool:
    query = handle.select(events.c.id).filter_by(period=period, **_columns(happening))
    return handle.connection.scalar(query.limit(1)) is not None


def _columns(happening: Happening) -> dict[str, object]:
    return {"kind": happening.kind, "detail": happening.model_dump(mode="json")}


def has_any(handle: Handle, *kinds: type[Happening]) -> bool:
    query = handle.select(events.c.id).where(events.c.kind.in_(each.kind for each in kinds))
    return handle.connection.scalar(query.limit(1)) is not None


def corrections_by_hand(handle: Handle, periods: list[int]) -> list[tuple[int, Corrected]]:
    """Those of these periods, each with its period."""
    query = handle.select(events.c.period, events.c.detail).filter_by(kind=Corrected.kind)
    query = query.where(events.c.period.in_(periods), ~events.c.detail.has_key("by_table"))
    rows = handle.connection.execute(query)
    return [(period, Corrected.model_validate(detail)) for period, detail in rows]


def keep_for_deleted(handle: Handle) -> None:
    rows = handle.select(*list(events.c)[1:]).add_columns(sa.literal(handle.experiment.key))
    names = [*deleted_events.c.keys()[1:], "key"]
    handle.connection.execute(sa.insert(deleted_events).from_select(names, rows))


def was_deleted(connection: sa.Connection, key: str) -> bool:
    query = sa.select(deleted_events.c.id).filter_by(key=key).limit(1)
    return "\0" not in key and connection.scalar(query) is not None


def page(
    connection: sa.Connection, of: ExperimentRow | str, past: int | None, limit: int
) -> list[Event]:
    """Oldest first. `of` is an experiment, or the key of a deleted one."""
    table, owner = (deleted_events, of) if isinstance(of, str) else (events, of.id)
    query = sa.select(table).where(table.c[0] == owner, table.c.id > (past or 0))
    return _events(connection, query.order_by(table.c.id).limit(limit))


def latest(
    handle: Handle,
    limit: int,
    but: Sequence[type[Happening]] = (),
    only: Sequence[type[Happening]] = (),
) -> list[Event]:
    """An event with a reason is no routine, and is kept whatever `but` says."""
    is_kept = events.c.kind.not_in(each.kind for each in but) | events.c.reason.is_not(None)
    query = handle.select(*events.c).where(is_kept)
    if only:
        query = query.where(events.c.kind.in_(each.kind for each in only))
    return _events(handle.connection, query.order_by(events.c.id.desc()).limit(limit))


def _events(connection: sa.Connection, query: sa.Executable) -> list[Event]:
    return [Event.model_validate(row, from_attributes=True) for row in connection.execute(query)]
