"""Closing a period, and stopping: the evaluation, the decision and the result commit together."""

import numpy as np

from app.definition.answers import api_warnings
from app.errors import PeriodNotOpen
from app.experiments import stored
from app.experiments.reads import other_changes
from app.experiments.reads.records import unevaluated
from app.experiments.reads.status import require_running
from app.experiments.rollout import live_period
from app.experiments.writes import guardrails, launches
from app.experiments.writes.results import alarms, publish_result
from app.experiments.writes.transaction import Change, changing
from app.method.adaptive.belief import Belief
from app.method.adaptive.decision import decide, panel_warnings
from app.method.adaptive.stopping import final_looks
from app.method.arrays import Floats
from app.method.exposure.early import EARLY
from app.method.panel.observed import Observed
from app.schemas.events import PeriodClosed, ResultRevised, Stopped
from app.store import outcomes, pending
from app.store.database import Database
from app.store.experiments import ExperimentRow, reason_for
from pgae.schemas.responses import Chance, Status, StopCause


def close_period(
    database: Database, key: str, name: int | str, reason: str | None, actor: str | None
) -> Status:
    """Close the open period with the awaited units missing. A closed one is left as it is."""
    with changing(database, key, actor) as change:
        period = change.experiment.settings.period_number(name, "period")
        if period > change.experiment.closed_periods:
            require_open(change.experiment, period)
            close(change, pending.of_everyone(change.connection, change.experiment), reason)
        return change.status()


def stop_by_hand(database: Database, key: str, reason: str, actor: str | None) -> Status:
    with changing(database, key, actor) as change:
        if change.experiment.stop_reason != "manual":
            require_running(change.experiment)
            _stop(change, stored.observed(change.connection, change.experiment), "manual", reason)
        return change.status()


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
    period, decision = observed.period, decide(observed)
    figures = {name: getattr(decision, name) for name in ("precision", "standard_error", "sigma2")}
    stands = {"period": period, "stop": decision.stop_reason is not None}
    termination = unevaluated(experiment).model_copy(update=figures | stands)
    forecast = forecast_of(decision.belief)
    outcomes.add_closed(connection, experiment, values, termination, forecast)
    pending.clear(connection, experiment)
    if period == 1 and experiment.notes.other_changes:
        change.note(other_changes=other_changes.still_in_the_way(connection, experiment))
    guardrails.record(change, decision.breaches)
    if decision.looks:
        change.note(looks=decision.looks)
        observed = observed.after(decision.looks)
    # A stop takes its warnings from the result.
    found = [] if decision.stop_reason else alarms(change, observed)
    change.update(
        closed_periods=period,
        termination=termination,
        forecast=forecast,
        warnings=found + api_warnings(decision.warnings),
    )
    missing = np.isnan(values[:, : experiment.drawn_count]).sum(axis=1).max()
    change.log(PeriodClosed(missing=missing), period, reason)
    if decision.stop_reason:
        _stop(change, observed, decision.stop_reason)
    else:
        launches.release(change, decision.counts)
        change.await_everyone()


def _stop(change: Change, observed: Observed, cause: StopCause, reason: str | None = None) -> None:
    if cause not in EARLY and (looks := final_looks(observed)):
        change.note(looks=looks)
        observed = observed.after(looks)
    change.update(
        stop_cause=cause,
        last_live_period=live_period(change.before),  # so that a stop turns no flag on
        remind_at=None,
        forecast=None,
        awaiting_count=0,
        awaiting_units=[],
        awaiting_metrics=None,
    )
    stopped = Stopped(stop_reason=reason_for(cause), stop_cause=cause)
    change.log(stopped, change.experiment.closed_periods, reason)
    launches.review(change)
    if cause == "harm":
        launches.call_off(change)
    publish_result(change, observed)


def reassess(change: Change, first_period: int, reason: str | None) -> None:
    """After closed periods have changed, from this one on. What was decided stands."""
    observed = stored.observed(change.connection, change.experiment)
    must_stop = guardrails.judge_afresh(change, observed, first_period)
    if change.experiment.stop_cause:
        if must_stop:
            launches.call_off(change)
        change.log(ResultRevised(revision=publish_result(change, observed)), None, reason)
    elif must_stop:
        _stop(change, observed, "harm")
    else:
        found = api_warnings(panel_warnings(observed, observed.setup.analysis.noise(observed)))
        kept = [each for each in change.experiment.warnings if each.code == "target_out_of_reach"]
        change.update(warnings=alarms(change, observed) + found + kept)


def forecast_of(belief: Belief | None) -> list[Chance] | None:
    if belief is None:
        return None
    chances = zip(belief.periods.tolist(), belief.probabilities.tolist(), strict=True)
    return [Chance(period=stop, probability=chance) for stop, chance in chances]
