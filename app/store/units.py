"""An experiment's units: their ids, their traits, and which were withdrawn."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat

import numpy as np
import sqlalchemy as sa

from app.method.arrays import Floats, Ints
from app.store.bulk import among, as_array, copy_rows, integers, read_arrays
from app.store.cache import Cache
from app.store.experiments import COLUMNS, ExperimentRow
from app.store.schema import (
    experiments,
    unit_assignments,
    unit_traits,
    units,
    withdrawals,
)
from pgae import limits

UNKNOWN = -1
_MANY = 1000


@dataclass(frozen=True)
class Roster:
    ids: list[str]  # by position

    @cached_property
    def positions(self) -> dict[str, int]:
        return {unit: position for position, unit in enumerate(self.ids)}

    @cached_property
    def alphabetical(self) -> Ints:
        return np.array(sorted(range(len(self.ids)), key=self.ids.__getitem__))


@dataclass(frozen=True)
class Withdrawn:
    positions: Ints
    from_period: Ints  # the first period whose outcome is not awaited
    last_assigned: Ints  # the unit keeps this period's assignment from then on


_rosters: Cache[Roster] = Cache(2 * limits.MAX_UNITS, lambda roster: len(roster.ids))


def add(
    connection: sa.Connection,
    experiment: ExperimentRow,
    ids: list[str],
    strata: Sequence[str | None],
) -> None:
    copy_rows(connection, units, zip(repeat(experiment.id), range(len(ids)), ids, strata))
    if len(ids) > _MANY:
        # With stale statistics, a lookup by id may scan all of the experiment's units.
        connection.execute(sa.text(f"ANALYZE (SKIP_LOCKED) {units.fullname}"))
    _rosters.put(experiment.token, Roster(ids))


def roster(connection: sa.Connection, experiment: ExperimentRow) -> Roster:
    return _rosters.get(experiment.token) or _rosters.put(
        experiment.token, Roster(_column(connection, experiment, units.c.id))
    )


def stratum_names(connection: sa.Connection, experiment: ExperimentRow) -> Sequence[str | None]:
    return _column(connection, experiment, units.c.stratum)


def _column(
    connection: sa.Connection, experiment: ExperimentRow, column: sa.Column[str]
) -> list[str]:
    query = sa.select(column).where(units.c.experiment_id == experiment.id)
    return list(connection.scalars(query.order_by(units.c.position)))


def positions(connection: sa.Connection, experiment: ExperimentRow, ids: list[str]) -> Ints:
    """Each id's position, or UNKNOWN. A few ids cost the same however many units there are."""
    if _rosters.get(experiment.token) or 10 * len(ids) > experiment.unit_count:
        known = roster(connection, experiment).positions
    else:
        storable = sa.literal([unit for unit in ids if "\0" not in unit], sa.ARRAY(sa.Text))
        query = sa.select(units.c.id, units.c.position).where(
            units.c.experiment_id == experiment.id, units.c.id == sa.any_(storable)
        )
        known = dict(connection.execute(query).all())
    return np.fromiter(map(known.get, ids, repeat(UNKNOWN)), np.int64, len(ids))


def ids_at(connection: sa.Connection, experiment: ExperimentRow, wanted: list[int]) -> list[str]:
    query = sa.select(units.c.position, units.c.id).where(
        units.c.experiment_id == experiment.id,
        units.c.position == sa.any_(integers(np.array(wanted))),
    )
    found = dict(connection.execute(query).all())
    return [found[position] for position in wanted]


@dataclass(frozen=True)
class Membership:
    experiment: ExperimentRow
    treated_from: int | None


def memberships(connection: sa.Connection, unit: str, key: str | None = None) -> list[Membership]:
    """The unit's place in one experiment, or in all that it belongs to and are not archived."""
    if "\0" in unit:
        return []
    view, experiment = unit_assignments.c, experiments.c
    query = sa.select(view.treated_from, *COLUMNS).order_by(experiment.key)
    query = query.where(view.experiment_id == experiment.id, view.unit == unit)
    query = query.where(~experiment.archived if key is None else experiment.key == key)
    return [Membership(ExperimentRow(*row), since) for since, *row in connection.execute(query)]


def withdrawn(
    connection: sa.Connection, experiment: ExperimentRow, wanted: Ints | None = None
) -> Withdrawn:
    """The withdrawn units; with `wanted`, at least those among these positions."""
    rows = []
    if experiment.withdrawn_count:
        table = withdrawals.c
        query = sa.select(table.position, table.from_period, table.last_assigned).where(
            table.experiment_id == experiment.id,
            among(table.position, wanted, experiment.withdrawn_count),
        )
        rows = [tuple(row) for row in connection.execute(query)]
    return Withdrawn(*np.array(rows, dtype=np.int64).reshape(-1, 3).T)


def withdraw(connection: sa.Connection, experiment: ExperimentRow, leaving: Ints) -> None:
    periods = experiment.open_period, experiment.decided_periods
    rows = ((experiment.id, position, *periods) for position in leaving.tolist())
    copy_rows(connection, withdrawals, rows)


def add_traits(
    connection: sa.Connection,
    experiment: ExperimentRow,
    kind: str,
    values: Floats | None,
    metric: int = 0,
) -> None:
    """`values` is (units,) or (units, columns)."""
    for number, column in enumerate(() if values is None else np.atleast_2d(values.T)):
        row = {"experiment_id": experiment.id, "kind": kind, "number": number, "metric": metric}
        connection.execute(sa.insert(unit_traits).values(by_position=as_array(column), **row))


def traits(
    connection: sa.Connection, experiment: ExperimentRow, kind: str, metric: int = 0
) -> Floats | None:
    """(units, columns)."""
    table = unit_traits.c
    query = sa.select(table.by_position).order_by(table.number)
    query = query.filter_by(experiment_id=experiment.id, metric=metric, kind=kind)
    columns = list(read_arrays(connection, query))
    return np.array(columns).T if columns else None
