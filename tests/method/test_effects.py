"""Fits by exposure, against the same equations written out with whole matrices."""

import numpy as np
import pandas as pd
import pyfixest
import pytest
from pytest import approx
from scipy.optimize import minimize_scalar
from scipy.stats import multivariate_normal

from app.method.estimation.exposures import Exposures, free_shapes
from app.method.estimation.period_weights import Persistence, fit_persistence, period_weights
from tests.method.support import fit_of, panel, random_adoption, with_gaps

UNITS, PERIODS = 24, 5
LIFTS = np.array([0.0, 0.1, 0.3, -0.2, 0.5])


def sales(rng, periods):
    sizes = rng.lognormal(3, 1, (UNITS, 1))
    return sizes * np.exp(0.03 * panel(rng, UNITS, periods, 0.5))


def covariance(periods, persistence):
    correlation, level, anchored = persistence
    time = np.arange(periods)
    carried = np.tril(correlation ** np.abs(time[:, None] - time) * 1.0)
    if not anchored:
        carried[:, 0] /= np.sqrt(1 - correlation**2)
    return carried @ carried.T + level


def dense_adjustment(history):
    """The weights, and what is left of a scaled cross-section: ridge regression on the history."""
    sizes = history.mean(axis=1)
    weights = (sizes + 0.1 * np.median(sizes)) ** 0.75
    known = np.column_stack([np.ones(UNITS), sizes, history[:, -1]]) / weights[:, None]
    outside = np.eye(UNITS) - known @ np.linalg.pinv(known)
    rest = outside @ (history / weights[:, None])
    if history.shape[1] == 1:
        return weights, outside
    squares = np.linalg.svd(rest, compute_uv=False)[: np.linalg.matrix_rank(rest, 1e-9)] ** 2
    penalty = 2 * np.median(squares) * np.eye(rest.shape[1])
    return weights, outside - rest @ np.linalg.solve(rest.T @ rest + penalty, rest.T)


def relative_case(seed, past=8, gaps=0.0):
    rng = np.random.default_rng(seed)
    values, treated_from = sales(rng, past + PERIODS), random_adoption(rng, UNITS, PERIODS)
    exposure = np.arange(1, PERIODS + 1) - treated_from[:, None]
    outcomes = with_gaps(rng, values[:, past:], gaps)

    def fitted(sent, lateness=None):
        fit = fit_of(sent, Exposures.since(treated_from, PERIODS), values[:, :past])
        return (fit if lateness is None else fit.as_launched(treated_from + lateness)).free

    return values[:, :past], outcomes, exposure, fitted


