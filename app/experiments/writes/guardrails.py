"""The guardrails that have been breached. A breach stands until a correction undoes it."""

from dataclasses import asdict

from app.experiments.writes.transaction import Change
from app.method.adaptive import guardrails
from app.method.panel.observed import Observed
from app.schemas.events import HarmDetected
from app.store.experiments import ExperimentRow
from pgae.quoting import quoted
from pgae.schemas.base import ApiWarning
from pgae.schemas.responses import Breach
from pgae.wording import figure, lift_in_percent


def record(change: Change, found: list[guardrails.Breach]) -> None:
    standing = {breach.metric: breach for breach in change.experiment.breaches}
    for breach in (_named(change.experiment, each) for each in found):
        if breach.metric not in standing:
            change.log(HarmDetected(breach=breach), breach.period)
        standing[breach.metric] = breach
    if found:
        change.update(breaches=list(standing.values()))


def recheck(change: Change, observed: Observed) -> None:
    """After a correction, look again at the periods in which the breaches were found."""
    experiment = change.experiment
    names = [metric.name for metric in experiment.settings.series.metrics]
    last = experiment.closed_periods if experiment.stop_cause else None
    found = (
        guardrails.breach(
            observed.until(each.period), names.index(each.metric), last_look=each.period == last
        )
        for each in experiment.breaches
    )
    change.update(breaches=[_named(experiment, each) for each in found if each])


def warnings(experiment: ExperimentRow) -> list[ApiWarning]:
    return [
        ApiWarning(
            code="harm_detected", message=_message(each), metric=each.metric, periods=[each.period]
        )
        for each in experiment.breaches
    ]


def _message(breach: Breach) -> str:
    size, shown = (breach.lift, lift_in_percent) if breach.lift else (breach.effect, figure)
    low, high = sorted(each if size.estimate > 0 else -each for each in (size.lower, size.upper))
    return (
        f"The change does harm. By period {breach.period} it had "
        f"{'raised' if size.estimate > 0 else 'lowered'} {quoted(breach.metric)} in the treated "
        f"units by {shown(abs(size.estimate))} ({shown(low)} to {shown(high)})."
    )


def _named(experiment: ExperimentRow, breach: guardrails.Breach) -> Breach:
    name = experiment.settings.series.metrics[breach.metric].name
    return Breach(**asdict(breach) | {"metric": name})
