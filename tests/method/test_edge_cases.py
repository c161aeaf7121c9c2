"""The smallest, emptiest and most extreme experiments, and the memory of a large one."""

import tracemalloc
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from app.errors import InvalidRequest
from app.method.experiment.conclusion import conclude
from app.method.experiment.decision import decide
from app.method.scheduler.trial import Trial
from app.method.settings import precision_at
from tests.method.awkward import assert_storable, run_awkward_experiment
from tests.method.support import MODES, experiment, lag_design, on_benchmark, play, warnings_of


@pytest.mark.parametrize("correlated", [False, True])
@pytest.mark.parametrize("periods", [0, 1, 2, 3])
def test_a_stop_before_anyone_switches_gives_no_effect_and_the_reason(periods, correlated):
    setup, untreated = experiment(1, units=10, max_periods=40, correlated=correlated)
    observed = on_benchmark(setup, untreated[:, :periods])
    assert not observed.counts.any()
    conclusion = conclude(observed)
    assert conclusion.effect is conclusion.effect_by_lag is conclusion.sample_split.tau is None
    assert "changed to treatment" in warnings_of(conclusion)["effect_unidentified"]


@pytest.mark.parametrize("correlated", [False, True])
def test_the_easiest_target_still_waits_for_somebody_to_switch(correlated):
    options = {"max_periods": 40, "threshold": 1e-9, "correlated": correlated}
    _, observed = play(*experiment(2, units=10, **options))
    assert observed.counts.any(axis=1).tolist() == [False, False, False, True]
    assert conclude(observed).effect is not None


def test_the_easiest_target_still_waits_for_min_periods():
    assert play(*experiment(3, threshold=1e-9, min_periods=6))[1].period == 6


def test_a_fixed_design_runs_its_whole_schedule_whatever_the_target():
    setup, untreated = experiment(4, adaptive=False, threshold=1e-9)
    decisions, observed = play(setup, untreated)
    assert decisions[-1].stop_reason == "max_periods"
    assert observed.counts.tolist() == [[treated, 0, 0] for treated in range(2, 40, 4)]
    assert conclude(observed).sample_split is None


@pytest.mark.parametrize("correlated", [False, True])
def test_ten_units_over_two_periods_give_the_difference_in_differences(correlated):
    setup, untreated = experiment(5, 10, max_periods=2, min_periods=2, correlated=correlated)
    _, observed = play(setup, untreated)
    change, switched = np.diff(observed.reported)[:, 0], observed.treated_from == 2
    expected = change[switched].mean() - change[~switched].mean()
    assert conclude(observed).effect.estimate == approx(expected)


@pytest.mark.parametrize("mode", MODES)
def test_an_experiment_outlives_periods_that_nobody_reported(mode):
    setup, untreated = experiment(6, **MODES[mode] | {"min_periods": 5})
    untreated[:, [0, 3]] = np.nan
    decisions, observed = play(setup, untreated)
    assert observed.period > 4
    for result in (*decisions, conclusion := conclude(observed)):
        assert_storable(result)
    assert abs(conclusion.effect.estimate - 0.5) < 4 * conclusion.effect.standard_error


def test_gaps_lower_the_rules_precision_by_the_information_that_they_cost():
    observed = on_benchmark(*experiment(7, units=100))
    outcomes = observed.reported.copy()
    outcomes[observed.setup.sets["atu2"]] = np.nan
    gapped = Trial(observed.setup, observed.counts, outcomes)
    kept = lag_design(gapped).information / lag_design(observed).information
    full, found = (
        decide(Trial(each.setup, each.counts, each.reported)) for each in (observed, gapped)
    )
    assert kept == approx(0.6)  # Each set is on the same ramp, and 60 units are left.
    assert found.precision == approx(0.6 * full.precision)


@pytest.mark.parametrize("correlated", [False, True])
@pytest.mark.parametrize("name", ["ntu", "atu1", "atu2"])
def test_an_experiment_outlives_a_set_that_never_reports(name, correlated):
    setup, untreated = experiment(8, units=100, correlated=correlated)
    untreated[setup.sets[name]] = np.nan
    decisions, observed = play(setup, untreated)
    assert decisions[-1].stop_reason == ("max_periods" if name == "atu1" else "precision_reached")
    conclusion = conclude(observed)
    assert abs(conclusion.effect.estimate - 0.5) < 4 * conclusion.effect.standard_error
    assert (conclusion.sample_split.tau is None) == (name == "atu2")


@pytest.mark.parametrize("mode", ["paper", "lags", "correlated with history"])
@pytest.mark.parametrize("scale", [1e-110, 1.0, 1e98])
@pytest.mark.parametrize("error", [1e-100, 1e100])
def test_any_target_works_with_outcomes_of_any_magnitude(mode, scale, error):
    setup, untreated = experiment(9, scale=scale, **MODES[mode])
    setup = replace(setup, settings=replace(setup.settings, threshold=precision_at(error)))
    decisions, observed = play(setup, untreated, (0.0,))
    assert decisions[-1].stop_reason == ("precision_reached" if error > scale else "max_periods")
    for result in (*decisions, conclusion := conclude(observed)):
        assert_storable(result)
    assert 0.05 < conclusion.effect.standard_error / scale < 5


@pytest.mark.filterwarnings("error")
def test_random_settings_over_awkward_data_give_finite_figures_or_a_refusal():
    played = 0
    for seed in range(200):
        with suppress(InvalidRequest):
            run_awkward_experiment(seed)
            played += 1
    assert played > 100


@pytest.mark.parametrize("mode", ["paper", "all at once"])
def test_memory_is_a_fixed_multiple_of_the_panel(mode):
    def peak_per_unit(units):
        observed = on_benchmark(*experiment(10, units, **MODES[mode] | {"threshold": 1e9}))
        tracemalloc.start()
        try:
            decide(Trial(observed.setup, observed.counts[:-1], observed.reported[:, :-1]))
            conclude(observed)
            return tracemalloc.get_traced_memory()[1] / units
        finally:
            tracemalloc.stop()

    small, large = peak_per_unit(2000), peak_per_unit(8000)
    assert large <= 1.1 * small  # The share of units with gaps varies a little.
    assert large < 8 * 8000 / 10  # A tenth of one row of unit dummies.
