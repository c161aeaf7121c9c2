"""Gaps, withdrawals, late data and corrections."""

import numpy as np
import pandas as pd
import pyfixest
import pytest

from tests.support import Platform, refusal, rows_of, warning_codes

HARD = {"standard_error": 0.01}


def play_with_gaps(platform, missing):
    client, status = platform.client, platform.client.status(platform.key)
    while period := status.open_period:
        platform.report(period, without=missing(period))
        status = client.close_period(platform.key, period)


def at_random(platform):
    rng = np.random.default_rng(3)
    return lambda _: rng.choice(platform.ids, 4, replace=False)


def test_the_estimate_with_gaps_and_a_withdrawal_is_exact(client):
    platform = Platform(client).create()
    platform.play(2)
    client.withdraw(platform.key, ["u001", "u002"], "Closed down")
    play_with_gaps(platform, at_random(platform))
    panel = pd.DataFrame(client.panel(platform.key)).dropna().astype({"treated": float})
    assert panel[panel.unit == "u001"].period.tolist() == [1, 2]
    fitted = pyfixest.feols("value ~ treated | unit + period", panel)
    # pyfixest demeans by iteration, to about 1e-6 on an unbalanced panel.
    assert client.result(platform.key).effect.estimate == pytest.approx(fitted.coef().iloc[0], 1e-5)


@pytest.mark.parametrize(
    "mode",
    [
        {"lags": 1},
        {"noise": "correlated", "history": True, "strata": 2, "lags": 1, "reporting_delay": 1},
        {"design": "fixed", "target": None},
    ],
)
def test_every_mode_survives_gaps_and_an_empty_period(client, mode):
    platform = Platform(client, **mode).create()
    some = at_random(platform)
    play_with_gaps(platform, lambda period: platform.ids if period == 2 else some(period))
    effect = client.result(platform.key).effect
    assert abs(effect.estimate - 1) < 4 * effect.standard_error < 2.5
    assert [each.missing_count for each in client.periods(platform.key)][:3] == [4, 40, 4]


def test_missingness_that_follows_the_treatment_is_warned_of(client):
    platform = Platform(client, target=HARD).create()
    play_with_gaps(
        platform, lambda p: [u for u, on in platform.treated(p).items() if on][p % 2 :: 2]
    )
    assert "uneven_missingness" in warning_codes(client.result(platform.key))


def test_closing_twice_closes_once_and_a_late_value_becomes_a_correction(client, http):
    platform = Platform(client).create()
    platform.report(1, without=["u000"])
    assert client.close_period(platform.key, 1) == client.close_period(platform.key, 1)
    late = http.post(f"{platform.path}/periods/1/outcomes", json=rows_of({"u000": 5}))
    assert "/corrections" in refusal(late, 409, "period_not_open")
    client.correct(platform.key, [{"unit": "u000", "period": 1, "value": 5}], "Late")
    assert client.panel(platform.key)[0]["value"] == 5
    assert client.periods(platform.key)[0].missing_count == 0


def test_withdrawing_the_last_awaited_unit_closes_the_period_and_freezes_its_assignment(client):
    platform = Platform(client, target=HARD).create()
    first = platform.treated(1)
    leaving = [next(u for u in first if first[u] == state) for state in (True, False)]
    platform.report(1, without=leaving)
    status = client.withdraw(platform.key, leaving, "Closed down")
    assert (status.open_period, status.awaiting.count, status.withdrawn_count) == (2, 38, 2)
    assert client.withdraw(platform.key, leaving, "Closed down") == status
    platform.play()
    for period in range(1, 11):
        for unit in leaving:
            [alone] = client.assignments(platform.key, period, unit=unit).assignments
            assert alone["treated"] == platform.treated(period)[unit] == first[unit]
    assert "units_withdrawn" in warning_codes(client.status(platform.key))


def test_with_a_delay_assignments_run_ahead_and_those_released_stand(client, http):
    platform = Platform(client, reporting_delay=2).create()
    released = {}
    while period := client.status(platform.key).open_period:
        newest = client.next_assignments(platform.key).period
        assert newest == min(period + 2, 10)
        for decided in range(1, newest + 1):
            assert released.setdefault(decided, now := platform.treated(decided)) == now
        platform.report(period)
    assert len(released) > client.result(platform.key).periods


