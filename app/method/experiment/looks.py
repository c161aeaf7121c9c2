"""Looks at the headline while the experiment runs, to stop as soon as the answer is clear.

Each look spends a part of the chance of a false finding, and so has a wider interval than a single
test would. The result reports the last look's interval.
"""

from dataclasses import replace
from typing import Literal, get_args

from scipy.special import stdtrit

from app.method.estimation.inference import Estimate, Estimates, interval
from app.method.estimation.sequential import Look, bound
from app.method.fit.fit import Fit
from app.method.scheduler.trial import Trial

EarlyReason = Literal["clear_gain", "clear_loss", "too_small"]
EARLY = get_args(EarlyReason)

_LEAST_GROWTH = 1.03  # of the information; a look that adds less is skipped
_LEAST_SPENT = 1e-7
_MOST_SPENT = 0.7  # of what is left, so that the last look always has some


def take_look(trial: Trial, *, is_last: bool) -> Look | None:
    """None if this period can be no look. The last spends all that is left."""
    settings, judged = trial.setup.settings, trial.as_launched() or trial.fit
    if trial.period < settings.headline_exposures.stop or judged.panel.is_empty:
        return None
    earlier = [look for look in trial.looks if look.period < trial.period]
    least, before = (
        (_LEAST_GROWTH * earlier[-1].information, earlier[-1].spent) if earlier else (0, 0)
    )
    found = trial.target_variance(judged)
    information, spent = 1 / found.value if found else 0, 1 - settings.confidence
    if not is_last:
        assert settings.target_standard_error, "an early stop has a target"
        fraction = settings.target_standard_error**2 / found.with_margin if found else 0
        if not settings.adaptive:  # It goes on past its target.
            fraction = min(fraction, trial.period / settings.max_periods)
        spent = min(spent * min(fraction, 1) ** 2, before + _MOST_SPENT * (spent - before))
        if information < least or spent < before + _LEAST_SPENT:
            return None
    if not (information := max(information, least)):
        return None
    return Look(trial.period, information, spent, bound(earlier, information, spent))


def is_clear(trial: Trial, look: Look) -> EarlyReason | None:
    """By the very figure that the result would report."""
    settings, judged = trial.setup.settings, trial.as_launched() or trial.fit
    found = estimates_at(trial, judged, look)[settings.aims_at_lift]
    variance = trial.target_variance(judged)
    if found is None or variance is None or settings.early_stop is None:
        return None
    gain = settings.metrics[0].direction * found.estimate
    if not found.lower <= 0 <= found.upper:
        return "clear_gain" if gain > 0 else "clear_loss"
    at_most = gain + found.standard_error * float(stdtrit(variance.degrees, settings.confidence))
    return "too_small" if at_most < settings.early_stop else None


def estimates_at(trial: Trial, fit: Fit, look: Look) -> Estimates:
    """The headline with the look's bound. The effect and the lift share one test."""
    settings, plain = trial.setup.settings, fit.estimates()
    own, other = plain[::-1] if settings.aims_at_lift else plain
    if own is None or (variance := trial.target_variance(fit)) is None:
        return plain
    found = interval(own.estimate, variance.value, variance.degrees, 1 - look.level)
    found = replace(found, p_value=min(found.p_value * (1 - settings.confidence) / look.level, 1))
    scaled = other and _like(found, other)
    return Estimates(scaled, found) if settings.aims_at_lift else Estimates(found, scaled)


def _like(tested: Estimate, other: Estimate) -> Estimate:
    if tested.estimate * other.estimate > 0:
        return tested.times(other.estimate / tested.estimate)
    return tested.times(other.standard_error / tested.standard_error)


def as_reported(trial: Trial, fit: Fit) -> Estimates:
    """The headline of a stopped experiment, which allows for any looks that were taken."""
    if trial.looks and trial.looks[-1].period == trial.period:
        return estimates_at(trial, fit, trial.looks[-1])
    return fit.estimates()