@pytest.mark.parametrize("gaps", [0, 0.15])
@pytest.mark.parametrize(("past", "late"), [(1, 0), (8, 0), (40, 0), (8, 2)])
def test_a_lift_and_its_variance_are_the_dense_solution(past, late, gaps):
    history, outcomes, assigned, fitted = relative_case(0, past, gaps)
    lateness = late * (np.arange(UNITS) % 4 == 0)
    exposure = assigned - lateness[:, None]
    outcomes = outcomes * np.where(exposure >= 0, 1 + LIFTS[exposure.clip(0)], 1)
    found = fitted(outcomes, lateness if late else None)
    weights, left = dense_adjustment(history)
    inverse = np.linalg.inv(covariance(PERIODS, found.regression.persistence))
    missing, both = np.isnan(outcomes).ravel(), np.kron(left, inverse)

    def adjusted(values):
        scaled = np.nan_to_num(values / weights[:, None]).ravel()
        scaled[missing] -= np.linalg.solve(both[missing][:, missing], both[missing] @ scaled)
        rest = weights[:, None] * (left @ scaled.reshape(UNITS, PERIODS))
        return rest - rest.mean(axis=0)

    cells = [(exposure == each) * 1.0 for each in range(PERIODS)]
    drawn = [(assigned == each) * 1.0 for each in range(PERIODS)]
    drawn = np.array([each - each.mean(axis=0) for each in drawn])
    if late:
        quarter, launched = weights.argsort().argsort() // (UNITS // 4), exposure[:, -1] >= 0
        alike = (quarter[:, None] == quarter) & launched
        chance = (alike @ (lateness / late) / (alike.sum(axis=1) + 1))[:, None]
        delayed = np.pad(drawn, [(0, 0), (0, 0), (late, 0)])[:, :, :-late]
        drawn = (1 - chance) * drawn + chance * delayed
    instruments = np.array([(each - each.mean(axis=0)) @ inverse for each in drawn])
    regressors = np.array([adjusted(each * outcomes) for each in cells])
    products = np.einsum("eit,fit->ef", instruments, regressors)
    shares = np.linalg.solve(products, np.tensordot(instruments, adjusted(outcomes)))
    residuals = adjusted(outcomes) - np.tensordot(shares, regressors, 1)
    usual = (history.mean(axis=1) + 1e-3 * history.mean())[:, None] * ~np.isnan(outcomes)
    levels = np.array([np.nansum(each * outcomes) / (each * usual).sum() for each in cells[:3]])
    share = levels @ shares[:3] / levels.sum()
    gradient = np.append(levels / levels.sum() / (1 - share) ** 2, [0, 0])
    influence = np.tensordot(gradient @ np.linalg.inv(products), instruments, 1)
    redrawn = ((influence @ residuals.T) ** 2).sum()
    summed = UNITS * ((influence * residuals).sum(axis=1) ** 2).sum()

    lift = found.estimate(found.over(range(3))[1], 0.95)
    assert lift.estimate == approx(share / (1 - share), rel=1e-6)
    assert lift.standard_error**2 == approx(max(redrawn, summed) / (UNITS - 4), rel=1e-6)
    total = sum(
        share * np.nansum(each * outcomes) for share, each in zip(shares, cells, strict=True)
    )
    assert found.total(slice(None)).value == approx(total, rel=1e-6)
    assert found.baseline.value == approx((np.nansum(outcomes) - total) / (~missing).sum())


@pytest.mark.parametrize("gaps", [0, 0.15])
def test_a_lift_of_any_shape_moves_each_exposures_estimate_by_exactly_itself(gaps):
    _, outcomes, exposure, fitted = relative_case(1, gaps=gaps)
    lifted = outcomes * np.where(exposure >= 0, 1 + LIFTS[exposure.clip(0)], 1)
    without, found = (
        np.array([1 + fitted(each).over(range(e, e + 1))[1].value for e in range(PERIODS)])
        for each in (outcomes, lifted)
    )
    assert found / without == approx(1 + LIFTS)


def test_an_exposure_seen_only_on_a_day_of_zeros_spoils_no_total():
    _, outcomes, _, fitted = relative_case(2)
    outcomes[:, -1] = 0
    found = fitted(outcomes)
    assert found.estimate(found.over(range(4, 5))[1], 0.95) is None
    assert found.known_periods.all()
    total = found.estimate(found.total(slice(None)), 0.95)
    assert abs(total.estimate) < 4 * total.standard_error < 0.2 * outcomes.sum()


@pytest.mark.parametrize("gaps", [0, 0.15])
def test_with_swept_levels_the_path_is_an_event_study(gaps):
    rng = np.random.default_rng(3)
    treated_from, outcomes = random_adoption(rng, UNITS, PERIODS), panel(rng, UNITS, PERIODS)
    outcomes = with_gaps(rng, outcomes, gaps)
    units, periods = np.indices(outcomes.shape)
    exposure = (periods + 1 - treated_from[:, None]).clip(-1)
    columns = {"y": outcomes, "unit": units, "period": periods, "e": exposure}
    frame = pd.DataFrame({name: each.ravel() for name, each in columns.items()}).dropna()
    expected = pyfixest.feols("y ~ C(e) | unit + period", frame).coef()
    exposures = Exposures.since(treated_from, PERIODS)
    found = fit_of(outcomes, exposures, correlated=False).free
    assert found.regression.taus == approx(
        expected.to_numpy(), abs=1e-5
    )  # pyfixest iterates to 1e-6


