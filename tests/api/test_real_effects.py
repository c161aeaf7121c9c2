"""Horizons, lifts and totals, on effects that do not appear at once or stay the same."""

import numpy as np
import pytest
from pytest import approx

from tests.support import Platform, refusal, warning_codes

LATE = [0, 1, 1, 1]
LIFT = {"history": True, "horizon": 4, "target": {"lift_standard_error": 0.01}, "level": 40}


def within_chance(found, truth):
    return abs(found.estimate - truth) < 4 * found.standard_error


@pytest.mark.parametrize(
    "mode",
    [
        {},
        {"design": "fixed", "target": None, "scale": "relative"},
        {"strata": 2, "reporting_delay": 2},
        {"noise": "independent"},
        {"scale": "absolute"},
        {"horizon": 10},
    ],
    ids=str,
)
def test_a_late_lift_is_found_in_every_mode(client, mode):
    platform = Platform(client, lift=0.3, effect=0, shape=LATE, **LIFT | mode).create()
    platform.report(1, without=["u003"])
    client.close_period(platform.key, 1)
    platform.play()
    result, horizon = client.result(platform.key), platform.settings["horizon"]
    assert within_chance(result.lift, 0.3 * (1 - 1 / horizon))
    assert result.lift.standard_error < 0.02
    assert result.effect.estimate == approx(result.lift.estimate * result.baseline)
    assert result.baseline == approx(platform.untreated[:, : result.periods].mean(), rel=0.03)
    assert within_chance(result.lift_since_adoption[0], 0)
    assert within_chance(result.lift_since_adoption[2], 0.3)
    assert result.periods >= horizon
    assert not warning_codes(result) & {"effect_builds_up", "effect_unidentified"}


def test_a_precision_stop_meets_its_target_and_the_status_says_of_what(client):
    platform = Platform(client, **LIFT | {"target": {"detectable_lift": 0.025}}).create()
    status = platform.play()
    experiment, result = client.experiment(platform.key), client.result(platform.key)
    assert (experiment.scale, experiment.noise, experiment.min_periods) == (
        "relative",
        "correlated",
        4,
    )
    assert (status.stop_reason, status.termination.of) == ("precision_reached", "lift")
    assert status.termination.target_standard_error == approx(0.025 / 2.8016, rel=1e-4)
    assert result.lift.standard_error < status.termination.standard_error < 0.025 / 2.8
    assert result.sample_split.tau is not None


@pytest.mark.parametrize(
    "mode",
    [
        {},
        {"noise": "correlated", "history": True},
        {"lags": 1},
        {"design": "fixed"},
        {"horizon": 3},
    ],
    ids=str,
)
def test_every_result_has_the_total_and_what_each_period_would_have_been(client, mode):
    growing = [2, 4, 6, 8, 10, 12, 14, 16, 18, 20]
    platform = Platform(client, shape=growing, level=40, min_periods=6, **mode).create()
    platform.play()
    result = client.result(platform.key)
    periods = range(1, result.periods + 1)
    treated = np.array([[platform.treated(p)[unit] for unit in platform.ids] for p in periods])
    sent = np.array([list(platform.outcomes(p).values()) for p in periods])
    untreated = (platform.untreated.T[: result.periods] * treated).sum(axis=1)
    added = (sent * treated).sum() - untreated.sum()
    so_far = result.so_far
    assert so_far.unit_periods == treated.sum()
    assert within_chance(so_far.total, added)
    assert so_far.total.standard_error < added / 8
    assert within_chance(so_far.lift, added / untreated.sum())
    assert so_far.effect.estimate == approx(so_far.total.estimate / treated.sum())
    assert [row.observed for row in result.by_period] == approx((sent * treated).sum(axis=1))
    for row, truth in zip(result.by_period, untreated, strict=True):
        assert row.treated_units == 0 or within_chance(row.counterfactual, truth)
    assert result.effect.estimate == approx(result.lift.estimate * result.baseline)
    said = [each.message for each in result.warnings if each.code == "effect_builds_up"]
    assert ["Believe so_far" in each for each in said] == ([] if "horizon" in mode else [True])


