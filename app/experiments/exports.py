"""Every unit, and every outcome, for taking away."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import repeat

import numpy as np

from app.experiments import stored
from app.files.writing import Cell
from app.method.enrolment.partition import set_slices
from app.method.estimation.treatment import NEVER
from app.schemas.responses import Units, UnitState
from app.store import experiments, outcomes, pending, units
from app.store.database import Database


def unit_states(database: Database, key: str) -> Units:
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        roster, strata = (
            units.roster(connection, experiment),
            units.stratum_names(connection, experiment),
        )
        adoption = stored.treated_from(connection, experiment).tolist()
        withdrawn = units.withdrawn(connection, experiment)
    left = dict(zip(withdrawn.positions.tolist(), withdrawn.from_period.tolist(), strict=True))
    sets = set_slices(experiment.unit_count, experiment.adaptive_size)
    partitions = [name for name, part in sets.items() for _ in range(part.start, part.stop)]
    rows: list[UnitState] = [
        {
            "id": roster.ids[position],
            "partition": partitions[position],
            "treated_from": None if adoption[position] == NEVER else adoption[position],
            "stratum": strata[position],
            "withdrawn_from": left.get(position),
        }
        for position in roster.alphabetical.tolist()
    ]
    return Units.model_construct(units=rows)


@dataclass(frozen=True)
class Export:
    columns: list[str]  # those before the metrics'
    metrics: list[str]
    rows: Iterator[tuple[Cell, ...]]


def panel(database: Database, key: str) -> Export:
    """Every cell of the closed periods, then what else came."""
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        roster, series = units.roster(connection, experiment), experiment.settings.series
        adoption = stored.treated_from(connection, experiment)
        closed = [outcomes.closed(connection, experiment, n) for n in range(len(series))]
        periods = [*zip(*closed, strict=True), tuple(pending.of_everyone(connection, experiment))]

    def rows() -> Iterator[tuple[Cell, ...]]:
        for period, columns in enumerate(periods, start=1):
            order = roster.alphabetical
            if period > experiment.closed_periods:
                order = order[~np.isnan(np.fmax.reduce(columns))[order]]
            values = [
                np.where(np.isnan(c[order]), np.array(None), c[order]).tolist() for c in columns
            ]
            plain = values[0] if series.has_plain_value else repeat(None)
            ids, treated = (
                map(roster.ids.__getitem__, order.tolist()),
                (adoption[order] <= period).tolist(),
            )
            yield from zip(
                ids, repeat(period), treated, plain, *values[: len(series.names)], strict=False
            )

    return Export(["unit", "period", "treated", "value"], series.names, rows())
