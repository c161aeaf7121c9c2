"""Looks at the headline while the experiment runs, to stop as soon as the answer is clear.

Each look spends a part of the chance of a false finding, and so has a wider interval than a single
test would. The stop is decided on that interval, and the result reports it.
"""

from collections.abc import Callable
from dataclasses import is_dataclass, replace
from typing import Any, Literal, TypeVar, get_args

from app.method.estimation.inference import Estimate, Estimates
from app.method.estimation.sequential import Look, bound
from app.method.fit.fit import Fit
from app.method.scheduler.trial import Trial

EarlyReason = Literal["clear_gain", "clear_loss", "too_small"]
EARLY = get_args(EarlyReason)
_Figures = TypeVar("_Figures")

# Of the information. A look that adds less is skipped, as its bound would be inexact.
_LEAST_GROWTH = 1.03
_LEAST_SPENT = 1e-7
# Of the chance that is left. More would stop sooner, but leave the last look a wider interval.
_MOST_SPENT = 0.5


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
        spent = min(spent * min(fraction, 1), before + _MOST_SPENT * (spent - before))
        if information < least or spent < before + _LEAST_SPENT:
            return None
    if not (information := max(information, least)):
        return None
    return Look(trial.period, information, spent, bound(earlier, information, spent))


def is_clear(trial: Trial, look: Look) -> EarlyReason | None:
    """By the very interval that the result would report."""
    settings = trial.setup.settings
    found = estimates_at(trial, trial.as_launched() or trial.fit, look)[settings.aims_at_lift]
    if found is None or settings.early_stop is None:
        return None
    least, most = sorted(settings.metrics[0].direction * end for end in (found.lower, found.upper))
    if least > 0 or most < 0:
        return "clear_gain" if least > 0 else "clear_loss"
    return "too_small" if most < settings.early_stop else None


def estimates_at(trial: Trial, fit: Fit, look: Look) -> Estimates:
    """The headline with the look's bound. The effect and the lift share one test."""
    effect, lift = at_look(fit, look, Fit.estimates)
    if effect is None or lift is None:
        return Estimates(effect, lift)
    if trial.setup.settings.aims_at_lift:
        return Estimates(_like(lift, effect), lift)
    return Estimates(effect, _like(effect, lift))


def _like(tested: Estimate, other: Estimate) -> Estimate:
    if tested.estimate * other.estimate > 0:
        return tested.times(other.estimate / tested.estimate)
    return tested.times(other.standard_error / tested.standard_error)


def as_reported(trial: Trial, fit: Fit) -> Estimates:
    """The headline of a stopped experiment, which allows for any looks that were taken."""
    return estimates_at(trial, fit, look) if (look := last_look(trial)) else fit.estimates()


def last_look(trial: Trial) -> Look | None:
    """That of the stop, whose bound all the result's intervals have."""
    return trial.looks[-1] if trial.looks and trial.looks[-1].period == trial.period else None


def at_look(fit: Fit, look: Look | None, figures: Callable[[Fit], _Figures]) -> _Figures:
    """Any figures of a fit, with the look's bound. Their p-values grow in proportion."""
    if look is None:
        return figures(fit)
    factor = (1 - fit.specification.confidence) / look.level
    return _with_p_values(figures(fit.at(1 - look.level)), factor)


def _with_p_values(found: Any, factor: float) -> Any:
    if isinstance(found, Estimate):
        return replace(found, p_value=min(found.p_value * factor, 1))
    if isinstance(found, list | Estimates):
        parts = [_with_p_values(each, factor) for each in found]
        return parts if isinstance(found, list) else Estimates(*parts)
    if is_dataclass(found) and not isinstance(found, type):
        return replace(
            found, **{n: _with_p_values(part, factor) for n, part in vars(found).items()}
        )
    return found
