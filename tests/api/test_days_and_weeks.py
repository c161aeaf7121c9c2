"""Histories of days in plans and new experiments, and the settings that go with them."""

import json
import shlex
from datetime import date, timedelta

import numpy as np
import psycopg
import pytest

from tests.support import Platform, as_csv, pgae, refusal, warning_codes

MONDAY = date(2127, 1, 6)
CSV = {"Content-Type": "text/csv"}
QUICK = {"compare": False, "replays": 20, "seed": 1, "max_periods": 4, "history_periods": 4}
WEEKLY = {"start": str(MONDAY), "every": "week"}


def rows_on(days, units=12):
    rng = np.random.default_rng(0)
    return [
        {"unit": f"s{unit}", "period": str(MONDAY + timedelta(day)), "value": int(value)}
        for unit in range(units)
        for day, value in zip(days, rng.poisson(50 + 10 * unit, len(days)), strict=True)
    ]


def by_week(rows):
    sums = {}
    for row in rows:
        day = date.fromisoformat(row["period"])
        cell = row["unit"], str(day - timedelta(day.weekday()))
        sums[cell] = sums.get(cell, 0) + row["value"]
    return [{"unit": unit, "period": week, "value": value} for (unit, week), value in sums.items()]


def request_of(platform):
    return {"key": platform.key, "units": platform.units, **platform.settings}


def stored(database_url, key):
    with psycopg.connect(database_url) as connection:
        query = "SELECT settings FROM pgae.experiments WHERE key = %s"
        return connection.execute(query, [key]).fetchone()[0]


def test_a_daily_history_is_planned_as_its_weeks_would_be(client, tmp_path):
    rows = rows_on(range(-87, -3))
    whole = [row for row in rows if "2126-10-14" <= row["period"] < "2126-12-30"]
    expected = client.plan(by_week(whole), calendar=WEEKLY, **QUICK)
    (tmp_path / "days.csv").write_text(as_csv(rows))
    for history in (rows, tmp_path / "days.csv"):
        made = client.plan(history, calendar={"every": "week"}, **QUICK)
        assert made.model_dump(exclude={"read_as"}) == expected.model_dump(exclude={"read_as"})
        assert "days, and were added up into weeks" in str(made.read_as)
        assert "from 2126-10-14 to 2126-12-23" in str(made.read_as)


@pytest.mark.parametrize(
    ("flags", "calendar"),
    [
        (
            ["--every", "week", "--rollup", "mean", "--close-after", "P2D"],
            {"start": "2127-01-06", "every": "week", "skip": ["sunday"]},
        ),
        ([], {"start": "2127-01-06", "every": "day", "skip": ["sunday"]}),
        (["--skip", "[]"], {"start": "2127-01-06", "every": "day", "skip": []}),
        (
            ["--skip", "sunday,saturday"],
            {"start": "2127-01-06", "every": "day", "skip": ["saturday", "sunday"]},
        ),
    ],
)
def test_a_plans_settings_and_its_command_make_one_experiment(
    http, client, key, tmp_path, flags, calendar
):
    file, body, page = (tmp_path / name for name in ("days.csv", "body.json", "plan.html"))
    file.write_text(as_csv(rows_on([day for day in range(-115, 0) if day % 7 < 6])))
    quick = ["--no-compare", "--replays", 20, "--seed", 1, "--max-periods", 12, "--key", key]
    done = pgae("plan", file, *quick, *flags, "--output", body, "--html", page)
    assert done.returncode == 0, done.stderr
    settings = json.loads(body.read_text())
    assert settings["calendar"] == calendar | {"time_zone": "UTC"}
    assert settings["horizon"] == (4 if "week" in flags else 7 - len(calendar["skip"]))
    assert f"12 {calendar['every']}s" in page.read_text()
    assert http.post("/v1/experiments", json=settings).status_code == 201
    address = shlex.split(done.stdout.splitlines()[-1])[1].removeprefix("http://127.0.0.1:8000")
    again = http.post(address, content=file.read_bytes(), headers=CSV)
    assert again.status_code == 200, again.text
    found = client.experiment(key)
    expected = ("mean", "P2D") if "--rollup" in flags else ("sum", None)
    assert (found.metrics[0].rollup, found.close_after) == expected


