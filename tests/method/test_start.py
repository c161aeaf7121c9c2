"""The split into sets, the strata, the use of history, and settings that cannot work."""

import re

import numpy as np
import pytest
from pytest import approx

from app.errors import InvalidRequest
from app.method.enrolment.history import completed
from app.method.experiment.conclusion import conclude
from app.method.scheduler.sets import adaptive_set_size, draw_order, set_slices
from app.method.scheduler.start import start
from app.method.settings import MethodSettings, detectable_multiple, precision_at
from tests.method import dense
from tests.method.support import (
    experiment,
    lag_design,
    on_benchmark,
    panel,
    play,
    population,
    with_gaps,
)


def started(people, seed=0, **settings):
    return start(MethodSettings(**{"max_periods": 8, "threshold": 50.0} | settings), people, seed)


def normal(*shape):
    return np.random.default_rng(0).normal(size=shape)


@pytest.mark.parametrize(
    ("units", "fraction", "size"), [(50, 0.2, 20), (10, 0.8, 1), (11, 0.2, 4), (100, 0.9, 5)]
)
def test_each_adaptive_set_gets_the_exact_floor_of_its_share(units, fraction, size):
    assert adaptive_set_size(units, fraction) == size


def test_targets_become_thresholds_on_the_papers_scale():
    assert MethodSettings(5, precision_at(0.5)).target_standard_error == 0.5
    assert precision_at(0.5) == 16
    assert detectable_multiple(0.95, 0.8) == approx(1.95996 + 0.84162, abs=1e-5)
    assert MethodSettings(5, 16.0, measure="trace", lags=1).target_standard_error is None


def test_the_seed_alone_decides_the_order():
    first, again, other = (started(population(30), seed)[1].tolist() for seed in (1, 1, 2))
    assert first == again != other
    assert sorted(first) == list(range(30))


@pytest.mark.parametrize("seed", range(10))
def test_strata_are_spread_evenly_over_the_sets_and_along_each_order(seed):
    rng = np.random.default_rng(seed)
    strata = rng.choice(4, size=rng.integers(100, 400), p=[0.1, 0.2, 0.3, 0.4])
    setup, order = started(population(len(strata), strata=strata), seed)
    assert (setup.traits.strata == strata[order]).all()
    for units in setup.sets.values():
        running = np.cumsum(strata[order][units, None] == np.arange(4), axis=0)
        # Interleaving k labels strays by under 1 + (k - 2) * share, and a run has two ends.
        assert np.abs(running[-1] - np.bincount(strata) * len(running) / len(strata)).max() < 2.8
        even = np.arange(1, len(running) + 1)[:, None] * running[-1] / len(running)
        assert (np.abs(running - even) <= 1 + 2 * running[-1] / len(running)).all()


def test_every_unit_has_the_same_chance_of_each_set_whatever_its_stratum():
    rng, strata, draws = np.random.default_rng(1), np.repeat([0, 1, 2], [2, 3, 7]), 1500
    orders = np.array([draw_order(strata, 4, rng) for _ in range(draws)])
    for units in set_slices(12, 4).values():
        chances = np.bincount(orders[:, units].ravel()) / draws
        assert chances == approx(1 / 3, abs=4 * (2 / 9 / draws) ** 0.5)  # four standard errors


@pytest.mark.parametrize("source", ["covariates", "history", "auto"])
def test_made_strata_recover_groups_that_are_well_apart(source):
    rng, groups = np.random.default_rng(2), np.arange(90) % 3
    values = 20 * np.tile(np.eye(3), 4)[groups] + rng.normal(size=(90, 12))
    known = {"covariates": values[:, :2]} if source == "covariates" else {"history": values}
    setup, order = started(population(90, **known), strata="auto" if source == "auto" else 3)
    strata = setup.traits.strata
    assert len(set(zip(strata, groups[order], strict=True))) == len(set(strata)) >= 3


def test_an_outlier_is_not_left_alone_in_its_stratum():
    covariates = normal(60, 1)
    covariates[0] = 1e6
    assert np.bincount(started(population(60, covariates), strata=2)[0].traits.strata).min() == 4


@pytest.mark.parametrize("strata", [2, "auto"])
def test_strata_can_be_made_from_a_covariate_with_two_values(strata):
    flags = np.arange(60)[:, None] % 2 * 1.0
    setup, order = started(
        population(60, flags, 10 * flags * normal(8) + normal(60, 8)), strata=strata
    )
    assert len(set(zip(setup.traits.strata, flags[order, 0], strict=True))) == 2
    assert setup.traits.basis(slice(None), with_history=False).shape[1] == 2


