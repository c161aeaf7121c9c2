"""Several metrics, ratios, guardrails and strata."""

import numpy as np
import psycopg
import pytest
from pytest import approx

from tests.support import Shop, as_csv, refusal, warning_codes

ORDERS, CANCELS, RATE = Shop.METRICS
CSV = {"Content-Type": "text/csv"}


def within_chance(found, truth):
    return abs(found.estimate - truth) < 4 * found.standard_error


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"metrics": [RATE, CANCELS, ORDERS], "target": {"lift_standard_error": 0.01}},
        {"horizon": None, "target": {"standard_error": 0.5}},
        {"scale": "absolute", "metrics": [RATE, ORDERS, CANCELS]},
    ],
    ids=["lift", "primary ratio", "classic", "absolute ratio"],
)
def test_each_metric_and_their_ratio_are_found(client, settings):
    shop = Shop(client, lifts={"orders": 0.2, "cancellations": -0.1}, **settings).create()
    shop.play()
    result = client.result(shop.key)
    truths = {"orders": 0.2, "cancellations": -0.1, "cancel_rate": 0.9 / 1.2 - 1}
    for name, truth in truths.items():
        found = result.metrics[name]
        assert within_chance(found.lift, truth), name
        assert within_chance(found.so_far.lift, truth), name
        assert found.lift.standard_error < 0.06
        assert found.effect.estimate == approx(found.lift.estimate * found.baseline)
    primary = result.metrics[shop.settings["metrics"][0]["name"]]
    assert (result.lift, result.so_far) == (primary.lift, primary.so_far)
    assert result.metrics["cancel_rate"].baseline == approx(0.1, rel=0.1)
    assert result.metrics["cancel_rate"].better == "lower"


def test_other_metrics_change_nothing_about_the_primary(client):
    several, alone = Shop(client).create(), Shop(client, metrics=[ORDERS]).create()
    several.play(), alone.play()
    assert client.units(several.key) == client.units(alone.key)
    assert client.result(several.key).effect == client.result(alone.key).effect


def test_metrics_arrive_apart_and_the_status_says_which_is_awaited(client, http, database_url):
    shop = Shop(client).create()
    values = shop.outcomes(1)
    status = client.record_outcomes(shop.key, 1, {u: each["orders"] for u, each in values.items()})
    assert status.awaiting.count == 40
    assert status.awaiting.metrics == {unit: ["cancellations"] for unit in shop.ids}
    rows = [{"Unit": u, "Cancellations": each["cancellations"]} for u, each in values.items()]
    route = f"{shop.path}/periods/1/outcomes"
    status = http.post(route, content=as_csv(rows[1:]), headers=CSV).json()
    assert status["awaiting"]["metrics"] == {"u000": ["cancellations"]}
    conflicting = {"outcomes": [{"unit": "u001", "values": {"cancellations": 0.5}}]}
    assert '"cancellations"' in refusal(http.post(route, json=conflicting), 409, "outcome_conflict")
    assert http.post(route, content=as_csv(rows), headers=CSV).json()["closed_periods"] == 1

    client.record_outcomes(shop.key, 2, {"u000": {"cancellations": 3}})
    fix = {"unit": "u001", "period": 1, "metric": "cancellations", "value": 7.0}
    client.correct(shop.key, [fix], "Recounted")
    values["u001"]["cancellations"] = 7.0
    *first, last = client.panel(shop.key)
    assert {row["unit"]: row["values"] for row in first} == values
    assert (last["value"], last["values"]) == (None, {"orders": None, "cancellations": 3})
    with psycopg.connect(database_url) as connection:
        query = (
            "SELECT unit, metric, value FROM pgae.metric_panel WHERE (experiment, period) = (%s, 1)"
        )
        stored = set(connection.execute(query, [shop.key]))
    assert stored == {(u, name, y) for u, each in values.items() for name, y in each.items()}


