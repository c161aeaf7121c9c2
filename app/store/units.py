"""This module stores an experiment's units, and traits such as their covariates and history.

A unit is known by its *position*, which is its place in the drawn order and never changes. Every
array of traits or outcomes is in that order, and the `Roster` turns ids into positions.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import sqlalchemy as sa

from app.method.arrays import Floats, Ints
from app.store.bulk import as_array, copy_rows, integers, read_arrays
from app.store.cache import Cache
from app.store.experiments import ExperimentRow, Handle
from app.store.schema import unit_traits, units
from pgae import limits
from pgae.schemas.limits import ROLES

UNKNOWN = -1
_MANY = 1000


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


_rosters: Cache[Roster] = Cache(2 * limits.MAX_UNITS, lambda roster: len(roster.ids))


def add(handle: Handle, ids: list[str], **others: Iterable[object]) -> None:
    """`others` are the columns that are not all null."""
    connection, experiment = handle.connection, handle.experiment
    rest = (others.get(name, repeat(None)) for name in units.columns.keys()[3:])
    copy_rows(connection, units, zip(repeat(experiment.id), range(len(ids)), ids, *rest))
    if len(ids) > _MANY:
        # With stale statistics, a lookup by id may scan all of the experiment's units.
        connection.execute(sa.text(f"ANALYZE (SKIP_LOCKED) {units.fullname}"))
    _rosters.put(experiment.token, Roster(ids))


def roster(handle: Handle) -> Roster:
    token = handle.experiment.token
    return _rosters.get(token) or _rosters.put(token, Roster(_column(handle, "id")))


def labels(handle: Handle, name: str) -> Sequence[str | None]:
    """Each position's `stratum` or `cluster`."""
    if name == "cluster" and not handle.experiment.settings.cluster_count:
        return [None] * handle.experiment.unit_count
    return _column(handle, name)


def roles(experiment: ExperimentRow) -> list[str]:
    settings = experiment.settings
    counts = experiment.drawn_count, settings.pilot_count, settings.control_only_count
    return [role for role, count in zip(ROLES, counts, strict=True) for _ in range(count)]


def members(handle: Handle) -> Ints | None:
    """How many units each cluster has."""
    found = traits(handle, "members") if handle.experiment.settings.cluster_count else None
    return None if found is None else found[:, 0].astype(np.int64)


def _column(handle: Handle, name: str) -> list[str]:
    return list(handle.connection.scalars(handle.select(units.c[name]).order_by(units.c.position)))


def positions(handle: Handle, ids: list[str]) -> Ints:
    """Each id's position, or UNKNOWN. A few ids cost the same however many units there are."""
    if _rosters.get(handle.experiment.token) or 10 * len(ids) > handle.experiment.unit_count:
        return roster(handle).positions(ids)
    storable = sa.literal([unit for unit in ids if "\0" not in unit], sa.ARRAY(sa.Text))
    query = handle.select(units.c.id, units.c.position).where(units.c.id == sa.any_(storable))
    return _looked_up(ids, dict(handle.connection.execute(query).all()))


def _looked_up(ids: list[str], known: dict[str, int]) -> Ints:
    return np.fromiter(map(known.get, ids, repeat(UNKNOWN)), np.int64, len(ids))


def ids_at(handle: Handle, wanted: list[int]) -> list[str]:
    if not wanted:
        return []
    query = handle.select(units.c.position, units.c.id)
    query = query.where(units.c.position == sa.any_(integers(np.array(wanted))))
    found = dict(handle.connection.execute(query).all())
    return [found[position] for position in wanted]


def add_traits(handle: Handle, kind: str, values: Floats | None, metric: int = 0) -> None:
    """`values` is (units,) or (units, columns)."""
    for number, column in enumerate(() if values is None else np.atleast_2d(values.T)):
        array = as_array(column)
        handle.insert(unit_traits, kind=kind, number=number, metric=metric, by_position=array)


def traits(handle: Handle, kind: str, metric: int = 0) -> Floats | None:
    """(units, columns)."""
    query = handle.select(unit_traits.c.by_position).filter_by(metric=metric, kind=kind)
    columns = list(read_arrays(handle.connection, query.order_by(unit_traits.c.number)))
    return np.array(columns).T if columns else None
