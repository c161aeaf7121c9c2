"""The estimator against pyfixest and against dense least squares."""

import numpy as np
import pandas as pd
import pyfixest
import pytest
from pytest import approx

from app.method.estimation.basis import covariate_basis
from app.method.estimation.estimator import regress, regress_correlated
from app.method.estimation.noise import noise_of
from app.method.estimation.period_weights import Persistence, fit_persistence, period_weights
from app.method.estimation.treatment import NEVER, from_indicators, staggered
from tests.method import dense
from tests.method.support import constant_only, panel, random_adoption, with_gaps

UNITS, PERIODS = 24, 7
EXACT = 1e-8  # both sides are exact, up to iterations that stop near 1e-12
GAPS = ["none", "scattered", "withdrawals", "a period", "some units"]


def gapped(rng, outcomes, kind):
    units, periods = outcomes.shape
    if kind == "scattered":
        return with_gaps(rng, outcomes, 0.15)
    missing = np.zeros(outcomes.shape, dtype=bool)
    if kind == "withdrawals":
        missing = rng.integers(2, 2 * periods, size=(units, 1)) <= np.arange(periods)
    missing[:, 2] |= kind == "a period"
    missing[:3] |= kind == "some units"
    return np.where(missing, np.nan, outcomes)


def case(lags, gaps, correlation=0.0):
    rng = np.random.default_rng(1)
    treated_from = random_adoption(rng, UNITS, PERIODS)
    treatments = dense.lagged(dense.signs(treated_from, PERIODS), lags)
    covariates = rng.normal(size=(UNITS, 2))
    outcomes = panel(rng, UNITS, PERIODS - lags, correlation) + treatments.sum(axis=0)
    outcomes += covariates @ rng.normal(size=(2, PERIODS - lags))
    treatment = staggered(treated_from, lags + 1, PERIODS, lags)
    return gapped(rng, outcomes, gaps), treatment, treatments, covariates


@pytest.mark.filterwarnings("ignore")  # pyfixest's, on what it drops and on its use of pandas
@pytest.mark.parametrize("gaps", GAPS)
@pytest.mark.parametrize("lags", [0, 2])
@pytest.mark.parametrize("adjustment", ["none", "strata", "covariates"])
def test_tau_agrees_with_pyfixest(adjustment, lags, gaps):
    outcomes, treatment, treatments, covariates = case(lags, gaps)
    unit, period = np.indices(outcomes.shape).reshape(2, -1)
    strata = np.arange(UNITS) % (3 if adjustment == "strata" else 1)
    covariates = covariates[:, : 2 * (adjustment == "covariates")]
    columns = {f"z{lag}": z.ravel() for lag, z in enumerate(treatments)}
    for number, covariate in enumerate(covariates.T):
        # The first period's coefficient is part of the unit's level.
        for each in range(1, outcomes.shape[1]):
            columns[f"x{number}_{each}"] = covariate[unit] * (period == each)
    rows = columns | {"y": outcomes.ravel(), "unit": unit, "cell": 3 * period + strata[unit]}
    formula = f"y ~ {' + '.join(columns)} | unit + cell"
    judge = pyfixest.feols(formula, pd.DataFrame(rows).dropna(), vcov="iid")

    basis = covariate_basis(np.hstack([strata[:, None] == np.arange(3), covariates]))
    # pyfixest demeans an unbalanced panel by iterating, to a tolerance of 1e-6.
    expected = approx(judge.coef().to_numpy()[: lags + 1], abs=EXACT if gaps == "none" else 1e-5)
    assert regress(outcomes, treatment, basis).taus == expected


@pytest.mark.parametrize("gaps", GAPS)
@pytest.mark.parametrize("lags", [0, 2])
@pytest.mark.parametrize("correlation", [0.0, -0.4, 0.6, 0.99])
def test_the_fit_is_generalised_least_squares_on_the_observed_cells(correlation, lags, gaps):
    outcomes, treatment, treatments, covariates = case(lags, gaps, correlation)
    noise = dense.autoregressive(PERIODS - lags, correlation) / (1 - correlation**2)
    taus, precision = dense.gls(outcomes, treatments, covariates, over_periods=noise)
    fitted = regress(outcomes, treatment, covariate_basis(covariates), Persistence(correlation))
    assert fitted.taus == approx(taus, abs=EXACT)
    assert fitted.regressors.information == approx(precision, abs=EXACT)


