"""People's data as they have it, in plans, analyses and new experiments alike."""

import gzip
import json
import subprocess

import numpy as np
import pandas as pd
import polars as pl
import pyfixest
import pytest
from pytest import approx

from pgae import ServiceError
from tests.files.forms import FORMS, csv, periods_across, sales, units_across, workbook
from tests.support import Platform, pgae, refusal, warning_codes

QUICK = {"compare": False, "max_periods": 6}
SETTINGS = {"max_periods": 6, "target": {"lift_standard_error": 0.01}}


def warning(answer, code):
    [found] = [each for each in answer.warnings if each.code == code]
    return found


def staggered(frame, lag_effects=(1, 5)):
    week, number = frame.date.rank(method="dense"), frame.geo.str[1:].astype(int)
    exposure = week - (2 + number % week.max())
    added = sum(size * (exposure >= lag) for lag, size in enumerate(lag_effects))
    return frame.assign(live=(exposure >= 0) * 1, sales=frame.sales + added)


def test_the_same_history_in_every_form_gives_the_same_plan(client, tmp_path):
    frame = sales(periods=12)
    (path := tmp_path / "sales.xlsx").write_bytes(workbook(frame))
    rows = frame.set_axis(["unit", "period", "value"], axis=1).to_dict("records")
    files = [
        FORMS[name](frame) for name in ("long", "units across", "periods across", "parquet", "gzip")
    ]
    given = [*files, path, frame, units_across(frame), pl.from_pandas(frame).lazy(), rows]
    plans = [client.plan(each, compare=False, max_periods=3) for each in given]
    assert [plan.settings["metrics"][0]["name"] for plan in plans[:2]] == ["sales", "value"]
    for plan in plans:
        plan.read_as, plan.settings["metrics"][0]["name"] = None, "value"
        assert plan == plans[0]


def test_a_packed_body_needs_no_content_type_and_its_limit_is_on_the_unpacked_size(http):
    frame = staggered(sales())
    expected = http.post("/v1/analyses", content=csv(frame), headers={"Content-Type": "text/csv"})
    for form in ("workbook", "parquet", "gzip"):
        assert http.post("/v1/analyses", content=FORMS[form](frame)).json() == expected.json()
    encoded, bomb = {"Content-Encoding": "gzip"}, gzip.compress(bytes(1 << 20)) * 129
    body = gzip.compress(b'{"periods": 3}')
    assert http.post("/v1/designs", content=body, headers=encoded).json()["periods"] == 3
    for headers in (encoded, {}):
        response = http.post("/v1/plans", content=bomb, headers=headers)
        assert "128 MB" in refusal(response, 413, "too_large")


@pytest.mark.parametrize("zeros", [False, True])
def test_dead_stores_are_named_and_a_plan_leaves_them_out(client, key, zeros):
    frame, dead = staggered(sales(20)), ["s00", "s01", "s02"]
    shut = frame.geo.isin(dead) & (frame.date > "2024-03-10")
    frame = frame.assign(sales=frame.sales.mask(shut, 0)) if zeros else frame[~shut]
    plan = client.plan(frame, **QUICK)
    assert plan.unit_count == len(plan.settings["units"]) == 17
    assert "leaves dead units out" in warning(plan, "history_gaps").message
    units = [{"id": unit, "history": row} for unit, row in periods_across(frame).iterrows()]
    created = [
        client.create(key + str(n), each, **SETTINGS) for n, each in enumerate((frame, units))
    ]
    for answer in (plan, *created, client.analyze(frame)):
        assert warning(answer, "history_gaps").units == dead
    assert [status.unit_count for status in created] == [20, 20]
    assert client.create(key, frame, skip_dead_units=True, **SETTINGS).unit_count == 17


def test_sparse_counts_and_a_shut_weekend_are_not_dead(client):
    frame = sales(60, 56, "D")
    counts = np.random.default_rng(0).poisson(0.3, len(frame))
    for values in (
        counts,
        frame.sales.mask((frame.date.dt.day_of_week > 3) & (frame.geo < "s20"), 0),
    ):
        analysis = client.analyze(staggered(frame).assign(sales=values))
        assert "history_gaps" not in warning_codes(analysis)


