"""The stopping rule: whether the period that has just closed is the last, and why."""

from typing import Literal

from app.method.adaptive.guardrails import Breach, breaches, must_stop
from app.method.design.objectives import information
from app.method.panel.observed import Observed
from app.method.panel.precision import NoiseModel

StopReason = Literal["precision_reached", "max_periods", "harm"]


def look(observed: Observed, noise: NoiseModel) -> tuple[StopReason | None, list[Breach]]:
    """Why to stop, if at all, and the guardrails that are breached."""
    reason = _planned_stop(observed, noise)
    found = breaches(observed, last_look=reason is not None)
    return "harm" if must_stop(observed, found) else reason, found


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
