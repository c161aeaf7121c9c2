"""Periods on the calendar: one that has no rows is a gap, and its neighbours are not adjacent."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from itertools import pairwise
from math import gcd

from app.files.periods import months_after, order_of, span_of
from app.files.year_parts import COUNTED
from pgae.quoting import listed
from pgae.schemas.base import ApiWarning
from pgae.wording import counted

_DAY, _WEEKS, _MONTHS = 86_400, 52, 12
_SHORTEST_MONTH = 25  # days, between the first working days of two
_MOST_ABSENT = 3  # for each period that is there; beyond that, one is more likely mistyped
_MOST_SLOTS = 200  # the same, counting nights and weekends


@dataclass(frozen=True)
class _Scale:
    places: list[int]
    label: Callable[[int], str]
    cycles: tuple[int, ...] = ()


def on_the_calendar(labels: list[str]) -> tuple[list[str], list[ApiWarning]]:
    """The labels in time order, with the absent ones put in."""
    if len(labels) < 3 or (scale := _scale(labels)) is None:
        return labels, []
    if (slots := _slots(scale)) is None:
        steps = [later - earlier for earlier, later in pairwise(scale.places)]
        [(usual, _)] = Counter(steps).most_common(1)
        odd = [label for label, step in zip(labels[1:], steps, strict=True) if step != usual]
        return labels, _uneven(
            f"The periods are unevenly spaced before {listed(odd)}, but each is taken to follow "
            "the one before. Check those dates."
        )
    known = dict(zip(scale.places, labels, strict=True))
    whole = [known.get(place) or scale.label(place) for place in slots]
    if not (
        absent := [label for place, label in zip(slots, whole, strict=True) if place not in known]
    ):
        return labels, []
    return whole, _uneven(
        f"There are no rows for {counted(len(absent), 'period')}: {listed(absent, 10)}. Each "
        "counts as a gap, so the periods around it are not taken for neighbours."
    )


def steps_between(labels: list[str], other: str) -> int | None:
    """From the first of these to a label of their kind outside them. None for any other."""
    if len({re.sub(r"^-?\d+|\d", "", label) for label in (labels[0], other)}) > 1:
        return None
    if order_of(labels[0]) > order_of(labels[-1]):  # Which year it is in cannot be told.
        return None
    if order_of(other) > order_of(labels[-1]):
        return len(labels)
    if order_of(other) > order_of(labels[0]) or (scale := _scale([other, *labels])) is None:
        return None
    place, *places = scale.places
    return (place - places[0]) // min((b - a for a, b in pairwise(places)), default=1)


def _uneven(message: str) -> list[ApiWarning]:
    return [ApiWarning(code="uneven_periods", message=message)]


def _slots(scale: _Scale) -> list[int] | None:
    """Every place that a period should be at. None if they follow no step."""
    places, step = scale.places, gcd(*(b - a for a, b in pairwise(scale.places)))
    length = places[-1] - places[0]
    if length // step > _MOST_SLOTS * len(places):
        return None
    slots = list(range(places[0], places[-1] + 1, step))
    # A weekday or an hour that never has a row, such as Sunday, is no period at all.
    for cycle in scale.cycles:
        if cycle % step == 0 and length >= 2 * cycle:
            phases = {place % cycle for place in places}
            slots = [slot for slot in slots if slot % cycle in phases]
    rank = {slot: index for index, slot in enumerate(slots)}
    steps = Counter(rank[later] - rank[earlier] for earlier, later in pairwise(places))
    regular = steps[1] == max(steps.values()) and len(slots) <= (1 + _MOST_ABSENT) * len(places)
    return slots if regular else None


def _scale(labels: list[str]) -> _Scale | None:
    if "-" not in labels[0][1:]:
        return _of_counts(list(map(int, labels)))
    if COUNTED.fullmatch(labels[0]):
        return _of_counted_parts(labels)
    starts = [span[0] for label in labels if (span := span_of(label))]
    if len(starts) < len(labels):
        return None
    if "T" in labels[0]:
        return _of_timestamps(starts)
    days = [start.toordinal() for start in starts]
    if "W" in labels[0]:
        return _Scale(days, lambda day: "{}-W{:02}".format(*date.fromordinal(day).isocalendar()))
    steps = [later - earlier for earlier, later in pairwise(days)]
    months = [
        12 * (start.year - starts[0].year) + start.month - starts[0].month for start in starts
    ]
    is_day = labels[0].count("-") == 2
    by_days = gcd(*steps) >= _SHORTEST_MONTH or min(steps) < _SHORTEST_MONTH
    if is_day and (by_days or len({*months}) < len(months)):
        return _Scale(days, lambda day: date.fromordinal(day).isoformat(), (7,))
    shift = timedelta(all((start + timedelta(1)).day == 1 for start in starts))  # month ends

    def label(month: int) -> str:
        start = months_after(starts[0] + shift, month) - shift
        if "Q" in labels[0]:
            return f"{start.year}-Q{start.month // 3 + 1}"
        return start.isoformat()[: len(labels[0])]

    return _Scale(months, label)


def _of_counts(numbers: list[int]) -> _Scale:
    if numbers[-1] >= numbers[0]:
        return _Scale(numbers, str)
    # They start again at new year.
    last = max(*numbers, _WEEKS if max(numbers) > _MONTHS + 1 else _MONTHS)
    year = last + (0 in numbers)
    places = [number + year * (number < numbers[0]) for number in numbers]
    return _Scale(places, lambda place: str(place - year * (place > last)))


def _of_counted_parts(labels: list[str]) -> _Scale | None:
    """Every year has as many as the longest, but for a week 0 or 53 that only some have."""
    parts = [(int(label[:4]), int(label[6:])) for label in labels]
    last, years = dict(parts), range(parts[0][0], parts[-1][0] + 1)
    if len(years) > len(labels) + _WEEKS or len({*map(len, labels)}) > 1:
        return None
    usual, known, digits = min(max(last.values()), _WEEKS), {*parts}, len(labels[0][6:])
    slots = [
        f"{year:04}-P{number:0{digits}}"
        for year in years
        for number in range((year, 0) not in known, max(last.get(year, 0), usual) + 1)
    ]
    place = {label: index for index, label in enumerate(slots)}
    return _Scale([place[label] for label in labels], slots.__getitem__)


def _of_timestamps(starts: list[datetime]) -> _Scale | None:
    seconds = [round((start - starts[0]).total_seconds()) for start in starts]
    days = [round(each / _DAY) * _DAY for each in seconds]
    # Daily at one time of day, but for the hour by which clocks change.
    if len({*days}) == len(days) and all(
        abs(each - day) <= 3600 for each, day in zip(seconds, days, strict=True)
    ):
        seconds = days
    if len({*seconds}) < len(seconds):
        return None
    return _Scale(seconds, lambda at: (starts[0] + timedelta(0, at)).isoformat(), (_DAY, 7 * _DAY))
