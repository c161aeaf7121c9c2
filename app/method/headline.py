"""One metric's headline, of the classic kind or by exposure, and what may be wrong with it."""

from itertools import pairwise

import numpy as np

from app.method import warnings
from app.method.design.objectives import information
from app.method.enrolment.setup import EVERYONE
from app.method.estimation.estimator import Fit, fit
from app.method.estimation.inference import Estimate, RobustInference, robust_inference
from app.method.estimation.period_weights import Persistence
from app.method.observed import Observed
from app.method.settings import MethodSettings, standard_error_at
from app.method.summary import (
    NOTHING,
    Summary,
    disagrees,
    reach,
    shape_warning,
    summarise,
    summarise_beside,
)
from app.method.warnings import ALARM_LEVEL, MethodWarning

_SHOWN_LAGS = 7
_BUILD_UP_DECAY = 0.7  # the test looks hardest for growth that fades at about this rate


_Found = tuple[Summary, list[Estimate] | None, list[MethodWarning]]


def headline(observed: Observed) -> _Found:
    """The primary metric's figures, its effect by lag, and the warnings about them."""
    if observed.is_empty:
        return NOTHING, None, why_no_estimate(None)
    return _classic(observed) if observed.setup.settings.classic else _by_exposure(observed)


def _by_exposure(observed: Observed) -> _Found:
    settings, confidence = observed.setup.settings, observed.setup.settings.confidence
    effects = observed.headline_effects
    summary = summarise(observed.free_effects, effects, settings.headline_exposures, confidence)
    notes = warnings.unsettled_gaps(effects.fit)
    if summary.effect is None:
        return summary, None, notes + _why_no_headline(observed)
    if variance := observed.aim():
        notes += _target_missed(variance.value / 4, settings)
    if settings.horizon:
        return summary, None, notes
    path = [effects.headline(range(lag, lag + 1))[0] for lag in range(settings.lags + 1)]
    steps = [path[0], *(b and a and b - a for a, b in pairwise(path))]
    by_lag = [each for step in steps if (each := effects.estimate(step, confidence))]
    assumed = effects.totals(slice(None)).effect
    notes += _shape_warnings(effects.estimate(assumed, confidence), None, summary, settings)
    return summary, by_lag if len(by_lag) == len(steps) else None, notes


def _why_no_headline(observed: Observed) -> list[MethodWarning]:
    horizon, fitted = observed.setup.settings.horizon, observed.headline_effects.fit
    if horizon is None or observed.period > horizon or fitted.flat:
        return why_no_estimate(fitted if fitted.flat else None)
    message = (
        f"The mean over the first {horizon} treated periods cannot be estimated from the "
        f"{observed.period} that were observed. Read so_far and effect_since_adoption."
    )
    return [MethodWarning("effect_unidentified", message)]


def _classic(observed: Observed) -> _Found:
    settings, confidence = observed.setup.settings, observed.setup.settings.confidence
    fitted = observed.headline.fit(EVERYONE) if observed.headline.possible else None
    inference = robust_inference(fitted) if fitted else None
    notes = warnings.unsettled_gaps(fitted) if fitted else []
    if fitted is None or inference is None:
        summary = summarise_beside(observed.free_effects, None, None, confidence)
        return summary, None, notes + why_no_estimate(fitted)
    persistence = fitted.persistence
    del fitted  # The next fit is as large.

    # The jackknife may be singular, so nothing is inverted. "average" is 1 / trace of the inverse.
    variance = max(
        information(covariance, "average") if settings.measure == "trace" else covariance.sum()
        for covariance in (inference.pooled, inference.jackknife)
        if covariance is not None
    )
    notes += _target_missed(float(variance), settings)
    path, growth = None, None
    if extended := _extended_inference(observed, persistence):
        sums = np.tril(np.ones((len(extended.taus),) * 2))
        path = [extended.effect(contrast, confidence) for contrast in sums]
        growth = _growth(extended, settings)
    effect, by_lag = inference.effects(confidence)
    summary = summarise_beside(observed.free_effects, effect, path, confidence)
    assumed = inference.effect(
        reach(observed.outcomes, observed.treated_from, settings.lags), confidence
    )
    return summary, by_lag, notes + _shape_warnings(assumed, growth, summary, settings)


def _shape_warnings(
    assumed: Estimate | None, growth: Estimate | None, summary: Summary, settings: MethodSettings
) -> list[MethodWarning]:
    """`assumed` is the headline's model's mean over the treated unit-periods."""
    if growth and growth.p_value < ALARM_LEVEL:
        way = "rising" if growth.estimate > 0 else "falling"
        evidence = f"it seems to keep {way} (p = {growth.p_value:.2g})"
        return [shape_warning(settings.lags, summary.so_far, evidence)]
    if assumed and disagrees(assumed, summary.so_far):
        return [shape_warning(settings.lags, summary.so_far)]
    return []


def why_no_estimate(fitted: Fit | None) -> list[MethodWarning]:
    if fitted and fitted.regressors.identified and fitted.unit_degrees >= 1:
        return warnings.no_variation(["all units"])
    message = (
        "The effect cannot be estimated: too few units and periods were observed in which some "
        "units changed to treatment while others did not (for every lag, if there are lags)."
    )
    silent = ["all units"] if fitted and fitted.flat and not fitted.saturated else []
    return [MethodWarning("effect_unidentified", message), *warnings.no_variation(silent)]


def _target_missed(variance: float, settings: MethodSettings) -> list[MethodWarning]:
    """`variance` is on the scale of the threshold."""
    if settings.threshold is None or variance <= 1 / settings.threshold:
        return []
    if target := settings.target_standard_error:
        found = f"standard error is {settings.shown(standard_error_at(1 / variance))}"
        asked = settings.shown(target)
    else:
        found, asked = f"precision is {1 / variance:.3g}", f"{settings.threshold:.3g}"
    message = (
        f"The {'lift' if settings.aims_at_lift else 'effect'}'s robust {found}, which misses the "
        f"target of {asked}. The interval is still valid; it is wider than was asked for."
    )
    return [MethodWarning("target_missed", message)]


def _extended_inference(observed: Observed, persistence: Persistence) -> RobustInference | None:
    """The headline's fit with as many more lags as the data identify."""
    lags = observed.setup.settings.lags
    first_period = min(observed.headline.first_period, 1)
    for extended in range(min(max(_SHOWN_LAGS, lags + 3), observed.period - 1), lags - 1, -1):
        regression = observed.adjusted(extended, first_period)
        if regression.design(persistence).identified:
            treatment, basis = regression.treatment(EVERYONE), regression.basis(EVERYONE)
            return robust_inference(fit(regression.outcomes, treatment, basis, persistence))
    return None


def _growth(extended: RobustInference, settings: MethodSettings) -> Estimate | None:
    """How much the effect still changes after the lags."""
    beyond = slice(settings.lags + 1, None)
    shape = _BUILD_UP_DECAY ** np.arange(len(extended.taus[beyond]))
    if len(shape) == 0:
        return None
    contrast = np.zeros(len(extended.taus))
    weights = np.linalg.solve(extended.pooled[beyond, beyond], shape)
    contrast[beyond] = weights / (weights @ shape)
    return extended.effect(contrast, settings.confidence)
