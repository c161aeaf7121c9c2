"""Where the dated rows of a file lie among a calendar's periods.

A file has a step of its own, such as a day, which shows in how far apart its dates are. A *slot* is
one such step, whether or not the file has rows for it. A period must be a whole number of slots.

Times are compared as whole seconds, on the wall clock or in UTC.
"""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import UTC, datetime, time, timedelta
from itertools import pairwise
from math import gcd

import numpy as np

from app.definition.durations import DAY, MONTH, WEEK
from app.definition.timeline import Timeline
from app.errors import InvalidRequest
from app.files import Grid
from app.files.dates import moments_of
from app.files.periods import months_after, span_of
from app.method.arrays import Ints
from pgae import limits
from pgae.quoting import quoted
from pgae.wording import counted

_MONDAY = datetime(2001, 1, 1)  # in a month of 31 days
_LAST_MINUTE = time(23, 59)
_MOST_SLOTS = 1_000_000
_LENGTHS = ((WEEK, "week"), (DAY, "day"), (3600, "hour"), (60, "minute"), (1, "second"))


@dataclass(frozen=True)
class Slots:
    """Consecutive ones: those of `periods`, and some on either side that show who trades when."""

    periods: Ints  # consecutive, from the first that has a row to the last
    first: Ints  # each period's first slot
    beyond: Ints  # the slot after each period's last
    columns: Ints  # each slot's column of the grid, or -1 where the file has no row
    wall: Ints  # each slot's start on the wall clock, in seconds since some Monday's midnight
    seconds: int  # the length of a slot, or 0 for months
    name: str  # of a slot, such as "day"

    def start_of(self, slot: int) -> datetime:
        """On the wall clock."""
        return _moment(self.wall[slot])


@dataclass(frozen=True)
class _Rows:
    """A file's dates as marks on a clock. Each starts its row, or with `by_ends` ends it."""

    marks: list[int]
    place: Callable[[datetime], int]  # a moment on the same clock
    seconds: int = 0  # the step, unless it is in months
    months: int = 0
    day_of_month: int = 1
    by_ends: bool = False
    in_utc: bool = False

    def edges(self, low: int, high: int) -> Ints:
        """Of the slots, from before `low` to after `high`."""
        if not self.months:
            start = low - (low - self.marks[0]) % self.seconds - self.seconds
            return np.arange(start, high + 2 * self.seconds, self.seconds)
        anchor = _MONDAY.replace(day=self.day_of_month)
        own, lowest, highest = (_month_of(each) for each in (self.marks[0], low, high))
        start = lowest - (lowest - own) % self.months - self.months
        months = range(start, highest + 2 * self.months, self.months)
        return np.array([_wall(months_after(anchor, month)) for month in months])

    @property
    def length(self) -> int:
        return self.seconds or self.months * MONTH

    @property
    def name(self) -> str:
        return _name(self.months, self.seconds)


def slots_of(grid: Grid, timeline: Timeline, periods: range, margin: int) -> Slots | None:
    """Of those of `periods` that the rows reach, and `margin` seconds on either side.

    None if no row is in `periods`. Rows that cannot be added up to periods are refused.
    """
    columns = [index for index, label in enumerate(grid.periods) if label not in grid.absent]
    labels = [grid.periods[index] for index in columns]
    rows = _rows(labels, grid, timeline)
    starts = np.array([rows.place(timeline.start_of(period)) for period in periods])
    ends = np.array([rows.place(timeline.end_of(period)) for period in periods])
    inner = np.array(rows.marks) - rows.by_ends  # a moment within each row
    if not (within := (starts[0] <= inner) & (inner < ends[-1])).any():
        return None
    earliest, latest = np.searchsorted(starts, inner[within][[0, -1]], "right")
    reached = slice(earliest - 1, latest)
    starts, ends = starts[reached], ends[reached]
    low = min(starts[0], max(starts[0] - margin, inner.min()))
    high = max(ends[-1], min(ends[-1] + margin, inner.max()))
    count = (high - low) // rows.length
    if count > _MOST_SLOTS or count * len(grid.units) > 2 * limits.MAX_UNIT_PERIODS:
        raise InvalidRequest(
            f"The rows are {rows.name}s, and too many of those lie between {labels[0]} and "
            f"{labels[-1]}. Add them up by {period_word(timeline)}, and check those two dates."
        )
    edges = rows.edges(low, high)
    if not np.isin([starts, ends], edges).all():
        raise _misfit(rows, labels[int(within.argmax())], timeline)
    slot = np.searchsorted(edges, inner, "right") - 1
    kept = (slot >= 0) & (slot < len(edges) - 1)
    of_slots = np.full(len(edges) - 1, -1)
    of_slots[slot[kept]] = np.array(columns)[kept]
    wall = edges[:-1]
    if rows.in_utc:
        moments = (_moment(each).replace(tzinfo=UTC) for each in wall.tolist())
        wall = np.array([_wall(timeline.local(moment)) for moment in moments])
    first, beyond = np.searchsorted(edges, [starts, ends])
    return Slots(np.array(periods[reached]), first, beyond, of_slots, wall, rows.seconds, rows.name)


