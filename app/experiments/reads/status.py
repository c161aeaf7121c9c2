"""The status says where an experiment stands, and is the answer to every write.

It is made from the experiment's own row, so it costs the same however many units there are.
"""

from datetime import UTC

from app.definition.dating import dated
from app.errors import ExperimentRunning, ExperimentStopped
from app.experiments.reads.notices import notices
from app.store import launches
from app.store.experiments import ExperimentRow, Handle
from app.store.models import StopChance
from pgae.schemas.responses import Awaiting, ExpectedStop, GuardrailState, Status

_AS_STORED = """key stop_reason stop_cause closed_periods decided_periods unit_count
withdrawn_count termination forecast decision archived"""


def status_of(handle: Handle) -> Status:
    experiment, tally = handle.experiment, launches.tally(handle)
    progress, timeline = experiment.progress, experiment.settings.timeline
    open_period = progress.open_period
    fields = dict(
        experiment.about,
        **{name: getattr(experiment, name) for name in _AS_STORED.split()},
        state="stopped" if progress.stopped else "running",
        open_period=open_period,
        open_dates=timeline.dates(open_period) if timeline and open_period else None,
        live_period=progress.live_period,
        max_periods=experiment.settings.max_periods,
        treated_count=tally.assigned[progress.last_standing],
        with_change=tally.with_change(progress, experiment.unit_count),
        awaiting=Awaiting(
            count=experiment.awaiting_count,
            units=experiment.awaiting_units,
            metrics=experiment.awaiting_metrics,
        ),
        expected_stop=_expected_stop(experiment),
        guardrails=_guardrails(experiment),
        warnings=[*experiment.warnings, *notices(handle)],
        updated_at=experiment.updated_at.astimezone(UTC),
    )
    return dated(Status.model_validate(fields, from_attributes=True), timeline)


def _guardrails(experiment: ExperimentRow) -> list[GuardrailState]:
    breaches = {breach.metric: breach.model_dump() for breach in experiment.breaches}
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


def _median(forecast: list[StopChance]) -> int:
    total = 0.0
    for chance in forecast:
        if (total := total + chance.probability) >= 0.5:
            break
    return chance.period


def has_stopped(experiment: ExperimentRow) -> ExperimentStopped:
    return ExperimentStopped(
        f"The experiment stopped after period {experiment.closed_periods} "
        f"({experiment.stop_reason}). GET /result has the estimate, and GET /units says who "
        "is treated."
    )


def require_testing(experiment: ExperimentRow) -> None:
    if experiment.progress.phase != "testing":
        raise has_stopped(experiment)


def require_stopped(experiment: ExperimentRow, in_order_to: str) -> None:
    if not experiment.stop_cause:
        raise ExperimentRunning(
            f"The experiment is still running. To {in_order_to}, wait for it to stop or POST /stop."
        )