def test_the_panel_goes_to_an_analysis_as_json_and_as_a_file(client, http):
    shop = Shop(client, lifts={"cancellations": 0.5}, design="fixed").create()
    shop.play()
    analysis = client.analyze(client.panel(shop.key), metrics=Shop.METRICS, horizon=3)
    assert within_chance(analysis.metrics["cancel_rate"].lift, 0.5)
    assert within_chance(analysis.lift, 0)
    file, query = (
        http.get(f"{shop.path}/panel?format=csv").content,
        {"metrics": "orders,cancellations", "horizon": 3},
    )
    read = http.post("/v1/analyses", params=query, content=file, headers=CSV).json()
    assert (
        read["metrics"]["cancellations"]["lift"]
        == analysis.metrics["cancellations"].lift.model_dump()
    )


def test_zero_denominators_do_no_harm(client):
    shop = Shop(client, lifts={"cancellations": 0.3}, level=2, units=200).create()
    shop.play()
    assert sum(row["values"]["orders"] == 0 for row in client.panel(shop.key)) > 50
    assert within_chance(client.result(shop.key).metrics["cancel_rate"].lift, 0.3)


def guarded(metric, **guardrail):
    return metric | {"guardrail": guardrail}


@pytest.mark.parametrize("settings", [{}, {"horizon": None, "target": {"standard_error": 0.01}}])
def test_a_change_that_halves_orders_is_stopped_early(client, http, settings):
    shop = Shop(client, lifts={"orders": -0.5}, metrics=[guarded(ORDERS)], **settings).create()
    status = shop.play()
    assert (status.stop_reason, status.stop_cause) == ("manual", "harm")
    assert status.decided_periods == status.closed_periods <= 3
    assert status.treated_count <= 16
    assert within_chance(status.guardrails[0].breach.lift, -0.5)
    result = client.result(shop.key)
    assert result.stop_cause == "harm"
    assert {"harm_detected", "stopped_for_harm"} <= warning_codes(result)
    assert "stopped_by_hand" not in warning_codes(result)
    assert 'lowered "orders"' in result.warnings[0].message
    assert [event.kind for event in client.events(shop.key)][-3:] == [
        "harm_detected",
        "period_closed",
        "stopped",
    ]


def test_a_warning_guardrail_on_a_ratio_warns_and_the_experiment_goes_on(client):
    metrics = [ORDERS, CANCELS, guarded(RATE, action="warn", tolerance=0.05)]
    shop = Shop(client, lifts={"cancellations": 0.6}, metrics=metrics).create()
    status = shop.play(2)
    assert status.state == "running"
    assert [each.metric for each in status.warnings if each.code == "harm_detected"] == [
        "cancel_rate"
    ]
    assert shop.play().stop_cause in ("precision_reached", "max_periods")


@pytest.mark.parametrize(("lift", "tolerance"), [(0.5, 0), (-0.1, 0.2)])
def test_a_gain_or_a_tolerated_harm_raises_no_alarm_and_shows_no_effect(client, lift, tolerance):
    metrics = [guarded(ORDERS, tolerance=tolerance)]
    shop = Shop(client, lifts={"orders": lift}, metrics=metrics).create()
    assert "estimate" not in shop.play(2).model_dump_json()
    assert shop.play().guardrails[0].breach is None


def test_a_broken_feed_of_one_metric_is_named_and_is_no_harm(client):
    shop = Shop(client, units=200, metrics=[ORDERS, guarded(CANCELS)], min_periods=6).create()
    shop.play(2)
    # Taken as they are, the few values that are left would show a large harm.
    left = [unit for unit, treated in shop.treated(3).items() if treated][:16]
    dead = {u: each | {"cancellations": 900 * (u in left)} for u, each in shop.outcomes(3).items()}
    status = client.record_outcomes(shop.key, 3, dead)
    assert (status.state, status.guardrails[0].breach) == ("running", None)
    assert [(each.code, each.metric) for each in status.warnings if each.metric] == [
        ("suspect_period", "cancellations")
    ]


