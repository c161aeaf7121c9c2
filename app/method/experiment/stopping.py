"""The stopping rule: whether the period that has just closed is the last, and why.

It stops when the estimate is precise enough or the periods run out, or earlier if a look at the
effect is clear. A guardrail that finds harm overrules all of these.
"""

from dataclasses import dataclass
from typing import Literal

from app.method.design.objectives import information
from app.method.estimation.sequential import Look
from app.method.experiment.guardrails import Alarm, alarm_level, alarms, must_stop
from app.method.experiment.looks import EARLY, EarlyReason, is_clear, take_look
from app.method.scheduler.precision import PrecisionModel
from app.method.scheduler.trial import Trial

StopReason = Literal["precision_reached", "max_periods", "harm", EarlyReason]


@dataclass(frozen=True)
class Ruling:
    stop_reason: StopReason | None
    alarms: list[Alarm]
    alarm_level: float  # that each guardrail had. It must have the same when this look is retaken
    looks: tuple[Look, ...]  # all so far at the effect


def stopping_rule(trial: Trial, model: PrecisionModel) -> Ruling:
    reason, looks = _planned_stop(trial, model), trial.looks
    is_due = trial.setup.settings.early_stop and not reason and may_stop(trial)
    if is_due and (new := take_look(trial, is_last=False)):
        looks, reason = (*looks, new), is_clear(trial, new)
    level = alarm_level(trial.setup.settings, trial.period, last_look=reason is not None)
    found = alarms(trial, level)
    reason = "harm" if must_stop(trial, found) else reason
    looks = final_looks(trial) if reason and reason not in EARLY else looks
    return Ruling(reason, found, level, looks)


def may_stop(trial: Trial) -> bool:
    """While the feed is broken, nothing is decided for good."""
    return trial.period >= trial.setup.settings.min_periods and not trial.feed_is_broken()


def final_looks(trial: Trial) -> tuple[Look, ...]:
    """At any stop but an early one, the last look gets what is left."""
    if not trial.setup.settings.early_stop or not (last := take_look(trial, is_last=True)):
        return trial.looks
    return (*(each for each in trial.looks if each.period < last.period), last)


def _planned_stop(trial: Trial, model: PrecisionModel) -> StopReason | None:
    if _precise_enough(trial, model):
        return "precision_reached"
    return "max_periods" if trial.period == trial.setup.settings.max_periods else None


def _precise_enough(trial: Trial, model: PrecisionModel) -> bool:
    settings = trial.setup.settings
    if not settings.adaptive or settings.threshold is None or not may_stop(trial):
        return False
    if (precision := model.precision) is None or not precision.identified:
        return False
    return information(precision.now, settings.measure) >= settings.threshold
