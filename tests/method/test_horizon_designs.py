"""Designs for a horizon, and for random levels, against dummy matrices and SLSQP."""

from dataclasses import replace
from math import inf

import numpy as np
import pytest
from pytest import approx

from app.method.design import tails
from app.method.design.model import Model
from app.method.design.objectives import information
from app.method.design.rollouts import best_fractions, precision_matrix, reachable_information
from app.method.estimation.exposures import free_shapes, settling_shapes
from app.method.estimation.period_weights import FRESH, Persistence
from app.method.scheduler.belief import Belief
from app.method.scheduler.program import next_count
from tests.method import dense

PERSISTENCES = [
    FRESH,
    Persistence(0.6),
    Persistence(0.9, inf, anchored=True),
    Persistence(0.0, 0.0),
    Persistence(-0.4, 3.0),
    Persistence(0.7, 0.3, anchored=True),
]
REACH, COUNT = 0.01, 0.005  # the shares of the information that a horizon's few steps may miss
SOLVER = 1e-5  # relative; SLSQP with numerical gradients gets this close


def with_horizon(horizon, persistence=FRESH):
    return Model(0, 1, "cumulative", persistence, horizon=horizon)


MODELS = [
    *(with_horizon(3, each) for each in PERSISTENCES),
    with_horizon(1, Persistence(0.5, 1.0)),
    *(Model(lags, 1, "cumulative", each) for lags in (0, 2) for each in PERSISTENCES[2:]),
]


def literal(model, periods):
    """The information as a function of that many fractions."""
    if model.horizon:
        if periods < model.horizon:
            return lambda fractions: 0.0
        shapes = free_shapes(periods, model.horizon)
        aim = (np.arange(shapes.shape[1]) < model.horizon) / model.horizon
    else:
        shapes, aim = settling_shapes(periods, model.lags), np.eye(model.lags + 1)[-1]
    weights = dense.noise_weights(periods, *model.persistence)
    return lambda fractions: dense.exposure_information(fractions, shapes, aim, weights)


def solved(model, fixed, stop):
    return dense.best_continuation(literal(model, stop), fixed, stop)


def worth(fractions, model):
    return information(precision_matrix(np.asarray(fractions), model), "cumulative")


@pytest.mark.parametrize("model", MODELS, ids=str)
def test_a_rollouts_information_is_that_of_the_dummy_regression(model):
    rng = np.random.default_rng(1)
    for periods in (1, 2, 3, 4, 8, 30):
        for size in (2, 4, 1000):  # Few units leave cohorts empty, and G singular.
            fractions = np.sort(rng.integers(size + 1, size=periods)) / size
            expected = literal(model, periods)(fractions)
            assert worth(fractions, model) == approx(expected, rel=1e-8, abs=1e-9)  # rounding


def test_two_cohorts_show_no_horizon_if_one_is_never_seen_untreated_and_levels_are_free():
    fractions = [0.5, 0.5, 1, 1, 1, 1]
    assert worth(fractions, with_horizon(3)) == 0
    assert worth(fractions, with_horizon(3, Persistence(level=30.0))) > 0


def test_one_unit_in_a_million_is_not_mistaken_for_none():
    model, fractions = with_horizon(4, Persistence(0.9)), np.array([0, 1, 1, 1, 1, 1])
    assert worth(fractions / 1e6, model) == approx(4e-6 * worth(fractions / 2, model), rel=1e-5)


@pytest.mark.parametrize("model", MODELS, ids=str)
def test_no_rollout_beats_the_benchmark(model):
    assert worth(best_fractions(7, model), model) == approx(solved(model, [], 7), rel=SOLVER)


def test_the_benchmark_for_a_horizon_keeps_controls_to_the_end():
    assert 0.2 < 1 - best_fractions(8, with_horizon(4, Persistence(0.6)))[-1] < 0.3


@pytest.mark.parametrize("model", MODELS, ids=str)
@pytest.mark.parametrize("released", [(), (0.0, 0.0), (0.2, 0.25, 0.4, 0.4, 0.6), (0.0, 0.5, 1.0)])
def test_the_reachable_information_is_the_solvers(model, released):
    stops = np.array([2, 3, 4, 6, 8])
    expected = [solved(model, released, stop) for stop in stops]
    found = reachable_information(model, stops, released, "cumulative")
    assert found == approx(expected, rel=REACH if model.horizon else SOLVER, abs=1e-8)


def test_stops_that_are_not_solved_lie_close_to_those_that_are():
    model, released = with_horizon(7, Persistence(0.6, 1.0)), (0.1, 0.15, 0.2)
    stops = np.arange(4, 81)
    alone = [reachable_information(model, stop, released, "trace")[0] for stop in stops[:, None]]
    assert reachable_information(model, stops, released, "trace") == approx(alone, rel=REACH)


@pytest.mark.parametrize("model", MODELS, ids=str)
@pytest.mark.parametrize("counts", [[], [1, 2, 2, 3]], ids=str)
def test_the_next_count_is_the_best_of_all_candidates(model, counts):
    belief = Belief(np.array([4, 5, 7]), np.random.default_rng(2).dirichlet(np.ones(3)))
    values = {
        count: belief.probabilities
        @ [solved(model, np.append(counts, count) / 6, stop) for stop in belief.periods]
        for count in range(max(counts, default=0), 7)
    }
    found = values[next_count(model, belief, np.array(counts, dtype=np.int64), 6)]
    assert found == approx(max(values.values()), rel=COUNT if model.horizon else SOLVER)


@pytest.mark.parametrize("size", [3, 4, 7])
@pytest.mark.parametrize("horizon", [1, 2, 4])
def test_no_run_of_beliefs_leaves_the_horizon_unknowable(horizon, size):
    rng = np.random.default_rng(3)
    for _ in range(25):
        periods, counts = horizon + rng.integers(1, 5), np.empty(0, dtype=np.int64)
        for period in range(1, periods + 1):
            # With a reporting delay, the stop may be expected among the released periods.
            stop = rng.integers(max(period - 2, 1), periods + 1, size=1)
            model = with_horizon(horizon, PERSISTENCES[rng.integers(len(PERSISTENCES))])
            counts = np.append(counts, next_count(model, Belief(stop, np.ones(1)), counts, size))
        assert (np.diff(counts, prepend=0, append=size) >= 0).all()
        assert literal(with_horizon(horizon), periods)(counts / size) > 0


def test_an_answer_does_not_depend_on_what_was_asked_before():
    model, stops = with_horizon(4, Persistence(0.6, 1.0)), np.arange(3, 15)
    first = reachable_information(model, stops, (0.2, 0.3), "trace")
    tails.best_information.cache_clear()
    reachable_information(model, stops[4:], (0.2, 0.3), "trace")
    reachable_information(replace(model, persistence=FRESH), stops, (0.2,), "trace")
    assert (reachable_information(model, stops, (0.2, 0.3), "trace") == first).all()
