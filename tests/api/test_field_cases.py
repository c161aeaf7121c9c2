"""Situations that real pipelines produce."""

import json

import pytest

from tests.support import Platform, refusal, rows_of, warning_codes

ODD_IDS = ["01001", "1001", "360610001001000123", "NA", "a/b", "Zürich", "null", " padded "]
ODD_IDS += ["=1+1", "a,b", 'say "hi"', "'; DROP TABLE units; --", "two\nlines", "\\N", "{%s}", "🚕"]


def test_a_value_that_never_arrives_keeps_the_period_open_and_is_named(client):
    platform = Platform(client).create()
    status = client.record_outcomes(platform.key, 1, platform.outcomes(1) | {"u017": None})
    assert (status.open_period, status.awaiting.count, status.awaiting.units) == (1, 1, ["u017"])
    assert "u017" not in [row["unit"] for row in client.panel(platform.key)]


def test_at_most_a_hundred_awaited_units_are_named_and_all_of_them_are_awaited(client):
    platform = Platform(client, units=1300).create()
    status, values = client.status(platform.key), platform.outcomes(1)
    batches = 0
    while status.open_period == 1:
        assert status.awaiting.count == len(values)
        assert len(status.awaiting.units) == min(100, len(values))
        batch = {unit: values.pop(unit) for unit in status.awaiting.units[::2]}
        batch |= dict(values.popitem() for _ in range(min(len(values), 120)))
        status, batches = client.record_outcomes(platform.key, 1, batch), batches + 1
    assert (values, batches, status.awaiting.count) == ({}, 8, 1300)


@pytest.mark.parametrize("again", ["7", 7])
def test_a_unit_twice_in_a_batch_is_named_and_never_summed(client, http, again):
    platform = Platform(client, units=list("0123456789")).create()
    rows = [{"unit": "7", "value": 1}, {"unit": "8", "value": 1}, {"unit": again, "value": 1}]
    response = http.post(f"{platform.path}/periods/1/outcomes", json={"outcomes": rows})
    assert '"7"' in refusal(response, 422, "duplicate_unit")
    assert client.panel(platform.key) == []


def test_odd_ids_are_each_their_own_unit_and_come_back_unchanged(client):
    platform = Platform(client, units=ODD_IDS).create()
    assert set(client.status(platform.key).awaiting.units) == set(ODD_IDS)
    for unit, value in platform.outcomes(1).items():
        assert client.next_assignments(platform.key, unit=unit).assignments[0]["unit"] == unit
        client.record_outcomes(platform.key, 1, {unit: value})
    assert [unit["id"] for unit in client.units(platform.key)] == sorted(ODD_IDS)
    assert {row["unit"]: row["value"] for row in client.panel(platform.key)} == platform.outcomes(1)


def test_outcomes_that_are_all_zero_never_stop_for_precision(client):
    platform = Platform(client, effect=0).create()
    platform.untreated[:] = 0
    assert "no_variation" in warning_codes(platform.play(3))
    assert platform.play().stop_reason == "max_periods"
    result = client.result(platform.key)
    assert result.effect is None
    assert "no_variation" in warning_codes(result)


def test_a_constant_stopping_set_never_stops_for_precision(client):
    platform = Platform(client, effect=0).create()
    platform.untreated[[unit["partition"] == "atu1" for unit in client.units(platform.key)]] = 3.3
    assert "no_variation" in warning_codes(platform.play(4))
    assert platform.play().stop_reason == "max_periods"


@pytest.mark.parametrize("spelling", ["NaN", "Infinity", "-Infinity", "1e999", '"12"', "true"])
def test_a_value_that_is_no_finite_number_refuses_the_whole_batch(client, http, spelling):
    platform = Platform(client).create()
    body = json.dumps(rows_of(platform.outcomes(1) | {"u005": "?"})).replace('"?"', spelling)
    response = http.post(f"{platform.path}/periods/1/outcomes", content=body)
    assert 'outcomes[5].value (unit "u005")' in refusal(response, 422, "invalid_request")
    assert client.status(platform.key).awaiting.count == 40
    assert platform.report(1).open_period == 2


@pytest.mark.parametrize(("scale", "offset"), [(1e9, 0), (1e-9, 0), (1, 1e9)])
def test_the_scale_of_the_outcomes_changes_no_decision(client, scale, offset):
    plain = Platform(client).create()
    scaled = Platform(client, effect=scale, target={"standard_error": 0.25 * scale}).create()
    scaled.untreated = scaled.untreated * scale + offset
    assert scaled.play().closed_periods == plain.play().closed_periods
    assert client.units(scaled.key) == client.units(plain.key)
    expected = scale * client.result(plain.key).effect.estimate
    # An offset of 1e9 leaves each outcome about seven digits.
    assert client.result(scaled.key).effect.estimate == pytest.approx(expected, rel=1e-6, abs=0)


@pytest.mark.parametrize("periods", [0, 1])
def test_a_stop_before_any_variation_gives_no_effect_and_says_why(client, periods):
    platform = Platform(client).create()
    platform.play(periods)
    client.stop(platform.key, "Cancelled")
    result = client.result(platform.key)
    assert result.effect is result.sample_split.tau is None
    assert "effect_unidentified" in warning_codes(result)


def test_a_target_out_of_reach_is_announced_early_with_the_error_within_reach(client):
    units = [f"far{n:03}" for n in range(400)]
    platform = Platform(client, units=units, target={"standard_error": 0.001}).create()
    [warning] = platform.play(2).warnings
    assert warning.code == "target_out_of_reach"
    reach = float(warning.message.split("error of ")[1].split(",")[0])
    # 2 / sqrt(400 * 3.3) at unit variance; sigma from 160 units is off by 6% or so.
    assert reach == pytest.approx(0.055, rel=0.2)


def test_few_units_are_warned_of_from_the_start(client):
    assert "too_few_units" in warning_codes(client.status(Platform(client, units=10).create().key))
