"""The time that a warehouse's query is asked for, as its `:start` and `:end`."""

from datetime import date, datetime, time, timedelta

from app.definition.timeline import Timeline
from app.definition.trading import MARGIN

EARLIEST = date(1970, 1, 1)
_MARGIN_OF_HOURS = timedelta(weeks=1)  # Nine weeks of them would crowd out the experiment's own.


def periods_so_far(timeline: Timeline, now: datetime) -> tuple[date, date]:
    """All the periods that are over, so that restatements are seen, and some weeks before them.

    Those weeks show on which days each unit trades. No part of a running period is asked for, since
    a query that adds its rows up would pass that off as the whole.
    """
    over = min(timeline.period_at(now) - 1, timeline.periods)
    end = timeline.local(timeline.end_of(over) if over > 0 else timeline.start_of(1))
    start = timeline.origin - (_MARGIN_OF_HOURS if timeline.seconds else timedelta(seconds=MARGIN))
    if not timeline.seconds and timeline.origin.time() == time():
        return start.date(), end.date()
    return start, end
