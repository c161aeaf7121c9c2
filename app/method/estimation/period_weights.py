"""Period weights (W) for noise that follows a stationary AR(1) beside a level for each unit."""

from functools import lru_cache

import numpy as np

from app.method.arrays import Floats

# The likelihood is flat near its top, so a grid loses nothing and keeps decisions clear of
# rounding noise. Zero comes first, and so wins when the data cannot tell.
_CORRELATIONS = np.array([0, -0.4, -0.2, *np.arange(1, 10) / 10, 0.95, 0.99])


@lru_cache(maxsize=64)
def period_weights(periods: int, correlation: float) -> Floats:
    """The inverse noise covariance with unit levels swept out; the centring matrix at zero."""
    inverse = np.eye(periods) * (1 + correlation**2)
    inverse -= correlation * (np.eye(periods, k=1) + np.eye(periods, k=-1))
    inverse[0, 0] = inverse[-1, -1] = 1.0
    level = inverse.sum(axis=0)
    weights: Floats = inverse - np.outer(level, level) / level.sum()
    weights.flags.writeable = False
    return weights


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
