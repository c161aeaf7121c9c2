"""The event log. Events are written under the experiment's lock, so their ids are in order."""

import sqlalchemy as sa

from app.schemas.events import Happening
from app.schemas.responses import Event
from app.store.experiments import ExperimentRow
from app.store.schema import events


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


def page(
    connection: sa.Connection,
    experiment: ExperimentRow,
    past: int | None,
    limit: int,
    *,
    newest_first: bool,
) -> list[Event]:
    query = sa.select(events).where(events.c.experiment_id == experiment.id).limit(limit)
    if past is not None:
        query = query.where(events.c.id < past if newest_first else events.c.id > past)
    rows = connection.execute(query.order_by(events.c.id.desc() if newest_first else events.c.id))
    return [Event.model_validate(row, from_attributes=True) for row in rows]
