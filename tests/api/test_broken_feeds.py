"""A feed that breaks is named, earns no stop, and is mended by a correction."""

import pytest

from tests.support import Platform, history_rows, warning_codes

MODES = {"paper": {}, "correlated": {"noise": "correlated", "history": True}}


def warning(answer, code):
    return next(each for each in answer.warnings if each.code == code)


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("fault", ["dead", "sent again"])
def test_a_broken_period_counts_as_missing_until_it_is_corrected(client, mode, fault):
    settings = {"min_periods": 3, "target": {"standard_error": 0.2}, **MODES[mode]}
    broken, gapped = (Platform(client, **settings).create() for _ in range(2))
    for platform in (broken, gapped):
        platform.play(2)
    sent = dict.fromkeys(broken.ids, 0.0) if fault == "dead" else broken.outcomes(1)
    status = client.record_outcomes(broken.key, 3, sent)
    client.close_period(gapped.key, 3)
    assert (status.state, warning(status, "suspect_period").periods) == ("running", [3])

    broken.play(), gapped.play()
    result = client.result(broken.key)
    assert warning(result, "suspect_period").periods == [3]
    assert result.effect == client.result(gapped.key).effect
    stored = {row["unit"]: row["value"] for row in client.panel(broken.key) if row["period"] == 3}
    assert stored == sent

    rows = [{"unit": u, "period": 3, "value": y} for u, y in broken.outcomes(3).items()]
    client.correct(broken.key, rows, "The feed was down.")
    mended = client.result(broken.key)
    assert "suspect_period" not in warning_codes(mended)
    assert mended.effect.standard_error < result.effect.standard_error


def test_a_frozen_feed_never_earns_a_stop(client):
    platform = Platform(client, target={"standard_error": 0.6}, min_periods=3).create()
    platform.play(2)
    frozen = platform.outcomes(2)
    for period in range(3, 11):
        status = client.record_outcomes(platform.key, period, frozen)
    assert status.stop_reason == "max_periods"
    assert warning(status, "suspect_period").periods == list(range(3, 11))


def test_an_absurd_value_is_named_and_kept_and_a_correction_clears_it_at_once(client):
    platform = Platform(client, target={"standard_error": 0.01}).create()
    platform.play(3)
    values = platform.outcomes(4)
    status = client.record_outcomes(platform.key, 4, values | {"u007": 1234.5})
    found = warning(status, "suspect_values")
    assert (found.units, found.periods) == (["u007"], [4])
    assert "1234.5" in found.message
    assert 1234.5 in [row["value"] for row in client.panel(platform.key)]
    client.correct(platform.key, [{"unit": "u007", "period": 4, "value": values["u007"]}], "Cents")
    assert "suspect_values" not in warning_codes(client.status(platform.key))


def test_an_analysis_leaves_a_dead_period_out_and_names_it(http):
    rows = [
        row | {"treated": row["period"] > 2 + int(row["unit"][1:]) % 8}
        for row in history_rows(periods=8)
    ]
    dead, missing = (
        http.post(
            "/v1/analyses",
            json={"panel": [row | {"value": value} if row["period"] == 5 else row for row in rows]},
        ).json()
        for value in (0, None)
    )
    assert [each["periods"] for each in dead["warnings"] if each["code"] == "suspect_period"] == [
        [5]
    ]
    assert dead["effect"] == missing["effect"]
