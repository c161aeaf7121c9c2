"""Reading an experiment's status, settings, periods, result and events. No outcome is touched."""

from datetime import UTC

from app.errors import ExperimentRunning, NotFound
from app.method.enrolment.partition import set_slices
from app.schemas.base import ApiWarning
from app.schemas.responses import (
    Awaiting,
    ClosedPeriod,
    ClosedPeriods,
    EventPage,
    Experiment,
    GuardrailState,
    Result,
    State,
    Status,
    StatusPage,
    Termination,
    TreatedCounts,
)
from app.store import events, experiments, outcomes
from app.store.database import Database
from app.store.experiments import ExperimentRow


def status_of(experiment: ExperimentRow) -> Status:
    return Status(
        key=experiment.key,
        state="stopped" if experiment.stop_reason else "running",
        stop_reason=experiment.stop_reason,
        stop_cause=experiment.stop_cause,
        closed_periods=experiment.closed_periods,
        open_period=experiment.open_period,
        decided_periods=experiment.decided_periods,
        max_periods=experiment.settings.max_periods,
        unit_count=experiment.unit_count,
        treated_count=experiment.treated_count,
        withdrawn_count=experiment.withdrawn_count,
        awaiting=Awaiting(
            count=experiment.awaiting_count,
            units=experiment.awaiting_units,
            metrics=experiment.awaiting_metrics,
        ),
        termination=experiment.termination,
        forecast=experiment.forecast,
        guardrails=_guardrails(experiment),
        warnings=[*experiment.warnings, *_withdrawals(experiment)],
        updated_at=experiment.updated_at.astimezone(UTC),
    )


def _guardrails(experiment: ExperimentRow) -> list[GuardrailState]:
    breaches = {breach.metric: breach for breach in experiment.breaches}
    return [
        GuardrailState(metric=each.name, breach=breaches.get(each.name), **dict(each.guardrail))
        for each in experiment.settings.metrics or ()
        if each.guardrail
    ]


def _withdrawals(experiment: ExperimentRow) -> list[ApiWarning]:
    message = (
        f"{experiment.withdrawn_count:,} of the units left the experiment. Their earlier "
        "outcomes count. Later ones are kept only in the event log."
    )
    return (
        [ApiWarning(code="units_withdrawn", message=message)] if experiment.withdrawn_count else []
    )


def _row(database: Database, key: str) -> ExperimentRow:
    with database.reading() as connection:
        return experiments.get(connection, key)


def status(database: Database, key: str) -> Status:
    return status_of(_row(database, key))


def statuses(database: Database, state: State | None, cursor: str | None, limit: int) -> StatusPage:
    with database.reading() as connection:
        rows = experiments.page(connection, state, int(cursor) if cursor else None, limit + 1)
    return StatusPage(
        experiments=[status_of(row) for row in rows[:limit]],
        next_cursor=str(rows[limit - 1].id) if len(rows) > limit else None,
    )


def totals(database: Database) -> dict[str, float]:
    with database.reading() as connection:
        return experiments.totals(connection)


def configuration(database: Database, key: str) -> Experiment:
    experiment = _row(database, key)
    sets = set_slices(experiment.unit_count, experiment.adaptive_size)
    return Experiment(
        key=experiment.key,
        unit_count=experiment.unit_count,
        set_sizes={name: units.stop - units.start for name, units in sets.items()},
        benchmark=experiment.benchmark,
        created_at=experiment.created_at.astimezone(UTC),
        status=status_of(experiment),
        **experiment.settings.model_dump(),
    )


def termination(database: Database, key: str) -> Termination:
    experiment = _row(database, key)
    if experiment.termination:
        return experiment.termination
    settings = experiment.settings.for_method(experiment.threshold)
    return Termination(
        period=0,
        stop=False,
        precision=None,
        threshold=settings.threshold,
        standard_error=None,
        target_standard_error=settings.target_standard_error,
        of="lift" if settings.aims_at_lift else "effect",
        sigma2=None,
    )


def closed_periods(database: Database, key: str) -> ClosedPeriods:
    with database.reading() as connection:
        rows = outcomes.evaluations(connection, experiments.get(connection, key))
    periods = [
        ClosedPeriod(
            period=row.period,
            termination=row.termination,
            forecast=row.forecast,
            treated=TreatedCounts(
                ntu=row.ntu_treated,
                atu1=row.adaptive_treated,
                atu2=row.adaptive_treated,
                total=row.treated_count,
            ),
            missing_count=row.missing_count,
            closed_at=row.closed_at.astimezone(UTC),
        )
        for row in rows
    ]
    return ClosedPeriods(periods=periods)


def rollout(database: Database, key: str) -> list[list[int]]:
    """How many are treated in NTU and in each adaptive set, in every decided period."""
    with database.reading() as connection:
        return experiments.counts(connection, experiments.get(connection, key)).tolist()


def result(database: Database, key: str, revision: int | None = None) -> Result:
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        body = experiments.result(connection, experiment, revision)
    if experiment.stop_reason is None:
        raise ExperimentRunning(
            "The experiment is still running, and a stop chosen on a peek would spoil its "
            "interval. Wait for it to stop, or POST /stop."
        )
    if body is None:
        raise NotFound(f"revision: there is no {revision}. Leave it out to read the newest.")
    return Result(
        stop_cause=experiment.stop_cause,
        **dict(body) | {"warnings": [*body.warnings, *_withdrawals(experiment)]},
    )


def event_page(
    database: Database, key: str, cursor: str | None, limit: int, *, newest_first: bool = False
) -> EventPage:
    with database.reading() as connection:
        experiment, past = experiments.get(connection, key), int(cursor) if cursor else None
        found = events.page(connection, experiment, past, limit + 1, newest_first=newest_first)
    following = str(found[limit - 1].id) if len(found) > limit else None
    return EventPage(events=found[:limit], next_cursor=following)
