"""How much each unit counts once covariates are adjusted for.

A unit's effect counts in proportion to one minus its leverage. Where a few large units take the
leverage, an effect that grows with size is estimated from the small ones alone.
"""

import numpy as np

from app.method.arrays import Bools, Floats
from app.method.estimator import covariate_basis

_MOST_TILT = 0.5  # standard errors of a covariate's mean


def kept_weight(basis: Floats) -> Floats:
    return 1 - np.einsum("ik,ik->i", basis, basis)


def tilted(covariates: Floats) -> Bools:
    """For each standardised covariate, whether adjusting for all moves its weighted mean far."""
    weights = kept_weight(covariate_basis(covariates))
    return np.abs(weights @ covariates) * len(weights) ** 0.5 > _MOST_TILT * weights.sum()
