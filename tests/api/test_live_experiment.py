"""An experiment from its creation to its result."""

import random

import numpy as np
import pandas as pd
import pyfixest
import pytest

from app.method.experiment.conclusion import conclude
from app.method.scheduler.start import start
from app.method.settings import MethodSettings
from benchmarks.known_effect import replay
from pgae import ServiceError
from tests.method.support import population
from tests.support import Platform, refusal, rows_of, warning_codes

MODES = {
    "paper": ({}, {}),
    "lags": ({"lags": 2}, {"lags": 2}),
    "strata": ({"strata": 2, "history": True}, {"strata": 2}),
    "correlated": ({"noise": "correlated", "history": True}, {"correlated": True}),
    "fixed": ({"design": "fixed"}, {"adaptive": False}),
    "delay": ({"reporting_delay": 2}, {"delay": 2}),
}


@pytest.mark.parametrize("mode", MODES)
def test_the_service_decides_and_concludes_as_the_pure_method_does(client, mode):
    given, chosen = MODES[mode]
    platform = Platform(client, **given).create()
    platform.play()

    history = platform.past if "history" in given else platform.past[:, :0]
    setup, order = start(
        MethodSettings(10, 64.0, **chosen), population(len(history), history=history), 7
    )
    observed, stop_reason = replay(setup, platform.untreated[order], np.ones(1))
    adoption = {unit["id"]: unit["treated_from"] for unit in client.units(platform.key)}
    expected = [int(period) if period <= 10 else None for period in observed.treated_from]
    assert [adoption[platform.ids[index]] for index in order] == expected
    result, effect = client.result(platform.key), conclude(observed).effect
    assert (result.periods, result.stop_reason) == (observed.period, stop_reason)
    assert result.effect.model_dump() == pytest.approx(vars(effect), rel=1e-9)
    assert (result.sample_split is None) == (mode == "fixed")
    assert len(result.effect_by_lag) == given.get("lags", 0) + 1


def test_the_result_is_what_pyfixest_finds_in_the_exported_panel(client):
    platform = Platform(client).create()
    platform.play()
    panel = pd.DataFrame(client.panel(platform.key)).astype({"treated": float})
    expected = pyfixest.feols("value ~ treated | unit + period", panel).coef()["treated"]
    result = client.result(platform.key)
    assert result.effect.estimate == pytest.approx(expected, abs=1e-7)  # pyfixest iterates to 1e-8
    assert result.sample_split.tau.estimate == pytest.approx(expected / 2, abs=1e-7)
    assert client.analyze(client.panel(platform.key)).effect.model_dump() == pytest.approx(
        result.effect.model_dump()
    )


def test_a_new_experiment_awaits_everyone_and_has_no_figures_yet(http, key):
    body = {"key": key, "units": [*range(48), "São Paulo", {"id": "nyc"}], "max_periods": 14}
    response = http.post("/v1/experiments", json=body | {"target": {"standard_error": 0.5}})
    assert response.status_code == 201
    status = response.json()
    assert status["state"] == "running"
    assert (status["closed_periods"], status["open_period"], status["unit_count"]) == (0, 1, 50)
    assert status["awaiting"]["count"] == 50
    assert {"0", "47", "São Paulo", "nyc"} < set(status["awaiting"]["units"])
    assert status["termination"] is status["forecast"] is status["stop_reason"] is None
    experiment = http.get(response.headers["location"]).json()
    assert experiment["status"] == status
    assert experiment["set_sizes"] == {"ntu": 10, "atu1": 20, "atu2": 20}
    assert (experiment["min_periods"], experiment["confidence"]) == (3, 0.95)
    assert isinstance(experiment["seed"], int)
    assert http.get(f"/v1/experiments/{key}/termination").json()["threshold"] == 16


@pytest.mark.parametrize(
    ("target", "threshold"),
    [
        ({"precision": 13.83}, 13.83),
        ({"detectable_effect": 2.8016}, 4),  # 1.96 + 0.8416 standard errors of 1
        ({"detectable_effect": 3.2415, "power": 0.9}, 4),
    ],
)
def test_each_form_of_target_sets_the_threshold(client, target, threshold):
    platform = Platform(client, target=target).create()
    assert client.termination(platform.key).threshold == pytest.approx(threshold, rel=1e-4)


