"""What a column could be, by its contents.

Most of the cells decide, so that a faulty one is later named, and does not hide its column.
"""

import re
from collections import Counter
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from app.files.cells import NOT_CALCULATED, Cells
from app.files.column import Column
from app.files.layout import names
from app.files.periods import kind_of, whole_number
from app.files.values import is_flag, is_missing, is_number

DATED, NAMED_TIME, COUNT = 3, 2, 1  # how surely a column holds periods
_SAMPLE = 200
_WITH_A_UNIT = re.compile(r"\s*(?:[A-Z]{3} ?)?[-+]?\d[\d.,' ]*[^\d]{0,4}")  # as 12 EUR


class Profile:
    def __init__(self, column: Column, *, is_first: bool = False) -> None:
        self.column, self.name, self._is_first = column, column.name, is_first

    @cached_property
    def distinct(self) -> list[str]:
        return self.column.distinct()

    @property
    def count(self) -> int:
        """Of distinct cells."""
        return len(self.column.coded[0])

    @property
    def codes(self) -> NDArray[np.int64]:
        return self.column.coded[1]

    @cached_property
    def sample(self) -> list[str]:
        """Of the cells that hold something."""
        cells = Cells.of(self.column.cells)
        # A prime stride does not fall in step with the units or the periods.
        spread = cells.take(np.arange(min(len(cells), _SAMPLE)) * 1_000_003 % max(len(cells), 1))
        filled = [cell for cell in spread if not is_missing(cell)]
        return filled or [cell for cell in self.distinct if not is_missing(cell)][:_SAMPLE]

    @property
    def is_unknown(self) -> bool:
        return not self.sample or NOT_CALCULATED in self.sample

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
        return self._mostly(list(map(is_flag, self.sample))) and not any(
            is_number(cell) for cell in self.distinct if not is_flag(cell)
        )

    @property
    def is_unique(self) -> bool:
        """But for a slip or two, which are then named."""
        return self.count >= 0.9 * len(self.column.cells) - 0.3

    @cached_property
    def could_be_values(self) -> bool:
        """Loosely, so that a faulty column is not passed over for another."""
        if not self.sample:
            return not names.names_a_remark(self.name)
        fits = [is_number(cell) or bool(_WITH_A_UNIT.fullmatch(cell)) for cell in self.sample]
        return 4 * sum(fits) > len(fits) and self.as_period < DATED

    @cached_property
    def is_even(self) -> bool:
        """Whether its whole numbers mostly lie one step apart."""
        if not self.is_whole:
            return False
        first = self.column.coded[0][:10_000]
        numbers = sorted({n for n in map(whole_number, first) if n is not None})
        steps = Counter(later - earlier for earlier, later in pairwise(numbers))
        return not steps or 2 * max(steps.values()) > steps.total()

    @cached_property
    def is_named_as_time(self) -> bool:
        """A name as short as T may also be a unit's."""
        return bool(names.time_words(self.name)) and (len(self.name) > 2 or self._counts_time)

    @property
    def _counts_time(self) -> bool:
        """Each number comes in one run, or as often as the others."""
        counts, in_runs = np.bincount(self.codes), (np.diff(self.codes) >= 0).all()
        return self.is_even and bool(in_runs or np.ptp(counts) <= counts.max() / 4)

    @property
    def is_named_as_unit(self) -> bool:
        return names.names_a_unit(self.name)

    @cached_property
    def is_index(self) -> bool:
        return self._is_first and names.names_an_index(self.name) and self.is_whole

    @cached_property
    def as_period(self) -> int:
        """0 if it cannot be, and otherwise how surely."""
        if self._mostly([kind_of(cell) not in (None, "number") for cell in self.sample]):
            return DATED
        if self.is_named_as_time:
            return NAMED_TIME if self.sample else 0
        return COUNT if self.is_even and self.count > 1 and not self.is_named_as_unit else 0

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
        one_each = np.empty(groups.count, np.int64)
        one_each[groups.codes] = self.codes
        return bool((one_each[groups.codes] != self.codes).any())
