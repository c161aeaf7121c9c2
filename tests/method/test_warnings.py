"""Each warning appears when it should, and not otherwise."""

import re

import numpy as np
import pytest
from pytest import approx

from app.method.experiment.conclusion import conclude
from app.method.experiment.decision import decide
from app.method.scheduler.trial import Trial
from app.method.scheduler.warnings import on_the_panel
from tests.method.support import (
    MODES,
    experiment,
    on_benchmark,
    panel,
    play,
    warnings_of,
    with_gaps,
)


def assert_about_one_in_twenty(alarms):
    assert np.mean(alarms) == approx(0.05, abs=3 * (0.05 * 0.95 / len(alarms)) ** 0.5)


def figure(message, after):
    return float(re.search(rf"{after} ([\d.e+-]+)", message)[1])


@pytest.mark.parametrize("mode", MODES)
def test_a_feed_of_zeros_runs_to_the_end_with_a_warning_and_no_effect(mode):
    setup, untreated = experiment(1, **MODES[mode])
    if setup.traits.baseline is not None:
        setup.traits.baseline[:] = 0
    decisions, observed = play(setup, 0 * untreated, (0.0,))
    assert decisions[-1].stop_reason == "max_periods"
    assert all(each.precision is None for each in decisions)
    assert all("no_variation" in warnings_of(each) for each in decisions[1:])
    conclusion = conclude(observed)
    assert conclusion.effect is None
    assert "no_variation" in warnings_of(conclusion)


@pytest.mark.parametrize("correlated", [False, True])
@pytest.mark.parametrize("missing", [0.0, 0.3])
@pytest.mark.parametrize("offset", [0.0, 1e9])
def test_levels_and_an_effect_without_noise_are_not_taken_for_precision(
    correlated, missing, offset
):
    rng, (setup, _) = np.random.default_rng(2), experiment(2, correlated=correlated)
    levels = offset + 1000 * rng.normal(size=(40, 1)) + rng.normal(size=10)
    decisions, observed = play(setup, with_gaps(rng, levels, missing))
    assert decisions[-1].stop_reason == "max_periods"
    assert "atu1" in warnings_of(decisions[-1])["no_variation"]
    assert conclude(observed).effect is None


@pytest.mark.parametrize("mode", ["paper", "lags", "correlated", "correlated with history"])
def test_a_constant_stopping_set_never_stops_the_experiment(mode):
    setup, untreated = experiment(3, **MODES[mode] | {"threshold": 1.0})
    untreated[setup.sets["atu1"]] = 7.0
    assert play(setup, untreated, (0.0,))[0][-1].stop_reason == "max_periods"


@pytest.mark.parametrize("units", [10, 40])
@pytest.mark.parametrize("name", ["ntu", "atu1", "atu2"])
def test_a_constant_set_is_named_while_running_and_in_the_result(name, units):
    setup, untreated = experiment(3, units)
    untreated[setup.sets[name]] = 7.0
    decisions, observed = play(setup, untreated, (0.0,))
    for result in (*decisions[1:], conclude(observed)):
        assert f"The outcomes of {name} show" in warnings_of(result)["no_variation"]


def test_a_feed_that_sticks_midway_is_named_in_the_result():
    setup, untreated = experiment(4)
    untreated[:, 3:] = untreated[:, 2:3]
    conclusion = conclude(play(setup, untreated, (0.0,))[1])
    assert "atu1 and atu2 and ntu" in warnings_of(conclusion)["no_variation"]


def test_two_counts_that_move_alike_once_are_no_broken_feed():
    setup, untreated = experiment(5, units=10)
    untreated[setup.sets["ntu"], 3:5] = [[4, 5], [2, 3]]
    observed = on_benchmark(setup, untreated[:, :5], (0.0,))
    assert "no_variation" not in warnings_of(
        decide(Trial(setup, observed.counts, observed.reported))
    )


@pytest.mark.parametrize("mode", MODES)
def test_a_sound_experiment_draws_no_warning_about_its_units_or_its_feed(mode):
    decisions, observed = play(*experiment(6, units=100, **MODES[mode]))
    for result in (*decisions, conclude(observed)):
        assert not {"no_variation", "too_few_units"} & warnings_of(result).keys()


@pytest.mark.parametrize("mode", ["paper", "lags", "correlated", "fixed"])
def test_a_target_out_of_reach_is_told_early_with_the_error_within_reach(mode):
    decisions, observed = play(*experiment(7, 4000, **MODES[mode] | {"threshold": 4e6}))
    assert all("target_out_of_reach" in warnings_of(each) for each in decisions[:-1] if each.sigma2)
    message = warnings_of(decisions[3])["target_out_of_reach"]
    assert "against a target of 0.001" in message
    # The forecast rests on four periods of 1,600 units, and on a correlation rounded to 0.1.
    final = conclude(observed).effect.standard_error
    assert figure(message, "standard error of") == approx(final, rel=0.15)


def test_a_stop_too_early_for_the_papers_estimate_is_not_called_a_broken_feed():
    setup, untreated = experiment(6, correlated=True, history=6)
    conclusion = conclude(on_benchmark(setup, untreated[:, :1]))
    assert conclusion.effect is not None
    assert conclusion.sample_split.tau is None
    assert "sample_split_unavailable" in warnings_of(conclusion)
    assert "no_variation" not in warnings_of(conclusion)


