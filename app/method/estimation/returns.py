"""What the change added to one metric, per unit that it added to another, with Fieller's interval.

Both get the very same linear fit. So at the true return, the one less that times the other has no
effect, however unevenly the spend was spread, and the interval is every return that passes that.
"""

from dataclasses import replace

import numpy as np
from scipy.optimize import brentq

from app.method.arrays import Floats
from app.method.estimation.effects import Specification, spread_of
from app.method.estimation.estimator import fit, fit_correlated
from app.method.estimation.figures import Figure
from app.method.estimation.inference import Estimate, interval
from app.method.estimation.spread import Spread
from app.method.estimation.treatment import Exposures

_FARTHEST = 40  # doublings of the standard error


def per_extra(
    parts: list[Floats],
    guide: int,
    exposures: Exposures,
    shapes: Floats,
    specification: Specification,
    confidence: float,
) -> Estimate | None:
    """None unless the second part clearly moved. `specification` is that of the part `guide`."""
    if not (seen := ~np.isnan(parts[0] + parts[1])).any():
        return None
    adjustment, ones = specification.adjustment, np.ones(len(seen))
    weights = ones if adjustment.weights is None else adjustment.weights
    sizes = next(
        each for each in (adjustment.sizes, specification.members, ones) if each is not None
    )
    exposed, plain = seen * (sizes / sizes.mean() + 1e-3)[:, None], exposures.shaped(shapes)
    treatment = replace(
        plain,
        multiplier=exposed / weights[:, None],
        weights=weights,
        drawn=specification.noisiness is None,
    )
    parts = [np.where(seen, each, np.nan) / weights[:, None] for each in parts]
    own = fit_correlated(
        parts[guide],
        treatment,
        adjustment.basis,
        specification.first_guess,
        correlated=specification.correlated,
        most_level=specification.most_level,
    )
    other = fit(parts[1 - guide], treatment, adjustment.basis, own.persistence)
    spread = spread_of((other, own) if guide else (own, other), seen, specification)
    by_period = np.einsum("jgt,gt->tj", plain.paths, plain.weighted_sums(exposed))
    total = by_period[[own.regressors.identifies(each) for each in by_period]].sum(axis=0)
    top, bottom = (Figure(float(total @ each.coefficients), total) for each in spread.fits)
    top, bottom = top.padded(0, len(total)), bottom.padded(len(total), 0)
    return _fieller(
        top, bottom, spread, confidence, float(np.abs(total).sum()) * spread.fits[1].rounding
    )


def _fieller(
    top: Figure, bottom: Figure, spread: Spread, confidence: float, rounding: float
) -> Estimate | None:
    def tested(figure: Figure) -> Estimate | None:
        if (variance := spread.of(figure.gradient)) is None:
            return None
        return interval(figure.value, variance.value, variance.degrees, confidence)

    def room(value: float) -> float:
        """Positive inside the interval."""
        found = tested(figure := top - bottom * value)
        return (found.upper - found.estimate if found else 0) - abs(figure.value)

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
