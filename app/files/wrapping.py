"""Week or month numbers that start again at new year, with no year beside them."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from app.errors import InvalidRequest
from app.files.column import Column
from app.files.layout.names import time_words
from pgae.quoting import quoted

_YEAR_ENDS = (12, 13, 51, 52, 53)


def from_the_first(
    labels: list[str],
    spellings: dict[str, str],
    first: str | None,
    periods: Column,
    units: Column,
    name: str,
) -> list[str]:
    """Sorted labels in time order. `first` is the user's word on which comes first.

    `name` is that of the periods' column.
    """
    are_counts = all(label.isdigit() for label in labels)
    if first is None:
        if are_counts and (start := _likely_start(labels, spellings, periods, units, name)):
            raise InvalidRequest(
                f"The periods seem to start again at new year: does {start} come before "
                f"{labels[0]}? Pass first_period={start} if so, or else first_period={labels[0]}."
            )
        return labels
    known = {label: label for label in labels} | {c.strip(): to for c, to in spellings.items()}
    if (label := known.get(first.strip())) is None or not (are_counts or label == labels[0]):
        raise InvalidRequest(
            f"first_period: {quoted(first)} is none of the file's week or month numbers. Its "
            f"periods run from {labels[0]} to {labels[-1]}."
        )
    return labels[labels.index(label) :] + labels[: labels.index(label)]


def _likely_start(
    labels: list[str], spellings: dict[str, str], periods: Column, units: Column, name: str
) -> int | None:
    numbers = list(map(int, labels))
    if numbers[0] > 2 or numbers[-1] not in _YEAR_ENDS or len(numbers) < 3:
        return None
    gap, after = max((later - earlier, later) for earlier, later in pairwise(numbers))
    quarter = 3 if time_words(name) & {"month", "monat", "mois"} else 13
    if gap > max(quarter, 2 * (numbers[1] - numbers[0])):
        return after
    return _start_in_rows(periods.each(lambda cell: int(spellings[cell]), np.int64), units.coded[1])


def _start_in_rows(numbers: NDArray[np.int64], units: NDArray[np.int64]) -> int | None:
    """The number from which each unit's rows count up, round the year's end."""
    order = np.argsort(units, kind="stable")
    numbers, same = numbers[order], np.diff(units[order]) == 0
    falls = np.flatnonzero(same & (np.diff(numbers) < 0))
    if not len(falls):
        return None
    start = int(numbers[np.searchsorted(units[order], units[order][falls])].min())
    since = (numbers - start) % (numbers.max() + 1)
    return start if (np.diff(since)[same] > 0).all() else None
