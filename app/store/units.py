"""An experiment's units: their ids, their traits, and what is on record of their launches."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import insert

from app.method.arrays import Bools, Floats, Ints
from app.method.estimation.treatment import NEVER, period_at, rollout_periods
from app.store.bulk import as_array, copy_rows, integers, read_arrays
from app.store.cache import Cache
from app.store.experiments import COLUMNS, COUNTS, ExperimentRow
from app.store.schema import experiments, launches, unit_traits, units, withdrawals
from pgae import limits
from pgae.schemas.limits import ROLES

UNKNOWN = -1
UNREPORTED = 0
_MANY = 1000
_SET_ASIDE_FOR = {"pilot": 1, "control_only": NEVER}


@dataclass(frozen=True)
class Roster:
    ids: list[str]  # by position

    def positions(self, ids: list[str]) -> Ints:
        if len(ids) < max(_MANY, len(self.ids) // 4):
            return _looked_up(ids, self._by_id)
        # A large dictionary misses the processor's cache several times for each id.
        found = pc.index_in(pa.array(ids, pa.string()), self._texts)
        return np.asarray(found.fill_null(UNKNOWN), np.int64)

    @cached_property
    def _by_id(self) -> dict[str, int]:
        return {unit: position for position, unit in enumerate(self.ids)}

    @cached_property
    def _texts(self) -> pa.Array:
        return pa.array(self.ids, pa.string())

    @cached_property
    def alphabetical(self) -> Ints:
        return np.array(sorted(range(len(self.ids)), key=self.ids.__getitem__))


@dataclass(frozen=True)
class Records:
    """What is stored of some units' part in the rollout. Only `Rollout` says what it means."""

    drawn_for: Ints
    withdrawn_from: Ints  # the first period whose outcome is not awaited
    last_live: Ints  # the live period at the withdrawal
    reported: Ints  # the launch: NEVER is not yet
    happened: Ints  # 1 if its period had begun when it was reported


_rosters: Cache[Roster] = Cache(2 * limits.MAX_UNITS, lambda roster: len(roster.ids))


def add(
    connection: sa.Connection, experiment: ExperimentRow, ids: list[str], **others: Iterable[object]
) -> None:
    """`others` are the columns that are not all null."""
    rest = (others.get(name, repeat(None)) for name in units.columns.keys()[3:])
    copy_rows(connection, units, zip(repeat(experiment.id), range(len(ids)), ids, *rest))
    if len(ids) > _MANY:
        # With stale statistics, a lookup by id may scan all of the experiment's units.
        connection.execute(sa.text(f"ANALYZE (SKIP_LOCKED) {units.fullname}"))
    _rosters.put(experiment.token, Roster(ids))


def roster(connection: sa.Connection, experiment: ExperimentRow) -> Roster:
    return _rosters.get(experiment.token) or _rosters.put(
        experiment.token, Roster(_column(connection, experiment, units.c.id))
    )


def labels(connection: sa.Connection, experiment: ExperimentRow, name: str) -> Sequence[str | None]:
    """Each position's `stratum` or `cluster`."""
    if name == "cluster" and not experiment.settings.cluster_count:
        return [None] * experiment.unit_count
    return _column(connection, experiment, units.c[name])


def roles(experiment: ExperimentRow) -> list[str]:
    counts = (
        experiment.drawn_count,
        experiment.settings.pilot_count,
        experiment.settings.control_only_count,
    )
    return [role for role, count in zip(ROLES, counts, strict=True) for _ in range(count)]


def members(connection: sa.Connection, experiment: ExperimentRow) -> Ints | None:
    """How many units each cluster has."""
    found = traits(connection, experiment, "members") if experiment.settings.cluster_count else None
    return None if found is None else found[:, 0].astype(np.int64)


def _column(
    connection: sa.Connection, experiment: ExperimentRow, column: sa.Column[str]
) -> list[str]:
    query = sa.select(column).where(units.c.experiment_id == experiment.id)
    return list(connection.scalars(query.order_by(units.c.position)))


def positions(connection: sa.Connection, experiment: ExperimentRow, ids: list[str]) -> Ints:
    """Each id's position, or UNKNOWN. A few ids cost the same however many units there are."""
    if _rosters.get(experiment.token) or 10 * len(ids) > experiment.unit_count:
        return roster(connection, experiment).positions(ids)
    storable = sa.literal([unit for unit in ids if "\0" not in unit], sa.ARRAY(sa.Text))
    query = sa.select(units.c.id, units.c.position).where(
        units.c.experiment_id == experiment.id, units.c.id == sa.any_(storable)
    )
    return _looked_up(ids, dict(connection.execute(query).all()))


def _looked_up(ids: list[str], known: dict[str, int]) -> Ints:
    return np.fromiter(map(known.get, ids, repeat(UNKNOWN)), np.int64, len(ids))


