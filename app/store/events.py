"""The event log. Events are written under the experiment's lock, so their ids are in order."""

import sqlalchemy as sa

from app.schemas.responses import Event
from app.store.experiments import ExperimentRow
from app.store.schema import events


def add(connection: sa.Connection, experiment: ExperimentRow, **values: object) -> None:
    connection.execute(sa.insert(events), {"experiment_id": experiment.id, **values})


def holds(connection: sa.Connection, experiment: ExperimentRow, **values: object) -> bool:
    query = sa.select(events.c.id).filter_by(experiment_id=experiment.id, **values)
    return connection.scalar(query.limit(1)) is not None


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
