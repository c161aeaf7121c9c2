"""Experiments with dates."""

from datetime import date, timedelta

import pytest

from tests.support import Platform, as_csv, history_rows, refusal, warning_codes

WEEKLY = {"start": "2027-03-22", "every": "week", "time_zone": "Europe/Paris"}
CSV = {"Content-Type": "text/csv"}


def send(http, platform, period, cell, column="date"):
    rows = [{"unit": u, column: cell, "value": y} for u, y in platform.outcomes(period).items()]
    return http.post(
        f"{platform.path}/periods/{period}/outcomes", content=as_csv(rows), headers=CSV
    )


def periods_in(answer):
    if isinstance(answer, dict) and answer.get("period"):
        yield answer
    for part in answer.values() if isinstance(answer, dict) else answer:
        if isinstance(part, dict | list):
            yield from periods_in(part)


def test_every_period_in_an_answer_has_its_dates(client, http, set_clock):
    set_clock("2027-04-13")
    platform = Platform(client, calendar=WEEKLY).create()
    platform.play(3)
    routes = [
        "",
        "/periods",
        "/termination",
        "/events",
        "/assignments/next",
        "/assignments/current",
    ]
    answers = [http.get(platform.path + route).json() for route in routes]
    platform.play()
    for answer in [*answers, http.get(f"{platform.path}/result").json()]:
        found = list(periods_in(answer))
        assert found
        for each in found:
            monday = date(2027, 3, 15) + timedelta(weeks=each["period"])
            offset = "+01:00" if each["period"] == 1 else "+02:00"
            assert each["dates"]["start"] == f"{monday}T00:00:00{offset}"
    assert {u["treated_on"] for u in client.units(platform.key) if u["treated_from"] == 2} == {
        "2027-03-29"
    }
    export = http.get(f"{platform.path}/panel?format=csv").text
    assert export.splitlines()[0].endswith("unit,period,date,treated,value")
    assert export.splitlines()[1].startswith("u000,1,2027-03-22,")
    assert http.post("/v1/analyses", content=export, headers=CSV).json() == (
        client.analyze(client.panel(platform.key)).model_dump(mode="json")
    )
    assert "22 Mar 2027" in http.get(f"/experiments/{platform.key}").text


def test_a_period_can_be_named_by_date(client, http):
    platform = Platform(client, calendar=WEEKLY).create()
    client.record_outcomes(platform.key, date(2027, 3, 28), platform.outcomes(1))
    assert client.assignments(platform.key, "2027-03-29") == client.assignments(platform.key, 2)
    assert client.close_period(platform.key, "2027-W13").closed_periods == 2
    client.correct(platform.key, [{"unit": "u000", "period": "2027-03-22", "value": 1}], "Wrong")
    assert client.panel(platform.key)[0]["value"] == 1
    early = http.get(f"{platform.path}/periods/2027-03-21/assignments")
    assert "start from 2027-03-22" in refusal(early, 422, "invalid_request")
    undated = http.get(f"{Platform(client).create().path}/periods/2027-03-22/assignments")
    assert "no calendar" in refusal(undated, 422, "invalid_request")


@pytest.mark.parametrize("column", ["date", "period"])
def test_a_file_of_another_period_is_refused(client, http, column):
    platform = Platform(client, calendar=WEEKLY).create()
    for cell, said in (("2027-03-29", "is in period 2"), ("soon", "not a date")):
        assert said in refusal(send(http, platform, 1, cell, column), 422, "invalid_request")
    assert client.panel(platform.key) == []
    for period, cell in enumerate(["22.03.2027", "2027-04-04", "05/04/2027"], start=1):
        assert send(http, platform, period, cell, column).json()["closed_periods"] == period


@pytest.mark.parametrize("form", ["2026-10-{:02}", "{:02}/10/2026"])
def test_without_a_calendar_dates_that_do_not_advance_are_warned_of(client, http, form):
    platform = Platform(client, min_periods=10).create()
    for period, day in enumerate([1, 2, 3, 3, 1], start=1):
        status = send(http, platform, period, form.format(day), "period").json()
        named = [each["periods"] for each in status["warnings"] if each["code"].startswith("dates")]
        assert named == {4: [[4]], 5: [[4, 5]]}.get(period, [])
    client.correct(
        platform.key, [{"unit": "u000", "period": p, "value": 1} for p in (4, 5)], "Mix-up"
    )
    assert "dates_out_of_order" not in warning_codes(client.status(platform.key))


def test_a_date_that_differs_by_unit_is_not_taken_for_the_files(client, http):
    platform = Platform(client).create()
    for period in (1, 2):
        values = enumerate(platform.outcomes(period).items())
        file = as_csv(
            [{"unit": u, "date": f"{1980 + n}-01-01", "value": y} for n, (u, y) in values]
        )
        http.post(f"{platform.path}/periods/{period}/outcomes", content=file, headers=CSV)
    status = client.status(platform.key)
    assert (status.closed_periods, "dates_out_of_order" in warning_codes(status)) == (2, False)


def test_the_clock_moves_the_live_period_and_makes_outcomes_overdue(client, set_clock):
    platform = Platform(client, calendar=WEEKLY, reporting_delay=1).create()
    for moment, live, overdue in [
        ("2027-03-21 23:59+01", 0, False),
        ("2027-03-22 00:00+01", 1, False),
        ("2027-03-29 00:00+02", 2, False),
        ("2027-04-05 23:59+02", 2, False),  # Period 3 has begun, but is not decided.
        ("2027-04-06 00:01+02", 2, True),
    ]:
        set_clock(moment)
        status, current = client.status(platform.key), client.current_assignments(platform.key)
        assert (status.live_period, current.period) == (live, live)
        assert ("outcomes_overdue" in warning_codes(status)) == overdue
        treated = {row["unit"]: row["treated"] for row in current.assignments}
        assert treated == (platform.treated(live) if live else dict.fromkeys(platform.ids, False))
    assert status.expected_stop.at.isoformat() == "2027-06-07T00:00:00+02:00"
    status = platform.report(1)
    assert (status.live_period, "outcomes_overdue" in warning_codes(status)) == (3, False)


def test_after_a_stop_the_clock_launches_nobody(client, set_clock):
    set_clock("2027-03-23 12:00Z")
    platform = Platform(client, calendar=WEEKLY, reporting_delay=3).create()
    client.stop(platform.key, "Called off")
    set_clock("2027-06-01 12:00Z")
    assert client.current_assignments(platform.key).period == 1


def test_a_plan_and_a_file_take_the_calendar_from_a_dated_history(client, http, key):
    rows = [
        row | {"period": str(date(2024, 1, 1) + timedelta(weeks=row["period"] - 1))}
        for row in history_rows(12, 12)
    ]
    zone = {"time_zone": "Asia/Tokyo"}
    plan = client.plan(rows, key=key, replays=20, max_periods=3, calendar=zone)
    assert plan.settings["calendar"] == {"start": "2024-03-25", "every": "week"} | zone
    assert "start_has_passed" in warning_codes(plan)
    assert "seed" not in plan.settings
    query = {"key": f"{key}-2", "max_periods": 3, "standard_error": 1, "tags": "a, b"} | zone
    by_file = http.post("/v1/experiments", params=query, content=as_csv(rows), headers=CSV).json()
    assert by_file["open_dates"] == client.create(**plan.settings).open_dates.model_dump(
        mode="json"
    )
    assert by_file["tags"] == ["a", "b"]