def ids_at(connection: sa.Connection, experiment: ExperimentRow, wanted: list[int]) -> list[str]:
    if not wanted:
        return []
    query = sa.select(units.c.position, units.c.id).where(
        units.c.experiment_id == experiment.id,
        units.c.position == sa.any_(integers(np.array(wanted))),
    )
    found = dict(connection.execute(query).all())
    return [found[position] for position in wanted]


def records(connection: sa.Connection, experiment: ExperimentRow, counts: Ints) -> Records:
    """Of every position."""
    size = experiment.unit_count
    withdrawn_from, last_live = np.full((2, size), NEVER)
    reported, happened = np.full((2, size), UNREPORTED)
    if experiment.withdrawn_count:
        at, *found = _as_arrays(connection, experiment, *list(withdrawals.c)[1:])
        withdrawn_from[at], last_live[at] = found
    if experiment.notes.has_launches:
        at, *found = _as_arrays(connection, experiment, *list(launches.c)[1:])
        reported[at], happened[at] = found
    drawn_for = rollout_periods(counts, experiment.place_count, experiment.adaptive_size)
    if (sizes := members(connection, experiment)) is not None:
        drawn_for = drawn_for.repeat(sizes)
    aside = experiment.settings.pilot_count, experiment.settings.control_only_count
    drawn_for = np.append(drawn_for, np.repeat(list(_SET_ASIDE_FOR.values()), aside))
    return Records(drawn_for, withdrawn_from, last_live, reported, happened)


def _as_arrays(
    connection: sa.Connection, experiment: ExperimentRow, *columns: sa.Column[Any]
) -> Any:
    query = sa.select(
        *(sa.func.array_agg(sa.func.coalesce(each.cast(sa.Integer), NEVER)) for each in columns)
    )
    return connection.execute(query.where(columns[0].table.c.experiment_id == experiment.id)).one()


def _of_the_unit(table: sa.Table) -> sa.ColumnElement[bool]:
    return (table.c.experiment_id == units.c.experiment_id) & (table.c.position == units.c.position)


_MEMBERSHIPS = (
    sa.select(
        sa.func.coalesce(units.c.place, units.c.position),
        units.c.role,
        COUNTS,
        sa.func.coalesce(withdrawals.c.from_period, NEVER),
        sa.func.coalesce(withdrawals.c.last_assigned, NEVER),
        sa.case(
            (launches.c.position.is_(None), UNREPORTED),
            else_=sa.func.coalesce(launches.c.period, NEVER),
        ),
        sa.func.coalesce(launches.c.happened, False),
        *COLUMNS,
    )
    .join_from(experiments, units, units.c.experiment_id == experiments.c.id)
    .outerjoin(withdrawals, _of_the_unit(withdrawals))
    .outerjoin(launches, _of_the_unit(launches))
    .where(units.c.id == sa.bindparam("unit"))
    .order_by(experiments.c.key)
)


def memberships(
    connection: sa.Connection, unit: str, key: str | None = None
) -> Iterator[tuple[ExperimentRow, Records]]:
    """One unit in one experiment, or in all that it belongs to and are not archived."""
    query = _MEMBERSHIPS.where(~experiments.c.archived if key is None else experiments.c.key == key)
    storable = "\0" not in unit + (key or "")
    for place, role, counts, *row in (
        () if not storable else connection.execute(query, {"unit": unit})
    ):
        own, experiment = row[: -len(COLUMNS)], ExperimentRow(*row[-len(COLUMNS) :])
        sizes = experiment.place_count, experiment.adaptive_size
        drawn_for = _SET_ASIDE_FOR.get(role) or period_at(np.array(counts), place, *sizes)
        yield experiment, Records(*np.array([drawn_for, *own])[:, None])


def withdrawn_by(
    connection: sa.Connection, experiment: ExperimentRow, period: int, wanted: Ints
) -> Bools:
    if not experiment.withdrawn_count:
        return np.zeros(len(wanted), bool)
    table = withdrawals.c
    query = sa.select(table.position).where(
        table.experiment_id == experiment.id, table.from_period <= period
    )
    if len(wanted) < experiment.withdrawn_count:  # So the cost follows the smaller of the two.
        query = query.where(table.position == sa.any_(integers(wanted)))
    return np.isin(wanted, connection.scalars(query).all())


def withdraw(
    connection: sa.Connection, experiment: ExperimentRow, leaving: Ints, live: int
) -> None:
    periods = experiment.open_period, live
    rows = ((experiment.id, position, *periods) for position in leaving.tolist())
    copy_rows(connection, withdrawals, rows)


def put_launches(
    connection: sa.Connection,
    experiment: ExperimentRow,
    positions: Ints,
    periods: Ints,
    last_begun: int,
) -> None:
    rows = sa.select(
        sa.literal(experiment.id),
        sa.func.unnest(integers(positions)),
        sa.func.nullif(sa.func.unnest(integers(periods)), NEVER),
        sa.func.unnest(integers(periods)) <= last_begun,
    )
    query = insert(launches).from_select(launches.columns.keys(), rows)
    newer = {"period": query.excluded.period, "happened": query.excluded.happened}
    connection.execute(query.on_conflict_do_update(launches.primary_key, set_=newer))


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
