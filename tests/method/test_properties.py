"""What holds in every mode."""

import gc
import weakref
from dataclasses import astuple, replace

import numpy as np
import pytest
from pytest import approx

from app.method.enrolment.population import Population
from app.method.experiment.conclusion import conclude
from app.method.experiment.decision import decide
from app.method.experiment.replay import run
from app.method.scheduler.start import start
from app.method.scheduler.steering import opening_counts
from app.method.scheduler.trial import Trial
from app.method.settings import MethodSettings, precision_at
from benchmarks.known_effect import replay
from tests.method.support import MODES, experiment, panel, play

every_mode = pytest.mark.parametrize("mode", MODES)
classic_modes = pytest.mark.parametrize("mode", [m for m in MODES if "horizon" not in MODES[m]])


def choices(decisions):
    return [(each.stop_reason, each.counts.tolist()) for each in decisions]


def reading(decision):
    return decision.stop_reason, decision.precision, decision.standard_error, decision.sigma2


def steering(decision):
    belief = decision.belief
    forecast = belief and (belief.periods.tolist(), belief.probabilities.tolist())
    return decision.counts.tolist(), forecast


def with_and_without_disturbance(mode, name):
    """Each period's decision, and the same with one set's outcomes made ten times as noisy."""
    setup, untreated = experiment(3, **MODES[mode])
    decisions, observed = play(setup, untreated)
    disturbed, units = observed.reported.copy(), setup.sets[name]
    disturbed[units] += 10 * np.random.default_rng(3).normal(size=disturbed[units].shape)
    released = [opening_counts(setup), *(each.counts for each in decisions)]
    return [
        (decision, decide(Trial(setup, released[index], disturbed[:, : index + 1])))
        for index, decision in enumerate(decisions)
    ]


@pytest.mark.parametrize("seed", range(3))
@every_mode
def test_no_treated_unit_returns_to_control_and_no_released_period_changes(mode, seed):
    setup, untreated = experiment(seed, **MODES[mode])
    settings, earlier = setup.settings, opening_counts(setup)
    assert len(earlier) == settings.delay + 1
    for period, decision in enumerate(play(setup, untreated)[0], start=1):
        counts = decision.counts
        ahead = period + settings.delay + (decision.stop_reason is None)
        assert len(counts) == min(ahead, settings.max_periods)
        assert (counts[: len(earlier)] == earlier).all()
        assert (np.diff(counts, axis=0, prepend=0) >= 0).all()
        assert (counts[:, 0] == setup.benchmark_counts[: len(counts), 0]).all()
        before, after = setup.treated_from(earlier), setup.treated_from(counts)
        assert (after[before <= len(earlier)] == before[before <= len(earlier)]).all()
        assert (after <= len(counts)).sum() == counts[-1].sum()
        earlier = counts


@pytest.mark.parametrize(
    ("scale", "offset"), [(1e9, 0), (1e-9, 0), (1, 1e9), (1e98, 0), (1e-98, 0)]
)
@every_mode
def test_decisions_and_results_ignore_the_scale_and_a_common_offset(mode, scale, offset):
    expected, plain = play(*experiment(1, **MODES[mode]))
    moved = experiment(1, scale=scale, offset=offset, **MODES[mode])
    decisions, observed = play(*moved, effects=(0.5 * scale,))
    assert choices(decisions) == choices(expected)
    found, wanted = conclude(observed), conclude(plain)
    assert [each.code for each in found.warnings] == [each.code for each in wanted.warnings]
    # An offset of 1e9 leaves the outcomes themselves exact to 1e-7.
    assert found.effect.estimate / scale == approx(wanted.effect.estimate, abs=1e-6)
    assert found.effect.standard_error / scale == approx(wanted.effect.standard_error, abs=1e-6)


@every_mode
def test_decisions_ignore_unit_levels_period_levels_and_the_size_of_the_effect(mode):
    setup, untreated = experiment(2, **MODES[mode])
    rng = np.random.default_rng(2)
    # Levels count where history is a period of the panel, and where they are taken as random.
    levels_count = setup.traits.baseline is not None or not setup.settings.is_the_papers
    by_unit = 0 if levels_count else 100 * rng.normal(size=(40, 1))
    shifted = untreated + by_unit + 100 * rng.normal(size=10)
    assert choices(play(setup, shifted, (-40.0,))[0]) == choices(play(setup, untreated)[0])


