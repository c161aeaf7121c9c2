"""When units really launched, for those of which that was reported."""

import numpy as np
import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import insert

from app.method.arrays import Ints
from app.method.estimation.treatment import NEVER
from app.store.bulk import integers
from app.store.experiments import ExperimentRow
from app.store.schema import launches

UNREPORTED = 0


def reported(connection: sa.Connection, experiment: ExperimentRow) -> Ints:
    """Each position's period, NEVER for not yet, or UNREPORTED."""
    periods = np.full(experiment.unit_count, UNREPORTED)
    if experiment.notes.has_launches:
        table = launches.c
        query = sa.select(
            sa.func.array_agg(table.position),
            sa.func.array_agg(sa.func.coalesce(table.period, NEVER)),
        )
        positions, found = connection.execute(
            query.where(table.experiment_id == experiment.id)
        ).one()
        periods[positions] = found
    return periods


def put(
    connection: sa.Connection, experiment: ExperimentRow, positions: Ints, periods: Ints
) -> None:
    rows = sa.select(
        sa.literal(experiment.id),
        sa.func.unnest(integers(positions)),
        sa.func.nullif(sa.func.unnest(integers(periods)), NEVER),
    )
    query = insert(launches).from_select(launches.columns.keys(), rows)
    newer = {"period": query.excluded.period}
    connection.execute(query.on_conflict_do_update(launches.primary_key, set_=newer))
