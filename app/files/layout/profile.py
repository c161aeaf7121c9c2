"""What a column could be, by its contents. Its name only breaks ties.

Most of the cells decide, so that a faulty one is later named, and does not hide its column.
"""

import re
from collections import Counter
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from app.files.column import Column
from app.files.periods import is_calendar_number, kind_of, whole_number
from app.files.values import is_flag, is_missing, is_number

DATED, NAMED_TIME, YEARS, COUNT = 4, 3, 2, 1  # how surely a column holds periods
_SAMPLE = 200
_TIME_WORDS = {
    *("period", "time", "t", "date", "dt", "ds", "timestamp", "hour", "day", "week", "wk", "month"),
    *("quarter", "year", "datum", "tag", "woche", "monat", "jahr", "jour", "semaine", "mois"),
}
_UNIT_WORDS = {
    *("unit", "geo", "store", "shop", "city", "market", "region", "state", "county", "country"),
    *("location", "site", "branch", "clinic", "station", "zone", "dma", "fips", "zip", "postcode"),
}
_ID_WORDS = {"id", "code", "key", "no", "nr", "num", "number", "name"}
_FILLERS = _ID_WORDS | {"index", "iso", "of", "start", "starting", "end", "ending"}


class Profile:
    def __init__(self, column: Column) -> None:
        self.column, self.name = column, column.name
        spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", column.name)
        self._words = re.findall(r"[^\W_]+", spaced.lower())

    @cached_property
    def distinct(self) -> list[str]:
        return self.column.distinct()

    @cached_property
    def codes(self) -> NDArray[np.int64]:
        code = {cell: number for number, cell in enumerate(self.distinct)}
        return np.fromiter(map(code.__getitem__, self.column.cells), np.int64)

    @cached_property
    def sample(self) -> list[str]:
        """Of the cells that hold something."""
        cells = self.column.cells
        # A prime stride does not fall in step with the units or the periods.
        spread = (cells[step * 1_000_003 % len(cells)] for step in range(min(len(cells), _SAMPLE)))
        filled = [cell for cell in spread if not is_missing(cell)]
        return filled or [cell for cell in self.distinct if not is_missing(cell)][:_SAMPLE]

    def _mostly(self, fits: list[bool]) -> bool:
        return 2 * sum(fits) > len(fits)

    @cached_property
    def is_numeric(self) -> bool:
        return self._mostly([is_number(cell) for cell in self.sample])

    @cached_property
    def is_whole(self) -> bool:
        fits = [whole_number(cell) is not None for cell in self.sample]
        return sum(fits) > 0.9 * len(fits)

    @cached_property
    def is_flag(self) -> bool:
        others = (cell for cell in self.distinct if not is_flag(cell))
        return self._mostly(list(map(is_flag, self.sample))) and not any(map(is_number, others))

    @property
    def is_unique(self) -> bool:
        """But for a slip or two, which are then named."""
        return len(self.distinct) >= 0.9 * len(self.column.cells) - 0.3

    @property
    def is_named_as_time(self) -> bool:
        return bool(words := {*self._words} - _FILLERS) and words <= _TIME_WORDS

    @property
    def is_named_as_unit(self) -> bool:
        words = {*self._words}
        return bool(words) and not self.is_named_as_time and (
            words <= _UNIT_WORDS | _ID_WORDS or self._words[-1] in ("id", "code")
        )  # fmt: skip

    @cached_property
    def counts_rows(self) -> bool:
        """As the index that pandas and R write."""
        unnamed = re.fullmatch(r"|#|x|index|row|unnamed: \d+|\.\.\.\d+", self.name.lower())
        return unnamed is not None and self.is_whole and self.is_unique

    @cached_property
    def as_period(self) -> int:
        """0 if it cannot be, and otherwise how surely."""
        kinds = [kind_of(cell) for cell in self.sample]
        if self._mostly([kind not in (None, "number") for kind in kinds]):
            return DATED
        if self.is_named_as_time:
            return NAMED_TIME if self.sample else 0
        if not self.is_whole or self.is_named_as_unit:
            return 0
        numbers = sorted({n for n in map(whole_number, self.distinct[:10_000]) if n is not None})
        steps = Counter(later - earlier for earlier, later in pairwise(numbers))
        if not steps or 2 * max(steps.values()) <= steps.total():
            return 0
        return YEARS if all(map(is_calendar_number, numbers)) else COUNT

    @cached_property
    def as_unit(self) -> int:
        """The same for ids."""
        if not self.sample or self.as_period >= NAMED_TIME:
            return 0
        if self.is_named_as_unit:
            return 3
        if self.is_numeric:
            return 1 if self.is_whole else 0
        return 2

    def varies_within(self, groups: "Profile") -> bool:
        one_each = np.empty(len(groups.distinct), np.int64)
        one_each[groups.codes] = self.codes
        return bool((one_each[groups.codes] != self.codes).any())
