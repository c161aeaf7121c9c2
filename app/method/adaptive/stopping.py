"""The stopping rule: whether the period that has just closed is the last, and why."""

from typing import Literal

from app.method.adaptive.noise_models import NoiseModel
from app.method.design.objectives import information
from app.method.observed import Observed

StopReason = Literal["precision_reached", "max_periods"]


def stop_reason(observed: Observed, noise: NoiseModel) -> StopReason | None:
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
    broken = any(each.period == observed.period for each in observed.suspect_periods)
    if broken or not (reading := noise.reading):
        return False
    return reading.identified and information(reading.now, settings.measure) >= settings.threshold