def test_gaps_in_the_history_are_filled_by_the_two_way_fit():
    rng = np.random.default_rng(3)
    history = with_gaps(rng, panel(rng, 15, 6), 0.2)
    seen, levels = ~np.isnan(history), dense.level_dummies(15, 6)
    predicted = levels @ np.linalg.lstsq(levels[seen.ravel()], history[seen])[0]
    expected = np.where(seen, history, predicted.reshape(15, 6))
    assert completed(history) == approx(expected, abs=1e-8)  # the iterations stop near 1e-12


def test_history_adjusts_the_effect_by_its_mean_and_two_singular_vectors():
    values = panel(np.random.default_rng(4), 30, 14)
    setup, order = started(population(30, history=values[:, :6]))
    history, observed = values[order, :6], on_benchmark(setup, values[order, 6:])
    vectors = np.linalg.svd(dense.demeaned(history))[0][:, :2]
    covariates = np.column_stack([history.mean(axis=1), vectors])
    taus, _ = dense.gls(observed.reported, dense.signs(observed.treated_from, 8)[None], covariates)
    assert conclude(observed).effect.estimate == approx(2 * taus[0], abs=1e-8)  # rounding


def test_a_small_set_takes_fewer_covariates_from_the_history():
    setup, _ = experiment(5, units=30, history=8, correlated=True)
    columns = [
        setup.traits.basis(units, with_history=True).shape[1] for units in setup.sets.values()
    ]
    assert columns == [6 // 3, 12 // 3, 12 // 3]


def test_history_lets_a_correlated_experiment_steer_before_its_first_outcome():
    setup, untreated = experiment(6, units=2000, history=12, correlated=True, threshold=2000.0)
    assert setup.prior.variance == approx(1.0, rel=0.1)  # the simulated innovations'
    first = play(setup, untreated)[0][0]
    assert first.belief is not None
    assert first.counts[1, 1] > setup.benchmark_counts[1, 1]


@pytest.mark.parametrize(
    ("people", "settings", "message"),
    [
        (population(10), {"ntu_fraction": 0.9}, "ntu_fraction: .* 0 in each .* 0.2 always works"),
        (population(11), {"ntu_fraction": 0.01}, "ntu_fraction: .* leaves 1 in ntu"),
        (population(10), {"ntu_fraction": 0.6, "correlated": True}, "need 2 and 3"),
        (population(30, normal(30, 4)), {}, "At most 4 together would work"),
        (population(30, strata=np.arange(30) % 5), {}, "5 strata .* At most 4 together"),
        (population(30), {"strata": 2}, "at most 1, not 2.* covariates or a history"),
        (population(30, history=normal(30, 3)), {"strata": "auto"}, "4 periods or more"),
        (population(30, np.full((30, 1), 0.1)), {}, '"x0" is constant.* Leave it out'),
        (population(30, normal(30, 1) * [1, -2] + 5), {}, '"x1" is constant, or collinear'),
        (population(30, np.arange(30.0)[:, None] % 2, None, np.arange(30) % 2), {}, "collinear"),
    ],
)
def test_settings_that_cannot_work_are_refused_with_what_would(people, settings, message):
    with pytest.raises(InvalidRequest, match=message):
        started(people, **settings)


@pytest.mark.parametrize("correlated", [False, True])
def test_the_default_split_works_for_any_number_of_units(correlated):
    for units in range(10, 40):
        assert started(population(units), correlated=correlated)[0].adaptive_size == 2 * units // 5


@pytest.mark.parametrize(
    ("units", "periods", "lags", "objective"),
    [
        (1000, 3, 1, "trace"),
        (60, 10, 8, "trace"),
        (10, 4, 2, "average"),
        (10, 14, 12, "cumulative"),
    ],
)
def test_too_many_lags_are_refused_with_the_most_that_do_work(units, periods, lags, objective):
    settings = {"max_periods": periods, "objective": objective}
    with pytest.raises(InvalidRequest, match="lags: ") as refusal:
        started(population(units), lags=lags, **settings)
    most = int(re.search(r"At most (\d+) would work", str(refusal.value))[1])
    setup, _ = started(population(units), lags=most, **settings)
    assert lag_design(on_benchmark(setup, normal(units, periods))).identified
    with pytest.raises(InvalidRequest):
        started(population(units), lags=most + 1, **settings)


def test_a_covariate_that_is_the_treatment_itself_is_not_blamed_on_lags():
    settings = {"max_periods": 2, "min_periods": 2, "adaptive": False}
    setup, order = started(population(12), **settings)
    switches = np.empty((12, 1))
    switches[order, 0] = setup.treated_from(setup.benchmark_counts) == 2
    with pytest.raises(InvalidRequest, match="explain who is treated when"):
        started(population(12, switches), **settings)
