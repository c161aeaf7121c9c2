"""The result of the paper's regression: the settled effect, and a test that it has settled."""

from dataclasses import replace

import numpy as np

from app.method.estimation.estimator import regress
from app.method.estimation.inference import Estimate, RobustInference, robust_inference
from app.method.estimation.period_weights import Persistence
from app.method.fit.fit import Fit
from app.method.fit.lags import LagModel
from app.method.results import warnings
from app.method.results.summary import NOTHING, MetricResult, reach, summarise_beside

_SHOWN_LAGS = 7
_BUILD_UP_DECAY = 0.7  # the test looks hardest for growth that fades at about this rate


def by_lag(fit: Fit) -> MetricResult:
    panel, confidence = fit.panel, fit.specification.confidence
    if panel.is_empty:
        return MetricResult(NOTHING, warnings.why_no_estimate(None))
    model = LagModel.adjusted(panel, fit.specification)
    regression = model.regress_if_possible()
    inference = robust_inference(regression) if regression else None
    notes = warnings.unsettled_gaps(regression) if regression else []
    if regression is None or inference is None:
        summary = summarise_beside(fit.free, None, None, confidence)
        return MetricResult(summary, notes + warnings.why_no_estimate(regression))
    persistence = regression.persistence
    del regression  # The next is as large.

    path, growth = None, None
    if extended := _with_more_lags(model, persistence):
        sums = np.tril(np.ones((len(extended.taus),) * 2))
        path = [extended.effect(contrast, confidence) for contrast in sums]
        growth = _growth(extended, model.lags, confidence)
    effect, each_lag = inference.effects(confidence)
    summary = summarise_beside(fit.free, effect, path, confidence)
    assumed = inference.effect(reach(panel.outcomes, panel.treated_from, model.lags), confidence)
    notes += warnings.shape_warnings(assumed, summary.effect_so_far, model.lags, growth)
    return MetricResult(summary, notes, each_lag, inference)


def _with_more_lags(model: LagModel, persistence: Persistence) -> RobustInference | None:
    """The headline's regression with as many more lags as the data identify."""
    most = min(max(_SHOWN_LAGS, model.lags + 3), model.panel.periods - 1)
    for lags in range(most, model.lags - 1, -1):
        longer = replace(model, lags=lags, first_period=min(model.first_period, 1))
        if longer.design(persistence).identified:
            inputs = longer.outcomes, longer.treatment(), longer.basis()
            return robust_inference(regress(*inputs, persistence))
    return None


def _growth(extended: RobustInference, lags: int, confidence: float) -> Estimate | None:
    """How much the effect still changes after the lags."""
    beyond = slice(lags + 1, None)
    shape = _BUILD_UP_DECAY ** np.arange(len(extended.taus[beyond]))
    if len(shape) == 0:
        return None
    contrast = np.zeros(len(extended.taus))
    weights = np.linalg.solve(extended.pooled[beyond, beyond], shape)
    contrast[beyond] = weights / (weights @ shape)
    return extended.effect(contrast, confidence)
