"""The paper's estimators for noise with latent factors: feasible GLS, and the low-rank fit.

Neither builds a matrix of units by units.
"""

from dataclasses import dataclass

import numpy as np

from app.method.arrays import Floats, centred
from app.method.estimation.estimator import Regression, regress
from app.method.estimation.treatment import Treatment

_FOLDS = 5
_PENALTY_STEPS = 0.6 ** np.arange(9)  # from the penalty that leaves no factor at all
_MOST_ITERATIONS = 5000


def factor_gls(outcomes: Floats, treatment: Treatment, basis: Floats, factors: int) -> Floats:
    """tau, weighting units by the inverse of U U' + sigma2 I, both from the within residuals."""
    first = regress(outcomes, treatment, basis)
    if first.flat:
        return first.taus
    units, periods = outcomes.shape
    values, vectors = np.linalg.eigh(first.scatter)
    leading, directions = values[-factors:], vectors[:, -factors:]
    # On the scale of E'E: the noise that the factors leave, per period and direction of units.
    noise = max(values[:-factors].sum(), 1e-9 * values[-1])
    noise *= (periods - 1) / ((periods - 1 - factors) * (units - basis.shape[1] - factors))
    leading = np.maximum(leading, noise)
    # By the Woodbury identity the weights shrink the residuals along each factor, as M would.
    loadings = first.residuals @ directions * np.sqrt((1 - noise / leading) / leading)
    return regress(outcomes, treatment, np.hstack([basis, loadings])).taus


@dataclass(frozen=True)
class LowRankFit:
    taus: Floats
    low_rank: Floats  # L
    predicted: Floats  # every cell, missing ones too
    converged: bool


def low_rank(
    outcomes: Floats, treatment: Treatment, basis: Floats, penalty: float | None
) -> tuple[LowRankFit, float]:
    """Minimise the mean squared residual plus `penalty` times the nuclear norm of L.

    Without a penalty it is cross-validated. Returns the fit and the penalty used.
    """
    within = regress(outcomes, treatment, basis)
    if within.flat:
        return LowRankFit(within.taus, 0 * within.residuals, outcomes, True), penalty or 0.0
    outcomes = np.where(np.isnan(outcomes), np.nan, centred(outcomes))
    if penalty is None:
        penalty = _validated_penalty(outcomes, treatment, basis, within)
    tolerance = 1e-8 * float(np.linalg.norm(within.residuals))
    return _threshold(outcomes, treatment, basis, penalty, tolerance, None), penalty


def _validated_penalty(
    outcomes: Floats, treatment: Treatment, basis: Floats, within: Regression
) -> float:
    """The penalty that best predicts held-out cells. The folds are the same on every call."""
    largest = 2 * np.linalg.eigvalsh(within.scatter)[-1] ** 0.5 / outcomes.size
    tolerance = 1e-3 * float(np.linalg.norm(within.residuals))
    folds = np.random.default_rng(0).integers(_FOLDS, size=outcomes.shape)
    errors = np.zeros(len(_PENALTY_STEPS))
    for fold in range(_FOLDS):
        training, result = np.where(folds == fold, np.nan, outcomes), None
        for index, step in enumerate(_PENALTY_STEPS):
            result = _threshold(training, treatment, basis, largest * step, tolerance, result)
            errors[index] += np.nansum((outcomes - result.predicted)[folds == fold] ** 2)
    return float(largest * _PENALTY_STEPS[errors.argmin()])


def _threshold(
    outcomes: Floats,
    treatment: Treatment,
    basis: Floats,
    penalty: float,
    tolerance: float,
    start: LowRankFit | None,
) -> LowRankFit:
    """Alternate least squares and singular value thresholding, with Nesterov's momentum."""
    missing, cut = np.isnan(outcomes), penalty * outcomes.size / 2
    # The state is L and the prediction, which stands in for the missing cells.
    state = np.stack([start.low_rank, start.predicted]) if start else np.zeros((2, *missing.shape))
    ahead, streak = state, 0
    for _ in range(_MOST_ITERATIONS):
        filled = np.where(missing, ahead[1], outcomes)
        fitted = regress(filled - ahead[0], treatment, basis)
        unexplained = fitted.residuals + ahead[0]
        left, values, right = np.linalg.svd(unexplained, full_matrices=False)
        shrunk = left * np.maximum(values - cut, 0) @ right
        following = np.stack([shrunk, filled - unexplained + shrunk])
        if converged := bool(np.linalg.norm(following - ahead) <= tolerance):
            break
        streak = 0 if np.vdot(ahead - following, following - state) > 0 else streak + 1
        ahead, state = following + streak / (streak + 3) * (following - state), following
    return LowRankFit(fitted.taus, following[0], following[1], converged)
