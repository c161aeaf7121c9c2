"""Standard errors against their definitions, and intervals against their promise."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from app.method.estimation.basis import covariate_basis
from app.method.estimation.estimator import regress, regress_correlated
from app.method.estimation.inference import interval, robust_inference
from app.method.estimation.period_weights import Persistence
from app.method.estimation.treatment import NEVER, staggered
from app.method.experiment.conclusion import conclude
from app.method.experiment.decision import decide
from app.method.scheduler.trial import Trial
from tests.method import dense
from tests.method.support import (
    constant_only,
    experiment,
    lag_design,
    on_benchmark,
    panel,
    random_adoption,
    with_gaps,
)

EXACT = 1e-8  # relative; the two sides differ by rounding alone


def case(lags, covariate_count, units=20, periods=6):
    rng = np.random.default_rng(1)
    treated_from = random_adoption(rng, units, periods)
    outcomes = panel(rng, units, periods - lags, 0.5) * rng.lognormal(size=(units, 1))
    return outcomes, treated_from, rng.normal(size=(units, covariate_count))


def fitted(outcomes, treated_from, covariates, lags, correlation=0.0):
    treatment = staggered(treated_from, lags + 1, outcomes.shape[1] + lags, lags)
    return regress(outcomes, treatment, covariate_basis(covariates), Persistence(correlation))


def leaving_each_out(arrays, lags, correlation):
    units, whole = len(arrays[0]), fitted(*arrays, lags, correlation).taus
    shifts = np.array(
        [
            fitted(*(np.delete(each, unit, 0) for each in arrays), lags, correlation).taus - whole
            for unit in range(units)
        ]
    )
    return shifts.T @ shifts * (units - 1) / units


@pytest.mark.parametrize("correlation", [0.0, 0.7])
@pytest.mark.parametrize(("lags", "covariate_count"), [(0, 0), (2, 0), (0, 2), (1, 2)])
def test_the_jackknife_is_what_leaving_each_unit_out_gives(lags, covariate_count, correlation):
    arrays = case(lags, covariate_count)
    found = robust_inference(fitted(*arrays, lags, correlation)).jackknife
    assert found == approx(leaving_each_out(arrays, lags, correlation), rel=EXACT)


def test_with_gaps_the_jackknife_stays_close_to_leaving_each_unit_out():
    outcomes, *rest = case(0, 1, units=100)
    arrays = (with_gaps(np.random.default_rng(2), outcomes, 0.2), *rest)
    found = robust_inference(fitted(*arrays, 0)).jackknife
    # It keeps the complete panel's leverages, which are 2 in 100 here.
    assert found == approx(leaving_each_out(arrays, 0, 0.0), rel=0.02)


@pytest.mark.parametrize("correlation", [0.0, 0.7])
def test_the_pooled_covariance_is_the_sandwich_written_out(correlation):
    outcomes, treated_from, covariates = case(1, 2)
    x = np.column_stack([np.ones(20), covariates])
    m, w = np.eye(20) - x @ np.linalg.pinv(x), dense.period_weights(5, correlation)
    z = dense.lagged(dense.signs(treated_from, 6), 1)
    a = m @ z @ w
    bread = np.linalg.inv(np.einsum("jit,lit->jl", a, z))
    taus = bread @ np.einsum("jit,it->j", a, outcomes)
    e = m @ (outcomes - np.tensordot(taus, z, 1)) @ (np.eye(5) - 1 / 5)
    meat = np.einsum("jis,st,lit->jl", a, e.T @ e / (20 - 3 - 1), a)
    found = robust_inference(fitted(outcomes, treated_from, covariates, 1, correlation))
    assert found.pooled == approx(bread @ meat @ bread, rel=EXACT)
    assert found.degrees == 20 - 3 - 1


@pytest.mark.parametrize("empty", [[3], [1, 2, 5], [0, 7]])
def test_a_period_that_nobody_reported_counts_as_if_it_had_not_happened(empty):
    outcomes, treated_from, covariates = case(0, 1, periods=8)
    kept = np.delete(np.arange(1, 9), empty)
    renumbered = np.searchsorted(kept, treated_from) + 1
    expected = robust_inference(fitted(outcomes[:, kept - 1], renumbered, covariates, 0))
    outcomes[:, empty] = np.nan
    found = robust_inference(fitted(outcomes, treated_from, covariates, 0))
    assert found.pooled == approx(expected.pooled, rel=EXACT)
    assert found.jackknife == approx(expected.jackknife, rel=EXACT)


def rule_error_over_truth(missing_set):
    setup, _ = experiment(3, units=5000, correlated=True, threshold=1e9)
    observed = on_benchmark(setup, panel(np.random.default_rng(3), 5000, 8))
    observed.reported[setup.sets.get(missing_set, slice(None)), 2:6:2] = np.nan
    truth = 2 / lag_design(observed).information[0, 0] ** 0.5
    return decide(Trial(setup, observed.counts, observed.reported)).standard_error / truth


def test_the_correlated_rule_reads_the_true_error_when_periods_are_missing():
    # Its margin is 1% and its sampling error 1.6%. Counting the empty periods would add 18%.
    assert rule_error_over_truth(None) == approx(1.01, abs=3 * 0.016)


def test_periods_that_only_atu1_missed_are_not_taken_for_calm():
    assert rule_error_over_truth("atu1") >= 1


def test_the_effect_is_twice_tau_with_the_larger_error_and_students_t():
    for lags in range(3):
        inference = robust_inference(fitted(*case(lags, 0), lags))
        effect, by_lag = inference.effects(0.9)
        error = 2 * max(inference.pooled.sum(), inference.jackknife.sum()) ** 0.5
        law = stats.t(18, 2 * inference.taus.sum(), error)
        assert (effect.estimate, effect.standard_error) == approx((law.mean(), error), rel=EXACT)
        assert (effect.lower, effect.upper) == approx(law.interval(0.9), rel=EXACT)
        assert effect.p_value == approx(2 * min(law.cdf(0), law.sf(0)), rel=EXACT)
        assert [each.estimate for each in by_lag] == approx(2 * inference.taus, rel=EXACT)


def test_infinite_degrees_give_the_normal_interval():
    found = interval(1.0, 4.0, np.inf, 0.95)
    assert (found.lower, found.upper) == approx(stats.norm(1, 2).interval(0.95), rel=EXACT)


def test_the_pooled_error_stands_alone_when_one_unit_identifies_the_effect():
    outcomes, _, covariates = case(0, 0)
    inference = robust_inference(fitted(outcomes, np.array([3] + [NEVER] * 19), covariates, 0))
    assert inference.jackknife is None
    assert inference.effects(0.95)[0].standard_error == approx(2 * inference.pooled[0, 0] ** 0.5)


@pytest.mark.parametrize("missing", [0.0, 0.2])
def test_intervals_cover_on_persistent_and_uneven_noise(missing):
    rng, runs, covered = np.random.default_rng(4), 400, 0
    for _ in range(runs):
        outcomes = panel(rng, 40, 7, 0.8) + panel(rng, 40, 7, 0.8) * rng.lognormal(size=(40, 1))
        treatment = staggered(random_adoption(rng, 40, 7), 1, 7, 0)
        result = regress_correlated(with_gaps(rng, outcomes, missing), treatment, constant_only(40))
        effect, _ = robust_inference(result).effects(0.8)
        covered += effect.lower <= 0 <= effect.upper
    # Three standard errors below 80%; more above, since the larger of two errors is cautious.
    assert 0.74 <= covered / runs <= 0.92


def test_the_sample_split_with_lags_uses_atu2s_noise_and_everyones_design():
    setup, untreated = experiment(5, lags=2)
    observed = on_benchmark(setup, untreated, (0.5, 0.3, 0.1))
    outcomes = observed.reported[:, 2:]
    z, atu2 = dense.lagged(dense.signs(observed.treated_from, 10), 2), setup.sets["atu2"]
    taus, precision = dense.gls(outcomes, z)
    own, _ = dense.gls(outcomes[atu2], z[:, atu2])
    residuals = dense.demeaned(outcomes[atu2] - np.tensordot(own, z[:, atu2], 1))
    covariance = (residuals**2).sum() / (16 * 7) * np.linalg.inv(precision)

    split = conclude(observed).sample_split
    assert split.tau.estimate == approx(taus.sum(), rel=EXACT)
    assert split.tau.standard_error == approx(covariance.sum() ** 0.5, rel=EXACT)
    errors = [each.standard_error for each in split.tau_by_lag]
    assert errors == approx(covariance.diagonal() ** 0.5, rel=EXACT)
