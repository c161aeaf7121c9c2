"""Period weights (W) for noise that follows a stationary AR(1) beside a level for each unit."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from app.method.arrays import Floats

# The likelihood is flat near its top, so a grid loses nothing and keeps decisions clear of
# rounding noise. Zero comes first, and so wins when the data cannot tell.
_CORRELATIONS = np.array([0, -0.4, -0.2, *np.arange(1, 10) / 10, 0.95, 0.99])


@dataclass(frozen=True)
class PeriodWeights:
    """The inverse covariance of a unit's noise: a tridiagonal matrix less `level` `level`'."""

    diagonal: Floats  # (periods,)
    beside: float  # the entries next to the diagonal
    level: Floats  # (periods,); it sweeps out the unit's own level

    @cached_property
    def matrix(self) -> Floats:
        periods = len(self.diagonal)
        band = self.beside * (np.eye(periods, k=1) + np.eye(periods, k=-1)) + np.diag(self.diagonal)
        weights: Floats = band - np.outer(self.level, self.level)
        weights.flags.writeable = False
        return weights


@lru_cache(maxsize=64)
def period_weights(periods: int, correlation: float) -> PeriodWeights:
    """Without correlation, W just subtracts each unit's mean."""
    diagonal = np.full(periods, 1 + correlation**2)
    diagonal[0] = diagonal[-1] = 1.0
    sums = diagonal.copy()
    sums[1:] -= correlation
    sums[:-1] -= correlation
    return PeriodWeights(diagonal, -correlation, sums / sums.sum() ** 0.5)


def fit_correlation(scatter: Floats) -> float:
    """The AR(1) coefficient of greatest restricted likelihood, from E'E of the residuals."""
    periods = len(scatter)
    if periods < 3 or not np.trace(scatter) > 0:
        return 0.0
    scatter = scatter / np.trace(scatter)
    rho = _CORRELATIONS
    level = np.repeat((1 - rho)[:, None] ** 2, periods, axis=1)
    level[:, 0] = level[:, -1] = 1 - rho
    level_weight = level.sum(axis=1)
    squares = (
        1
        + rho**2 * np.trace(scatter[1:-1, 1:-1])
        - 2 * rho * np.trace(scatter, offset=1)
        - ((level @ scatter) * level).sum(axis=1) / level_weight
    )
    deviance = (periods - 1) * np.log(squares) + np.log(level_weight / (1 - rho**2))
    return float(rho[np.argmin(deviance)])
