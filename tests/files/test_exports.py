"""What exports and warehouses do to a history: week ends, omitted zeros, catch-alls, decimals."""

from decimal import Decimal

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from numpy.testing import assert_array_equal

from app.errors import DuplicateUnit, InvalidRequest
from app.files import FileOptions, read_panel, read_table, write_csv
from app.tools.analyses.scope import named_as_treated
from tests.files.forms import csv, periods_across, sales, saved, units_across

SALES = sales()
WIDE = periods_across(SALES)
SUNDAYS = SALES.assign(date=SALES.date + pd.Timedelta(days=6))


def panel(frame, with_treated=False, index=False, **options):
    return read_panel(csv(frame, index), FileOptions(**options), with_treated=with_treated)


def table(data, known, metrics=()):
    def are_units(ids):
        return 2 * sum(each in known for each in ids) > len(ids)

    return read_table(data, FileOptions(), metrics, are_units, max_rows=10**4, max_bytes=10**7)


def codes(grid):
    return [each.code for each in grid.warnings]


def weeks_before(grid, start):
    return int((named_as_treated(grid, ["s00"], start).treated[0] == 0).sum())


@pytest.mark.parametrize("heading", ["W/E", "w.e. date", "WE_DATE", "Date (w/e)", "WEEKEND"])
def test_a_heading_may_say_in_short_that_dates_end_their_weeks(heading):
    grid = panel(SUNDAYS.rename(columns={"date": heading}))
    assert (grid.read_as.dates_mark, weeks_before(grid, "2024-01-15")) == ("end", 2)
    assert "last day of its period" in str(grid.read_as)


def test_each_heading_of_a_wide_sheet_may_say_so():
    wide = periods_across(SUNDAYS).rename(columns=lambda day: f"W/E {day:%d/%m/%Y}")
    assert weeks_before(panel(wide, index=True), "2024-01-15") == 2


def test_a_timestamp_may_end_its_week():
    frame = SUNDAYS.assign(date=SUNDAYS.date + pd.Timedelta("23:59:59"))
    assert weeks_before(panel(frame, dates_mark="end"), "2024-01-16") == 2


def test_a_launch_on_the_second_day_of_a_row_is_asked_about():
    with pytest.raises(InvalidRequest, match=r"dates_mark=end .* dates_mark=start"):
        weeks_before(panel(SUNDAYS), "2024-01-15")
    with pytest.raises(InvalidRequest, match="dates_mark=end"):
        panel(SUNDAYS.assign(first_treated=np.where(SALES.geo < "s04", "2024-01-15", "")), True)
    assert weeks_before(panel(SUNDAYS, dates_mark="end"), "2024-01-15") == 2
    assert weeks_before(panel(SUNDAYS, dates_mark="start"), "2024-01-15") == 1


@pytest.mark.parametrize(
    ("every", "mark"), [("7D", "start"), ("MS", "start"), ("ME", "end"), ("D", None), ("B", None)]
)
def test_it_says_which_end_was_taken_even_of_a_plain_file(every, mark):
    frame = sales(every=every).set_axis(["unit", "period", "value"], axis=1)
    for grid in (panel(frame), table(csv(frame), {*frame.unit})):
        assert (grid.read_as and grid.read_as.dates_mark) == mark


@pytest.mark.parametrize("form", ["%b-%y", "%b %y", "%B '%y", "%b%y"])
def test_months_may_have_short_years(form):
    frame = sales(every="MS")
    wide = periods_across(frame).rename(columns=lambda day: day.strftime(form))
    long = frame.assign(date=frame.date.dt.strftime(form)).sample(frac=1, random_state=0)
    for grid in (panel(wide, index=True), panel(long)):
        assert (grid.periods[0], grid.periods[-1]) == ("2024-01", "2025-08")
        assert_array_equal(grid.values, periods_across(frame))
        assert "The periods are months" in str(grid.read_as)


@pytest.mark.parametrize(("every", "count"), [("D", 5), ("D", 365), ("7D", 20), ("MS", 12)])
def test_days_without_a_year_are_not_taken_for_months(every, count):
    wide = periods_across(sales(4, count, every)).rename(columns=lambda day: f"{day:%b-%d}")
    with pytest.raises(InvalidRequest, match="a month or a day"):
        panel(wide, index=True)


def by_year_and_week(first, count):
    days = pd.date_range(first, periods=count, freq="7D")
    frame = sales(4, count).drop(columns="date")
    return frame.assign(year=[*days.year] * 4, week=[*days.isocalendar().week] * 4), days


@pytest.mark.parametrize("first", ["2024-10-07", "2020-11-01", "2022-11-06"])
def test_a_week_at_new_year_may_have_the_year_of_its_date(first):
    frame, days = by_year_and_week(first, 20)
    grid = panel(frame.sample(frac=1, random_state=0))
    assert (grid.periods, grid.warnings) == ([*days.strftime("%G-W%V")], [])
    assert_array_equal(grid.values.ravel(), frame.sales)
    assert "lies at new year" in str(grid.read_as)


def test_such_a_week_is_named_if_it_meets_another():
    with pytest.raises(DuplicateUnit, match="ISO year"):
        panel(by_year_and_week("2024-01-01", 60)[0])
    frame = by_year_and_week("2024-10-07", 20)[0]
    with pytest.raises(InvalidRequest, match="part of week 1 of 2025"):
        panel(pd.concat([frame, frame[frame.week == 1].assign(year=2025)]))


