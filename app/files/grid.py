"""From rows to a grid of units by periods."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from app.errors import DuplicateUnit, InvalidRequest, TooLarge
from app.files.column import Column
from app.files.ids import check_ids
from app.files.periods import parse_periods
from pgae import limits
from pgae.quoting import quoted


@dataclass(frozen=True)
class Grid:
    units: list[str]  # sorted by code point, so row order never matters
    periods: list[str]  # in time order: integers as digits, dates as ISO
    # By metric, with None for `value`: units x periods, NaN where the row or its value is absent
    columns: dict[str | None, NDArray[np.floating[Any]]]
    treated: NDArray[np.float64] | None  # units x periods: 1, 0, NaN where the row is absent

    @property
    def values(self) -> NDArray[np.floating[Any]]:
        return next(iter(self.columns.values()))


def grid_from_rows(
    units: Sequence[str],
    periods: Sequence[int | str],
    columns: Mapping[str | None, Sequence[float | None]],
    treated: Sequence[bool] | None = None,
) -> Grid:
    """The grid of rows that came as JSON. Ids are taken as they are; rows count from 1."""
    if not units:
        raise InvalidRequest("There are no rows. Send one for each unit and period.")
    for row, value in chain.from_iterable(enumerate(each, start=1) for each in columns.values()):
        if value is not None and not abs(value) <= limits.MAX_MAGNITUDE:
            raise InvalidRequest(
                f"The value on row {row} is not a finite number within "
                f"±{limits.MAX_MAGNITUDE:g}. Send null if there is none."
            )
    rows = range(1, len(units) + 1)
    return assemble(
        Column("unit", units, rows, "row"),
        {unit: unit for unit in units},
        Column("period", [str(period) for period in periods], rows, "row"),
        {name: np.array(values, dtype=np.float64) for name, values in columns.items()},
        None if treated is None else np.array(treated, dtype=np.float64),
        date_order=None,
    )


def assemble(
    units: Column,
    id_of_cell: dict[str, str],
    periods: Column,
    columns: Mapping[str | None, NDArray[np.float64]],
    treated: NDArray[np.float64] | None,
    date_order: str | None,
) -> Grid:
    check_ids(units, id_of_cell)
    ids = sorted(set(id_of_cell.values()))
    labels, label_of_cell = parse_periods(periods, date_order)
    if len(ids) * len(labels) * len(columns) > limits.MAX_UNIT_PERIODS:
        raise TooLarge(
            f"{len(ids):,} units by {len(labels):,} periods is past the limit of "
            f"{limits.MAX_UNIT_PERIODS:,} unit-periods. Check that the units share their periods."
        )
    unit_index = _indices(units, id_of_cell, ids)
    period_index = _indices(periods, label_of_cell, labels)
    if repeat := _first_repeat(unit_index * len(labels) + period_index):
        first, second = repeat
        raise DuplicateUnit(
            f"The unit {quoted(ids[unit_index[first]])} appears twice in period "
            f"{labels[period_index[first]]}, on {units.place(first)} and {units.place(second)}. "
            "Keep one row: values are never summed."
        )

    def spread(by_row: NDArray[np.float64]) -> NDArray[np.float64]:
        cells = np.full((len(ids), len(labels)), np.nan)
        cells[unit_index, period_index] = by_row
        return cells

    flags = None if treated is None else spread(treated)
    return Grid(ids, labels, {name: spread(values) for name, values in columns.items()}, flags)


def _first_repeat(keys: NDArray[np.int64]) -> tuple[int, int] | None:
    """The two rows of the earliest key that comes again."""
    _, firsts = np.unique(keys, return_index=True)
    if firsts.size == keys.size:
        return None
    second = int(np.setdiff1d(np.arange(keys.size), firsts, assume_unique=True)[0])
    return int(np.argmax(keys == keys[second])), second


def _indices(column: Column, label_of_cell: dict[str, str], labels: list[str]) -> NDArray[np.int64]:
    rank = {label: index for index, label in enumerate(labels)}
    return np.array([rank[label_of_cell[cell]] for cell in column.cells], dtype=np.int64)
