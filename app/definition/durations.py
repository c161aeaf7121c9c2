"""Lengths of time as users write them: ISO 8601 durations such as PT36H, and a few plain words."""

import re
from datetime import timedelta
from typing import NamedTuple

from app.errors import InvalidRequest
from pgae.quoting import quoted

DAY = 86_400  # seconds
WEEK = 7 * DAY
MONTH = round(365.25 * DAY / 12)  # on average
NAMED_STEPS = {"hour": "PT1H", "day": "P1D", "week": "P1W", "month": "P1M"}
_DURATION = re.compile(
    r"P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?",
    re.ASCII,
)
_MOST_DAYS = 366


class Step(NamedTuple):
    months: int
    days: int
    seconds: int


def step_of(text: str) -> Step | None:
    """None unless it is a duration in whole numbers, and longer than zero."""
    match = _DURATION.fullmatch(NAMED_STEPS.get(text, text))
    parts = [int(part or 0) for part in match.groups()] if match else []
    if not any(parts):
        return None
    years, months, weeks, days, hours, minutes, seconds = parts
    return Step(12 * years + months, 7 * weeks + days, 3600 * hours + 60 * minutes + seconds)


def duration_of(text: str, field: str) -> timedelta:
    """Elapsed time, from a second to a year. A day is 24 hours. A refusal names `field`."""
    if (step := step_of(text)) is None:
        raise InvalidRequest(
            f"{field}: {quoted(text)} is not an ISO 8601 duration in whole numbers and above zero, "
            "such as PT30M, PT36H or P2D."
        )
    if step.months:
        raise InvalidRequest(
            f"{field}: {quoted(text)} counts months or years, whose lengths vary. Write days like "
            "P30D, and minutes like PT30M."
        )
    if (seconds := step.days * DAY + step.seconds) > _MOST_DAYS * DAY:
        raise InvalidRequest(f"{field}: it can be at most {_MOST_DAYS} days.")
    return timedelta(seconds=seconds)