@pytest.mark.parametrize("lags", [0, 2])
def test_a_lift_without_a_horizon_is_the_lasting_one(client, lags):
    shape = [0.2, 0.6, 1][2 - lags :]
    settings = LIFT | {"horizon": None, "lags": lags}
    platform = Platform(client, lift=0.2, effect=0, shape=shape, **settings).create()
    platform.play()
    result = client.result(platform.key)
    assert within_chance(result.lift, 0.2)
    assert sum(each.estimate for each in result.effect_by_lag) == approx(result.effect.estimate)


def test_a_lift_of_outcomes_around_zero_is_null_with_the_reason(client):
    platform = Platform(client, level=0).create()
    platform.play()
    result = client.result(platform.key)
    assert (result.lift, result.so_far.lift) == (None, None)
    assert "baseline above zero" in result.unavailable["lift"]


@pytest.mark.parametrize("periods", [0, 1, 2])
def test_a_stop_before_the_horizon_gives_what_is_known(client, periods):
    platform = Platform(client, **LIFT).create()
    platform.play(periods)
    client.stop(platform.key, "Enough")
    result = client.result(platform.key)
    assert result.effect is None
    assert "effect_unidentified" in warning_codes(result)
    assert len(result.lift_since_adoption or []) == periods
    assert (result.so_far is None) == ("so_far" in result.unavailable) == (periods == 0)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"horizon": 11}, "At most 10 would work"),
        ({"lags": 1}, "needs no lags"),
        ({"objective": "trace"}, "Leave it out"),
        ({"history": False}, "needs each unit's history"),
        ({"level": 0}, "below zero"),
        ({"target": {"detectable_lift": 3}}, "3% is written 0.03"),
        ({"target": {"lift_standard_error": 0.01, "power": 0.9}}, "power goes with"),
    ],
)
def test_settings_that_cannot_work_say_what_would(http, client, change, said):
    platform = Platform(client, **LIFT | change)
    body = {"key": platform.key, "units": platform.units} | platform.settings
    assert said in refusal(http.post("/v1/experiments", json=body), 422, "invalid_request")


def staggered_rows(effect, adoption):
    rng = np.random.default_rng(0)
    return [
        {
            "unit": f"s{unit}",
            "period": period,
            "treated": period >= first,
            "value": 100 + unit + rng.normal(0, 2) + (period >= first) * effect(period - first),
        }
        for unit, first in enumerate(adoption)
        for period in range(1, 21)
    ]


def test_an_analysis_of_an_effect_that_keeps_growing_says_which_figure_to_believe(client):
    rows = staggered_rows(lambda exposure: exposure + 1, [3, 6, 9, 12] * 10)
    analysis = client.analyze(rows)
    assert analysis.effect.estimate < 0  # though every treated cell gains
    assert warning_codes(analysis) == {"effect_builds_up"}
    truth = np.mean([e + 1 for first in (3, 6, 9, 12) for e in range(21 - first)])
    assert analysis.so_far.effect.lower > 0
    assert within_chance(analysis.so_far.effect, truth)
    assert all(within_chance(each, e + 1) for e, each in enumerate(analysis.effect_since_adoption))
    assert within_chance(client.analyze(rows, horizon=4).effect, 2.5)


def test_an_analysis_covers_only_the_periods_that_have_a_comparison(client):
    rows = staggered_rows(lambda _: 5, [4, 99] * 15)
    rows = [row for row in rows if row["period"] <= 10 or row["treated"]]
    analysis = client.analyze(rows)
    assert analysis.so_far.unit_periods == 15 * 7
    assert [row.counterfactual is not None for row in analysis.by_period[3:]] == [True] * 7 + [
        False
    ] * 10


def test_an_analysis_with_one_treated_unit_is_warned_of(client):
    analysis = client.analyze(staggered_rows(lambda _: 0, [10] + [99] * 39))
    assert "few_treated_units" in warning_codes(analysis)
