"""The settled effect with its robust interval, and a test of whether it really has settled."""

import numpy as np

from app.method.arrays import Floats, has_sizes
from app.method.design.objectives import information
from app.method.enrolment.setup import EVERYONE
from app.method.estimation.estimator import Fit, fit
from app.method.estimation.inference import Estimate, Estimates, RobustInference, robust_inference
from app.method.estimation.period_weights import Persistence
from app.method.exposure.summary import Headline, reach, shape_warnings, summarise_beside
from app.method.panel import warnings
from app.method.panel.observed import Observed
from app.method.paper.regression import Regression
from app.method.settings import MethodSettings

_SHOWN_LAGS = 7
_BUILD_UP_DECAY = 0.7  # the test looks hardest for growth that fades at about this rate


def settled_headline(observed: Observed) -> Headline:
    settings, confidence = observed.setup.settings, observed.setup.settings.confidence
    fitted = Regression.adjusted(observed).fit_if_possible(EVERYONE)
    inference = robust_inference(fitted) if fitted else None
    notes = warnings.unsettled_gaps(fitted) if fitted else []
    if fitted is None or inference is None:
        summary = summarise_beside(observed.free_effects, None, None, confidence)
        return Headline(summary, None, notes + warnings.why_no_estimate(fitted))
    persistence = fitted.persistence
    del fitted  # The next fit is as large.

    # The jackknife may be singular, so nothing is inverted. "average" is 1 / trace of the inverse.
    variance = max(
        information(covariance, "average") if settings.measure == "trace" else covariance.sum()
        for covariance in (inference.pooled, inference.jackknife)
        if covariance is not None
    )
    notes += warnings.target_missed(float(variance), settings)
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
    notes += shape_warnings(assumed, summary.so_far, settings.lags, growth)
    return Headline(summary, by_lag, notes)


def settled_estimates(fitted: Fit | None, outcomes: Floats, confidence: float) -> Estimates:
    """The effect, and that over the mean outcome, which is the lift where there is next to none."""
    if fitted is None or (inference := robust_inference(fitted)) is None:
        return Estimates()
    effect = inference.effect(np.ones(len(inference.taus)), confidence)
    return Estimates(
        effect, effect.times(1 / float(np.nanmean(outcomes))) if has_sizes(outcomes) else None
    )


def _extended_inference(observed: Observed, persistence: Persistence) -> RobustInference | None:
    """The headline's fit with as many more lags as the data identify."""
    lags = observed.setup.settings.lags
    first_period = min(observed.setup.model().first_period, 1)
    for extended in range(min(max(_SHOWN_LAGS, lags + 3), observed.period - 1), lags - 1, -1):
        regression = Regression.adjusted(observed, extended, first_period)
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
