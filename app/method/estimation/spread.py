"""How far a figure of any fit would move under another draw of the assignment.

Two variances are worked out, and the larger counts. One keeps the residuals and redraws who is
treated. The other sums each unit's squared influence, and so also allows for effects that differ.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from app.method.arrays import Floats
from app.method.estimation.estimator import Fit
from app.method.estimation.leverage import kept_weight
from app.method.estimation.regressors import blocks

_FEWEST_DEGREES = 3


@dataclass(frozen=True)
class Variance:
    value: float
    degrees: float  # of Student's t


@dataclass(frozen=True)
class Spread:
    fit: Fit
    degrees: int  # the units that reported, less those spent on strata and the effect

    def of(self, gradient: Floats) -> Variance | None:
        """None if there is no noise to measure it by."""
        combination = gradient @ self.fit.regressors.inverse
        squares = (self._scores @ combination) ** 2
        summed = float(squares.sum())
        variance = max(summed, float(combination @ self._redrawn @ combination))
        if not (summed > 0 and variance < np.inf):
            return None
        # Satterthwaite: where a few units carry the sum, it is only as sure as they are.
        unevenness = float(((squares / summed) ** 2).sum()) - 1 / len(squares)
        degrees = max(2 / max(unevenness, 1e-12), _FEWEST_DEGREES)
        return Variance(variance, min(degrees, self.degrees))

    @cached_property
    def _redrawn(self) -> Floats:
        design = self.fit.regressors
        count, sizes = len(design.paths), design.treatment.sizes[:, None]
        spread = (design.instruments @ self.fit.scatter * sizes).reshape(count, -1)
        return spread @ design.instruments.reshape(count, -1).T / self.degrees

    @cached_property
    def _scores(self) -> Floats:
        """Each unit's term in each equation of the fit, (units, regressors)."""
        design, residuals = self.fit.regressors, self.fit.residuals
        scores = np.empty((len(residuals), len(design.paths)))
        for group, rows in design.treatment.members:
            scores[rows] = residuals[rows] @ design.instruments[:, group].T
        if not design.treatment.is_plain:
            return scores * float((self.degrees + 2) / self.degrees) ** 0.5
        # Unscaled covariates fit large units closely, and hide noise that leaving each out shows.
        explained = (design.projected @ design.weights).reshape(-1, residuals.shape[1]).T
        for part in blocks(len(scores), explained.shape[1]):
            basis = design.basis[part]
            through = (residuals[part] @ explained).reshape(len(basis), scores.shape[1], -1)
            scores[part] -= np.einsum("ijk,ik->ij", through, basis)
            scores[part] /= np.maximum(kept_weight(basis), 1e-6)[:, None]
        return scores