def test_an_experiment_from_working_days_passes_over_sunday(client, key, tmp_path, set_clock):
    (tmp_path / "days.csv").write_text(as_csv(rows_on([d for d in range(-28, -2) if d % 7 < 6])))
    set_clock("2127-01-03")
    fixed = {"design": "fixed", "max_periods": 8, "calendar": {"time_zone": "UTC"}}
    status = client.create(key, tmp_path / "days.csv", **fixed)
    assert (status.period_name, str(status.open_dates.end)) == ("day", "2127-01-05 00:00:00+00:00")
    starts = {unit["treated_on"] for unit in client.units(key)}
    assert "2127-01-05" not in starts
    client.record_outcomes(key, "2127-01-04", {f"s{n}": 50 + n for n in range(12)})
    set_clock("2127-01-06T18:00")
    status = client.status(key)
    assert (status.live_period, str(status.open_dates.start.date())) == (2, "2127-01-06")
    assert "outcomes_overdue" not in warning_codes(status)


def test_a_history_that_is_coarser_than_the_periods_is_refused(http, key):
    file, daily = as_csv(rows_on(range(-140, 0, 7))), {"every": "day", "max_periods": 4}
    new = daily | {"key": key, "design": "fixed", "start": str(MONDAY)}
    for route, query in (("plans", daily), ("experiments", new)):
        answer = http.post(f"/v1/{route}", params=query, content=file, headers=CSV)
        assert "7 days apart" in refusal(answer, 422, "invalid_request")
    only_units = new | {"history_periods": 0}
    assert http.post("/v1/experiments", params=only_units, content=file, headers=CSV).is_success


def test_a_start_on_another_weekday_is_warned_of(client, key, tmp_path):
    (file := tmp_path / "weeks.csv").write_text(as_csv(rows_on(range(-84, 0, 7))))
    calendar = {"start": "2127-01-08"}
    made = client.plan(file, calendar=calendar, **QUICK)
    status = client.create(key, file, calendar=calendar, design="fixed", max_periods=4)
    for answer in (made, status):
        assert "start_out_of_step" in warning_codes(answer)


@pytest.mark.parametrize(
    "settings",
    [
        {"calendar": WEEKLY | {"skip": ["sunday"]}},
        {"calendar": WEEKLY, "close_after": "PT36H"},
        {"metrics": [{"name": "price", "rollup": "mean"}]},
    ],
)
def test_an_experiment_that_earlier_releases_would_get_wrong_has_a_later_format(
    client, http, database_url, settings
):
    platform = Platform(client, **settings).create()
    client.replan(platform.key, "Slower", max_launches=3)
    assert stored(database_url, platform.key)["format"] == 4
    shown = http.get(platform.path).json()
    assert shown["close_after"] == settings.get("close_after")
    assert (shown["calendar"] or {}).get("skip") == settings.get("calendar", {}).get("skip")


def test_settings_at_their_defaults_are_not_stored(client, http, database_url):
    platform = Platform(client, calendar=WEEKLY, metrics=[{"name": "orders"}]).create()
    kept = stored(database_url, platform.key)
    assert kept["format"] == 3
    assert not any(name in json.dumps(kept) for name in ("skip", "rollup", "close_after"))
    spelt_out = request_of(platform) | {
        "calendar": WEEKLY | {"skip": []},
        "metrics": [{"name": "orders", "rollup": "sum"}],
        "close_after": None,
    }
    assert http.post("/v1/experiments", json=spelt_out).status_code == 200


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"close_after": "PT36H"}, "close_after: it needs a calendar"),
        ({"close_after": "36 hours", "calendar": WEEKLY}, "ISO 8601"),
        ({"calendar": WEEKLY | {"skip": ["sun"]}}, "sunday"),
        (
            {
                "metrics": [
                    {"name": "a"},
                    {"name": "b"},
                    {"name": "c", "ratio": ["a", "b"], "rollup": "mean"},
                ]
            },
            "rollup on its parts",
        ),
    ],
)
def test_settings_that_cannot_work_are_refused(client, http, settings, cause):
    answer = http.post("/v1/experiments", json=request_of(Platform(client, **settings)))
    assert cause in refusal(answer, 422, "invalid_request")
