"""Values that add up all the periods before them, as year-to-date figures do.

Such values hardly ever fall, except all together when the count starts again. A real metric may
rise for a while too, but its noise makes some units fall in every few periods.
"""

import numpy as np

from app.method.arrays import Bools, Floats

_FEWEST_RISES = 4  # of a usual unit
_FEWEST_IN_ALL = 20
_FALLS = 0.02  # of all moves: refunds and corrections
_TOGETHER = 0.8  # of the units, which fall when the count starts again
_MOST_UNITS = 2000  # More would change nothing but the time.


def are_running_totals(values: Floats) -> bool:
    """`values` is (units, periods), with NaN for none."""
    values = values[:: 1 + len(values) // _MOST_UNITS]
    values = values[:, ~np.isnan(values).all(axis=0)]
    steps = np.diff(values, axis=1)
    moves = np.abs(steps) > 0
    if not moves.any():
        return False
    values, steps = values[moves.any(axis=1)], steps[moves.any(axis=1)]
    resets = _resets(values)
    kept = steps[:, moves.any(axis=0) & ~resets]
    rises, falls = np.count_nonzero(kept > 0, axis=1), np.count_nonzero(kept < 0)
    return bool(
        np.median(rises) >= max(_FEWEST_RISES, 2 * resets.sum())
        and rises.sum() >= max(_FEWEST_IN_ALL, np.count_nonzero(kept == 0))
        and falls <= _FALLS * rises.sum()
    )


def _resets(values: Floats) -> Bools:
    """(periods - 1,): the steps at which nearly all units start again."""
    before, after = values[:, :-1], values[:, 1:]
    most = _TOGETHER * np.maximum(np.count_nonzero((before > 0) & ~np.isnan(after), axis=0), 1)
    fall, halve = (np.count_nonzero(after < share * before, axis=0) >= most for share in (1, 0.5))
    # Where days were summed to weeks, the week of the new year is partly of each.
    return np.asarray(halve | (fall & (np.append(halve[1:], False) | np.append(False, halve[:-1]))))
