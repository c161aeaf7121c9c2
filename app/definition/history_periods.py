"""A dated history in the periods of the calendar that it goes with.

Plans and new experiments both begin here, so that a plan's settings make the same experiment from
the same file. A history whose rows are already as long as the periods keeps them as they are.
"""

from dataclasses import replace
from datetime import datetime, timedelta
from itertools import pairwise
from math import ceil, floor
from statistics import median_low

import numpy as np

from app.definition.dated_history import (
    A_MONDAY_AND_A_FIRST,
    calendar_after,
    local_starts,
    weekdays_lacking,
)
from app.definition.durations import DAY, WEEK
from app.definition.rolling_up import rolled_up
from app.definition.series import Series
from app.definition.slots import period_word, slots_of, time_apart
from app.definition.timeline import Timeline, timeline_of
from app.definition.trading import MARGIN
from app.errors import InvalidRequest
from app.files import Grid
from pgae import limits
from pgae.schemas.base import ApiWarning
from pgae.schemas.calendar import Calendar
from pgae.wording import counted

_ALIKE = 1.25  # Months, and the 4 or 5 weeks of fiscal ones, differ in length by less than this.
_SPARE_PERIODS = 7  # Periods differ in length, so a date's is first found roughly.


def on_calendar(grid: Grid, given: Calendar | None, series: Series) -> tuple[Grid, Calendar | None]:
    """The history with a column for each period, and the calendar with what that settles.

    Finer rows are rolled up, and then give a `start` where there is none. `skip` is taken from the
    file unless it is given. Rows that are longer than the periods are refused.
    """
    given_or_utc = given or Calendar()
    starts = local_starts(_labels_with_values(grid), given_or_utc.time_zone)
    every = given_or_utc.every or step_of_rows(grid)
    if len(starts) < 2 or every is None:
        return grid, given
    all_starts = local_starts(grid.periods, given_or_utc.time_zone)
    apart = _usually_apart(all_starts)
    calendar = given_or_utc.model_copy(update={"every": every})
    timeline = _from(calendar.start or A_MONDAY_AND_A_FIRST, calendar)
    if apart > _ALIKE * timeline.length:
        word = period_word(timeline)
        raise InvalidRequest(
            f"history: its rows are {time_apart(apart)} apart, and cannot be split into the "
            f"calendar's {word}s. Send a row for each {word}, or make the periods as long as the "
            "rows."
        )
    lacking = weekdays_lacking(starts)
    if calendar.skip is None and lacking and not timeline.seconds:
        calendar.skip = lacking
    is_finer = _ALIKE * apart < timeline.length
    in_grid = weekdays_lacking(all_starts)
    has_other_days = timeline.is_daily and calendar.skip and {*calendar.skip} != {*in_grid}
    if not (is_finer or has_other_days):
        return replace(grid, warnings=[*grid.warnings, *out_of_step(grid, given)]), given
    first = calendar.start or _anchor(starts[-1], apart, grid.dated_by_ends, timeline)
    timeline = _from(first, calendar)
    try:
        rolled, following = _rolled_up(grid, starts, timeline, series)
    except InvalidRequest as problem:
        raise InvalidRequest(f"history: {str(problem)[0].lower()}{str(problem)[1:]}") from None
    return rolled, calendar.model_copy(update={"start": calendar.start or following})


def step_of_rows(grid: Grid) -> str | None:
    """As a calendar's `every`, such as `day`. None if the labels are not dates with a step."""
    if found := calendar_after(grid.periods):
        return found.every
    if len(starts := local_starts(grid.periods, "UTC")) < 2 or _usually_apart(starts) != 3600:
        return None
    return "hour"  # with the nights left out


