"""Treated units that the user names, for a panel that does not say who they are."""

from collections.abc import Sequence

import numpy as np

from app.errors import InvalidRequest
from app.files.column import Column
from app.files.grid import Grid
from app.files.ids import plain_id
from pgae.quoting import listed, quoted


def named_as_treated(
    grid: Grid, units: Sequence[str], start: str, date_order: str | None = None
) -> Grid:
    """With these units treated from `start` on: a period, or a date inside one."""
    row_of = {unit: row for row, unit in enumerate(grid.units)}
    row_of = {plain_id(unit): row for unit, row in row_of.items()} | row_of
    ids = [unit if unit in row_of else plain_id(unit) for unit in units]
    if not ids:
        raise InvalidRequest("treated_units: name at least one unit.")
    if unknown := [unit for unit in ids if unit not in row_of]:
        raise InvalidRequest(
            f"treated_units: the panel has no {listed(unknown)}. It has {listed(grid.units)}."
        )
    try:
        places, notes = grid.in_time.places(Column("period", [start], [0], None), date_order)
    except InvalidRequest as problem:
        raise InvalidRequest(f"start: {problem}") from None
    if not 0 <= places[start] < len(grid.periods):
        raise InvalidRequest(
            f"start: {quoted(start)} is outside the panel, whose periods run from "
            f"{grid.periods[0]} to {grid.periods[-1]}."
        )
    first = np.full(len(grid.units), len(grid.periods))
    first[[row_of[unit] for unit in ids]] = places[start]
    return grid.treated_from(first).noting(notes)
