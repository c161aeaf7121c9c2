"""The event log. Events are written under the experiment's lock, so their ids are in order."""

from collections.abc import Sequence

import sqlalchemy as sa

from app.schemas.events import Happening
from app.store.experiments import ExperimentRow
from app.store.schema import deleted_events, events
from pgae.schemas.responses import Event


def add(
    connection: sa.Connection,
    experiment: ExperimentRow,
    happening: Happening,
    *,
    actor: str | None,
    period: int | None,
    reason: str | None,
) -> None:
    row = {"experiment_id": experiment.id, "actor": actor, "period": period, "reason": reason}
    connection.execute(sa.insert(events), row | _columns(happening))


def holds(
    connection: sa.Connection, experiment: ExperimentRow, happening: Happening, period: int
) -> bool:
    query = sa.select(events.c.id).filter_by(experiment_id=experiment.id, period=period)
    return connection.scalar(query.filter_by(**_columns(happening)).limit(1)) is not None


def _columns(happening: Happening) -> dict[str, object]:
    return {"kind": happening.kind, "detail": happening.model_dump(mode="json")}


def has_any(connection: sa.Connection, experiment: ExperimentRow, *kinds: type[Happening]) -> bool:
    query = sa.select(events.c.id).filter_by(experiment_id=experiment.id).limit(1)
    return connection.scalar(query.where(events.c.kind.in_(k.kind for k in kinds))) is not None


def keep_for_deleted(connection: sa.Connection, experiment: ExperimentRow) -> None:
    rows = sa.select(sa.literal(experiment.key), *list(events.c)[1:])
    rows = rows.where(events.c.experiment_id == experiment.id)
    connection.execute(sa.insert(deleted_events).from_select(deleted_events.c.keys(), rows))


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
    connection: sa.Connection, experiment: ExperimentRow, limit: int, but: Sequence[type[Happening]]
) -> list[Event]:
    query = sa.select(events).filter_by(experiment_id=experiment.id)
    query = query.where(events.c.kind.not_in(each.kind for each in but))
    return _events(connection, query.order_by(events.c.id.desc()).limit(limit))


def _events(connection: sa.Connection, query: sa.Executable) -> list[Event]:
    return [Event.model_validate(row, from_attributes=True) for row in connection.execute(query)]