def orders(launches):
    """Of 40 stores, with their first treated weeks in turn."""
    frame = sales(40, 20).drop(columns="sales")
    since = np.resize(launches, 40).repeat(20)
    counts = np.random.default_rng(0).poisson(1, 800)
    return frame.assign(treated=1 * (np.arange(800) % 20 >= since), orders=counts)


def test_omitted_zeros_are_suspected_and_put_back_with_their_flags():
    whole = orders([10, 99])
    short = whole[whole.orders > 0]
    [warning] = panel(short, True).warnings
    assert (warning.code, "absent_is_zero" in warning.message) == ("absent_rows", True)
    grid = panel(short, True, absent_is_zero=True)
    assert grid.warnings == []
    assert_array_equal(grid.values.ravel(), whole.orders)
    assert_array_equal(grid.treated.ravel(), whole.treated)


def test_a_launch_that_omitted_zeros_hide_is_asked_about():
    whole = orders([10, 11, 99])
    with pytest.raises(InvalidRequest, match="does not show when its treatment changed"):
        panel(whole[whole.orders > 0], True, absent_is_zero=True)


def test_a_few_gaps_or_a_file_with_zeros_raise_no_suspicion():
    assert codes(panel(SALES.drop(index=[5, 50]))) == []
    assert codes(panel(orders([99]).drop(columns="treated").sample(700, random_state=0))) == []


def test_a_period_with_no_rows_stays_a_gap():
    grid = panel(SALES[SALES.date != "2024-01-15"].drop(index=0), absent_is_zero=True)
    assert grid.values[0, 0] == 0
    assert np.isnan(grid.values[:, 2]).all()


@pytest.mark.parametrize("name", ["(not set)", "(other)", "Unknown", "N/A", "Unknown City"])
def test_a_catch_all_is_left_out_of_a_panel_but_kept_in_a_table(name):
    frame = SALES.replace("s00", name)
    twice = pd.concat([frame, frame[:20]])
    for grid in (panel(frame), panel(twice), panel(units_across(frame), index=True)):
        assert_array_equal(grid.values, WIDE[1:])
        assert [(each.code, each.units) for each in grid.warnings] == [("not_a_unit", [name])]
    assert name in table(csv(frame), {*frame.geo}).units
    assert name in table(csv(twice), {*SALES.geo}).units
    with pytest.raises(DuplicateUnit):
        table(csv(twice), {*frame.geo})


def test_a_treated_unit_stays_whatever_its_name():
    frame = SALES.replace("s00", "Other").assign(treated=SALES.index.isin(range(10, 20)))
    assert "Other" in panel(frame, True).units


@pytest.mark.parametrize("metric", ["+1 orders", "=x", "'+1", "@home", "a;-b"])
def test_a_guarded_heading_of_our_own_reads_back(metric):
    data = b"".join(write_csv(["unit", "period", "sales", metric], [["a", 1, 2, 3]]))
    metrics = ["sales", metric]
    for grid in (table(data, {"a"}, metrics), read_panel(data, FileOptions(), metrics=metrics)):
        assert grid.columns[metric].tolist() == [[3]]


MIDNIGHTS = pd.to_datetime(["2025-03-24", "2025-03-31"] * 2)  # The clocks change between them.
DAYS = ["2025-03-24", "2025-03-31"]


def decimals(numbers, kind=None):
    return pa.array(
        [None if n is None else Decimal(n) for n in numbers], kind or pa.decimal128(38, 9)
    )


@pytest.mark.parametrize(
    ("periods", "labels"),
    [
        (decimals([10, 11] * 2), ["10", "11"]),
        (decimals([20250324, 20250331] * 2, pa.decimal256(76, 38)), DAYS),
        (pa.array(MIDNIGHTS.date), DAYS),
        *[(pa.array(MIDNIGHTS.as_unit(unit)), DAYS) for unit in ("ms", "us", "ns")],
        *[
            (pa.array(MIDNIGHTS.tz_localize(zone)), DAYS)
            for zone in ("UTC", "Europe/Berlin", "America/Los_Angeles", "+05:30")
        ],
        (
            pa.array(MIDNIGHTS.tz_localize("Europe/Berlin").tz_convert("UTC")),
            ["2025-03-23T23:00:00+00:00", "2025-03-30T22:00:00+00:00"],
        ),
    ],
)
def test_a_warehouses_result_reads_as_it_is_meant(periods, labels):
    result = {
        "STORE_ID": decimals([0, 0, 100, 100]),
        "WEEK": periods,
        "TREATED": decimals([0, 1, 0, 0]),
        "NET_SALES": decimals(["1.234", "0.000000120", None, "-1000"]),
    }
    data = saved(lambda buffer: pq.write_table(pa.table(result), buffer))
    for metrics in ([], ["net_sales"]):
        for grid in (
            table(data, {"0", "100"}, metrics),
            read_panel(data, FileOptions(), metrics=metrics, with_treated=True),
        ):
            assert (grid.units, grid.periods) == (["0", "100"], labels)
            assert_array_equal(grid.values, [[1.234, 1.2e-7], [np.nan, -1000]])
            assert_array_equal(grid.treated, [[0, 1], [0, 0]])
