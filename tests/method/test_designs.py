"""Fixed designs against known answers, the paper's closed form and brute force."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from app.method.design.model import Model
from app.method.design.schedules import benchmark_designs, optimal_design
from tests.method import dense
from tests.method.known import KNOWN

OBJECTIVES = ["trace", "cumulative", "average", "determinant"]
SOLVER = 1e-5  # relative; SLSQP with numerical gradients gets this close


def design(periods, lags=0, objective="trace", fixed_effects="both", reversible=False):
    model = Model(lags, lags + 1, objective, fixed_effects=fixed_effects)
    return optimal_design(periods, model, reversible=reversible)


def closed_form(periods, lags):
    """The paper's trace-optimal fractions: flat, a bend, a straight line, and their mirror."""
    flat, span = lags // 2, periods - lags
    omega = -1 + (2 * np.arange(1, periods + 1) - lags - 1) / span
    bend = np.arange(flat + 1, lags + 1)
    left = lags + 1 - bend
    matrix = np.diag(bend) - np.minimum.outer(left, left) / span
    sums = np.array([sum(flat - step for step in range(count)) for count in left])
    omega[:flat] = -1
    omega[flat:lags] = np.linalg.solve(matrix, -bend + (bend**2 - sums) / span)
    omega[span:] = -omega[:lags][::-1]
    return (1 + omega) / 2


def precision_of(paths, shares, lags, fixed_effects):
    lagged = dense.lagged(np.where(paths, 1.0, -1.0), lags)
    periods = lagged.shape[2]
    weights = np.eye(periods) - (fixed_effects != "period") / periods
    return dense.mix_precision(lagged, shares, weights, fixed_effects != "unit")


@pytest.mark.parametrize("case", KNOWN["designs"], ids=lambda case: case["objective"])
def test_a_design_has_the_known_fractions_and_loss(case):
    found = design(case["periods"], case["lags"], case["objective"])
    assert found.fractions == approx(case["fractions"], abs=1e-4)  # the last digit given
    assert dense.loss(found.matrix, case["objective"]) == approx(case["loss"], abs=1e-7)


@pytest.mark.parametrize("periods", [13, 20, 52])  # It is proved from 13 periods for 5 lags.
@pytest.mark.parametrize("lags", range(6))
def test_the_trace_design_is_the_papers_closed_form(lags, periods):
    assert design(periods, lags).fractions == approx(closed_form(periods, lags), abs=1e-6)


@pytest.mark.parametrize("reversible", [False, True])
@pytest.mark.parametrize("fixed_effects", ["both", "unit", "period"])
@pytest.mark.parametrize(("lags", "objective"), [(0, "trace"), *product([1, 2], OBJECTIVES)])
def test_no_mix_of_paths_beats_the_design(lags, objective, fixed_effects, reversible):
    paths = np.array(list(product([False, True], repeat=5)))
    if not reversible:
        paths = paths[(np.diff(paths.astype(int)) >= 0).all(axis=1)]
    best = dense.best_mix(
        lambda shares: dense.worth(precision_of(paths, shares, lags, fixed_effects), objective),
        len(paths),
    )
    found = design(5, lags, objective, fixed_effects, reversible)
    assert {tuple(path) for path in found.paths} <= {tuple(path) for path in paths}
    own = precision_of(found.paths, found.shares, lags, fixed_effects)
    assert found.matrix == approx(own, abs=1e-7)  # Shares under 1e-9 are dropped.
    assert dense.worth(own, objective) == approx(best, rel=SOLVER)


def test_with_period_effects_alone_half_are_always_treated():
    assert design(6, fixed_effects="period").fractions == approx(np.full(6, 0.5), abs=1e-6)


def test_with_unit_effects_alone_everyone_switches_at_half_time():
    assert design(6, fixed_effects="unit").fractions == approx([0, 0, 0, 1, 1, 1], abs=1e-6)


@pytest.mark.parametrize(("periods", "lags"), [(8, 0), (8, 2), (30, 0), (31, 3)])
def test_the_reversible_trace_design_balances_every_unit_and_every_period(periods, lags):
    found = design(periods, lags, reversible=True)
    assert found.fractions == approx(0.5)
    assert np.trace(found.matrix) == approx((lags + 1) * (periods - lags))


def test_the_benchmarks_have_their_known_information():
    found = benchmark_designs(8, Model(0, 1, "trace"))
    expected = {"fifty_fifty": 0, "before_after": 0, "combined": 8 / 4, "linear": 63 / 24}
    assert {name: each.matrix[0, 0] for name, each in found.items()} == approx(expected)


def test_the_cumulative_design_has_45_percent_less_variance_than_the_trace_design():
    best, trace = (
        dense.loss(design(7, 2, each).matrix, "cumulative") for each in OBJECTIVES[1::-1]
    )
    assert 1 - best / trace == approx(0.45, abs=0.005)


@pytest.mark.parametrize("reversible", [False, True])
def test_a_schedule_follows_the_fractions_in_an_order_that_the_seed_decides(reversible):
    found = design(7, 2, "average", reversible=reversible)
    schedule = found.schedule(101, seed=1)
    assert schedule.shape == (101, 7)
    rounding = len(found.paths) / 2 if reversible else 0.5  # each path's count is rounded
    assert np.abs(schedule.sum(axis=0) - 101 * found.fractions).max() <= rounding + 1e-6
    assert (np.diff(schedule.astype(int)) < 0).any() == reversible
    assert (schedule == found.schedule(101, seed=1)).all()
    assert (schedule != found.schedule(101, seed=2)).any()
