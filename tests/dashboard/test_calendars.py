"""What the forms for a plan and an analysis make of days, weeks and missing rows."""

from datetime import date, timedelta

import numpy as np
import pytest

from tests.dashboard.support import opened
from tests.tables import as_table

MONDAY = date(2026, 1, 5)


def history(days, header="Store,Date,Sales"):
    rng = np.random.default_rng(0)
    rows = [
        [f"S{store}", MONDAY + timedelta(day), round(900 * (1 + store) * rng.normal(1, 0.05))]
        for store in range(20)
        for day in days
    ]
    return as_table(rows, header)


def read(http, file):
    return opened(http, "/new").send("read", file)


@pytest.mark.parametrize(("run_by", "periods"), [("week", "20 weeks"), ("day", "120 days")])
def test_days_without_sundays_run_by_the_week_or_the_day(http, client, key, run_by, periods):
    form = read(http, history([day for day in range(140) if day % 7 < 6]))
    assert form.fields["run_by"] == "week"
    form = form.send("read", run_by=run_by)
    assert f"20 stores and {periods}" in form.text and "no figures for Sundays" in form.text
    form.send("plan", title=key, target="3", max_periods="6", rollup="mean").send("start")
    found = client.experiment(key)
    assert (found.calendar.every, found.calendar.skip) == (run_by, ["sunday"])
    assert (found.metrics[0].rollup == "mean") == (run_by == "week")
    assert found.status.open_dates.start.weekday() < (1 if run_by == "week" else 6)


def test_a_first_day_off_the_files_weekday_is_a_question(http, client, key):
    answers = {"title": key, "target": "3", "start": "2099-01-07"}
    asked = read(http, history(range(0, 140, 7))).send("plan", **answers)
    assert asked.status_code == 422 and "Start the experiment" not in asked.text
    assert "start on Mondays, but the first day is Wednesday" in asked.text
    assert asked.send("plan", start="2099-01-08", keeps_start="2099-01-07").status_code == 422
    assert "Week 1 is 5 Jan 2099" in asked.send("plan", start="2099-01-05").text
    asked.send("plan", keeps_start="2099-01-07").send("start")
    assert client.experiment(key).calendar.start == "2099-01-07"


def test_what_was_said_of_the_history_holds_for_the_uploads(http, client, key, set_clock):
    form = read(http, history(range(6, 140, 7))).send("read", dates_mark="end")
    form.send("plan", title=key, target="3").send("start")
    start = date.fromisoformat(client.experiment(key).calendar.start)
    assert start.weekday() == 0
    set_clock(f"{start + timedelta(7)} 12:00Z")
    export = history([(start - MONDAY).days + 6])
    assert "Close week 1" in opened(http, f"/experiments/{key}/outcomes").send("", export).text


def test_an_analysis_asks_about_rows_that_are_left_out_and_about_week_ends(http):
    lines = history(range(6, 140, 7)).splitlines()
    file = b"\n".join(line for number, line in enumerate(lines) if number % 23 != 22)
    form = opened(http, "/analyse").send("read", file)
    assert "absent_is_zero" in form.in_sight and "absent_is_zero" not in form.text
    assert "values missing" not in form.send("read", absent_is_zero="true").text
    asked = form.send("analyse", treated_units="S1\nS2\nS3", start="2026-04-20")
    assert "dates_mark" in asked.in_sight and "dates_mark" not in asked.text
    assert "3 of 20 stores had the change" in asked.send("analyse", dates_mark="end").text