def test_a_correction_leaves_past_decisions_and_informs_later_ones(client):
    clean, dirty = (Platform(client, target=HARD).create() for _ in range(2))
    unit = next(each["id"] for each in client.units(dirty.key) if each["partition"] == "atu1")
    right = dirty.outcomes(1)[unit]
    client.record_outcomes(dirty.key, 1, dirty.outcomes(1) | {unit: 1000.0})
    dirty.play(3)
    before = client.periods(dirty.key)
    client.correct(dirty.key, [{"unit": unit, "period": 1, "value": right}], "A typo")
    assert client.periods(dirty.key) == before
    assert before[2].termination.sigma2 > 1000
    assert dirty.play(4).termination.sigma2 == pytest.approx(clean.play(4).termination.sigma2)
    [event] = [event for event in client.events(dirty.key) if event.kind == "corrected"]
    assert event.detail == {"changes": [{"unit": unit, "old": 1000.0, "new": right}]}
    assert (event.reason, event.period) == ("A typo", 1)


def test_a_correction_after_the_stop_revises_the_result_and_keeps_the_old_one(client, http):
    platform = Platform(client).create()
    platform.play()
    original = client.result(platform.key)
    corrections = [{"unit": "u003", "period": 2, "value": 40.0}]
    corrections.append({"unit": "u004", "period": 3, "value": None})
    for _ in range(2):
        client.correct(platform.key, corrections, "Restated")
    revised = client.result(platform.key)
    assert (original.revision, revised.revision) == (0, 1)
    assert revised.effect.estimate != original.effect.estimate
    fresh = client.analyze(client.panel(platform.key)).effect
    assert revised.effect.estimate == pytest.approx(fresh.estimate)
    assert client.result(platform.key, revision=0) == original
    refusal(http.get(f"{platform.path}/result?revision=2"), 404, "not_found")


def test_one_faulty_correction_refuses_them_all(client, http):
    platform = Platform(client).create()
    platform.play(2)
    before = client.panel(platform.key)
    good = {"unit": "u000", "period": 1, "value": 0}
    for faulty, status, code in [
        (good | {"period": 2, "unit": "nobody"}, 422, "unknown_unit"),
        (good | {"period": 5}, 409, "period_not_open"),
        (good | {"period": 3}, 422, "invalid_request"),
        (good, 422, "duplicate_unit"),
    ]:
        body = {"corrections": [good, faulty], "reason": "Restated"}
        refusal(http.post(f"{platform.path}/corrections", json=body), status, code)
    assert client.panel(platform.key) == before


def test_a_value_of_the_open_period_can_be_corrected(client):
    platform = Platform(client).create()
    client.record_outcomes(platform.key, 1, {"u000": 1})
    status = client.correct(platform.key, [{"unit": "u000", "period": 1, "value": 2}], "A typo")
    assert (status.awaiting.count, client.panel(platform.key)[0]["value"]) == (39, 2)


def test_events_are_paged_in_order(client, http):
    platform = Platform(client).create()
    platform.play(1)
    client.stop(platform.key, "Enough")
    first = http.get(f"{platform.path}/events?limit=3").json()
    rest = http.get(f"{platform.path}/events?cursor={first['next_cursor']}").json()
    kinds = [event["kind"] for event in first["events"] + rest["events"]]
    assert kinds == ["created", "outcomes_recorded", "period_closed", "stopped"]
    assert rest["next_cursor"] is None


def test_a_withdrawn_units_value_is_logged_once_and_the_result_tells_of_the_withdrawal(client):
    platform = Platform(client).create()
    client.withdraw(platform.key, ["u000"], "Closed down")
    for _ in range(3):
        platform.report(1)
    assert [event.kind for event in client.events(platform.key)].count("outcomes_ignored") == 1
    platform.play()
    assert "units_withdrawn" in warning_codes(client.result(platform.key))


def test_large_batches_add_to_what_is_stored_and_conflict_with_it(client, http):
    platform = Platform(client, units=[f"u{n}" for n in range(4000)]).create()
    values = list(platform.outcomes(1).items())
    for batch in (values[:1500], values[1000:2600], values[:1001]):
        status = client.record_outcomes(platform.key, 1, dict(batch))
    assert status.awaiting.count == 1400
    changed = rows_of(dict(values[1200:]) | {"u2000": -1.0})
    sent = http.post(f"{platform.path}/periods/1/outcomes", json=changed)
    assert "u2000" in refusal(sent, 409, "outcome_conflict")
    assert client.record_outcomes(platform.key, 1, dict(values[2600:])).closed_periods == 1
    assert {row["unit"]: row["value"] for row in client.panel(platform.key)} == dict(values)
