"""The dynamic program against SLSQP, and the belief that it averages over."""

import numpy as np
import pytest
from pytest import approx
from scipy.stats import norm

from app.method.design.model import Model
from app.method.design.objectives import information
from app.method.design.ramp import RampOutlook, information_by_period
from app.method.design.rollouts import precision_matrix, reachable_matrix, reachable_value
from app.method.estimation.noise import Noise
from app.method.estimation.period_weights import Persistence
from app.method.scheduler.belief import Belief, stopping_belief
from app.method.scheduler.program import next_count
from tests.method import dense
from tests.method.support import experiment, play, ramp_reach

SOLVER = 1e-6  # SLSQP with numerical gradients gets this close
PLAIN = Model(0, 1, "trace")
MODELS = [
    PLAIN,
    *(Model(2, 3, objective) for objective in ("trace", "cumulative", "average", "determinant")),
    Model(0, 1, "cumulative", Persistence(0.8)),
    Model(1, 0, "cumulative", Persistence(0.6)),
]


def solved(model, fixed, stop):
    def value(fractions):
        baseline = model.first_period == 0
        matrix = dense.rollout_precision(
            fractions, model.lags, model.persistence.correlation, baseline
        )
        return dense.worth(matrix, model.objective)

    return dense.best_continuation(value, fixed, stop)


def assert_best(count, model, belief, counts, size):
    values = {
        candidate: sum(
            chance * solved(model, np.append(counts, candidate) / size, stop)
            for stop, chance in zip(belief.periods, belief.probabilities, strict=True)
        )
        for candidate in range(counts[-1], size + 1)
    }
    assert values[count] >= max(values.values()) - SOLVER


def test_the_information_is_the_sum_of_squares_of_the_demeaned_treatment():
    z = dense.signs(np.random.default_rng(1).integers(1, 11, size=30), 8)
    squares = [(dense.demeaned(z[:, :period]) ** 2).sum() for period in range(1, 9)]
    assert 30 * information_by_period((z > 0).mean(axis=0)) == approx(squares, abs=1e-10)


@pytest.mark.parametrize("model", MODELS, ids=str)
def test_a_rollouts_precision_is_the_covariance_of_its_paths(model):
    fractions = np.sort(np.random.default_rng(2).random(8))
    baseline = model.first_period == 0
    expected = dense.rollout_precision(
        fractions, model.lags, model.persistence.correlation, baseline
    )
    assert precision_matrix(fractions, model) == approx(expected, abs=1e-10)  # rounding


def test_the_closed_form_tail_is_as_good_as_the_solvers():
    rng = np.random.default_rng(3)
    for _ in range(30):
        fixed = np.sort(rng.random(rng.integers(1, 6))) ** rng.choice([0.2, 1, 5])
        stop = len(fixed) + rng.integers(8)
        found = ramp_reach(fixed[:-1], np.array([stop + 1]), fixed[-1])
        assert found == approx([solved(PLAIN, fixed, stop + 1)], abs=SOLVER)


@pytest.mark.parametrize("model", MODELS, ids=str)
def test_the_general_tail_is_as_good_as_the_solvers(model):
    rng = np.random.default_rng(4)
    for _ in range(4):
        fixed = (0.8 * np.sort(rng.random(rng.integers(1, 5)))).tolist()
        stop = int(rng.integers(6, 10))
        for following in ([], fixed[-1:], [0.9]):
            matrix = reachable_matrix(model, stop, tuple(fixed), *following)
            expected = solved(model, fixed + following, stop)
            assert information(matrix, model.objective) == approx(expected, abs=SOLVER)


@pytest.mark.parametrize("model", MODELS, ids=str)
def test_the_quicker_value_is_that_of_the_fully_solved_matrix(model):
    for stop in (6, 23, 24, 66, 90):
        for following in (None, 0.1, 0.3, 1.0):
            asked = model, stop, (0.0, 0.05, 0.1), following
            expected = information(reachable_matrix(*asked), model.objective)
            # The last step gains under 1e-5, and leaves a multiple of the square of that.
            assert reachable_value(*asked) == approx(expected, rel=1e-8)


