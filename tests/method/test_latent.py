"""Feasible GLS and the low-rank estimator against dense solutions."""

import tracemalloc

import numpy as np
import pytest
from pytest import approx

from app.method.estimation.estimator import regress
from app.method.estimation.latent import factor_gls, low_rank
from app.method.estimation.treatment import staggered
from tests.method import dense
from tests.method.support import constant_only, panel, random_adoption, with_gaps


def case(seed, lags=0, missing=0.0, units=16, periods=7):
    """A panel with one strong factor and every tau equal to 1."""
    rng = np.random.default_rng(seed)
    treated_from = random_adoption(rng, units, periods)
    treatments = dense.lagged(dense.signs(treated_from, periods), lags)
    factor = 4 * rng.normal(size=(units, 1)) * rng.normal(size=periods - lags)
    outcomes = panel(rng, units, periods - lags) + factor + treatments.sum(axis=0)
    treatment = staggered(treated_from, lags + 1, periods, lags)
    return (with_gaps(rng, outcomes, missing), treatment, constant_only(units)), treatments


def least_squares(outcomes, treatments):
    """From a variable to its taus and its residuals, which are zero in the missing cells."""
    seen = ~np.isnan(outcomes)
    columns = np.hstack(
        [treatments.reshape(len(treatments), -1).T, dense.level_dummies(*outcomes.shape)]
    )[seen.ravel()]
    inverse = np.linalg.pinv(columns, rcond=1e-10)

    def solve(values):
        coefficients, residuals = inverse @ values[seen], np.zeros(seen.shape)
        residuals[seen] = values[seen] - columns @ coefficients
        return coefficients[: len(treatments)], residuals

    return solve


@pytest.mark.parametrize("factors", [1, 2])
@pytest.mark.parametrize("lags", [0, 2])
def test_factor_gls_is_dense_gls_under_the_residuals_factor_covariance(lags, factors):
    inputs, treatments = case(1, lags)
    outcomes, (units, periods) = inputs[0], inputs[0].shape
    vectors, values, _ = np.linalg.svd(least_squares(outcomes, treatments)(outcomes)[1])
    noise = (values[factors:] ** 2).sum() / ((units - 1 - factors) * (periods - 1 - factors))
    strengths = np.maximum(values[:factors] ** 2 / (periods - 1) - noise, 0)
    covariance = vectors[:, :factors] * strengths @ vectors[:, :factors].T + noise * np.eye(units)
    expected, _ = dense.gls(outcomes, treatments, over_units=covariance)
    assert factor_gls(*inputs, factors) == approx(expected, abs=1e-8)  # rounding


@pytest.mark.parametrize("missing", [0.0, 0.1])
def test_factor_gls_beats_the_within_estimator_under_a_strong_factor(missing):
    cases = [case(seed, 0, missing, units=60, periods=12)[0] for seed in range(30)]
    errors = np.array([[factor_gls(*each, 1)[0] - 1, regress(*each).taus[0] - 1] for each in cases])
    weighted, within = (errors**2).mean(axis=0)
    assert weighted < within


@pytest.mark.parametrize("missing", [0.0, 0.15])
@pytest.mark.parametrize(("lags", "penalty"), [(0, 0.05), (2, 0.1)])
def test_the_low_rank_fit_is_what_plain_thresholding_converges_to(lags, penalty, missing):
    inputs, treatments = case(3, lags, missing)
    outcomes = inputs[0]
    solve, matrix = least_squares(outcomes, treatments), np.zeros(outcomes.shape)
    for _ in range(2000):
        taus, residuals = solve(outcomes - matrix)
        left, values, right = np.linalg.svd(matrix + residuals, full_matrices=False)
        matrix = left * np.maximum(values - penalty * outcomes.size / 2, 0) @ right
    found, _ = low_rank(*inputs, penalty)
    assert found.converged
    assert matrix.any()
    # It stops at steps of 1e-8 of the residuals' norm, which is about 40.
    assert found.taus == approx(taus, abs=1e-5)
    assert found.low_rank == approx(matrix, abs=1e-4)


def test_a_large_penalty_leaves_the_within_estimate():
    inputs, _ = case(4)
    found, _ = low_rank(*inputs, 100.0)
    assert not found.low_rank.any()
    assert found.taus == approx(regress(*inputs).taus)


@pytest.mark.parametrize("scale", [1e-9, 1e9])
def test_the_validated_penalty_finds_the_factor_at_any_scale(scale):
    (outcomes, *rest), _ = case(5, units=30, periods=10)
    expected, penalty = low_rank(outcomes, *rest, None)
    found, scaled_penalty = low_rank(scale * outcomes, *rest, None)
    assert expected.low_rank.any()
    assert scaled_penalty / scale == approx(penalty)
    assert found.taus / scale == approx(expected.taus)


def test_outcomes_without_noise_give_the_exact_effect():
    (_, *rest), treatments = case(6)
    assert factor_gls(3 * treatments[0], *rest, 1) == approx([3])
    assert low_rank(3 * treatments[0], *rest, None)[0].taus == approx([3])


def test_neither_builds_a_matrix_of_units_by_units():
    inputs, _ = case(7, units=4000)
    tracemalloc.start()
    try:
        factor_gls(*inputs, 1)
        low_rank(*inputs, 0.01)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 8 * 4000**2 / 10
