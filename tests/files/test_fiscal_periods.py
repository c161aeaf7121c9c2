"""Periods that are a year and a number in it, and numbers that start again at new year."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from app.definition.dated_history import calendar_after
from app.errors import InvalidRequest
from app.files import FileOptions, read_panel
from app.tools.analyses.scope import named_as_treated
from tests.files.forms import csv, periods_across, sales

SALES = sales(12, 16)
WIDE = periods_across(SALES)


def parts(year, first, last, restart=1):
    after = [(year + 1, number) for number in range(restart, restart + 16)]
    return ([(year, number) for number in range(first, last + 1)] + after)[:16]


def labelled(labels, name="week"):
    return SALES.drop(columns="date").assign(**{name: list(labels) * 12})


def read(frame, with_treated=False, **options):
    return read_panel(csv(frame), FileOptions(**options), with_treated=with_treated)


@pytest.mark.parametrize(
    ("form", "numbers", "first", "last"),
    [
        ("FY{short} P{n:02}", parts(2025, 1, 13), "2025-P01", "2026-P03"),
        ("P{n} FY{year}", parts(2025, 1, 12), "2025-P01", "2026-P04"),
        ("FY{short} Wk {n}", parts(2025, 45, 52), "2025-P45", "2026-P08"),
        ("{year}{n:02}", parts(2025, 1, 13), "2025-P01", "2026-P03"),
        ("{year}{n:02}", parts(2025, 20, 26), "2025-P20", "2026-P09"),
        ("{year}{n:02}", parts(2025, 45, 52, restart=0), "2025-P45", "2026-P07"),
        ("{year}-{n:02}", parts(2025, 46, 52), "2025-W46", "2026-W09"),
        ("{year}-W{n}", parts(2026, 45, 52), "2026-P45", "2027-P08"),
        ("{year}-W{n}", parts(2026, 45, 53), "2026-W45", "2027-W07"),
        ("{year}-W{n}", parts(2023, 45, 53), "2023-P45", "2024-P07"),
        ("Week {n}", parts(2025, 1, 16), "1", "16"),
    ],
)
def test_labels_that_sort_in_order_are_periods_without_gaps(form, numbers, first, last):
    labels = [form.format(year=year, short=year % 100, n=n) for year, n in numbers]
    grid = read(labelled(labels).sample(frac=1, random_state=0))
    assert (grid.periods[0], grid.periods[-1], grid.warnings) == (first, last, [])
    assert_array_equal(grid.values, WIDE)
    assert (calendar_after(grid.periods) is None) == ("W" not in first)
    assert named_as_treated(grid, ["s00"], labels[10]).treated.sum() == 6


def test_a_fiscal_period_without_rows_is_a_gap_and_counts_towards_an_earlier_launch():
    labels = [f"FY{year % 100} P{n}" for year, n in parts(2025, 1, 13)]
    frame = labelled(labels).assign(first_treated=np.where(SALES.geo < "s04", "FY24 P12", ""))
    grid = read(frame[frame.week != "FY26 P1"], with_treated=True)
    assert (grid.absent, grid.treated_before[0]) == ({"2026-P01"}, 2)


@pytest.mark.parametrize("names", [("fiscal_year", "fiscal_period"), ("FY", "period")])
def test_a_fiscal_year_and_its_period_may_be_two_columns(names):
    years, numbers = zip(*parts(2025, 1, 13), strict=True)
    grid = read(labelled(years, names[0]).assign(**{names[1]: list(numbers) * 12}))
    assert (grid.periods[-1], grid.warnings) == ("2026-P03", [])
    assert_array_equal(grid.values, WIDE)


def test_the_year_in_which_a_store_opened_is_no_part_of_its_periods():
    frame = labelled(range(1, 17), "period").assign(year=np.where(SALES.geo < "s04", 2019, 2020))
    assert_array_equal(read(frame).values, WIDE)


@pytest.mark.parametrize(
    "labels", [["FY25 Jul", "FY25 Jan"], ["2025 P1", "2025 Q2"], ["25-01", "25-02"], ["A1", "B1"]]
)
def test_labels_whose_order_is_in_doubt_are_refused(labels):
    with pytest.raises(InvalidRequest, match=r"no certain place|in one way"):
        read(labelled(labels * 8, "period"))


@pytest.mark.parametrize(
    ("name", "numbers", "is_sorted"),
    [
        ("week", [*range(45, 53), *range(1, 9)], False),
        ("week", [*range(45, 53), *range(1, 9)], True),
        ("period", [*range(7, 14), *range(1, 7)], False),
        ("month", [10, 11, 12, 1, 2, 3], True),
    ],
)
def test_numbers_that_start_again_are_asked_about(name, numbers, is_sorted):
    frame = sales(12, len(numbers))
    expected = periods_across(frame)
    frame = frame.drop(columns="date").assign(**{name: numbers * 12})
    frame = frame.sort_values(name) if is_sorted else frame
    with pytest.raises(InvalidRequest, match=f"first_period={numbers[0]} .* first_period=1"):
        read(frame)
    grid = read(frame, first_period=str(numbers[0]))
    assert (grid.periods, grid.warnings) == (list(map(str, numbers)), [])
    assert_array_equal(grid.values, expected)
    assert named_as_treated(grid, ["s00"], "2").treated.sum() == numbers[-1] - 1
    assert read(frame, first_period="1").periods[0] == "1"


def test_a_week_without_rows_at_new_year_is_a_gap():
    frame = labelled([*range(44, 52), *range(2, 10)])
    assert read(frame, first_period="44").absent == {"52", "1"}
    with pytest.raises(InvalidRequest, match='first_period: "30" is none'):
        read(frame, first_period="30")


def test_serial_dates_are_dates_and_it_says_so():
    grid = read(labelled(range(45292, 45292 + 7 * 16, 7)))
    assert grid.periods == list(WIDE.columns.strftime("%F"))
    assert "45292 is 2024-01-01" in str(grid.read_as)
