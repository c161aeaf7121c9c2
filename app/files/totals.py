"""Rows of totals, which a spreadsheet adds and which are no unit's."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from app.files.column import Column
from pgae.quoting import listed
from pgae.schemas.base import ApiWarning

_TOTAL = re.compile(
    r"\W*(?:(?:.*\W)?(?:sub)?totals?(?:\W.*)?|sum|all|summe|gesamt\w*|average|mean)\W*", re.I
)
_ENOUGH_UNITS, _ENOUGH_PERIODS = 5, 3  # for a sum not to be chance


def is_total(cell: str) -> bool:
    return len(cell) < 100 and _TOTAL.fullmatch(cell) is not None


def without_totals(columns: dict[str, Column]) -> tuple[dict[str, Column], list[ApiWarning]]:
    """Less the rows that are called a total, and that have no period."""
    units, periods = columns["unit"], columns.get("period") or columns.get("date")
    if periods is None:
        return columns, []
    odd = {cell for cell in periods.distinct() if not cell.strip() or is_total(cell)}
    rows = [
        row
        for row, cell in enumerate(periods.cells if odd else ())
        if cell in odd and (cell.strip() or is_total(units.cells[row]))
    ]
    if not rows or len(rows) == len(units.cells):
        return columns, []
    places = [f"{units.counted_in} {at}" for at in dict.fromkeys(units.positions[r] for r in rows)]
    more = f" and {len(places) - 1:,} more" if len(places) > 1 else ""
    warning = _warning(f"The totals row on {places[0]}{more} was left out.")
    return {key: column.without(rows) for key, column in columns.items()}, [warning]


def sum_of_the_others(ids: Sequence[str], values: NDArray[np.floating[Any]]) -> int | None:
    """The row of (units, periods) that is. A unit may be called Total without being one."""
    row = int(np.nansum(np.abs(values), axis=1).argmax())
    named = [index for index, unit in enumerate(ids) if "otal" in unit and is_total(unit)]
    for index in [row, *named[:10]]:
        own = np.nan_to_num(values[index])
        sure = len(ids) >= _ENOUGH_UNITS and np.count_nonzero(own) >= _ENOUGH_PERIODS
        others = np.nansum(values, axis=0) - own
        if own.any() and (sure or is_total(ids[index])) and np.allclose(own, others, 1e-3, 0):
            return index
    return None


def left_out(unit: str) -> ApiWarning:
    return _warning(f"{listed([unit])} is a totals row, the sum of the others, and was left out.")


def kept_all_the_same(ids: Sequence[str]) -> list[ApiWarning]:
    if not (named := [unit for unit in ids if len(unit) < 12 and is_total(unit)]):
        return []
    message = (
        f"{listed(named)} sounds like a totals row, but is not the sum of the others, so it counts "
        "as a unit. Remove it if it is none."
    )
    return [_warning(message)]


def _warning(message: str) -> ApiWarning:
    return ApiWarning(code="totals_row", message=message)
