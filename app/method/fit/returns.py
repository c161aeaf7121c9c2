"""What the change added to one metric, per unit that it added to another, with Fieller's interval.

Both get the very same linear fit. So at the true return, the one less that times the other has no
effect, however unevenly the spend was spread, and the interval is every return that passes that.
"""

from dataclasses import replace

import numpy as np
from scipy.optimize import brentq

from app.method.enrolment.history import completed
from app.method.estimation.estimator import regress
from app.method.estimation.exposures import free_shapes
from app.method.estimation.inference import Estimate, interval
from app.method.fit.amounts import regress_as_specified
from app.method.fit.effects import Statistic
from app.method.fit.specification import Inference, Specification
from app.method.fit.variance import Covariance, covariance_of, has_placebos
from app.method.panel import Panel

_FARTHEST = 40  # doublings of the standard error


def fit_return(
    panel: Panel, guide: int, specification: Specification, inference: Inference
) -> Estimate | None:
    """None unless the denominator clearly moved. Both parts are adjusted as the part `guide` is."""
    parts, traits = [part.outcomes for part in panel.parts], panel.parts[guide].traits
    if (history := panel.parts[1 - guide].traits.history) is not None:
        parts[1 - guide] = parts[1 - guide] - completed(history).mean(axis=1, keepdims=True)
    if not (seen := ~np.isnan(parts[0] + parts[1])).any():
        return None
    adjustment, ones = traits.adjustment(specification.relative), np.ones(len(seen))
    weights = ones if adjustment.weights is None else adjustment.weights
    sizes = next(each for each in (adjustment.sizes, traits.members, ones) if each is not None)
    exposed = seen * (sizes / sizes.mean() + 1e-3)[:, None]
    plain = panel.exposures.shaped(free_shapes(panel.exposures.span))
    is_centred, multiplier = not has_placebos(traits, inference), exposed / weights[:, None]
    treatment = replace(plain, multiplier=multiplier, weights=weights, is_centred=is_centred)
    parts = [np.where(seen, each, np.nan) / weights[:, None] for each in parts]
    own = regress_as_specified(parts[guide], treatment, traits, specification)
    other = regress(parts[1 - guide], treatment, adjustment.basis, own.persistence)
    regressions = (other, own) if guide else (own, other)
    covariance = covariance_of(regressions, seen, traits, adjustment, inference)
    counted = plain.weighted_sums(exposed) * panel.exposures.cells("counted")
    by_period = np.einsum("jgt,gt->tj", plain.paths, counted)
    total = by_period[[own.regressors.identifies(each) for each in by_period]].sum(axis=0)
    top, bottom = (Statistic(float(total @ each.coefficients), total) for each in regressions)
    top, bottom = top.padded(0, len(total)), bottom.padded(len(total), 0)
    rounding = float(np.abs(total).sum()) * regressions[1].rounding
    return _fieller(top, bottom, covariance, specification.confidence, rounding)


def _fieller(
    top: Statistic, bottom: Statistic, covariance: Covariance, confidence: float, rounding: float
) -> Estimate | None:
    def tested(statistic: Statistic) -> Estimate | None:
        if (variance := covariance.of(statistic.gradient)) is None:
            return None
        return interval(statistic.value, variance.value, variance.degrees, confidence)

    def room(value: float) -> float:
        """Positive inside the interval."""
        found = tested(statistic := top - bottom * value)
        return (found.upper - found.estimate if found else 0) - abs(statistic.value)

    if abs(bottom.value) <= rounding or (
        (moved := tested(bottom)) and moved.lower <= 0 <= moved.upper
    ):
        return None
    value = top.value / bottom.value
    if (centre := tested(top - bottom * value)) is None:
        return None
    error, ends = centre.standard_error / abs(bottom.value), []
    for side in (-1, 1):
        far = (value + side * error * 2**power for power in range(1, _FARTHEST))
        if (outside := next((each for each in far if room(each) < 0), None)) is None:
            return None
        ends.append(float(brentq(room, value, outside, xtol=1e-9 * error)))
    return Estimate(
        value, error, ends[0], ends[1], found.p_value if (found := tested(top)) else 0.0
    )
