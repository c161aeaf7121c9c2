"""Closing a period, and stopping: the evaluation, the decision and the result commit together."""

import numpy as np

from app.definition.answers import api_warnings
from app.errors import PeriodNotOpen
from app.experiments import harm, launched, stored
from app.experiments.change import Change, changing, require_running
from app.experiments.reads import status_of
from app.experiments.results import alarms, publish_result
from app.experiments.timing import live_period
from app.method.adaptive.decision import decide, panel_warnings
from app.method.adaptive.noise_models import noise_model
from app.method.arrays import Floats
from app.method.observed import Observed
from app.schemas.events import PeriodClosed, Stopped
from app.store import outcomes, pending
from app.store.database import Database
from app.store.experiments import ExperimentRow
from pgae.schemas.responses import Chance, Status, StopCause, StopReason, Termination


def close_period(
    database: Database, key: str, name: int | str, reason: str | None, actor: str | None
) -> Status:
    """Close the open period with the awaited units missing. A closed one is left as it is."""
    with changing(database, key, actor) as change:
        period = change.experiment.settings.period_number(name, "period")
        if period > change.experiment.closed_periods:
            require_open(change.experiment, period)
            close(change, pending.of_everyone(change.connection, change.experiment), reason)
        return status_of(change.experiment)


def stop_by_hand(database: Database, key: str, reason: str, actor: str | None) -> Status:
    with changing(database, key, actor) as change:
        if change.experiment.stop_reason != "manual":
            require_running(change.experiment)
            _stop(change, stored.observed(change.connection, change.experiment), "manual", reason)
        return status_of(change.experiment)


def require_open(experiment: ExperimentRow, period: int) -> None:
    require_running(experiment)
    if period != experiment.open_period:
        raise PeriodNotOpen(
            f"Period {period} is not open. Period {experiment.open_period} is, and awaits "
            f"{experiment.awaiting_count:,} units: send those or close it, then try again."
        )


def close(change: Change, values: Floats, reason: str | None = None) -> None:
    """Close the open period on `values`, its outcomes as (series, units)."""
    connection, experiment = change.connection, change.experiment
    observed = stored.observed(connection, experiment, values)
    period, setup, decision = observed.period, observed.setup, decide(observed)

    termination = Termination(
        period=period,
        stop=decision.stop_reason is not None,
        precision=decision.precision,
        threshold=experiment.threshold,
        standard_error=decision.standard_error,
        target_standard_error=setup.settings.target_standard_error,
        of="lift" if setup.settings.aims_at_lift else "effect",
        sigma2=decision.sigma2,
    )
    forecast = None
    if belief := decision.belief:
        chances = zip(belief.periods.tolist(), belief.probabilities.tolist(), strict=True)
        forecast = [Chance(period=stop, probability=chance) for stop, chance in chances]
    outcomes.add_closed(connection, experiment, values, termination, forecast)
    pending.clear(connection, experiment)
    harm.record(change, decision.breaches)
    # A stop takes its warnings from the result.
    found = [] if decision.stop_reason else alarms(change, observed)
    change.update(
        closed_periods=period,
        termination=termination,
        forecast=forecast,
        warnings=found + api_warnings(decision.warnings),
    )
    change.log(PeriodClosed(missing=np.isnan(values).sum(axis=1).max()), period, reason)
    if decision.stop_reason:
        _stop(change, observed, decision.stop_reason)
    else:
        stored.release(change, decision.counts)
        change.await_everyone()
        launched.review(change)


def _stop(change: Change, observed: Observed, cause: StopCause, reason: str | None = None) -> None:
    # The first release's client knows no other reasons.
    stop_reason: StopReason = "manual" if cause == "harm" else cause
    change.update(
        stop_reason=stop_reason,
        stop_cause=cause,
        last_live_period=live_period(change.experiment),
        remind_at=None,
        forecast=None,
        awaiting_count=0,
        awaiting_units=[],
        awaiting_metrics=None,
    )
    stopped = Stopped(stop_reason=stop_reason, stop_cause=cause)
    change.log(stopped, change.experiment.closed_periods, reason)
    launched.review(change)
    publish_result(change, observed)


def renew_warnings(change: Change) -> None:
    """After a correction of a running experiment. Its last decision, and forecast, stand."""
    observed = stored.observed(change.connection, change.experiment)
    harm.recheck(change, observed)
    found = api_warnings(panel_warnings(observed, noise_model(observed)))
    kept = [each for each in change.experiment.warnings if each.code == "target_out_of_reach"]
    change.update(warnings=alarms(change, observed) + found + kept)