@classic_modes
def test_atu2_influences_no_decision(mode):
    for decision, disturbed in with_and_without_disturbance(mode, "atu2"):
        assert reading(disturbed) == reading(decision)
        assert steering(disturbed) == steering(decision)


@classic_modes
def test_atu1_influences_only_the_stop(mode):
    pairs = with_and_without_disturbance(mode, "atu1")
    for decision, disturbed in pairs[:-1]:
        assert steering(disturbed) == steering(decision)
    decision, disturbed = pairs[-1]
    if mode != "fixed":
        assert disturbed.precision < decision.precision / 10
        assert disturbed.stop_reason != "precision_reached"


@classic_modes
def test_ntu_influences_only_the_rollout(mode):
    pairs = with_and_without_disturbance(mode, "ntu")
    if mode == "fixed":  # Every unit is in NTU, and nothing is decided.
        assert choices(pair[1] for pair in pairs) == choices(pair[0] for pair in pairs)
        return
    assert all(reading(disturbed) == reading(decision) for decision, disturbed in pairs)
    assert any(steering(disturbed) != steering(decision) for decision, disturbed in pairs)


@every_mode
def test_a_replay_is_the_experiment_played_period_by_period(mode):
    setup, untreated = experiment(4, **MODES[mode])
    observed, stop_reason = replay(setup, untreated, np.array([0.5, 0.2]))
    decisions, expected = play(setup, untreated, (0.5, 0.2))
    assert (stop_reason, observed.counts.tolist()) == choices(decisions)[-1]
    exposure = np.arange(1, observed.period + 1) - expected.treated_from[:, None]
    added = 0.5 * (exposure >= 0) + 0.2 * (exposure >= 1)
    np.testing.assert_allclose(observed.reported, untreated[:, : observed.period] + added)


@every_mode
def test_a_large_experiment_finds_the_effect_within_its_error(mode):
    options = MODES[mode] | {"threshold": 100 * MODES[mode].get("threshold", 60.0)}
    setup, untreated = experiment(5, units=4000, **options)
    effects = np.array([0.5, 0.3, 0.1])[: setup.settings.lags + 1]
    conclusion = conclude(replay(setup, untreated, effects)[0])
    found = [conclusion.effect, *(conclusion.effect_by_lag or [conclusion.effect])]
    for estimate, truth in zip(found, [effects.sum(), *effects], strict=True):
        assert estimate.standard_error < 0.1
        assert abs(estimate.estimate - truth) < 4 * estimate.standard_error  # 1 in 16,000


def lifted_run(scale, lifts):
    rng = np.random.default_rng(6)
    values = scale * rng.lognormal(3, 1, (40, 1)) * np.exp(0.05 * panel(rng, 40, 24, 0.5))
    settings = MethodSettings(
        10, precision_at(0.022), correlated=True, horizon=3, relative=True, aims_at_lift=True
    )
    setup, order = start(settings, Population(40, history=values[:, :14]), 6)

    def platform(treated_from):
        exposure = np.arange(1, 11) - treated_from[:, None]
        return values[order, 14:] * np.where(exposure < 0, 1, 1 + lifts[exposure.clip(0)])

    return run(setup, platform)[0]


@pytest.mark.parametrize("scale", [1e-90, 1e-9, 100, 1e90])
def test_a_lifts_decisions_and_result_ignore_the_unit_of_measure(scale):
    plain, scaled = (lifted_run(each, np.linspace(0, 0.2, 10)) for each in (1, scale))
    assert 3 < plain.period < 10
    assert scaled.counts.tolist() == plain.counts.tolist()
    assert astuple(conclude(scaled).summary.lift) == approx(astuple(conclude(plain).summary.lift))


def test_a_horizons_decisions_ignore_the_effect_whatever_its_shape():
    setup, untreated = experiment(2, **MODES["horizon with all"])
    assert choices(play(setup, untreated, (0, 30, -50, 9, 9))[0]) == choices(
        play(setup, untreated)[0]
    )


@every_mode
def test_a_decision_leaves_no_cycle_that_would_keep_its_panel_in_memory(mode):
    gc.disable()
    try:
        observed = replace(play(*experiment(1, **MODES[mode]))[1])
        decide(observed)
        kept = weakref.ref(observed)
        del observed
        assert kept() is None
    finally:
        gc.enable()
