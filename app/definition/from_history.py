"""An experiment's units from a grid of their earlier outcomes."""

import numpy as np

from app import limits
from app.errors import InvalidRequest
from app.files import Grid
from app.schemas.requests import Unit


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
    recent = grid.values[:, -periods:]
    rows = np.where(np.isnan(recent), np.array(None), recent).tolist()
    return [Unit(id=unit, history=row) for unit, row in zip(grid.units, rows, strict=True)]