def test_treatment_that_switches_back_and_forth_is_fitted_too():
    rng = np.random.default_rng(2)
    treated = rng.integers(2, size=(UNITS, PERIODS))
    outcomes = with_gaps(rng, panel(rng, UNITS, PERIODS - 1), 0.1)
    taus, _ = dense.gls(outcomes, dense.lagged(2.0 * treated - 1, 1))
    fitted = regress(outcomes, from_indicators(treated, 1), constant_only(UNITS))
    assert fitted.taus == approx(taus, abs=EXACT)


def test_a_panel_of_many_blocks_gives_the_within_estimate():
    rng = np.random.default_rng(3)
    treated_from, outcomes = random_adoption(rng, 30_000, 6), panel(rng, 30_000, 6)
    z, y = dense.demeaned(dense.signs(treated_from, 6)), dense.demeaned(outcomes)
    tau = (z * y).sum() / (z * z).sum()
    fitted = regress(outcomes, staggered(treated_from, 1, 6, 0), constant_only(30_000))
    assert fitted.taus == approx([tau], abs=EXACT)
    np.testing.assert_allclose(fitted.residuals, y - tau * z, atol=EXACT)


def test_sigma2_loses_a_unit_for_each_covariate_and_a_period_for_each_lag():
    outcomes, treatment, treatments, covariates = case(2, "none")
    columns = np.hstack([treatments.reshape(3, -1).T, dense.level_dummies(UNITS, 5, covariates)])
    residuals = outcomes.ravel() - columns @ np.linalg.lstsq(columns, outcomes.ravel())[0]
    noise = noise_of(regress(outcomes, treatment, covariate_basis(covariates)))
    assert noise.variance == approx(residuals @ residuals / ((UNITS - 2) * (5 - 1)), abs=EXACT)


def test_a_set_without_treatment_variation_keeps_its_demeaned_outcomes_as_residuals():
    outcomes = panel(np.random.default_rng(4), 6, 3)
    fitted = regress(outcomes, staggered(np.full(6, NEVER), 1, 3, 0), constant_only(6))
    assert not fitted.regressors.identified
    assert fitted.residuals == approx(dense.demeaned(outcomes), abs=EXACT)


def test_gaps_that_hide_every_switch_leave_the_effect_unidentified():
    treated_from = np.repeat([3, NEVER], 10)
    outcomes = panel(np.random.default_rng(5), 20, 5)
    outcomes[:10, :2] = np.nan
    fitted = regress(outcomes, staggered(treated_from, 1, 5, 0), constant_only(20))
    assert not fitted.regressors.identified


@pytest.mark.parametrize("correlation", [-0.4, 0.0, 0.5, 0.99])
@pytest.mark.parametrize("periods", [2, 3, 9])
def test_the_period_weights_invert_the_covariance_of_the_differences(periods, correlation):
    expected = dense.period_weights(periods, correlation)
    assert period_weights(periods, Persistence(correlation)).matrix == approx(expected, abs=EXACT)


@pytest.mark.parametrize("periods", [3, 5, 12])
@pytest.mark.parametrize("truth", [-0.3, 0.0, 0.4, 0.8, 0.97])
def test_the_correlation_maximises_the_likelihood_of_the_differences(truth, periods):
    residuals = dense.demeaned(panel(np.random.default_rng(6), 30, periods, truth))
    differences = np.diff(np.eye(periods), axis=0)
    changes = residuals @ differences.T

    def deviance(correlation):
        shape = differences @ dense.autoregressive(periods, correlation) @ differences.T
        variance = np.mean(changes * np.linalg.solve(shape, changes.T).T)
        return np.linalg.slogdet(variance * shape)[1]

    grid = [-0.4, -0.2, *np.arange(10) / 10, 0.95, 0.99]
    assert fit_persistence(residuals.T @ residuals).correlation == min(grid, key=deviance)


@pytest.mark.parametrize("missing", [0.0, 0.1])
@pytest.mark.parametrize("truth", [0.0, 0.3, 0.7])
def test_a_large_short_panel_reveals_its_correlation(truth, missing):
    # The sampling error is about 0.01, well inside half a step of the grid.
    rng = np.random.default_rng(7)
    outcomes = with_gaps(rng, panel(rng, 5000, 6, truth), missing)
    treatment = staggered(random_adoption(rng, 5000, 6), 1, 6, 0)
    assert (
        regress_correlated(outcomes, treatment, constant_only(5000)).persistence.correlation
        == truth
    )
