"""A column of each unit's first treated period, in place of a flag in every row."""

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from app.errors import InvalidRequest
from app.files.column import Column
from app.files.periods import order_of, parse_periods, whole_number
from app.files.values import is_missing

_NEVER = re.compile(r"never|none|not yet|control|false|no|-|\+?inf(inity)?|nat|0([.,]0+)?|9999\b.*")


def _is_never(cell: str) -> bool:
    return is_missing(cell) or _NEVER.fullmatch(cell.strip().lower()) is not None


def could_be_first_treated(cells: list[str], periods: list[str]) -> bool:
    """Whether these distinct cells are mostly among the periods, and are no mere flag."""
    starts = {_spelling(cell) for cell in cells if not _is_never(cell)}
    return starts != {"1"} and 2 * len(starts & {*map(_spelling, periods)}) > len(starts)


def _spelling(cell: str) -> str:
    number = whole_number(cell)
    return re.sub(r"[ T]00:00:00.*", "", cell.strip()) if number is None else str(number)


def treated_since(
    starts: Column, of_unit: Sequence[str], periods: Column, labels: list[str], order: str | None
) -> NDArray[np.float64]:
    """(units, periods) of 0 and 1, from each unit's cell of `starts`."""
    dated = [cell for cell in starts.distinct() if not _is_never(cell)]
    if "0" in labels and (zeros := [cell for cell in of_unit if whole_number(cell) == 0]):
        raise starts.refusal(
            zeros[0], "could mean period 0 or never. Use a column treated, or count periods from 1."
        )
    # Together with the periods, which may show what 01/02/2024 means.
    place = dict(zip(periods.cells, periods.positions, strict=True))
    own = dict(zip(starts.cells, starts.positions, strict=True))
    place |= {cell: own[cell] for cell in dated}
    both = Column(starts.name, list(place), list(place.values()), starts.counted_in)
    label_of, known = parse_periods(both, order)[1], set(labels)
    if label_of[periods.cells[0]] not in known:
        raise InvalidRequest("Write the first treated periods as the periods are written.")
    keys, first = list(map(order_of, labels)), {}
    for cell in dated:
        key = order_of(label_of[cell])
        if label_of[cell] not in known and keys[0] < key < keys[-1]:
            raise starts.refusal(cell, "lies between two periods. Write the one that it counts in.")
        first[cell] = sum(each < key for each in keys)
    since = np.array([first.get(cell, len(labels)) for cell in of_unit])
    return (since[:, None] <= np.arange(len(labels))).astype(np.float64)
