"""Slow, literal solutions with dummy matrices and general solvers, to judge the fast ones by."""

import numpy as np
from scipy.optimize import minimize


def signs(treated_from, periods):
    """z, (units, periods)."""
    return np.where(treated_from[:, None] <= np.arange(1, periods + 1), 1.0, -1.0)


def lagged(z, lags):
    """Z_0 to Z_lags, from period `lags + 1` on."""
    return np.stack([z[:, lags - lag : z.shape[1] - lag] for lag in range(lags + 1)])


def demeaned(values):
    return values - values.mean(0) - values.mean(1, keepdims=True) + values.mean()


def autoregressive(periods, correlation):
    time = np.arange(periods)
    return correlation ** np.abs(time[:, None] - time) * 1.0


def level_dummies(units, periods, covariates=None):
    """A column for each unit, and in each period one for the constant and for each covariate."""
    across = np.column_stack([np.ones(units)] + ([] if covariates is None else [covariates]))
    by_unit = np.kron(np.eye(units), np.ones((periods, 1)))
    return np.hstack([by_unit, np.kron(across, np.eye(periods))])


def gls(outcomes, treatments, covariates=None, over_periods=None, over_units=None):
    """tau and its precision matrix from the observed cells, for a given noise covariance."""
    units, periods = outcomes.shape
    seen = ~np.isnan(outcomes.ravel())
    covariance = np.kron(
        np.eye(units) if over_units is None else over_units,
        np.eye(periods) if over_periods is None else over_periods,
    )
    whitening = np.linalg.inv(np.linalg.cholesky(covariance[np.ix_(seen, seen)]))
    levels = whitening @ level_dummies(units, periods, covariates)[seen]
    z = whitening @ treatments.reshape(len(treatments), -1).T[seen]
    z -= levels @ np.linalg.lstsq(levels, z, rcond=1e-10)[0]
    return np.linalg.solve(z.T @ z, z.T @ whitening @ outcomes.ravel()[seen]), z.T @ z


def period_weights(periods, correlation):
    """D' (D V D')^-1 D, with V scaled to innovations of variance 1."""
    differences = np.diff(np.eye(periods), axis=0)
    noise = autoregressive(periods, correlation) / (1 - correlation**2)
    return differences.T @ np.linalg.solve(differences @ noise @ differences.T, differences)


def mix_precision(paths, shares, weights, period_effects=True):
    """G per unit when `shares` of the units follow the lagged `paths`."""
    if period_effects:
        paths = paths - np.einsum("a,jat->jt", shares, paths)[:, None]
    return np.einsum("a,jat,lat->jl", shares, paths @ weights, paths)


def rollout_precision(fractions, lags, correlation=0.0, baseline=False):
    """G per unit of a rollout. A baseline is one period in control before the first."""
    periods = len(fractions)
    lead = lags + 1 if baseline else 0
    paths = lagged(signs(np.arange(1, periods + 2) + lead, periods + lead), lags)
    shares = np.diff(fractions, prepend=0, append=1)
    return mix_precision(paths, shares, period_weights(paths.shape[2], correlation))


def loss(matrix, objective):
    if objective == "trace":
        return -np.trace(matrix)
    if objective == "determinant":
        return -np.linalg.slogdet(matrix)[1]
    if objective == "cumulative":
        return np.linalg.solve(matrix, np.ones(len(matrix))).sum()
    return np.trace(np.linalg.inv(matrix))


def worth(matrix, objective):
    """The objective on the scale of a precision, which is what the belief averages."""
    # The ridge keeps the solver going where a trial rollout identifies too little.
    value = loss(matrix + 1e-12 * np.eye(len(matrix)), objective)
    if objective == "determinant":
        return np.exp(-value / len(matrix))
    return -value if objective == "trace" else 1 / value


def best_mix(value, count):
    """The most that `value` reaches over shares that sum to one, by SLSQP."""
    if count == 1:
        return value(np.ones(1))
    found = minimize(
        lambda shares: -value(shares / shares.sum()),
        np.full(count, 1 / count),
        method="SLSQP",
        bounds=[(0, 1)] * count,
        constraints={"type": "eq", "fun": lambda p: p.sum() - 1, "jac": np.ones_like},
        options={"ftol": 1e-12, "maxiter": 300},
    )
    return -found.fun


def best_continuation(value, fixed, stop):
    """The most that `value` reaches over rising fractions that begin with `fixed`."""
    fixed = np.array(fixed[:stop], dtype=float)
    floor = fixed[-1] if len(fixed) else 0.0
    return best_mix(
        lambda shares: value(np.append(fixed, floor + (1 - floor) * np.cumsum(shares)[:-1])),
        stop - len(fixed) + 1,
    )


def noise_weights(periods, correlation, level, anchored):
    """The inverse covariance of an AR(1) with innovations of variance 1, plus a unit's level."""
    if anchored:
        carried = np.tril(autoregressive(periods, correlation))
        noise = carried @ carried.T
    else:
        noise = autoregressive(periods, correlation) / (1 - correlation**2)
    if level < np.inf:
        return np.linalg.inv(noise + level)
    differences = np.diff(np.eye(periods), axis=0)
    return differences.T @ np.linalg.solve(differences @ noise @ differences.T, differences)


def exposure_information(fractions, shapes, aim, weights):
    """The precision of `aim` @ coefficients, with a dummy for each exposure, or 0 if unknowable."""
    periods = len(fractions)
    dummies = np.stack([np.eye(periods, k=-cohort) for cohort in range(periods + 1)])
    paths = (2 * dummies @ shapes).transpose(2, 0, 1)
    matrix = mix_precision(paths, np.diff(fractions, prepend=0, append=1), weights)
    values, vectors = np.linalg.eigh(matrix)
    seen, parts = values > 1e-11, aim @ vectors
    return 0.0 if (parts[~seen] ** 2).sum() > 1e-8 else 1 / (parts[seen] ** 2 / values[seen]).sum()
