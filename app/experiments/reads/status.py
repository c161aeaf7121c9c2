"""Where an experiment stands. No outcome is touched."""

from datetime import UTC

import sqlalchemy as sa

from app.definition.dating import dated
from app.errors import ExperimentRunning, ExperimentStopped
from app.experiments import stored
from app.experiments.reads.notices import notices
from app.experiments.rollout import last_standing, live_period, with_change
from app.store.experiments import ExperimentRow
from pgae.schemas.responses import Awaiting, Chance, ExpectedStop, GuardrailState, Status

_AS_STORED = """key stop_reason stop_cause closed_periods open_period decided_periods unit_count
withdrawn_count termination forecast decision archived"""


def status_of(connection: sa.Connection, experiment: ExperimentRow) -> Status:
    tally = stored.tally(connection, experiment)
    timeline, open_period = experiment.settings.timeline, experiment.open_period
    status = Status(
        **dict(experiment.about),
        **{name: getattr(experiment, name) for name in _AS_STORED.split()},
        state="stopped" if experiment.stop_cause else "running",
        open_dates=timeline.dates(open_period) if timeline and open_period else None,
        live_period=live_period(experiment),
        max_periods=experiment.settings.max_periods,
        treated_count=tally.assigned[last_standing(experiment)],
        with_change=with_change(experiment, tally),
        awaiting=Awaiting(
            count=experiment.awaiting_count,
            units=experiment.awaiting_units,
            metrics=experiment.awaiting_metrics,
        ),
        expected_stop=_expected_stop(experiment),
        guardrails=_guardrails(experiment),
        warnings=[*experiment.warnings, *notices(connection, experiment)],
        updated_at=experiment.updated_at.astimezone(UTC),
    )
    return dated(status, timeline)


def _guardrails(experiment: ExperimentRow) -> list[GuardrailState]:
    breaches = {breach.metric: breach for breach in experiment.breaches}
    return [
        GuardrailState(metric=each.name, breach=breaches.get(each.name), **dict(each.guardrail))
        for each in experiment.settings.metrics or ()
        if each.guardrail
    ]


def _expected_stop(experiment: ExperimentRow) -> ExpectedStop | None:
    if experiment.stop_cause:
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


def require_running(experiment: ExperimentRow) -> None:
    if experiment.stop_cause:
        raise ExperimentStopped(
            f"The experiment stopped after period {experiment.closed_periods} "
            f"({experiment.stop_reason}). GET /result has the estimate, and GET /units says who "
            "is treated."
        )


def require_stopped(experiment: ExperimentRow, in_order_to: str) -> None:
    if not experiment.stop_cause:
        raise ExperimentRunning(
            f"The experiment is still running. To {in_order_to}, wait for it to stop or POST /stop."
        )
