"""From a file's dated rows to a calendar's periods: days are added up into weeks, for instance.

A sum is right only if every part is there. So a unit that lacks a day on which it usually trades
has no value for that period, and a period that lacks its first or last days is incomplete.
"""

from dataclasses import dataclass, field
from datetime import timedelta

import numpy as np

from app.definition.durations import DAY, WEEK
from app.definition.series import Series
from app.definition.slots import Slots, period_word, slots_of
from app.definition.timeline import Timeline
from app.definition.trading import MARGIN, usually_shut
from app.files import Grid
from app.files.periods import span_of
from app.method.arrays import Bools, Floats, Ints
from pgae.quoting import listed
from pgae.schemas.calendar import WEEKDAYS
from pgae.wording import counted

_NAMED_PERIODS = 3
_WEEKEND = 2  # days


@dataclass(frozen=True)
class OnPeriods:
    periods: list[int]  # rising: those that have any row
    values: Floats  # series x the grid's units x periods; NaN where missing
    treated: Floats | None  # units x periods: 1 if any of the period's rows says so, 0, or NaN
    incomplete: list[int]  # those of `periods` that lack a day altogether. Their values are NaN.
    notes: list[str]  # for `read_as`
    # By period: days or hours in the table's midst with no rows at all, which its sums leave out.
    # A holiday looks like that, and so does a load that failed.
    silences: dict[int, list[str]] = field(default_factory=dict)


def on_periods(grid: Grid, timeline: Timeline, series: Series) -> OnPeriods:
    """The values of a grid whose labels are dates or times, in each of an experiment's periods.

    Rows outside those periods only show on which days a unit trades. A value that comes back stays
    the same when later rows are added. Rows that are longer than the periods, or that straddle
    them, are refused.
    """
    columns = series.arranged(grid.columns, "table")
    slots = slots_of(grid, timeline, range(1, timeline.periods + 1), MARGIN)
    if slots is None:
        nothing = np.empty((len(series), len(grid.units), 0))
        treated = None if grid.treated is None else nothing[0]
        return OnPeriods([], nothing, treated, [], _on_skipped_days(grid, timeline))
    return rolled_up(grid, columns, slots, timeline, series, over_silences=True)


def rolled_up(
    grid: Grid,
    columns: list[Floats | None],
    slots: Slots,
    timeline: Timeline,
    series: Series,
    *,
    over_silences: bool = False,
) -> OnPeriods:
    """`columns` are the grid's, by series."""
    has_rows = _by_period(np.logical_or, slots.columns >= 0, slots)
    by_slot = [None if each is None else _by_slot(each, slots) for each in columns]
    held = {number: ~np.isnan(each) for number, each in enumerate(by_slot) if each is not None}
    by_anyone = np.any([each.any(axis=0) for each in held.values()], axis=0)
    is_finer = bool((slots.beyond - slots.first > 1).any())
    awaited = ~_ruled_out(slots, timeline)
    if is_finer:
        awaited &= by_anyone | ~usually_shut(by_anyone[None], slots)[0]
    unreported = awaited & ~by_anyone & is_finer
    is_silent = unreported & _is_in_the_midst(by_anyone) & over_silences
    awaited, unreported = awaited & ~is_silent, unreported & ~is_silent
    incomplete = _by_period(np.logical_or, unreported, slots)
    values = np.full((len(series), len(grid.units), len(slots.periods)), np.nan)
    has_gaps = np.zeros(values.shape[1:], bool)
    for number, each in enumerate(by_slot):
        if each is None:
            continue
        lacking = awaited & ~held[number]
        if is_finer:
            lacking &= ~usually_shut(held[number], slots)
        total = _by_period(np.add, np.where(held[number], each, 0), slots)
        count = _by_period(np.add, held[number].astype(np.int32), slots)
        if series.is_averaged(number):
            total /= np.maximum(count, 1)
        lacks = _by_period(np.logical_or, lacking, slots)
        values[number] = np.where(lacks | incomplete | (count == 0), np.nan, total)
        has_gaps |= lacks & ~incomplete & (count > 0)
    treated = None
    if grid.treated is not None:
        treated = _by_period(np.fmax, _by_slot(grid.treated, slots), slots)
        treated = np.where(incomplete, np.nan, treated)[:, has_rows]
    notes = _on_skipped_days(grid, timeline)
    if is_finer:
        notes.append(_how(slots, timeline, series, list(held)))
        notes += _on_incomplete(slots, incomplete & has_rows, unreported, timeline)
        notes += _on_gaps(grid, has_gaps, slots, timeline)
    elif len(grid.periods) == 1 and timeline.length > DAY and grid.periods[0].count("-") == 2:
        notes.append(
            f"The only date, {grid.periods[0]}, was taken for the whole {period_word(timeline)}."
        )
    return OnPeriods(
        slots.periods[has_rows].tolist(),
        values[:, :, has_rows],
        treated,
        slots.periods[incomplete & has_rows].tolist(),
        notes,
        _silences(slots, is_silent, has_rows & ~incomplete),
    )


