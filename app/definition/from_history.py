"""An experiment's units from a grid of their earlier outcomes."""

from dataclasses import replace

import numpy as np

from app.definition.series import Series
from app.errors import InvalidRequest
from app.files import Grid
from app.method.arrays import with_nulls
from pgae import limits
from pgae.quoting import quoted
from pgae.schemas.requests import Unit


def check_unit_count(grid: Grid) -> None:
    if not limits.MIN_UNITS <= len(grid.units) <= limits.MAX_UNITS:
        raise InvalidRequest(
            f"The history has {len(grid.units):,} units, and an experiment needs from "
            f"{limits.MIN_UNITS} to {limits.MAX_UNITS:,}."
        )


def units_with_history(grid: Grid, periods: int | None) -> list[str | int | Unit]:
    """Each unit with its last `periods` outcomes; by default all that an experiment may have."""
    check_unit_count(grid)
    available = len(grid.periods)
    if periods is None:
        periods = min(available, limits.MAX_PERIODS)
    if periods > available:
        raise InvalidRequest(f"history_periods: the history has only {available} periods.")
    if periods == 0:
        return list(grid.units)
    names = [
        name
        for name in grid.columns
        if name and not np.isnan(grid.columns[name][:, -periods:]).all()
    ]
    if not names:
        rows = with_nulls(grid.values[:, -periods:])
        return [Unit(id=unit, history=row) for unit, row in zip(grid.units, rows, strict=True)]
    named = {name: with_nulls(grid.columns[name][:, -periods:]) for name in names}
    return [
        Unit(id=unit, history={name: rows[row] for name, rows in named.items()})
        for row, unit in enumerate(grid.units)
    ]


def by_series(grid: Grid, series: Series, field: str, *, needed: int) -> Grid:
    """With its columns named and ordered as the series are. The first `needed` must be there."""
    arranged = series.arranged(grid.columns, field)
    for number, values in enumerate(arranged[:needed]):
        if values is None:
            raise InvalidRequest(
                f"{field}: it has no values of {quoted(series.name(number) or 'value')}."
            )
    columns = {series.name(n): values for n, values in enumerate(arranged) if values is not None}
    return replace(grid, columns=columns)