def test_a_correction_that_undoes_a_harm_clears_its_warning(client):
    shop = Shop(client, metrics=[guarded(ORDERS, action="warn")]).create()
    right, treated = shop.outcomes(1), shop.treated(1)
    wrong = {unit: each["orders"] * (0.5 if treated[unit] else 1) for unit, each in right.items()}
    assert "harm_detected" in warning_codes(client.record_outcomes(shop.key, 1, wrong))
    rows = [{"unit": unit, "period": 1, "value": each["orders"]} for unit, each in right.items()]
    assert "harm_detected" not in warning_codes(client.correct(shop.key, rows, "Half a day"))


@pytest.mark.parametrize("west", [0.1, 0.4])
def test_each_large_stratum_has_its_lift_and_one_test_compares_them(client, west):
    names = ["west"] * 30 + ["east"] * 30 + ["isles"] * 4
    lifts = np.array([west if name == "west" else 0.1 for name in names])
    shop = Shop(client, units=64, lifts={"orders": lifts}, metrics=[ORDERS], design="fixed")
    for unit, name in zip(shop.units, names, strict=True):
        unit["stratum"] = name
    shop.create().play()
    found = client.result(shop.key).by_stratum
    east, isles, western = found.strata
    assert (east.stratum, isles.units, isles.effect) == ("east", 4, None)
    assert within_chance(east.lift, 0.1) and within_chance(western.lift, west)
    assert found.differ == (west != 0.1)


@pytest.mark.parametrize(
    ("metrics", "said"),
    [
        ([ORDERS, {"name": "Orders"}], '"Orders" is used twice'),
        ([ORDERS, RATE], 'needs "cancellations", which is not reported'),
        (
            [ORDERS, CANCELS, RATE, {"name": "r", "ratio": ["cancel_rate", "orders"]}],
            '"cancel_rate"',
        ),
        ([{"name": "period"}], "rename it"),
        ([{"name": "sales"}], 'history: there is no metric "orders"'),
    ],
)
def test_metrics_that_do_not_fit_together_are_named(client, http, metrics, said):
    shop = Shop(client)
    body = {"key": shop.key, "units": shop.units} | shop.settings | {"metrics": metrics}
    assert said in refusal(http.post("/v1/experiments", json=body), 422, "invalid_request")


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ({"values": {"ordres": 1}}, 'no metric "ordres"'),
        ({"values": {"cancel_rate": 1}}, '"cancel_rate" is worked out'),
        ({"value": 1, "values": {"orders": 2}}, "are one metric"),
    ],
)
def test_an_outcome_of_no_reported_metric_is_refused_whole(client, http, row, said):
    shop = Shop(client).create()
    batch = {"outcomes": [{"unit": "u001", "values": {"cancellations": 1}}, {"unit": "u000"} | row]}
    sent = http.post(f"{shop.path}/periods/1/outcomes", json=batch)
    assert said in refusal(sent, 422, "invalid_request")
    assert client.panel(shop.key) == []


@pytest.mark.parametrize("metrics", [[ORDERS, CANCELS, RATE], [RATE, ORDERS, CANCELS]])
def test_a_plan_guards_its_primary_metric_and_says_what_harm_it_would_catch(client, key, metrics):
    shop = Shop(client, max_periods=20)
    rows = [
        {
            "unit": unit,
            "period": period,
            "values": {n: y[row, period] for n, y in shop.series.items()},
        }
        for row, unit in enumerate(shop.ids)
        for period in range(30)
    ]
    plan = client.plan(rows, key=key, metrics=metrics, max_periods=8, replays=20)
    small, large = plan.harm
    assert large.caught >= 0.9
    waits = [each.caught * each.periods + (1 - each.caught) * 8 for each in (large, small)]
    assert waits[0] < waits[1]
    assert large.treated_units < 30
    assert any("the guardrail caught" in each for each in plan.details)
    [guardrail] = client.create(**plan.settings).guardrails
    assert (guardrail.metric, guardrail.action) == (metrics[0]["name"], "stop")
