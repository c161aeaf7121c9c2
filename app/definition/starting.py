"""The first start that leaves a crew its notice."""

from datetime import datetime

from app.definition.dated_history import calendar_after
from app.definition.timeline import timeline_of
from app.files import Grid
from pgae.schemas.calendar import Calendar

_A_MONDAY_AND_A_FIRST = "2024-01-01"
_MOST_YEARS, _MOST_PERIODS = 500, 1_000_000


def with_notice(history: Grid, given: Calendar, notice: int, now: datetime) -> Calendar:
    """`given` with a start, in step with the history's periods if they have dates."""
    found = calendar_after(history.periods, given, by_ends=history.dated_by_ends) or given
    found = found.model_copy(update={"start": found.start or _A_MONDAY_AND_A_FIRST})
    if given.start:
        return found
    periods = min(int(_MOST_YEARS * timeline_of(found, 1).periods_a_year) + 1, _MOST_PERIODS)
    timeline = timeline_of(found, periods)
    begun = timeline.period_at(now)
    return found.model_copy(update={"start": timeline.label(begun + 1 + notice)})
