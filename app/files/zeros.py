"""Exports that leave out their rows of zero, as a query that counts orders does."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from app.errors import InvalidRequest
from app.files.sums import Floats
from pgae.quoting import quoted
from pgae.schemas.base import ApiWarning
from pgae.wording import counted

_MANY_ABSENT = 0.02  # of the cells


def seem_left_out(columns: Sequence[Floats], has_row: NDArray[np.bool_]) -> list[ApiWarning]:
    """If rows are absent, many or beside tiny values, and no row is zero. All (units, periods)."""
    absent = ~has_row & has_row.any(axis=0)
    if not (count := int(absent.sum())):
        return []
    largest = np.fmax.reduce([np.abs(values) for values in columns])
    is_tiny = (largest[absent.any(axis=1)] == 1).any()
    if (largest == 0).any() or not (is_tiny or count >= _MANY_ABSENT * absent.size):
        return []
    message = (
        f"The file has no row for {count:,} of {absent.size:,} unit-periods, and no row of zero. "
        "They count as missing. If the export leaves out zeros, that distorts every figure: pass "
        "absent_is_zero=true."
    )
    return [ApiWarning(code="absent_rows", message=message)]


def with_absent_flags(
    treated: NDArray[np.float64], units: Sequence[str], periods: Sequence[str]
) -> tuple[NDArray[np.float64], list[str]]:
    """(units, periods) of flags, filled in where a row of zero was left out, and a note on that.

    A unit that changes within such a gap did so when other units are seen to. To date the change by
    its next row would count its zeros as untreated, and overstate the effect.
    """
    known = ~np.isnan(treated)
    [held] = np.nonzero(known.any(axis=0))
    # Before the first period, nobody is treated.
    flags = np.pad(treated[:, held], ((0, 0), (1, 0)))
    last_seen = np.maximum.accumulate(~np.isnan(flags) * np.arange(flags.shape[1]), axis=1)
    filled = np.take_along_axis(flags, last_seen, axis=1)
    seen_changes, in_gaps = np.diff(flags), np.isnan(flags[:, :-1]) & (np.diff(filled) != 0)
    seen_at = {to: np.flatnonzero((seen_changes == 2 * to - 1).any(axis=0)) for to in (0, 1)}
    for unit, latest in np.argwhere(in_gaps).tolist():
        earliest, to = last_seen[unit, latest], int(filled[unit, latest + 1])
        possible = seen_at[to][(seen_at[to] >= earliest) & (seen_at[to] <= latest)]
        if len(possible) != 1:
            raise InvalidRequest(
                f"The unit {quoted(units[unit])} has no rows just before period "
                f"{periods[held[latest]]}, so the file does not show when its treatment changed. "
                "Add a column first_treated in place of the flag, or name treated_units and start."
            )
        filled[unit, possible[0] + 1 : latest + 1] = to
    whole = treated.copy()
    whole[:, held] = filled[:, 1:]
    count = int(in_gaps.any(axis=1).sum())
    note = (
        f"For {counted(count, 'unit')} with no row at the launch, it was taken to be that of the "
        "others."
    )
    return whole, [note] * bool(count)
