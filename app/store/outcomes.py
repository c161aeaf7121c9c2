"""The closed periods: each one's evaluation, and its outcomes as one array."""

from collections.abc import Sequence
from typing import Any
from uuid import uuid4

import numpy as np
import sqlalchemy as sa

from app.method.arrays import Floats
from app.store.bulk import as_array, read_arrays
from app.store.cache import Cache
from app.store.experiments import ATU2_TREATED, ExperimentRow
from app.store.schema import closed_outcomes, closed_periods, decided_periods
from pgae.schemas.responses import Chance, Termination

# Keyed by version, so that a close reads only the periods that this process has not yet seen.
_closed: Cache[Floats] = Cache(256 * 1024 * 1024, lambda values: values.nbytes + 256)


def closed(
    connection: sa.Connection, experiment: ExperimentRow, metric: int, period: int | None = None
) -> list[Floats]:
    """Each closed period's outcomes by position, or only those of `period`. They are read-only."""
    table = closed_outcomes.c
    query = sa.select(table.period, table.version).order_by(table.period)
    query = query.where(table.experiment_id == experiment.id, table.metric == metric)
    if period is not None:
        query = query.where(table.period == period)
    versions = dict(connection.execute(query).all())
    columns = {number: _closed.get(version) for number, version in versions.items()}
    if unseen := [number for number, values in columns.items() if values is None]:
        arrays = query.with_only_columns(table.by_position).where(table.period.in_(unseen))
        for number, values in zip(unseen, read_arrays(connection, arrays), strict=True):
            columns[number] = _closed.put(versions[number], values)
    return [values for values in columns.values() if values is not None]


def version(connection: sa.Connection, experiment: ExperimentRow) -> int:
    """It changes whenever a period closes or is corrected."""
    query = sa.select(closed_outcomes.c.version).filter_by(experiment_id=experiment.id)
    return hash(frozenset(connection.scalars(query)))


def add_closed(
    connection: sa.Connection,
    experiment: ExperimentRow,
    values: Floats,
    termination: Termination,
    forecast: list[Chance] | None,
) -> None:
    """`values` is (series, units)."""
    row = {"experiment_id": experiment.id, "period": experiment.open_period}
    evaluation = sa.insert(closed_periods).values(**row, termination=termination, forecast=forecast)
    connection.execute(evaluation)
    for metric, column in enumerate(values):
        new = _new_version(experiment, column.copy())
        connection.execute(sa.insert(closed_outcomes).values(**row, metric=metric, **new))


def replace_closed(
    connection: sa.Connection, experiment: ExperimentRow, period: int, metric: int, values: Floats
) -> None:
    query = sa.update(closed_outcomes).values(_new_version(experiment, values))
    connection.execute(query.filter_by(experiment_id=experiment.id, period=period, metric=metric))


def _new_version(experiment: ExperimentRow, values: Floats) -> dict[str, object]:
    # If the transaction fails, nobody ever asks for this version.
    version = uuid4()
    values.flags.writeable = False
    _closed.put(version, values)
    missing = int(np.isnan(values[: experiment.drawn_count]).sum())
    return {"by_position": as_array(values), "version": version, "missing_count": missing}


def evaluations(connection: sa.Connection, experiment: ExperimentRow) -> Sequence[Any]:
    """Each closed period's evaluation and treated counts, without its outcomes."""
    table, decided, values = closed_periods.c, decided_periods.c, closed_outcomes.c
    missing = sa.select(sa.func.max(values.missing_count)).where(
        values.experiment_id == experiment.id, values.period == table.period
    )
    query = sa.select(
        *table["period", "termination", "forecast", "closed_at"],
        decided.ntu_treated.label("ntu"),
        decided.adaptive_treated.label("atu1"),
        ATU2_TREATED.label("atu2"),
        missing.scalar_subquery().label("missing_count"),
    ).where(table.experiment_id == experiment.id)
    query = query.where(decided.experiment_id == experiment.id, decided.period == table.period)
    return connection.execute(query.order_by(table.period)).mappings().all()
