"""When a unit is usually shut, so that the lack of a row is no gap.

A slot is judged by the same time of the week in the weeks before it. Later rows then never change
the verdict. Only where there are no such weeks do the two that follow speak, and until they have
the slot is awaited.
"""

import numpy as np

from app.definition.durations import DAY, WEEK
from app.definition.slots import Slots
from app.method.arrays import Bools

_REMEMBERED = 8  # weeks, so that a store may change its opening days
MARGIN = (_REMEMBERED + 1) * WEEK  # the seconds on either side of a slot that bear on it


def usually_shut(has_row: Bools, slots: Slots) -> Bools:
    """Both arrays are units x slots."""
    step = slots.seconds
    if not 0 < step <= DAY or DAY % step or not has_row.any():
        return np.zeros_like(has_row)
    # Opening hours follow the wall clock, which leaves an hour out or has it twice.
    place = (slots.wall - slots.wall.min()) // step
    rows = np.zeros((len(has_row), place.max() + 1), bool)
    rows[:, place] = has_row
    for twice in np.flatnonzero(np.bincount(place)[place] > 1):
        rows[:, place[twice]] |= has_row[:, twice]
    reported = np.arange(rows.shape[1]) <= np.flatnonzero(rows.any(axis=0))[-1]
    shut, is_known = _by_cycle(rows, reported, WEEK // step)
    if step < DAY:  # In the first week, the other days show the opening hours.
        shut |= ~is_known & _by_cycle(rows, reported, DAY // step)[0]
    return shut[:, place]


def _by_cycle(rows: Bools, reported: Bools, cycle: int) -> tuple[Bools, Bools]:
    """Whether a unit is shut in each slot, and whether earlier cycles show that."""
    count = rows.shape[1]
    so_far = np.zeros((len(rows), count + 1), np.int32)
    np.cumsum(rows, axis=1, out=so_far[:, 1:])
    slot = np.arange(count)
    traded_before = so_far[:, :-1] > so_far[:, np.maximum(slot - cycle + 1, 0)]
    traded_after = so_far[:, np.minimum(slot + cycle, count)] > so_far[:, 1:]
    # A lack shows nothing before a unit opens, or while all its rows are missing.
    seems_shut = ~rows & traded_before & reported
    was_shut = seems_shut & traded_after
    times_open, times_shut = np.zeros((2, *rows.shape), np.int8)
    for back in range(cycle, min(_REMEMBERED * cycle + 1, count), cycle):
        times_open[:, back:] += rows[:, :-back]
        times_shut[:, back:] += was_shut[:, :-back]
    is_known = times_open + times_shut > 0
    twice = was_shut & _ahead(seems_shut, cycle)
    return np.where(is_known, times_shut > times_open, twice | _ahead(twice, cycle)), is_known


def _ahead(flags: Bools, slots: int) -> Bools:
    moved = np.zeros_like(flags)
    moved[:, :-slots] = flags[:, slots:]
    return moved
