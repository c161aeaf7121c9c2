"""The stopping rule: whether the period that has just closed is the last, and why."""

from typing import Literal

from app.method.adaptive.guardrails import Breach, breaches, must_stop
from app.method.design.objectives import information
from app.method.estimation.sequential import Look
from app.method.exposure.early import EARLY, EarlyReason, is_clear, take_look
from app.method.panel.observed import Observed
from app.method.panel.precision import NoiseModel

StopReason = Literal["precision_reached", "max_periods", "harm", EarlyReason]


def look(
    observed: Observed, noise: NoiseModel
) -> tuple[StopReason | None, list[Breach], tuple[Look, ...]]:
    """Why to stop, if at all; the guardrails that are breached; and all looks at the effect."""
    settings, looks, reason = (
        observed.setup.settings,
        observed.looks,
        _planned_stop(observed, noise),
    )
    may_look = observed.period >= settings.min_periods and not observed.feed_is_broken
    if (
        settings.early_stop
        and not reason
        and may_look
        and (new := take_look(observed, is_last=False))
    ):
        looks, reason = (*looks, new), is_clear(observed, new)
    found = breaches(observed, last_look=reason is not None)
    reason = "harm" if must_stop(observed, found) else reason
    return reason, found, final_looks(observed) if reason and reason not in EARLY else looks


def final_looks(observed: Observed) -> tuple[Look, ...]:
    """At any stop but an early one, the last look gets what is left."""
    if not observed.setup.settings.early_stop or not (last := take_look(observed, is_last=True)):
        return observed.looks
    return (*(each for each in observed.looks if each.period < last.period), last)


def _planned_stop(observed: Observed, noise: NoiseModel) -> StopReason | None:
    if _precise_enough(observed, noise):
        return "precision_reached"
    return "max_periods" if observed.period == observed.setup.settings.max_periods else None


def _precise_enough(observed: Observed, noise: NoiseModel) -> bool:
    settings = observed.setup.settings
    if not settings.adaptive or settings.threshold is None:
        return False
    if observed.period < settings.min_periods:
        return False
    # While the feed is broken, nothing is decided for good.
    if observed.feed_is_broken or not (reading := noise.reading):
        return False
    return reading.identified and information(reading.now, settings.measure) >= settings.threshold
