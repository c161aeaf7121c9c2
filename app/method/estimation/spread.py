"""How far a figure would move under another draw of the assignment.

Two variances are worked out, and the larger counts. One keeps the residuals and redraws who is
treated. The other sums each unit's squared influence, and so also allows for effects that differ.
Where units were picked there is no draw to repeat, and placebo launches stand in for the first.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_array

from app.method.arrays import Floats
from app.method.estimation.estimator import Fit
from app.method.estimation.leverage import kept_weight
from app.method.estimation.placebos import Placebos, placebo_squares
from app.method.estimation.regressors import blocks

_FEWEST_DEGREES = 3


@dataclass(frozen=True)
class Variance:
    value: float
    degrees: float  # of Student's t

    @property
    def with_margin(self) -> float:
        """Plus one standard error of itself, as the stop takes it."""
        return self.value * (1 + float(np.sqrt(2 / self.degrees)))


@dataclass(frozen=True)
class Spread:
    """Of figures whose gradient runs over the coefficients of these fits, one after the other."""

    fits: tuple[Fit, ...]  # to the same units and periods
    degrees: int  # the units that reported, less those spent on strata, weights and the effect
    picked: tuple[Placebos, ...] = ()  # of each fit, if the treated units were not drawn

    def of(self, gradient: Floats) -> Variance | None:
        """None if the data do not identify the figure, or show no noise to measure it by."""
        if (key := gradient.tobytes()) not in self._known:
            self._known[key] = self._of(gradient)
        return self._known[key]

    @cached_property
    def _known(self) -> dict[bytes, Variance | None]:
        return {}

    def _of(self, gradient: Floats) -> Variance | None:
        if self.degrees < 1 or all(fit.flat for fit in self.fits):
            return None
        parts = self._split(gradient)
        for fit, part in zip(self.fits, parts, strict=True):
            if not (fit.regressors.identified or fit.regressors.identifies(part)):
                return None
        combination = np.concatenate(self._combinations(parts))
        squares = (self._scores @ combination) ** 2
        if self.picked:
            squares = max(
                squares, placebo_squares(self.picked, self._combinations(parts)), key=np.sum
            )
        variance = summed = float(squares.sum())
        if not self.picked:
            variance = max(summed, float(combination @ self._redrawn @ combination))
        if not (summed > 0 and variance < np.inf):
            return None
        # Satterthwaite: where a few units carry the sum, it is only as sure as they are.
        unevenness = float(((squares / summed) ** 2).sum()) - 1 / len(squares)
        degrees = max(2 / max(unevenness, 1e-12), _FEWEST_DEGREES)
        return Variance(variance, min(degrees, self.degrees))

    def influences(self, gradient: Floats) -> list[Floats]:
        """For each fit, the weight of a unit's residuals in the figure, (groups, periods)."""
        pairs = zip(self._combinations(self._split(gradient)), self.fits, strict=True)
        return [np.tensordot(each, fit.regressors.instruments, 1) for each, fit in pairs]

    def _split(self, gradient: Floats) -> list[Floats]:
        first = len(self.fits[0].coefficients)
        return [gradient[:first], gradient[first:]][: len(self.fits)]

    def _combinations(self, parts: list[Floats]) -> list[Floats]:
        return [part @ fit.regressors.inverse for part, fit in zip(parts, self.fits, strict=True)]

    @cached_property
    def _redrawn(self) -> Floats:
        rows = [np.hstack([_redrawn(one, other) for other in self.fits]) for one in self.fits]
        return np.vstack(rows) / self.degrees

    @cached_property
    def _scores(self) -> Floats:
        scores = [_scores(fit, self.degrees) for fit in self.fits]
        return scores[0] if len(scores) == 1 else np.hstack(scores)


def _redrawn(one: Fit, other: Fit) -> Floats:
    left, right = one.regressors, other.regressors
    if one is other:
        spread = left.instruments @ one.scatter * left.treatment.sizes[:, None]
    else:
        shape = right.paths.shape[1], left.paths.shape[1]
        shared = csr_array((np.ones(len(left.group)), (right.group, left.group)), shape)
        scatter = one.residuals.T @ other.residuals
        spread = np.array([shared @ each for each in left.instruments @ scatter])
    return spread.reshape(len(spread), -1) @ right.instruments.reshape(len(right.paths), -1).T


def _scores(fit: Fit, degrees: int) -> Floats:
    """Each unit's term in each equation of the fit, (units, regressors)."""
    design, residuals = fit.regressors, fit.residuals
    scores = np.empty((len(residuals), len(design.paths)))
    for group, rows in design.treatment.members:
        scores[rows] = residuals[rows] @ design.instruments[:, group].T
    if design.treatment.weights is not None:
        absent = np.count_nonzero(design.gaps.per_unit == residuals.shape[1]) if design.gaps else 0
        return scores * float((len(scores) - absent) / degrees) ** 0.5
    # Unscaled covariates fit large units closely, and hide noise that leaving each out shows.
    explained = design.projected_instruments.reshape(-1, residuals.shape[1]).T
    for part in blocks(len(scores), explained.shape[1]):
        basis = design.basis[part]
        through = (residuals[part] @ explained).reshape(len(basis), scores.shape[1], -1)
        scores[part] -= np.einsum("ijk,ik->ij", through, basis)
        scores[part] /= np.maximum(kept_weight(basis), 1e-6)[:, None]
    return scores