def test_creating_again_changes_nothing_and_another_body_is_refused(http, key):
    body = {"key": key, "units": list(range(12)), "max_periods": 5, "target": {"precision": 9}}
    first = http.post("/v1/experiments", json=body)
    again = http.post("/v1/experiments", json=body | {"units": [*"0123456789", 11, 10]})
    assert (first.status_code, again.status_code) == (201, 200)
    assert again.json() == first.json()
    for change in ({"max_periods": 6}, {"units": list(range(13))}, {"seed": 1}):
        refusal(http.post("/v1/experiments", json=body | change), 409, "experiment_exists")


def test_the_order_of_units_and_batches_changes_nothing(client):
    calm, shuffled = Platform(client, history=True).create(), Platform(client, history=True)
    calm.play()
    rng = random.Random(1)
    rng.shuffle(shuffled.units)
    status = client.status(shuffled.create().key)
    while period := status.open_period:
        values = list(shuffled.outcomes(period).items())
        rng.shuffle(values)
        for first in range(0, len(values), 7):
            status = client.record_outcomes(shuffled.key, period, dict(values[first : first + 9]))
    assert shuffled.record() == calm.record()


def test_assignments_never_change_and_nobody_returns_to_control(client):
    platform = Platform(client).create()
    served = []
    while period := client.status(platform.key).open_period:
        served.append(client.next_assignments(platform.key))
        assert served[-1].period == period
        platform.report(period)
    assert served == [client.assignments(platform.key, each.period) for each in served]
    treated = np.array([[row["treated"] for row in each.assignments] for each in served])
    assert (treated[1:] >= treated[:-1]).all()
    assert treated.sum(axis=1).tolist() == [p.treated.total for p in client.periods(platform.key)]
    for row in served[2].assignments:
        assert client.assignments(platform.key, 3, unit=row["unit"]).assignments == [row]


def test_a_stored_value_may_be_sent_again_but_not_changed(client, http):
    platform = Platform(client).create()
    stopped, values = platform.play(), platform.outcomes(1)
    assert client.record_outcomes(platform.key, 1, values) == stopped
    changed = http.post(f"{platform.path}/periods/1/outcomes", json=rows_of(values | {"u003": 0.5}))
    assert '"u003"' in refusal(changed, 409, "outcome_conflict")
    late = f"{platform.path}/periods/{stopped.closed_periods + 1}/outcomes"
    refusal(http.post(late, json=rows_of(values)), 409, "experiment_stopped")
    refusal(http.get(f"{platform.path}/assignments/next"), 409, "experiment_stopped")


def test_the_result_is_withheld_until_a_stop_by_hand(client, http):
    platform = Platform(client, target={"standard_error": 0.01}).create()
    platform.play(4)
    platform.report(5, without=["u000"])
    refusal(http.get(f"{platform.path}/result"), 409, "experiment_running")
    assert client.stop(platform.key, "Budget") == client.stop(platform.key, "Budget")
    result = client.result(platform.key)
    assert (result.periods, result.stop_reason) == (4, "manual")
    assert {"stopped_by_hand", "target_missed"} <= warning_codes(result)
    assert len(client.panel(platform.key)) == 4 * 40 + 39


def test_the_forecast_is_a_distribution_over_later_periods(client):
    status = Platform(client).create().play(3)
    assert sum(chance.probability for chance in status.forecast) == pytest.approx(1)
    assert all(4 <= chance.period <= 10 for chance in status.forecast)
    assert status.termination.standard_error == pytest.approx(2 / status.termination.precision**0.5)


def test_the_list_is_paged_and_filtered(client, http):
    keys = [Platform(client).create().key for _ in range(3)]
    client.stop(keys[1], "Done")
    first = http.get("/v1/experiments", params={"limit": 2}).json()
    second = http.get("/v1/experiments", params={"limit": 1, "cursor": first["next_cursor"]}).json()
    assert [each["key"] for each in first["experiments"] + second["experiments"]] == keys[::-1]
    assert next(client.experiments("stopped")).key == keys[1]
    assert keys[1] not in [status.key for status in client.experiments("running")]


def test_given_strata_are_spread_over_the_sets(client):
    platform = Platform(client, units=50)
    platform.units = [
        {"id": unit, "stratum": "north" if number < 25 else 7, "covariates": {"size": number**2}}
        for number, unit in enumerate(platform.ids)
    ]
    platform.create().play()
    counts = pd.DataFrame(client.units(platform.key)).groupby(["partition", "stratum"]).size()
    assert counts.tolist() == [10, 10, 10, 10, 5, 5]
    assert client.experiment(platform.key).covariates == ["size"]
    assert client.result(platform.key).effect is not None


def test_the_client_raises_the_problem(client):
    with pytest.raises(ServiceError) as raised:
        client.status("nowhere")
    assert (raised.value.status, raised.value.code) == (404, "experiment_not_found")
