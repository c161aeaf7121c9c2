"""What is removed from each period's cross-section: M = I - Q Q', for a basis Q."""

from dataclasses import dataclass

import numpy as np

from app.method.arrays import Floats, standardised

# Noise grows with a unit's size, but more slowly: 0.5 suits counts, and 1 suits shares.
_SIZE_POWER = 0.75
# Times the history's median squared singular value. Less predicts more, and fits more noise.
_RIDGE = 2
_MOST_DIRECTIONS = 64  # More take longer, and add little.


def constant_basis(units: int) -> Floats:
    """The basis of a fit without covariates."""
    return np.full((units, 1), units**-0.5)


def covariate_basis(covariates: Floats) -> Floats:
    """Orthonormal columns Q that span a constant and the covariates, so that M = I - Q Q'."""
    units = len(covariates)
    constant = constant_basis(units)
    if covariates.shape[1] == 0:
        return constant
    vectors, values, _ = np.linalg.svd(standardised(covariates), full_matrices=False)
    return np.hstack([constant, vectors[:, values > 1e-7 * units**0.5]])


@dataclass(frozen=True)
class Adjustment:
    """A basis for outcomes that are first divided by their unit's `weight`."""

    basis: Floats  # (units, k); a column shorter than 1 is removed only in part
    weights: Floats | None = None  # (units,)
    sizes: Floats | None = None  # (units,), with weights: each unit's usual outcome


def size_weights(sizes: Floats) -> Floats:
    """How large a unit's noise tends to be."""
    return (sizes / _typical(sizes) + 0.1) ** _SIZE_POWER


def _typical(sizes: Floats) -> float:
    return float(np.median(sizes[sizes > 0])) if sizes.any() else 1.0


def by_whole_history(history: Floats, covariates: Floats) -> Adjustment:
    """Predict each unit from the others, by a complete (units, periods) history of sizes.

    The covariates, the mean and the last value are removed wholly. The history's other directions
    are removed as far as they stand out, because a weak one is mostly noise.
    """
    sizes = np.maximum(history.mean(axis=1), 0)  # Refunds and filled gaps may be below zero.
    typical, weights = _typical(sizes), size_weights(sizes)
    known = np.column_stack([covariates, standardised(np.column_stack([sizes, history[:, -1]]))])
    known = np.column_stack([np.ones(len(sizes)), known]) / weights[:, None]
    vectors, values, _ = np.linalg.svd(known, full_matrices=False)
    whole = vectors[:, values > 1e-7 * values[0]]
    rest = history / (typical * weights[:, None])
    rounding = 1e-12 * np.vdot(rest, rest)
    rest -= whole @ (whole.T @ rest)
    squares, directions = np.linalg.eigh(rest.T @ rest)
    real = np.flatnonzero(squares > rounding)
    if len(real) == 0:
        return Adjustment(whole, weights, sizes)
    kept = real[-_MOST_DIRECTIONS:]
    lengths = (squares[kept] + _RIDGE * np.median(squares[real])) ** -0.5
    return Adjustment(np.hstack([whole, rest @ (directions[:, kept] * lengths)]), weights, sizes)
