"""Exact estimates on a panel with gaps.

Giving each missing cell a dummy of its own is the same as leaving it out. The dummies'
coefficients are the values that minimise the weighted sum of squares, so once every variable is
completed with them, the balanced formulas give the unbalanced answer.
"""

from dataclasses import dataclass

import numpy as np
from scipy.sparse.linalg import LinearOperator, cg

from app.method.arrays import Bools, Floats, Ints

_TOLERANCE = 1e-12


@dataclass(frozen=True)
class Gaps:
    rows: Ints  # the units that miss at least one period
    missing: Bools  # (rows, periods)


def find_gaps(outcomes: Floats) -> Gaps | None:
    rows = np.flatnonzero(np.isnan(outcomes.sum(axis=1)))
    return Gaps(rows, np.isnan(outcomes[rows])) if len(rows) else None


def completion(gaps: Gaps, adjusted: Floats, basis: Floats, weights: Floats) -> Floats:
    """What to add to the missing cells of a variable V, given M V on the rows with gaps."""
    local_basis = basis[gaps.rows]
    addition = np.zeros(gaps.missing.shape)

    def normal_equations(values: Floats) -> Floats:
        addition[gaps.missing] = values
        weighted = (addition - local_basis @ (local_basis.T @ addition)) @ weights
        # The ridge pins down cells that nothing else does, such as a whole missing period.
        return weighted[gaps.missing] + _TOLERANCE * values

    target = -(adjusted @ weights)[gaps.missing]
    scale = np.abs(adjusted).max()
    if scale > 0:
        operator = LinearOperator((len(target), len(target)), normal_equations, dtype=float)
        solution, _ = cg(operator, target / scale, rtol=_TOLERANCE, atol=_TOLERANCE)
        addition[gaps.missing] = solution * scale
    return addition
