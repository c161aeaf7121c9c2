"""How noisy a set of units is, and how well that is known."""

from dataclasses import dataclass

import numpy as np

from app.method.estimation.estimator import Regression


@dataclass(frozen=True)
class Noise:
    """sigma2, and its standard error (xi-dagger / sqrt(n t) in the paper)."""

    variance: float
    standard_error: float


def noise_of(fitted: Regression, *, weighted: bool = False) -> Noise | None:
    """The residual variance, or with `weighted` the innovation variance. None if there is none.

    The paper's fourth-moment estimator equals the spread of the units' own variances, which is
    the form used here: it is never negative, and it extends to gaps.
    """
    if fitted.flat or fitted.saturated:
        return None
    scaled = fitted.residuals @ fitted.regressors.weights if weighted else fitted.residuals
    squares = np.einsum("it,it->i", scaled, fitted.residuals)
    freedom = fitted.unit_freedom
    units = np.count_nonzero(freedom)
    variance = float(squares.sum() / freedom.sum() * units / (fitted.unit_degrees + 2))
    relative_error = np.linalg.norm(squares / squares.sum() - freedom / freedom.sum())
    return Noise(variance, variance * float(relative_error))
