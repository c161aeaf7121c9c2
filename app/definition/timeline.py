"""A calendar at work: when each period starts, and which period a date names.

Months and days follow the wall clock, so a day lasts 23 or 25 hours when the clocks change. Hours,
minutes and seconds are elapsed time. Every start is counted from period 1's, so that a short month
does not move the later ones. Where the periods are days, a weekday that the calendar skips is no
period, and has no number.
"""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta
from functools import cache, lru_cache
from zoneinfo import ZoneInfo, available_timezones

from app.definition.durations import DAY, MONTH, Step, step_of
from app.errors import InvalidRequest
from app.files.periods import months_after, span_of
from pgae.quoting import quoted
from pgae.schemas.calendar import WEEKDAYS, Calendar, Dates

_YEARS = range(1000, 9000)
_zones = cache(available_timezones)


@dataclass(frozen=True)
class Timeline:
    origin: datetime  # period 1's start, in the calendar's zone
    months: int
    days: int
    seconds: int
    periods: int  # the most that the experiment may have
    skipped: tuple[int, ...] = ()  # weekdays, with 0 for Monday

    @property
    def length(self) -> int:
        """Of a period, in seconds, and on average where it varies."""
        return self.months * MONTH + self.days * DAY + self.seconds

    @property
    def is_daily(self) -> bool:
        return (self.months, self.days, self.seconds) == (0, 1, 0)

    @property
    def skips_periods(self) -> bool:
        """Longer periods only go without the rows of the skipped days."""
        return self.is_daily and bool(self.skipped)

    def start_of(self, period: int) -> datetime:
        """In UTC, where times compare and subtract rightly."""
        return self._after(self._steps_to(period))

    def end_of(self, period: int) -> datetime:
        """The first moment after it: the next one's start, unless skipped days lie between."""
        return self._after(self._steps_to(period) + 1)

    def _steps_to(self, period: int) -> int:
        if not self.skips_periods:
            return period - 1
        days = [day for day in range(7) if (self.origin.weekday() + day) % 7 not in self.skipped]
        weeks, rest = divmod(period - 1, len(days))
        return 7 * weeks + days[rest]

    def _after(self, steps: int) -> datetime:
        local = self.origin
        if steps and (self.months or self.days):
            local = months_after(local, steps * self.months) + timedelta(steps * self.days)
        return local.astimezone(UTC) + timedelta(seconds=steps * self.seconds)

    def dates(self, period: int, last: int | None = None) -> Dates:
        """Of one period, or of all up to `last`."""
        end = self.end_of(period if last is None else last)
        return Dates(start=self.local(self.start_of(period)), end=self.local(end))

    @property
    def periods_a_year(self) -> float:
        if self.skips_periods:
            return 365.25 * (7 - len(self.skipped)) / 7
        return 1 / (self.months / 12 + (self.days + self.seconds / 86_400) / 365.25)

    @property
    def cycles(self) -> tuple[int, ...]:
        """How many periods make a day, a week and a year, where that is a whole number."""
        if self.skips_periods:
            week = 7 - len(self.skipped)
            return tuple(span for span in (week, 52 * week) if span > 1)
        length = self.days * 86_400 + self.seconds
        if self.months:
            spans, length = ([] if length else [12]), self.months
        else:  # A year of weeks has 364 days.
            spans = [days * 86_400 for days in (1, 7, 364, 365)]
        return tuple(span // length for span in spans if span > length and span % length == 0)

    def local(self, moment: datetime) -> datetime:
        return moment.astimezone(self.origin.tzinfo)

    def has_on_its_clock(self, wall: datetime) -> bool:
        """Not if the time falls in the hour that the clocks leave out in spring."""
        moment = wall.replace(tzinfo=self.origin.tzinfo).astimezone(UTC)
        return self.local(moment).time() == wall.time()

    def label(self, period: int) -> str:
        """The start, without its time of day if all periods begin at midnight."""
        start = self.local(self.start_of(period))
        whole_days = not self.seconds and self.origin.time() == time()
        return (start.date() if whole_days else start).isoformat()

    def period_at(self, moment: datetime) -> int:
        """0 before the first, and one more than the last after it.

        A skipped day belongs with the period before it.
        """
        if moment >= self.end_of(self.periods):
            return self.periods + 1
        return bisect_right(range(1, self.periods + 2), moment, key=self.start_of)

    def period_of(self, label: str) -> int:
        """The period that starts within the label's day, week or month, or else contains it."""
        span = span_of(label)
        if span is None or span[0].year not in _YEARS:
            raise InvalidRequest("is not a date. Write one like 2027-01-04.")
        if not self.seconds and span[0] == datetime.combine(span[0].date(), time()):
            span = span[0], max(span[1], span[0] + timedelta(1))  # A frame's dates are midnights.
        start, end = (each.replace(tzinfo=each.tzinfo or self.origin.tzinfo) for each in span)
        numbers = range(1, self.periods + 1)
        first, beyond = (
            bisect_left(numbers, each.astimezone(UTC), key=self.start_of) for each in (start, end)
        )
        if beyond - first > 1:
            raise InvalidRequest(f"spans periods {first + 1} to {beyond}. Be more exact.")
        period = beyond if beyond > first else self.period_at(start.astimezone(UTC))
        if period in numbers and start >= self.end_of(period):
            raise InvalidRequest(f"is a {self.local(start):%A}, which the calendar skips.")
        if period not in numbers:
            raise InvalidRequest(
                f"is outside the calendar, whose periods start from {self.label(1)} to "
                f"{self.label(self.periods)}."
            )
        return period


def timeline_of(calendar: Calendar, periods: int) -> Timeline:
    if calendar.start is None or calendar.every is None:
        raise InvalidRequest(
            'calendar: give start and every, as in {"start": "2027-01-04", "every": "week"}. '
            "Only a history with evenly spaced dates can stand in for them."
        )
    skip = tuple(calendar.skip or ())
    return _timeline(calendar.start, calendar.every, calendar.time_zone, skip, periods)


@lru_cache(maxsize=4096)
def _timeline(
    start: str, every: str, time_zone: str, skip: tuple[str, ...], periods: int
) -> Timeline:
    origin = _origin(start, zone_named(time_zone))
    if (step := step_of(every)) is None:
        raise InvalidRequest(
            f"calendar.every: {quoted(every)} is not hour, day, week or month, nor an ISO 8601 "
            "duration in whole numbers, such as P2W or PT6H."
        )
    timeline = Timeline(origin, *step, periods, _skipped(skip, step))
    try:
        timeline.dates(2 * periods)  # The last outcomes may be due as late as this.
    except (ValueError, OverflowError):
        raise InvalidRequest(f"calendar.every: {periods} such periods take too long.") from None
    return timeline


def zone_named(name: str) -> ZoneInfo:
    # "localtime" would differ between replicas.
    if name == "localtime" or name not in _zones():
        raise InvalidRequest(
            f"calendar.time_zone: {quoted(name)} is not known. Use a name such as Europe/Paris."
        )
    return ZoneInfo(name)


def _origin(start: str, zone: ZoneInfo) -> datetime:
    try:
        moment = datetime.fromisoformat(start)
    except ValueError:
        moment = datetime.min
    if moment.year not in _YEARS:
        raise InvalidRequest(
            f"calendar.start: {quoted(start)} is not a date like 2027-01-04 or 2027-01-04T06:00."
        )
    return moment.astimezone(zone) if moment.tzinfo else moment.replace(tzinfo=zone)


def _skipped(skip: tuple[str, ...], step: Step) -> tuple[int, ...]:
    if skip and step.seconds:
        raise InvalidRequest(
            "calendar.skip: it needs periods that are counted in days, weeks or months."
        )
    if {*skip} == {*WEEKDAYS}:
        raise InvalidRequest("calendar.skip: it leaves no day of the week. Name fewer.")
    return tuple(day for day, name in enumerate(WEEKDAYS) if name in skip)