@pytest.mark.parametrize(
    ("one", "other", "similar"),
    [
        ("Zürich", "ZURICH", True),
        ("Zürich", "Zu\u0308rich", True),
        ("St. Louis", "st-louis", True),
        ("A12", "\uff21\uff11\uff12", True),
        ("Łódź", "Lodz", True),
        ("01001", "1001.0", True),
        ("1-11", "11-1", False),
        ("1.05", "1.5", False),
        ("101", "11", False),
        ("かき", "かぎ", False),
    ],
)
def test_ids_that_look_alike_are_named_and_never_merged(client, key, one, other, similar):
    status = client.create(key, [one, other, *"abcdefghij"], max_periods=3, design="fixed")
    assert status.unit_count == 12
    named = [sorted(each.units) for each in status.warnings if each.code == "similar_ids"]
    assert named == [sorted([one, other])] * similar


def test_ids_that_change_case_half_way_are_named_everywhere(client, key):
    frame = staggered(sales())
    frame["geo"] = frame.geo.where(frame.date < "2024-03-01", frame.geo.str.upper())
    for answer in (
        client.plan(frame, **QUICK),
        client.analyze(frame),
        client.create(key, frame, **SETTINGS),
    ):
        assert '"S00" and "s00"' in warning(answer, "similar_ids").message


def test_absent_weeks_are_gaps_so_lags_match_pyfixest_and_a_plan_still_works(client, key):
    whole = staggered(sales(40, 24))
    frame = whole[~whole.date.isin(pd.to_datetime(["2024-01-22", "2024-01-29", "2024-06-03"]))]
    before = frame.assign(date=frame.date + pd.Timedelta(days=7), before=frame.live)
    paired = frame.merge(before[["geo", "date", "before"]])
    expected = pyfixest.feols("sales ~ live + before | geo + date", paired).coef()
    analysis, plan = client.analyze(frame, lags=1), client.plan(frame, **QUICK)
    assert [each.estimate for each in analysis.effect_by_lag] == approx(list(expected), abs=1e-5)
    for answer in (analysis, plan, client.create(key, frame, **SETTINGS)):
        assert '"2024-01-22", "2024-01-29"' in warning(answer, "uneven_periods").message
    assert plan.settings["calendar"]["every"] == "week"
    assert client.experiment(key).history_periods == 24


def test_a_unit_that_adopted_in_a_gap_does_not_blur_the_path(client):
    frame = sales(40, 12)
    noise = np.random.default_rng(0).normal(0, 1e-3, len(frame))
    frame = staggered(frame.assign(sales=100 + noise), (1, 1, 1))
    analysis = client.analyze(frame[frame.date != "2024-01-22"], horizon=3)
    path = [each.estimate for each in analysis.effect_since_adoption[:3]]
    assert path == approx([1, 2, 3], abs=0.01)


def test_months_as_six_digits_are_evenly_spaced(client):
    frame = staggered(sales(30, 14, "MS"))
    compact = client.analyze(frame.assign(date=frame.date.dt.strftime("%Y%m")), lags=1)
    assert compact.effect == client.analyze(frame, lags=1).effect
    assert "uneven_periods" not in warning_codes(compact)


def test_a_horizon_brings_its_default_noise_with_a_file_too(client, key):
    client.create(key, sales(), horizon=2, **SETTINGS)
    assert client.experiment(key).noise == "correlated"


def test_empty_dates_to_come_are_no_history_unless_they_are_counted(client, key):
    frame = sales().assign(sales=lambda frame: frame.sales.where(frame.date < "2024-05"))
    for given, used in ((None, 18), (20, 20)):
        client.create(f"{key}-{used}", frame, history_periods=given, **SETTINGS)
        assert client.experiment(f"{key}-{used}").history_periods == used
    ids_only = frame.assign(sales=np.nan)
    assert (
        client.create(key, ids_only, history_periods=0, max_periods=3, design="fixed").unit_count
        == 12
    )


def test_a_stratum_column_is_used(client, key):
    frame = sales(40)
    frame["stratum"] = np.where(frame.geo < "s20", "north", "south")
    planned = client.plan(frame, **QUICK).settings["units"]
    assert [unit["stratum"] for unit in planned] == ["north"] * 20 + ["south"] * 20
    client.create(key, frame, **SETTINGS)
    assert [unit["stratum"] for unit in client.units(key)] == ["north"] * 20 + ["south"] * 20
    panel = staggered(frame, [0])
    panel["sales"] += 30 * panel.live * (panel.stratum == "south")
    found = client.analyze(panel).by_stratum
    assert found.differ
    for each in found.strata:
        alone = client.analyze(panel[panel.stratum == each.stratum]).effect
        assert each.effect.estimate == approx(alone.estimate)


