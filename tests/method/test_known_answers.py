"""The known panel, benchmark counts and steps. Each tolerance is the last digit given."""

import numpy as np
import pytest
from pytest import approx

from app.method.design.model import Model
from app.method.design.ramp import information_by_period
from app.method.design.rollouts import best_fractions, rounded_counts
from app.method.estimation.estimator import regress
from app.method.estimation.inference import robust_inference
from app.method.estimation.noise import Noise, noise_of
from app.method.estimation.treatment import NEVER, staggered
from app.method.scheduler.belief import stopping_belief
from app.method.scheduler.program import next_count
from tests.method.known import KNOWN
from tests.method.support import constant_only, ramp_reach

PANEL = KNOWN["panel"]
PLAIN = Model(0, 1, "trace")


def panel_fit(lags=0):
    treated_from = np.array([period or NEVER for period in PANEL["treated_from"]])
    outcomes = np.array(PANEL["outcomes"])[:, lags:]
    return regress(outcomes, staggered(treated_from, lags + 1, 6, lags), constant_only(10))


def belief_at(step):
    closed = len(step["treated_so_far"])
    benchmark = information_by_period(best_fractions(step["max_periods"], PLAIN))
    tolerated = step["units"] * benchmark[closed:] / step["threshold"]
    noise = Noise(step["ntu_sigma2"], step["ntu_sigma2_standard_error"])
    return stopping_belief(noise, tolerated, closed + 1)


def test_the_panel_gives_the_known_tau_and_information():
    fitted = panel_fit()
    assert fitted.taus == approx([PANEL["tau"]], abs=1e-10)
    assert fitted.regressors.information[0, 0] / 10 == approx(
        PANEL["information_per_unit"], abs=1e-10
    )


def test_the_panel_gives_the_known_noise_and_fourth_moment():
    noise = noise_of(panel_fit())
    assert noise.variance == approx(PANEL["sigma2"], abs=1e-10)
    assert noise.standard_error == approx(PANEL["sigma2_standard_error"], abs=1e-10)
    xi2 = noise.standard_error**2 * 10 * 6 - 2 * noise.variance**2 / (6 - 1)
    assert xi2 == approx(PANEL["xi2"], abs=1e-10)


def test_the_panel_gives_the_known_robust_errors():
    inference = robust_inference(panel_fit())
    assert inference.pooled[0, 0] ** 0.5 == approx(PANEL["tau_pooled_standard_error"], abs=1e-10)
    assert inference.jackknife[0, 0] ** 0.5 == approx(
        PANEL["tau_jackknife_standard_error"], abs=1e-10
    )


def test_the_panel_gives_the_known_taus_with_two_lags():
    assert panel_fit(lags=2).taus == approx(PANEL["taus_with_two_lags"], abs=1e-10)


@pytest.mark.parametrize("case", KNOWN["benchmark_counts"])
def test_the_benchmark_rounds_to_the_known_counts(case):
    counts = rounded_counts(best_fractions(case["max_periods"], PLAIN), case["units"])
    assert counts.tolist() == case["treated"]


@pytest.mark.parametrize("step", KNOWN["steps"])
def test_a_step_has_the_known_belief(step):
    belief = belief_at(step)
    found = dict(zip(belief.periods.tolist(), belief.probabilities, strict=True))
    for period in range(1, step["max_periods"] + 1):
        assert found.get(period, 0) == approx(step["belief"].get(str(period), 0), abs=1e-8)


@pytest.mark.parametrize("step", KNOWN["steps"])
def test_a_step_treats_the_known_count_for_the_known_information(step):
    belief, size = belief_at(step), step["adaptive_set_size"]
    counts = np.array(step["treated_so_far"])
    assert next_count(PLAIN, belief, counts, size) == step["next_treated"]
    reachable = ramp_reach(counts / size, belief.periods, step["next_treated"] / size)
    assert reachable @ belief.probabilities == approx(step["expected_information"], abs=1e-8)
