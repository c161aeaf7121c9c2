"""Every unit, and every outcome, for taking away."""

from collections.abc import Iterator
from math import isnan

import numpy as np

from app.experiments import stored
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


def panel(database: Database, key: str) -> Iterator[tuple[str, int, bool, float | None]]:
    """Unit, period, treated and value: every cell of the closed periods, then what else came."""
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        roster, adoption = (
            units.roster(connection, experiment),
            stored.treated_from(connection, experiment),
        )
        columns = [
            *outcomes.closed(connection, experiment),
            pending.of_everyone(connection, experiment),
        ]

    def rows() -> Iterator[tuple[str, int, bool, float | None]]:
        for period, column in enumerate(columns, start=1):
            order = roster.alphabetical
            if period > experiment.closed_periods:
                order = order[~np.isnan(column[order])]
            cells = order.tolist(), (adoption[order] <= period).tolist(), column[order].tolist()
            for position, treated, value in zip(*cells, strict=True):
                yield roster.ids[position], period, treated, None if isnan(value) else value

    return rows()