def test_two_years_of_days_with_nan_cells_and_a_totals_row_are_read(client, key):
    frame = sales(12, 731, "D")
    frame.loc[::97, "sales"] = np.nan
    data = csv(frame, na_rep="NaN") + b"Total,,1\n"
    launches = frame.geo.map({f"s0{n}": f"2025-0{n}-01" for n in range(1, 9)})
    lifted = frame.sales + 20 * (frame.date >= pd.to_datetime(launches))
    analysis = client.analyze(frame.assign(sales=lifted, launch=launches))
    assert analysis.periods == 731
    assert abs(analysis.effect.estimate - 20) < 4 * analysis.effect.standard_error < 2
    assert "totals_row" in warning_codes(client.plan(data, **QUICK))
    units = [{"id": unit, "history": row} for unit, row in periods_across(frame).iterrows()]
    client.create(key, units, **SETTINGS)
    assert client.experiment(key).history_periods == 520
    client.create(key, frame, **SETTINGS)  # the same experiment, or it would be refused


def test_outcomes_under_other_names_are_stored_and_their_date_is_checked(client):
    platform = Platform(client, calendar={"start": "2024-01-01", "every": "day"}).create()
    values = platform.outcomes(1)
    frame = pd.DataFrame({"store": list(values), "sales": list(values.values())})
    with pytest.raises(ServiceError, match="is in period 2"):
        client.record_outcomes(
            platform.key, 1, workbook(frame.assign(day=pd.Timestamp("2024-01-02")))
        )
    status = client.record_outcomes(platform.key, pd.Timestamp("2024-01-01"), frame)
    assert status.read_as.columns == {"unit": "store", "value": "sales"}
    assert {row["unit"]: row["value"] for row in client.panel(platform.key)} == values


def test_midnight_names_the_day_in_a_daily_calendar_and_the_hour_in_an_hourly_one(client):
    daily = Platform(client, calendar={"start": "2024-01-01T06:00", "every": "day"}).create()
    daily.report(1)
    assert client.assignments(daily.key, pd.Timestamp("2024-01-02")).period == 2
    hourly = Platform(client, calendar={"start": "2024-01-01", "every": "hour"}).create()
    file = b"unit,date,value\nu000,2024-01-01 00:00,1\n"
    assert client.record_outcomes(hourly.key, 1, file).awaiting.count == 39


def test_the_commands_take_a_workbook_and_flags_for_its_columns(service, key, tmp_path):
    frame = sales(14).assign(cost=lambda frame: frame.sales / 2)
    (tmp_path / "sales.xlsx").write_bytes(
        workbook(frame[(frame.geo > "s00") | (frame.date < "2024-03")])
    )
    arguments = ["plan", "sales.xlsx", "--no-compare", "--key", key]
    assert "--value-column" in pgae(*arguments, cwd=tmp_path).stderr
    done = pgae(*arguments, "--value-column", "cost", cwd=tmp_path)
    command = done.stdout.splitlines()[-1].replace("http://127.0.0.1:8000", service.url)
    started = subprocess.run(command, shell=True, cwd=tmp_path, capture_output=True, check=True)
    status = json.loads(started.stdout)
    assert (status["unit_count"], status["guardrails"][0]["metric"]) == (13, "cost")


def test_weeks_named_by_their_ends_start_the_day_after_and_are_always_checked(client, key):
    frame = sales().rename(columns={"date": "Week Ending"})
    status = client.create(**client.plan(frame, key=key, **QUICK).settings)
    assert f"{status.open_dates.start:%F}" == "2024-05-14"  # The last ended on the 13th.
    week = frame[frame["Week Ending"] == "2024-05-13"].assign(store_name=lambda f: f.geo + " Mall")
    for options in ({}, {"unit_column": "geo"}):
        with pytest.raises(ServiceError, match=r'Week Ending "2024-05-13".* outside the calendar'):
            client.record_outcomes(key, 1, week, **options)
    with pytest.raises(ServiceError, match="one period at a time"):
        client.record_outcomes(key, 1, frame)
    status = client.record_outcomes(key, 1, week.assign(**{"Week Ending": "2024-05-20"}))
    assert (status.closed_periods, status.read_as.columns["unit"]) == (1, "geo")
    assert "awaits 12 units for period 2" in str(status)


def test_midnight_in_another_zone_names_its_own_hour(client):
    calendar = {"start": "2024-01-03T19:00", "every": "hour", "time_zone": "America/New_York"}
    key = Platform(client, calendar=calendar).create().key
    file = b"unit,period,value\nu000,2024-01-04T00:00:00Z,1"
    assert client.record_outcomes(key, 1, file).awaiting.count == 39
