"""How much each unit counts once covariates are adjusted for.

A unit's effect counts in proportion to one minus its leverage. Where a few large units take the
leverage, an effect that grows with size is estimated from the small ones alone.
"""

import numpy as np

from app.method.arrays import Bools, Floats
from app.method.estimation.basis import covariate_basis

# Standard errors of a covariate's mean. Less adds a slope, and its variance, more often.
_MOST_TILT = 0.5


def kept_weight(basis: Floats) -> Floats:
    return 1 - np.einsum("ik,ik->i", basis, basis)


def tilted(covariates: Floats) -> Bools:
    """For each standardised covariate, whether adjusting for all moves its weighted mean far."""
    weights = kept_weight(covariate_basis(covariates))
    return np.abs(weights @ covariates) * len(weights) ** 0.5 > _MOST_TILT * weights.sum()


def effective_units(basis: Floats, size: Floats | None, noisiness: Floats | None = None) -> float:
    """How many plain units would give the same precision, over random assignments.

    `size`, (units,), is what the effect has a slope on, and `noisiness`, (units,), each unit's
    relative noise variance.
    """
    ones, diagonal = np.ones(len(basis)), 2 * kept_weight(basis) - 1

    def paired(one: Floats, other: Floats) -> float:
        """The sum over pairs of units of one[i] M[i,j]^2 other[j]."""
        through_basis = np.vdot(basis.T * one @ basis, basis.T * other @ basis)
        return float((one * other) @ diagonal + through_basis)

    columns = np.array([ones] if size is None else [ones, size])
    information = np.array([[paired(one, other) for other in columns] for one in columns])
    if np.linalg.eigvalsh(information)[0] <= 1e-9:
        return 0.0
    shares = np.linalg.inv(information)[0] @ columns
    return 1 / paired(ones if noisiness is None else noisiness, shares**2)
