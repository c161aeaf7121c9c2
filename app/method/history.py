"""What the units' earlier outcomes say about them. It predates the assignment, so adds no bias."""

import numpy as np

from app.method.arrays import Floats, centred, standardised
from app.method.estimator import covariate_basis
from app.method.gaps import completion, find_gaps
from app.method.serial import period_weights

_SINGULAR_VECTORS = 2


def completed(history: Floats) -> Floats:
    """The history with each gap filled by its unit's and its period's level."""
    gaps = find_gaps(history)
    if gaps is None:
        return history
    filled = np.where(np.isnan(history), np.nanmean(history), history)
    adjusted = (filled - filled.mean(axis=0))[gaps.rows]
    basis = covariate_basis(np.empty((len(history), 0)))
    filled[gaps.rows] += completion(gaps, adjusted, basis, period_weights(history.shape[1], 0.0))
    return filled


def singular_scores(history: Floats) -> Floats:
    """The leading left singular vectors of the two-way demeaned history, times their values."""
    deviations = centred(history)
    values, vectors = np.linalg.eigh(deviations.T @ deviations)
    rounding = history.size * (4 * np.finfo(float).eps * np.abs(history).max()) ** 2
    real = np.flatnonzero(values > max(1e-12 * values[-1], rounding))
    return deviations @ vectors[:, real[::-1][:_SINGULAR_VECTORS]]


def history_covariates(history: Floats) -> Floats:
    """Each unit's mean and leading singular vectors, (units, at most 3)."""
    return standardised(np.column_stack([history.mean(axis=1), singular_scores(history)]))


def recent_covariates(history: Floats) -> Floats:
    """`history_covariates` and the last two values, most useful first, for persistent noise."""
    general = history_covariates(history)
    recent = standardised(history[:, :-3:-1])
    return np.hstack([general[:, :1], recent[:, :1], general[:, 1:], recent[:, 1:]])
