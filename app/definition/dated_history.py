"""The calendar that carries on where a dated history ends."""

from collections import Counter
from datetime import datetime, time, timedelta
from itertools import pairwise
from statistics import median_low

import numpy as np

from app.definition.durations import NAMED_STEPS, step_of
from app.definition.timeline import zone_named
from app.files.periods import months_after, span_of
from pgae.schemas.calendar import WEEKDAYS, Calendar, Weekday

A_MONDAY_AND_A_FIRST = "2024-01-01"
_REGULAR = 0.9  # of the steps
_TWICE = timedelta(14)  # so that one holiday is not taken for a weekday without trade
_NAMES = {duration: name for name, duration in NAMED_STEPS.items()} | {"P7D": "week"}


def calendar_after(
    labels: list[str], given: Calendar | None = None, *, by_ends: bool = False
) -> Calendar | None:
    """`given`, with what it lacks taken from the labels where they are evenly spaced dates."""
    starts = [span[0] for label in labels if (span := span_of(label))]
    if len(starts) < max(len(labels), 2):
        return given
    calendar = given or Calendar()
    if starts[0].tzinfo:
        zone = zone_named(calendar.time_zone)
        wall_clock = [start.astimezone(zone).replace(tzinfo=None) for start in starts]
        starts = wall_clock if len({start.time() for start in wall_clock}) == 1 else starts
    lacking = weekdays_lacking(starts)
    working_days = _by_working_days(starts, lacking)
    if (found := working_days or _by_months(starts) or _by_lengths(starts)) is None:
        return given
    start, every = found
    step = step_of(calendar.every or every)
    takes_skip = working_days and calendar.skip is None and step and not step.seconds
    is_last_day = by_ends and not working_days and labels[-1].count("-") == 2
    if is_last_day and start - starts[-1] > timedelta(1):
        start = starts[-1] + timedelta(1)
    is_day = start.tzinfo is None and start.time() == time()
    return Calendar(
        start=calendar.start or (start.date() if is_day else start).isoformat(),
        every=calendar.every or _NAMES.get(every, every),
        time_zone=calendar.time_zone,
        skip=lacking if takes_skip else calendar.skip,
    )


def period_name(labels: list[str]) -> str:
    """`week`, say, or `period` if they have no plainer name."""
    every = (calendar_after(labels) or Calendar()).every
    return every if every in NAMED_STEPS else "period"


def local_starts(labels: list[str], time_zone: str) -> list[datetime]:
    """On the wall clock. None at all, unless every label is a date or a time."""
    starts = [span[0] for label in labels if (span := span_of(label))]
    if len(starts) < len(labels):
        return []
    zone = zone_named(time_zone)
    return [each.astimezone(zone).replace(tzinfo=None) if each.tzinfo else each for each in starts]


def weekdays_lacking(starts: list[datetime]) -> list[Weekday]:
    """Those that a history of days or hours never has, such as Sunday."""
    days = sorted({start.date() for start in starts})
    if len(days) < 2 or days[-1] - days[0] < _TWICE:
        return []
    if median_low(later - earlier for earlier, later in pairwise(days)) > timedelta(1):
        return []
    seen = {day.weekday() for day in days}
    return [name for day, name in enumerate(WEEKDAYS) if day not in seen]


def _by_working_days(starts: list[datetime], lacking: list[Weekday]) -> tuple[datetime, str] | None:
    if not lacking or len({start.time() for start in starts}) > 1:
        return None
    mask, days = [day not in lacking for day in WEEKDAYS], [start.date() for start in starts]
    if _usual_step(np.busday_count(days[0], days, weekmask=mask).tolist()) != 1:
        return None
    following = (starts[-1] + timedelta(ahead) for ahead in range(1, 8))
    return next(each for each in following if mask[each.weekday()]), "P1D"


def _by_months(starts: list[datetime]) -> tuple[datetime, str] | None:
    following = [start + timedelta(1) for start in starts]
    named_by_end = all(day.day == 1 for day in following)
    if not (named_by_end or len({(start.day, start.time()) for start in starts}) == 1):
        return None
    months = _usual_step([12 * start.year + start.month for start in starts])
    if not months:
        return None
    return following[-1] if named_by_end else months_after(starts[-1], months), f"P{months}M"


def _by_lengths(starts: list[datetime]) -> tuple[datetime, str] | None:
    seconds = _usual_step([round((start - starts[0]).total_seconds()) for start in starts])
    if not seconds:
        return None
    lengths = ((86_400, "P{}D"), (3600, "PT{}H"), (60, "PT{}M"), (1, "PT{}S"))
    every = next(form.format(seconds // size) for size, form in lengths if seconds % size == 0)
    return starts[-1] + timedelta(seconds=seconds), every


def _usual_step(places: list[int]) -> int | None:
    [(step, count)] = Counter(b - a for a, b in pairwise(places)).most_common(1)
    return step if count >= _REGULAR * (len(places) - 1) else None