def test_a_target_on_the_trace_is_reported_as_a_precision():
    decisions, observed = play(*experiment(7, **MODES["lags by trace"], threshold=1e6))
    assert "a precision of" in warnings_of(decisions[-2])["target_out_of_reach"]
    assert "ended with a precision of" in warnings_of(conclude(observed))["target_missed"]


def test_a_target_within_reach_is_not_doubted():
    decisions, _ = play(*experiment(8, units=400, threshold=400.0))
    assert decisions[-1].stop_reason == "precision_reached"
    assert not any(each.warnings for each in decisions)


@pytest.mark.parametrize("lags", [0, 2])
@pytest.mark.parametrize(("ratio", "missed"), [(0.99, True), (1.01, False)])
def test_the_target_is_missed_exactly_when_the_robust_error_is_above_it(lags, ratio, missed):
    error = conclude(on_benchmark(*experiment(9, lags=lags))).effect.standard_error
    found = warnings_of(
        conclude(on_benchmark(*experiment(9, lags=lags, threshold=4 / (ratio * error) ** 2)))
    )
    assert ("target_missed" in found) == missed
    if missed:
        assert f"standard error of {error:.3g}" in found["target_missed"]


@pytest.mark.parametrize("measure", ["cumulative", "trace"])
def test_a_singular_jackknife_is_no_missed_target(measure):
    options = {"adaptive": False, "objective": "average", "measure": measure, "threshold": 1e-6}
    setup, _ = experiment(10, max_periods=3, lags=1, **options)
    untreated = np.zeros((40, 3))
    untreated[:2, 2] = [1, -1]  # Only the first cohort has noise, and it sums to zero.
    conclusion = conclude(on_benchmark(setup, untreated))
    assert conclusion.effect.standard_error < setup.settings.threshold**-0.5
    assert "target_missed" not in warnings_of(conclusion)


@pytest.mark.parametrize(
    ("options", "cause"),
    [({"units": 29}, "only 29 units"), ({"ntu_fraction": 0.1}, "only 4 units in the smallest")],
)
def test_too_few_units_are_told_from_the_first_period(options, cause):
    decisions, observed = play(*experiment(11, **options))
    for result in (decisions[0], conclude(observed)):
        assert cause in warnings_of(result)["too_few_units"]


@pytest.mark.parametrize(
    ("silent", "cause"),
    [
        (slice(0, 80), "Only 20 of the 100 units in the experiment"),
        (slice(20, 60), "Only 0 of the 40 units in atu1"),
        (slice(3, 20), "Only 3 of the 20 units in ntu"),
    ],
)
def test_gaps_that_leave_too_few_units_are_told(silent, cause):
    setup, untreated = experiment(12, units=100)
    untreated[silent, 1:] = np.nan
    decisions, observed = play(setup, untreated)
    for result in (decisions[-1], conclude(observed)):
        assert cause in warnings_of(result)["too_few_units"]


@pytest.mark.parametrize(("sign", "word"), [(1, "rising"), (-1, "falling")])
@pytest.mark.parametrize("correlated", [False, True])
def test_an_effect_that_builds_up_is_told_and_shown(correlated, sign, word):
    effects = sign * np.array([0.5, 0.5, 0.3, 0.2])
    conclusion = conclude(on_benchmark(*experiment(13, 400, correlated=correlated), effects))
    assert f"keep {word}" in warnings_of(conclusion)["effect_builds_up"]
    for period, found in enumerate(conclusion.summary.effect_since_adoption):
        assert abs(found.estimate - effects[: period + 1].sum()) < 4 * found.standard_error


@pytest.mark.parametrize(("lags", "correlated"), [(0, False), (1, True)])
def test_an_effect_within_its_lags_raises_the_alarm_about_once_in_twenty(lags, correlated):
    rng = np.random.default_rng(14)
    setup, _ = experiment(14, units=60, max_periods=7, lags=lags, correlated=correlated)
    alarms = []
    for _ in range(400):
        observed = on_benchmark(setup, panel(rng, 60, 7, 0.6), np.ones(lags + 1))
        alarms.append("effect_builds_up" in warnings_of(conclude(observed)))
    assert_about_one_in_twenty(alarms)


@pytest.mark.parametrize(("in_control", "treated", "word"), [(0, 0.3, "more"), (0.3, 0, "less")])
def test_gaps_that_follow_the_treatment_are_told_with_their_size(in_control, treated, word):
    observed = on_benchmark(*experiment(15, units=1000))
    chance = np.where(observed.treated_from[:, None] <= np.arange(1, 11), treated, in_control)
    outcomes = with_gaps(np.random.default_rng(15), observed.reported, chance)
    inputs = observed.setup, observed.counts, outcomes
    for result in (decide(Trial(*inputs)), conclude(Trial(*inputs))):
        message = warnings_of(result)["uneven_missingness"]
        assert f"points {word} often" in message
        assert figure(message, "missing") == approx(30, abs=3)  # the standard error is under 1


@pytest.mark.parametrize("persistent", [False, True])
def test_gaps_that_ignore_the_treatment_raise_the_alarm_about_once_in_twenty(persistent):
    rng, observed = np.random.default_rng(16), on_benchmark(*experiment(16, units=100))
    alarms = []
    for _ in range(2000):
        withdrawn = rng.integers(30, size=(100, 1)) <= np.arange(10)
        outcomes = with_gaps(rng, observed.reported, withdrawn if persistent else 0.1)
        notes = on_the_panel(Trial(observed.setup, observed.counts, outcomes))
        alarms.append(any(note.code == "uneven_missingness" for note in notes))
    assert_about_one_in_twenty(alarms)