def out_of_step(grid: Grid, given: Calendar | None) -> list[ApiWarning]:
    """A warning if the history's weeks or months begin on another day than the calendar's."""
    if given is None or given.start is None:
        return []
    in_its_zone = Calendar(time_zone=given.time_zone)
    own = calendar_after(grid.periods, in_its_zone, by_ends=grid.dated_by_ends)
    if own is None or own.start is None:
        return []
    rows = timeline_of(own, 1)
    timeline = timeline_of(given.model_copy(update={"every": given.every or own.every}), 1)
    follows, start, word = rows.origin.date(), timeline.origin.date(), period_word(rows)
    if rows.months and timeline.months and min(follows.day, 28) != min(start.day, 28):
        fault = f"on day {follows.day} of the month, but the calendar starts on {start}"
        advice = "Start on that day of a month."
    elif 1 < rows.days == timeline.days and (late := (start - follows).days % rows.days):
        days = f"{follows:%A}s" if rows.days == 7 else f"days such as {follows:%A} {follows}"
        fault = f"on {days}, but the calendar starts on {start:%A} {start}"
        before = start - timedelta(late)
        advice = f"Start on {before} or {before + timedelta(rows.days)}."
        if late == 1 and not grid.dates_mark_known and grid.periods[-1].count("-") == 2:
            advice += f" Or, if each date is the last day of its {word}, pass dates_mark=end."
    else:
        return []
    message = (
        f"The history's {word}s start {fault}. Outcomes that are dated in the same way would each "
        f"cover parts of two periods. {advice}"
    )
    return [ApiWarning(code="start_out_of_step", message=message)]


def _from(start: str, calendar: Calendar) -> Timeline:
    return timeline_of(calendar.model_copy(update={"start": start}), 1)


def _labels_with_values(grid: Grid) -> list[str]:
    blank = np.all([np.isnan(each).all(axis=0) for each in grid.columns.values()], axis=0)
    return [grid.periods[index] for index in np.flatnonzero(~blank)]


def _usually_apart(starts: list[datetime]) -> int:
    return median_low(round((b - a).total_seconds()) for a, b in pairwise(starts))


def _anchor(last: datetime, apart: int, by_ends: bool, timeline: Timeline) -> str:
    """Some period's start, where the user gave none. Weeks of days start on Mondays."""
    if timeline.months:
        return A_MONDAY_AND_A_FIRST
    day = last.date() + timedelta(1 if by_ends else ceil(apart / DAY))
    if timeline.length % WEEK == 0 and apart < WEEK:
        day += timedelta(-day.weekday() % 7)
    return day.isoformat()


def _rolled_up(
    grid: Grid, starts: list[datetime], timeline: Timeline, series: Series
) -> tuple[Grid, str]:
    """The whole periods from the first to the last, and the start of the one after all rows."""
    origin = timeline.origin.replace(tzinfo=None)
    a_period = timedelta(365.25) / timeline.periods_a_year
    first, last = (floor((each - origin) / a_period) for each in (starts[0], starts[-1]))
    first = max(first, last - limits.MAX_PANEL_PERIODS)
    periods = range(first - _SPARE_PERIODS, last + _SPARE_PERIODS + 2)
    blank = {*grid.periods} - {*_labels_with_values(grid)}
    try:
        slots = slots_of(replace(grid, absent=frozenset(blank)), timeline, periods, MARGIN)
    except (ValueError, OverflowError):
        raise InvalidRequest("Its dates are too far from the calendar's start.") from None
    assert slots is not None
    columns = series.arranged(grid.columns, "history")
    found, word = rolled_up(grid, columns, slots, timeline, series), period_word(timeline)
    if len(whole := sorted({*found.periods} - {*found.incomplete})) < limits.MIN_PERIODS:
        raise InvalidRequest(
            f"Its {slots.name}s make only {counted(len(whole), f'whole {word}')}. Send more, or "
            f"make the periods {slots.name}s."
        )
    labels = [timeline.label(period) for period in range(whole[0], whole[-1] + 1)]
    values = np.full((len(series), len(grid.units), len(labels)), np.nan)
    values[:, :, np.array(whole) - whole[0]] = found.values[:, :, np.isin(found.periods, whole)]
    is_cut = (whole[0], whole[-1]) != (found.periods[0], found.periods[-1])
    kept = f"The history keeps its whole {word}s, which start from {labels[0]} to {labels[-1]}."
    rolled = replace(
        grid,
        periods=labels,
        columns={series.name(n): values[n] for n, each in enumerate(columns) if each is not None},
        treated=None,
        absent=frozenset(labels) - {*map(timeline.label, found.periods)},
        spellings={},
        dates_mark="start",
    )
    notes = [*found.notes, *[kept] * is_cut]
    return rolled.noting(notes), timeline.label(found.periods[-1] + 1)
