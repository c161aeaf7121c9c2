"""Where an experiment stands in time."""

from datetime import datetime, timedelta

from app.store.experiments import ExperimentRow
from pgae.schemas.responses import Chance, ExpectedStop

_LONGEST_GRACE = timedelta(hours=24)


def live_period(experiment: ExperimentRow) -> int:
    """The period whose assignments apply now. It never goes back, and stands still at the stop."""
    closed, decided = experiment.closed_periods, experiment.decided_periods
    if experiment.stop_reason:
        return decided if experiment.last_live_period is None else experiment.last_live_period
    if timeline := experiment.settings.timeline:
        return min(max(timeline.period_at(experiment.now), closed), decided)
    # Outcomes come a delay after their period, so once one has, the newest decided has begun.
    return decided if closed else 1


def overdue_from(experiment: ExperimentRow) -> datetime | None:
    """Half a period, or at most a day, after the open period's outcomes could first be in."""
    timeline, period = experiment.settings.timeline, experiment.open_period
    if timeline is None or period is None:
        return None
    last = period + experiment.settings.reporting_delay
    start, end = timeline.start_of(last), timeline.start_of(last + 1)
    return end + min((end - start) / 2, _LONGEST_GRACE)


def expected_stop(experiment: ExperimentRow) -> ExpectedStop | None:
    if experiment.stop_reason:
        return None
    settings, timeline = experiment.settings, experiment.settings.timeline
    period = _median(experiment.forecast) if experiment.forecast else settings.max_periods
    at = timeline.dates(period + settings.reporting_delay).end if timeline else None
    return ExpectedStop(period=period, at=at)


def _median(forecast: list[Chance]) -> int:
    total = 0.0
    for chance in forecast:
        if (total := total + chance.probability) >= 0.5:
            break
    return chance.period
