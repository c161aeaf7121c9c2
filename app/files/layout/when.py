"""Which column says when, in a table that may hold one period, many, or no date at all."""

import numpy as np

from app.files.layout.names import names_a_year
from app.files.layout.profile import DATED, NAMED_TIME, Profile

_APART = 0.9  # the share of rows; the rest are slips, which the grid's checks then name


def period_candidates(unit: Profile, named: list[Profile], free: list[Profile]) -> list[Profile]:
    """The likeliest columns of periods. `named` are called `period` or `date`, in that order."""
    timed = [each for each in free if each.as_period >= NAMED_TIME]
    if unit.count == len(unit.column.cells):
        timed = list(filter(_dates_a_single_row, timed))
    by_name = [each for each in timed if each.is_named_as_time]
    for group in (*([each] for each in named), by_name, timed):
        apart = {each: _rows_apart(unit, each) for each in group}
        if (most := max(apart.values(), default=0)) >= _APART * len(unit.column.cells):
            return _surest([each for each in group if apart[each] == most])
    return named[-1:] or _surest(by_name or timed)


def _dates_a_single_row(column: Profile) -> bool:
    """With a row for each unit, a column may as well say in which year a store opened."""
    if column.as_period == DATED:
        return column.is_named_as_time or column.count <= 2
    return not names_a_year(column.name) and any(map(str.isdigit, column.sample[0]))


def _rows_apart(unit: Profile, period: Profile) -> int:
    keys = np.sort(unit.codes * period.count + period.codes)
    return 1 + int(np.count_nonzero(np.diff(keys)))


def _surest(columns: list[Profile]) -> list[Profile]:
    """Of two that say the same, as a week's first and last days do, the first will do."""
    highest = max((each.as_period for each in columns), default=0)
    best = [each for each in columns if each.as_period == highest]
    same = all(each.is_named_as_time and np.array_equal(each.codes, best[0].codes) for each in best)
    return best[:1] if same else best