def _is_in_the_midst(has_rows: Bools) -> Bools:
    return np.logical_or.accumulate(has_rows) & np.logical_or.accumulate(has_rows[::-1])[::-1]


def _silences(slots: Slots, is_silent: Bools, wanted: Bools) -> dict[int, list[str]]:
    found = {}
    for index in np.flatnonzero(wanted & _by_period(np.logical_or, is_silent, slots)).tolist():
        own = range(slots.first[index], slots.beyond[index])
        found[int(slots.periods[index])] = [_when(slots, slot) for slot in own if is_silent[slot]]
    return found


def _when(slots: Slots, slot: int) -> str:
    start = slots.start_of(slot)
    return f"{start:%A %Y-%m-%d}" + f" at {start:%H:%M}" * (0 < slots.seconds < DAY)


def _by_slot(values: Floats, slots: Slots) -> Floats:
    return np.where(slots.columns >= 0, values[:, slots.columns], np.nan)


def _by_period(combine: np.ufunc, by_slot: np.ndarray, slots: Slots) -> np.ndarray:
    """Along the last axis. Skipped days may lie between one period and the next."""
    bounds: Ints = np.column_stack([slots.first, slots.beyond]).ravel()
    if (slots.first[1:] == slots.beyond[:-1]).all():
        return combine.reduceat(by_slot[..., : bounds[-1]], slots.first, axis=-1)
    return combine.reduceat(by_slot[..., : bounds[-1]], bounds[:-1], axis=-1)[..., ::2]


def _ruled_out(slots: Slots, timeline: Timeline) -> Bools:
    """The slots on skipped days, and the hour that the clocks leave out in spring."""
    if not 0 < slots.seconds <= DAY:
        return np.zeros(len(slots.wall), bool)
    opening = (3600 * timeline.origin.hour + 60 * timeline.origin.minute) * (slots.seconds < DAY)
    ruled_out = np.isin((slots.wall - opening) // DAY % 7, timeline.skipped)
    if slots.seconds < DAY:
        for slot in np.flatnonzero(slots.columns < 0).tolist():
            ruled_out[slot] |= not timeline.has_on_its_clock(slots.start_of(slot))
    return ruled_out


def _how(slots: Slots, timeline: Timeline, series: Series, present: list[int]) -> str:
    averaged = [series.names[number] for number in present if series.is_averaged(number)]
    verb = "averaged" if len(averaged) == len(present) else "added up"
    but = f", but {listed(averaged, 20)} averaged" if 0 < len(averaged) < len(present) else ""
    return f"The rows are {slots.name}s, and were {verb} into {period_word(timeline)}s{but}."


def _on_skipped_days(grid: Grid, timeline: Timeline) -> list[str]:
    if not timeline.skips_periods:
        return []
    days, zone = set(), timeline.origin.tzinfo
    for label in {*grid.periods} - grid.absent:
        if span := span_of(label):
            start, end = (each.replace(tzinfo=each.tzinfo or zone) for each in span)
            moment = max(start, end - timedelta(seconds=1))
            period = timeline.period_at(moment)
            if 1 <= period <= timeline.periods and moment >= timeline.end_of(period):
                days.add(timeline.local(moment).weekday())
    names = " and ".join(f"{WEEKDAYS[day].title()}s" for day in timeline.skipped if day in days)
    return [f"The rows of {names} were ignored, as the calendar skips those days."] * bool(names)


def _on_incomplete(
    slots: Slots, incomplete: Bools, unreported: Bools, timeline: Timeline
) -> list[str]:
    notes = []
    for index in np.flatnonzero(incomplete)[-_NAMED_PERIODS:].tolist():
        lacking = np.flatnonzero(unreported[slots.first[index] : slots.beyond[index]])
        when = _when(slots, slots.first[index] + lacking[0])
        more = f" and {counted(len(lacking) - 1, f'later {slots.name}')}" * (len(lacking) > 1)
        notes.append(
            f"The {period_word(timeline)} from {timeline.label(int(slots.periods[index]))} is not "
            f"complete: it has no rows for {when}{more}."
        )
        is_first_week = slots.first[index] * slots.seconds < WEEK
        if is_first_week and slots.seconds == DAY and len(lacking) <= _WEEKEND:
            notes[-1] += " If nobody ever trades then, send the weeks before it too, to show that."
    return notes


def _on_gaps(grid: Grid, has_gaps: Bools, slots: Slots, timeline: Timeline) -> list[str]:
    if not (units := [grid.units[row] for row in np.flatnonzero(has_gaps.any(axis=1))]):
        return []
    return [
        f"A unit that lacks one of the {slots.name}s in which it usually trades has no value for "
        f"that {period_word(timeline)}: {listed(units)}. Earlier weeks in the same file show "
        "when it is shut. If the file leaves out rows of zero, pass absent_is_zero."
    ]