@pytest.mark.parametrize("model", MODELS[1:], ids=str)
def test_the_stops_left_unsolved_would_not_have_changed_the_count(model):
    rng = np.random.default_rng(6)
    for _ in range(4):
        counts = np.sort(rng.integers(6, size=4))
        belief = Belief(np.arange(7, 15), rng.dirichlet(np.full(8, 0.3)))
        released = tuple((counts / 20).tolist())
        values = [
            belief.probabilities
            @ [reachable_value(model, stop, released, count / 20) for stop in belief.periods]
            for count in range(counts[-1], 21)
        ]
        assert values[next_count(model, belief, counts, 20) - counts[-1]] >= max(values) - SOLVER


def test_thinning_a_long_tail_costs_little():
    exact = ramp_reach(np.array([0.01, 0.02]), np.array([200]), 0.1)
    # Steps of at most 5 periods miss a ramp of slope 0.01 by under 0.025 in each of 200 periods.
    assert exact - 200 * 0.025**2 <= reachable_matrix(PLAIN, 200, (0.01, 0.02), 0.1) <= exact


@pytest.mark.parametrize("model", MODELS, ids=str)
@pytest.mark.parametrize("seed", range(2))
def test_the_next_count_is_the_best_of_all_candidates(model, seed):
    rng = np.random.default_rng(seed)
    counts = np.sort(rng.integers(4, size=4))
    belief = Belief(np.array([5, 6, 8]), rng.dirichlet(np.ones(3)))
    assert_best(next_count(model, belief, counts, 8), model, belief, counts, 8)


@pytest.mark.parametrize("lags", [0, 1])
def test_with_a_delay_the_released_periods_are_taken_as_fixed(lags):
    setup, untreated = experiment(5, units=20, max_periods=8, threshold=30.0, delay=2, lags=lags)
    steered = [each for each in play(setup, untreated)[0][:5] if each.belief]
    assert steered
    for decision in steered:
        *released, count = decision.counts[:, 1]
        assert_best(count, setup.settings.paper_model, decision.belief, released, 8)


@pytest.mark.parametrize("model", MODELS[:3], ids=str)
def test_nobody_is_added_if_the_stop_is_sure_to_come_among_the_released_periods(model):
    belief = Belief(np.array([4, 5]), np.array([0.5, 0.5]))
    assert next_count(model, belief, np.array([0, 1, 2, 3, 4]), 20) == 4


@pytest.mark.parametrize("model", [PLAIN, Model(0, 1, "trace", Persistence(0.5))], ids=str)
def test_a_tie_goes_to_the_smaller_count(model):
    # After a period with nobody treated, the best is half of 5: 2 and 3 are equally good.
    assert next_count(model, Belief(np.array([2]), np.ones(1)), np.array([0]), 5) == 2


def test_the_count_in_a_huge_set_is_the_exact_optimum():
    belief, size = Belief(np.arange(20, 60), np.full(40, 1 / 40)), 400_000
    counts = np.array([1000, 3000, 5000])
    count = next_count(PLAIN, belief, counts, size)
    shortfall = RampOutlook(counts / size, belief.periods).shortfall
    assert (shortfall(np.arange(count - 50, count + 51) / size).sum(axis=1)).argmin() == 50


def test_the_belief_is_the_chance_that_each_period_is_the_first_to_fire():
    belief = stopping_belief(Noise(2.0, 0.5), np.array([1.0, 2.0, 1.5, 3.0, 3.5]), 4)
    assert belief.periods.tolist() == [4, 5, 7, 8]
    assert belief.probabilities == approx(np.diff(norm.cdf([-np.inf, -2, 0, 2, np.inf])))


@pytest.mark.parametrize(("noise", "period"), [(Noise(2.0, 0.0), 5), (None, 6)])
def test_a_belief_without_spread_is_a_point_mass(noise, period):
    belief = stopping_belief(noise, np.array([1.0, 2.0, 3.0]), 4)
    assert (belief.periods.tolist(), belief.probabilities.tolist()) == ([period], [1.0])


def test_no_stop_is_foreseen_in_a_period_without_information():
    belief = stopping_belief(Noise(1.0, 1.0), np.array([0.0, 0.0, 1.0, 2.0]), 4)
    assert belief.periods.tolist() == [6, 7]
    assert belief.probabilities == approx([0.5, 0.5])


def test_a_target_far_above_the_noise_is_foreseen_without_overflow():
    with np.errstate(over="raise"):
        belief = stopping_belief(Noise(1e-200, 1e-201), np.array([1e200, 2e200]), 4)
    assert (belief.periods.tolist(), belief.probabilities.tolist()) == ([4], [1.0])