def period_word(timeline: Timeline) -> str:
    """`week`, say."""
    seconds = timeline.days * DAY + timeline.seconds
    return "period" if timeline.months and seconds else _name(timeline.months, seconds)


def _name(months: int, seconds: int) -> str:
    if months:
        return {1: "month", 3: "quarter", 12: "year"}.get(months, f"{months}-month span")
    size, word = next(each for each in _LENGTHS if seconds % each[0] == 0)
    return word if seconds == size else f"{seconds // size}-{word} span"


def _wall(moment: datetime) -> int:
    return round((moment.replace(tzinfo=None) - _MONDAY).total_seconds())


def _moment(seconds: int) -> datetime:
    return _MONDAY + timedelta(seconds=int(seconds))


def _month_of(seconds: int) -> int:
    moment = _moment(seconds)
    return 12 * (moment.year - _MONDAY.year) + moment.month - 1


def _rows(labels: list[str], grid: Grid, timeline: Timeline) -> _Rows:
    spans = [span for label in labels if (span := span_of(label))]
    if len(spans) < len(labels):
        raise InvalidRequest(
            f"The period {quoted(next(each for each in labels if not span_of(each)))} has no place "
            "on the calendar. Give each row a date, such as 2027-01-04."
        )
    moments, length = [start for start, _ in spans], spans[0][1] - spans[0][0]
    if length > timedelta(1):  # ISO weeks, months and quarters say how long they are.
        rows = _Rows([*map(_wall, moments)], _by_days(timeline))
        if length.days == 7:
            return replace(rows, seconds=WEEK)
        return replace(rows, months=round(length.total_seconds() / MONTH))
    if length and len(labels) == 1 and timeline.seconds % DAY:
        # A lone midnight is labelled as its day, without its zone.
        said = (each for cell in grid.spellings for each in moments_of(cell, None))
        if midnights := [each for each in said if each.date() == moments[0].date()]:
            return _of_times(midnights[:1], grid, timeline)
    if length:
        return _of_days(moments, grid, timeline)
    local = [timeline.local(each) if each.tzinfo else each for each in moments]
    if not timeline.seconds % DAY and len({each.date() for each in local}) == len(local):
        times = {each.time() for each in local}
        if times <= {time()} or min(times) >= _LAST_MINUTE:  # They merely spell days.
            return _of_days([datetime.combine(each, time()) for each in local], grid, timeline)
    return _of_times(moments, grid, timeline)


def _by_days(timeline: Timeline) -> Callable[[datetime], int]:
    """A date names the calendar's own day, at whatever hour that begins."""
    if timeline.seconds % DAY:
        return lambda moment: _wall(timeline.local(moment))
    opening = _wall(timeline.origin) % DAY
    return lambda moment: round((_wall(timeline.local(moment)) - opening) / DAY) * DAY


def _of_days(days: list[datetime], grid: Grid, timeline: Timeline) -> _Rows:
    month_ends = len(days) > 1 and all((day + timedelta(1)).day == 1 for day in days)
    by_ends = grid.dated_by_ends or (
        month_ends and timeline.origin.day == 1 and not grid.dates_mark_known
    )
    marks = [_wall(day) + DAY * by_ends for day in days]
    rows = _Rows(marks, _by_days(timeline), by_ends=by_ends)
    if len(marks) == 1:
        return _of_one_day(rows, days[0], grid, timeline)
    seconds = _step(marks)
    day_of_month = _day_of_month(marks, timeline)
    if day_of_month and (timeline.months or seconds % WEEK):
        return replace(rows, months=_step([*map(_month_of, marks)]), day_of_month=day_of_month)
    if marks[-1] - marks[0] < WEEK and seconds != timeline.length:  # Such as a Friday and a Monday.
        seconds = DAY
    if seconds % WEEK:
        _refuse_uneven(marks, [day.date().isoformat() for day in days], WEEK)
    return replace(rows, seconds=seconds)


def _day_of_month(marks: list[int], timeline: Timeline) -> int | None:
    """The one that all of them are on, as far as their months are long enough."""
    for day in (timeline.origin.day, max(_moment(mark).day for mark in marks)):
        anchor = _MONDAY.replace(day=day)
        if all(_wall(months_after(anchor, _month_of(mark))) == mark for mark in marks):
            return day
    return None


def _of_one_day(rows: _Rows, day: datetime, grid: Grid, timeline: Timeline) -> _Rows:
    """It shows no step. On a period's edge it is that period, and elsewhere one day of it."""
    if timeline.seconds % DAY:
        return replace(rows, seconds=DAY)
    period = timeline.period_at((day + timedelta(0.5)).replace(tzinfo=timeline.origin.tzinfo))
    for each in (period - 1, period, period + 1):  # A calendar's day may begin at any hour.
        start, end = rows.place(timeline.start_of(each)), rows.place(timeline.end_of(each))
        if rows.marks[0] == (end if rows.by_ends else start):
            if timeline.months and not timeline.days:
                return replace(rows, months=timeline.months, day_of_month=timeline.origin.day)
            return replace(rows, seconds=end - start)
        is_in_doubt = end - start > DAY and not (rows.by_ends or grid.dates_mark_known)
        if is_in_doubt and _wall(day) + DAY == end and 1 <= each <= timeline.periods:
            word = period_word(timeline)
            raise InvalidRequest(
                f"The only date, {day.date()}, is the last day of period {each}. If the rows hold "
                f"the whole {word} that ends then, pass dates_mark=end. If they hold that one day, "
                f"send the {word}'s other days with it."
            )
    return replace(rows, seconds=DAY)


