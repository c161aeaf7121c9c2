"""Adjusting for a history whose units are very unequal, or that has gaps."""

import numpy as np
import pytest
from pytest import approx

from app.method.enrolment.history import history_covariates, select_covariates
from app.method.estimation.basis import covariate_basis
from app.method.estimation.estimator import regress
from app.method.estimation.inference import jackknife_covariance, pooled_covariance
from app.method.estimation.leverage import effective_units
from app.method.estimation.period_weights import Persistence
from app.method.estimation.regressors import regressors
from app.method.estimation.treatment import staggered, with_slope
from app.method.experiment.conclusion import conclude
from app.method.scheduler.start import start
from app.method.scheduler.warnings import at_start
from app.method.settings import MethodSettings
from benchmarks.known_effect import replay
from tests.method import dense
from tests.method.support import (
    experiment,
    on_benchmark,
    panel,
    population,
    random_adoption,
    with_gaps,
)

UNITS, PERIODS = 24, 6
EXACT = 1e-8  # the two sides differ by rounding alone


def unequal_panel(rng, units, periods):
    """Counts whose levels span orders of magnitude, and that move with three common factors."""
    moves = rng.normal([0.1, 0, 0], 0.04, (units, 3)) @ rng.normal(size=(3, periods))
    return rng.poisson(rng.lognormal(4, 1.5, (units, 1)) * np.exp(moves)).astype(float)


def case(lags):
    rng = np.random.default_rng(1)
    size = rng.lognormal(size=UNITS).round()  # so that some units share a size
    return (
        panel(rng, UNITS, PERIODS - lags),
        random_adoption(rng, UNITS, PERIODS),
        size - size.mean(),
    )


def sloped(treated_from, size, lags=0):
    return with_slope(staggered(treated_from, lags + 1, PERIODS, lags), size, lags)


@pytest.mark.parametrize("gaps", [0, 0.1])
@pytest.mark.parametrize("lags", [0, 2])
def test_the_slope_is_one_more_regressor(lags, gaps):
    outcomes, treated_from, size = case(lags)
    outcomes = with_gaps(np.random.default_rng(2), outcomes, gaps)
    z = dense.lagged(dense.signs(treated_from, PERIODS), lags)
    columns = np.concatenate([z, [z.mean(axis=0) * size[:, None]]])
    noise = dense.autoregressive(PERIODS - lags, 0.6)
    taus, _ = dense.gls(outcomes, columns, size[:, None], over_periods=noise)
    found = regress(
        outcomes, sloped(treated_from, size, lags), covariate_basis(size[:, None]), Persistence(0.6)
    )
    assert found.taus == approx(taus[:-1], abs=EXACT)


def test_the_jackknife_fits_the_slope_anew_without_each_unit():
    def fitted(outcomes, treated_from, size):
        return regress(outcomes, sloped(treated_from, size), covariate_basis(size[:, None]))

    arrays, whole = case(0), fitted(*case(0))
    shifts = [
        fitted(*(np.delete(each, unit, 0) for each in arrays)).taus[0] - whole.taus[0]
        for unit in range(UNITS)
    ]
    expected = np.square(shifts).sum() * (UNITS - 1) / UNITS
    assert jackknife_covariance(whole).item() == approx(expected, rel=EXACT)


def test_the_scaled_pooled_variance_is_the_estimates_true_variance():
    _, treated_from, size = case(0)
    treatment, basis = sloped(treated_from, size), covariate_basis(size[:, None])
    noise, scales = dense.autoregressive(PERIODS, 0.3), 1 + size**2
    # The estimate is linear in the outcomes, so a fit to each cell alone gives that cell's weight.
    cells = np.eye(UNITS * PERIODS).reshape(-1, UNITS, PERIODS)
    weights = np.reshape(
        [regress(cell, treatment, basis, Persistence(0.6)).taus for cell in cells], (UNITS, -1)
    )
    expected = scales @ ((weights @ noise) * weights).sum(axis=1)
    design = regressors(treatment, basis, None, Persistence(0.6))
    assert pooled_covariance(design, noise, scales).item() == approx(expected, rel=EXACT)


