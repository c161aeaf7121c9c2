"""The calendar that carries on where a dated history ends."""

from collections import Counter
from datetime import datetime, time, timedelta
from itertools import pairwise

from app.definition.durations import NAMED_STEPS
from app.definition.timeline import zone_named
from app.files.periods import months_after, span_of
from pgae.schemas.calendar import Calendar

_REGULAR = 0.9  # of the steps. A history of working days alone falls short, as it should.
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
    if (found := _by_months(starts) or _by_lengths(starts)) is None:
        return given
    start, every = found
    if by_ends and labels[-1].count("-") == 2 and start - starts[-1] > timedelta(1):
        start = starts[-1] + timedelta(1)
    is_day = start.tzinfo is None and start.time() == time()
    return Calendar(
        start=calendar.start or (start.date() if is_day else start).isoformat(),
        every=calendar.every or _NAMES.get(every, every),
        time_zone=calendar.time_zone,
        skip=calendar.skip,
    )


def period_name(labels: list[str]) -> str:
    """`week`, say, or `period` if they have no plainer name."""
    every = (calendar_after(labels) or Calendar()).every
    return every if every in NAMED_STEPS else "period"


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