def _of_times(moments: list[datetime], grid: Grid, timeline: Timeline) -> _Rows:
    """Times without a zone are the calendar's."""
    zoned = [each.replace(tzinfo=each.tzinfo or timeline.origin.tzinfo) for each in moments]
    wall = [_wall(timeline.local(each) if each.tzinfo else each) for each in moments]
    utc = [_wall(each.astimezone(UTC)) for each in zoned]
    # Rows of six hours, say, keep their step on one clock alone when the clocks change.
    keeps_wall_time = moments[0].tzinfo is None or _step(wall) > _step(utc)
    if keeps_wall_time and not timeline.seconds:
        rows = _Rows(wall, lambda moment: _wall(timeline.local(moment)), _step(wall))
    else:
        rows = _Rows(utc, _wall, _step(utc), in_utc=True)
    rows = replace(rows, by_ends=grid.dated_by_ends)
    if len({*rows.marks}) < len(moments):
        lost = next(each for each in moments if not timeline.has_on_its_clock(each))
        raise InvalidRequest(
            f"There is no {lost.isoformat()} in {timeline.origin.tzinfo}, as the clocks changed. "
            "If the times are in another zone, write it after each, as in 2027-01-04T06:00Z."
        )
    if len(moments) == 1:  # On a period's edge it is that period, and elsewhere a part of it.
        period = timeline.period_at(zoned[0] - timedelta(seconds=rows.by_ends))
        start, end = rows.place(timeline.start_of(period)), rows.place(timeline.end_of(period))
        return replace(rows, seconds=gcd(rows.marks[0] - start, end - start))
    days = [each - _wall(timeline.origin) % DAY for each in wall]
    if timeline.months and (day_of_month := _day_of_month(days, timeline)):
        months = _step([*map(_month_of, days)])
        return _Rows(days, _by_days(timeline), 0, months, day_of_month, rows.by_ends)
    _refuse_uneven(rows.marks, [each.isoformat() for each in moments], 0)
    return rows


def _step(marks: list[int]) -> int:
    return gcd(*(later - earlier for earlier, later in pairwise(marks)))


def _refuse_uneven(marks: list[int], labels: list[str], from_step: int) -> None:
    """One stray date among weeks would otherwise make days of them, with most of those lacking."""
    steps = [later - earlier for earlier, later in pairwise(marks)]
    counts = Counter(steps)
    usual = max(counts, key=lambda step: (counts[step], -step))
    if usual > _step(marks) and usual >= from_step:
        odd = next(index for index, step in enumerate(steps) if step % usual)
        raise InvalidRequest(
            f"The dates are unevenly spaced: most are {time_apart(usual)} apart, but "
            f"{labels[odd]} and {labels[odd + 1]} are {time_apart(steps[odd])} apart. So it is not "
            "clear what time a row covers. Date every row by the start of its hour, day, week or "
            "month."
        )


def time_apart(seconds: int) -> str:
    size, word = next(each for each in _LENGTHS[1:] if seconds % each[0] == 0)
    return counted(seconds // size, word)


def _misfit(rows: _Rows, label: str, timeline: Timeline) -> InvalidRequest:
    word = period_word(timeline)
    if rows.length > timeline.length:
        return InvalidRequest(
            f"The rows are {rows.name}s, which are longer than the calendar's {word}s, and cannot "
            f"be split. Send a row for each {word}."
        )
    start, origin = timeline.local(timeline.start_of(1)), timeline.label(1)
    if "T" in label:
        advice = (
            f"The calendar's time zone is {start.tzinfo}. Check the zone of the rows, or write "
            "days as dates with no time."
        )
    elif rows.seconds == WEEK and not timeline.months and label.count("-") == 2:
        day = datetime.fromisoformat(label)
        label, origin = f"{day:%A} {label}", f"{start:%A} {origin}"
        advice = "Send a row for each day."
        if day.weekday() == start.weekday():
            advice = "If each date is the first day of its row, pass dates_mark=start."
        elif (day + timedelta(1)).weekday() == start.weekday():
            advice = "If each date is the last day of its row, pass dates_mark=end."
    else:
        advice = f"Send a row for each {'day' if rows.length > DAY else word}."
    return InvalidRequest(
        f"The rows are {rows.name}s, such as the one that {'ends' if rows.by_ends else 'starts'} "
        f"with {label}. They straddle the calendar's {word}s, of which the first starts with "
        f"{origin}. {advice}"
    )