def test_in_a_long_experiment_an_effect_that_never_stops_growing_has_no_bias():
    rng, periods = np.random.default_rng(4), 80
    treated_from, noise = random_adoption(rng, 90, periods), panel(rng, 90, periods, 0.8)
    growing = (np.arange(2, periods + 2) - treated_from[:, None]).clip(0)
    exposures, shapes = Exposures.since(treated_from, periods), free_shapes(periods, 4)
    without, found = (fit_of(y, exposures, horizon=4).free for y in (noise, noise + growing))
    assert shapes.shape[1] < periods / 3
    assert found.over(range(4))[0].value - without.over(range(4))[0].value == approx(2.5)
    assert found.total(slice(None)).value - without.total(slice(None)).value == approx(
        growing.sum()
    )


SHAPES = [Persistence(0.0, 0.0), Persistence(0.6, 3.0), Persistence(0.9, 0.0, anchored=True)]


@pytest.mark.parametrize("periods", [1, 2, 6])
@pytest.mark.parametrize("persistence", SHAPES, ids=str)
def test_the_weights_invert_the_covariance_with_a_random_level(persistence, periods):
    product = period_weights(periods, persistence).matrix @ covariance(periods, persistence)
    assert product == approx(np.eye(periods), abs=1e-12)


@pytest.mark.parametrize("persistence", SHAPES, ids=str)
def test_many_units_reveal_their_persistence_by_its_likelihood(persistence):
    rows = np.random.default_rng(5).multivariate_normal(
        np.zeros(6), covariance(6, persistence), 50_000
    )
    found = fit_persistence(rows.T @ rows, sweep=False)
    assert found == persistence

    def deviance(shape):
        normal = lambda scale: multivariate_normal(cov=scale * covariance(6, shape))  # noqa: E731
        return minimize_scalar(lambda s: -normal(s).logpdf(rows).sum(), bounds=(0.1, 10)).fun

    assert deviance(found) < deviance(found._replace(correlation=found.correlation - 0.1))


@pytest.mark.parametrize("with_size", [False, True])
def test_without_noise_the_effect_as_launched_is_exact_whoever_strays(with_size):
    rng, units = np.random.default_rng(3), 200
    levels, assigned = rng.normal(size=units), random_adoption(rng, units, PERIODS)
    launched = np.maximum(assigned + np.select([levels > 1, levels < -1], [2, -1]), 1)
    exposure = np.arange(1, PERIODS + 1) - launched[:, None]
    outcomes = levels[:, None] + np.where(exposure >= 0, LIFTS[exposure.clip(0)], 0)
    size = levels.round() - levels.round().mean() if with_size else None
    exposures = Exposures.since(assigned, PERIODS).as_launched(launched)
    found = fit_of(outcomes, exposures, size=size, correlated=False).free
    assert found.regression.taus == approx(LIFTS, abs=1e-8)


def test_the_lift_as_launched_is_found_when_nearly_all_of_the_volume_is_late():
    units, past, periods, covered, errors = 48, 12, 10, [], []
    for seed in range(100):
        rng = np.random.default_rng(seed)
        large = np.arange(units) < units // 4
        sizes = np.where(large, 3000, 100) * rng.lognormal(0, 0.2, units)
        values = rng.poisson(sizes[:, None], (units, past + periods)) * 1.0
        assigned = rng.permutation(np.arange(units) % (periods + 2)) + 1
        launched = assigned + 3 * large
        outcomes = values[:, past:] * (1 + 0.1 * (launched[:, None] <= np.arange(1, periods + 1)))
        fit = fit_of(outcomes, Exposures.since(assigned, periods), values[:, :past])
        found = fit.as_launched(launched).free
        lift = found.estimate(found.over(range(4))[1], 0.95)
        covered.append(lift is not None and lift.lower <= 0.1 <= lift.upper)
        errors.append(lift.standard_error if lift else np.inf)
    assert np.mean(covered) >= 0.9
    assert np.median(errors) < 0.1 / 2.8  # enough to detect it
