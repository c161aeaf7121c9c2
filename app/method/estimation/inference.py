"""Standard errors and intervals that hold when noise is persistent and uneven.

The pooled variance rests on the random assignment alone. The jackknife also allows for effects
that differ between units. The larger of the two is reported, with Student's t.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import stdtr, stdtrit

from app.method.arrays import Floats
from app.method.estimation.estimator import Regression
from app.method.estimation.leverage import kept_weight
from app.method.estimation.regressors import Regressors, blocks


@dataclass(frozen=True)
class Estimate:
    estimate: float
    standard_error: float
    lower: float
    upper: float
    p_value: float

    def times(self, factor: float) -> "Estimate":
        """For a positive factor."""
        scaled = {name: factor * value for name, value in vars(self).items()}
        return Estimate(**scaled | {"p_value": self.p_value})


class Estimates(NamedTuple):
    effect: Estimate | None = None
    lift: Estimate | None = None


def interval(estimate: float, variance: float, degrees: float, confidence: float) -> Estimate:
    """A two-sided interval and test on Student's t, which is normal for infinite `degrees`."""
    error = float(np.sqrt(variance))
    margin = error * float(stdtrit(degrees, (1 + confidence) / 2))
    p_value = 2 * float(stdtr(degrees, -abs(estimate) / error))
    return Estimate(float(estimate), error, estimate - margin, estimate + margin, p_value)


def noise_covariance(fitted: Regression, design: Regressors | None = None) -> Floats:
    """S, the covariance of a unit's noise across periods, for `design` or else the fit's own.

    Completed cells add nothing to it, so it is scaled up to the periods that the design uses.
    """
    freedom, periods = fitted.unit_freedom, (design or fitted.regressors).observed_periods
    observed_share = freedom.sum() / (np.count_nonzero(freedom) * (periods - 1))
    covariance: Floats = fitted.scatter / (fitted.unit_degrees * observed_share)
    return covariance


def pooled_covariance(design: Regressors, noise: Floats, scales: Floats | None = None) -> Floats:
    """The covariance of tau if each unit's noise has the covariance `noise`, times its scale."""
    spread = design.cross_products(design.weights @ noise @ design.weights, scales)
    rows = design.inverse[design.effects]
    return rows @ spread @ rows.T


def jackknife_covariance(fitted: Regression) -> Floats | None:
    """The leave-one-unit-out covariance of tau, or None if one unit alone identifies it.

    It is exact on a complete panel. With gaps it keeps the complete panel's leverages.
    """
    design = fitted.regressors
    units, count = len(fitted.residuals), len(design.paths)
    covariance = np.zeros((len(fitted.taus),) * 2)
    for part in blocks(units, design.paths[:, 0].size):
        adjusted = design.adjusted(part)
        weighted = (adjusted @ design.weights).transpose(1, 0, 2)
        kept = kept_weight(design.basis[part])
        # A unit that the covariates fit exactly adds nothing, so leaving it out changes nothing.
        inflation = np.divide(1, kept, out=np.zeros_like(kept), where=kept > 1e-9)[:, None, None]
        remaining = design.information - inflation * (weighted @ adjusted.transpose(1, 2, 0))
        try:
            np.linalg.cholesky(remaining - design.rounding * np.eye(count))
        except np.linalg.LinAlgError:
            return None
        scores = inflation * (weighted @ fitted.residuals[part, :, None])
        shifts = np.linalg.solve(remaining, scores)[:, design.effects, 0]
        covariance += shifts.T @ shifts
    observed = np.count_nonzero(fitted.unit_freedom)
    return covariance * float((observed - 1) / observed)


@dataclass(frozen=True)
class RobustInference:
    taus: Floats
    pooled: Floats
    jackknife: Floats | None
    degrees: int

    def effect(self, contrast: Floats, confidence: float) -> Estimate:
        """A combination of the lags' effects, as treated minus control."""
        variance = float(contrast @ self.pooled @ contrast)
        if self.jackknife is not None:
            variance = max(variance, float(contrast @ self.jackknife @ contrast))
        return interval(2 * float(contrast @ self.taus), 4 * variance, self.degrees, confidence)

    def effects(self, confidence: float) -> tuple[Estimate, list[Estimate]]:
        """The cumulative effect, and each lag's."""
        lags = np.eye(len(self.taus))
        by_lag = [self.effect(contrast, confidence) for contrast in lags]
        return self.effect(lags.sum(axis=0), confidence), by_lag


def robust_inference(fitted: Regression) -> RobustInference | None:
    """None if the data identify no effect, or show no noise to measure its error by."""
    if not fitted.regressors.identified or fitted.flat or fitted.unit_degrees < 1:
        return None
    pooled = pooled_covariance(fitted.regressors, noise_covariance(fitted))
    independent = (
        np.trace(fitted.scatter) / fitted.residuals.size * np.trace(fitted.regressors.inverse)
    )
    if np.linalg.eigvalsh(pooled)[0] <= 1e-14 * independent:
        return None
    return RobustInference(fitted.taus, pooled, jackknife_covariance(fitted), fitted.unit_degrees)
