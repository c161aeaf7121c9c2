"""The first start that leaves a crew its notice, and how far that is from the history."""

from datetime import datetime

from app.definition.dated_history import A_MONDAY_AND_A_FIRST, calendar_after
from app.definition.timeline import timeline_of
from app.files import Grid
from pgae.schemas.base import ApiWarning
from pgae.schemas.calendar import Calendar

_FRESH_WITHIN = 4  # periods
_MOST_YEARS, _MOST_PERIODS = 500, 1_000_000


def with_notice(history: Grid, given: Calendar, notice: int, now: datetime) -> Calendar:
    """`given` with a start, in step with the history's periods if they have dates."""
    found = calendar_after(history.periods, given, by_ends=history.dated_by_ends) or given
    found = found.model_copy(update={"start": found.start or A_MONDAY_AND_A_FIRST})
    if given.start:
        return found
    periods = min(int(_MOST_YEARS * timeline_of(found, 1).periods_a_year) + 1, _MOST_PERIODS)
    timeline = timeline_of(found, periods)
    begun = timeline.period_at(now)
    return found.model_copy(update={"start": timeline.label(begun + 1 + notice)})


def stale_history(history: Grid, calendar: Calendar, notice: int) -> list[ApiWarning]:
    """A plan takes the history to run up to the start."""
    if (follows := calendar_after(history.periods, by_ends=history.dated_by_ends)) is None:
        return []
    allowed = timeline_of(follows, notice + _FRESH_WITHIN)
    if allowed.period_at(timeline_of(calendar, 1).start_of(1)) <= allowed.periods:
        return []
    message = (
        f"The history ends with {history.periods[-1]}, well before the start. The result will be "
        "valid, but may be less precise than planned. Add the latest periods if you can."
    )
    return [ApiWarning(code="short_history", message=message)]