def test_only_very_unequal_units_get_a_slope():
    rng = np.random.default_rng(3)
    alike, unequal = (
        select_covariates(history_covariates(history, recent=True))[1]
        for history in (panel(rng, 50, 14), unequal_panel(rng, 50, 14))
    )
    assert (alike, unequal.shape) == (None, (50,))
    assert unequal.mean() == approx(0, abs=1e-12)


def test_a_rollout_that_cannot_identify_the_slope_still_gives_an_effect():
    setup, untreated = experiment(1, 20, correlated=True, history=6, skew=2.0, max_periods=16)
    observed = on_benchmark(setup, untreated[:, :2])
    assert setup.traits.size is not None
    assert (observed.treated_from <= 2).sum() == 2
    observed.reported[np.flatnonzero(observed.treated_from <= 2)[0]] = np.nan
    assert conclude(observed).effect is not None


@pytest.mark.parametrize("correlated", [False, True])
def test_the_interval_covers_the_average_of_effects_that_grow_with_size(correlated):
    rng, runs, covered = np.random.default_rng(4), 150, 0
    settings = MethodSettings(5, None, adaptive=False, correlated=correlated)
    for run in range(runs):
        values = unequal_panel(rng, 50, 19)
        setup, order = start(settings, population(50, history=values[:, :14]), run)
        effects = 0.3 * values[order, 14:].mean(axis=1, keepdims=True)
        effect = conclude(replay(setup, values[order, 14:], effects)[0]).effect
        covered += effect.lower <= effects.mean() <= effect.upper
    assert covered / runs >= 0.95 - 3 * (0.95 * 0.05 / runs) ** 0.5


def test_a_lopsided_covariate_is_warned_of_and_its_logarithm_is_not():
    logarithm = np.random.default_rng(5).normal(0, 2, (50, 2))
    codes = [
        [
            warning.code
            for warning in at_start(start(MethodSettings(5, 1.0), population(50, each), 0)[0])
        ]
        for each in (np.exp(logarithm), logarithm)
    ]
    assert codes == [["unequal_weights"], []]


def test_the_effective_units_are_those_of_many_random_assignments():
    rng = np.random.default_rng(6)
    size = rng.lognormal(size=(400, 1))
    size -= size.mean()
    basis, noisiness = covariate_basis(size), 1 + size**2 / 4
    variances = []
    for _ in range(200):
        treatment = staggered(random_adoption(rng, 400, PERIODS), 1, PERIODS, 0)
        plain = regressors(treatment, basis[:, :1]).inverse.item()
        design = regressors(with_slope(treatment, size[:, 0], 0), basis)
        variances.append(pooled_covariance(design, np.eye(PERIODS), noisiness[:, 0]).item() / plain)
    # The formula averages the information, and not its inverse, which differs by a few percent.
    assert effective_units(basis, size[:, 0], noisiness[:, 0]) == approx(
        400 / np.mean(variances), rel=0.05
    )


@pytest.mark.parametrize("correlated", [False, True])
@pytest.mark.parametrize("level", [1e3, 1e5])
def test_one_unit_far_above_the_rest_costs_no_precision(level, correlated):
    values = panel(np.random.default_rng(7), 50, 21, 0.5)
    values[0] += level
    errors = []
    for history in (values[:, :14], None):
        settings = MethodSettings(7, None, adaptive=False, correlated=correlated)
        setup, order = start(settings, population(50, history=history), 7)
        errors.append(conclude(on_benchmark(setup, values[order, 14:])).effect.standard_error)
    assert errors[0] < 1.05 * errors[1]


@pytest.mark.parametrize("unknown", [np.s_[:3], np.s_[:, -1]], ids=["new units", "last period"])
def test_a_gap_in_the_history_is_never_analysed_as_an_outcome(unknown):
    values = panel(np.random.default_rng(8), 50, 21, 0.5) + 100 * np.arange(50)[:, None]
    gapped = values[:, :14].copy()
    gapped[unknown] = np.nan
    errors = []
    for history in (gapped, None):
        setup, order = start(
            MethodSettings(7, None, adaptive=False, correlated=True),
            population(50, history=history),
            8,
        )
        errors.append(conclude(on_benchmark(setup, values[order, 14:])).effect.standard_error)
    assert errors[0] < 1.2 * errors[1]  # Five useless covariates cost about 10%.
