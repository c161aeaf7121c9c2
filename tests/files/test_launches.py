"""Launches: in a column of first treated periods, or named beside the file."""

import pandas as pd
import pytest

from app.errors import InvalidRequest
from app.files import FileOptions, grid_from_rows, read_panel
from app.tools.analyses.scope import named_as_treated

COUNTS = [str(number) for number in range(1, 7)]


def days(every, start="2025-01-06", form="%F", count=6):
    return list(pd.date_range(start, periods=count, freq=every).strftime(form))


def file(periods, starts, name="week"):
    rows = [
        f"u{unit},{period},{(7 * unit + 3) * (number + 2) ** 2}.5,{start}"
        for unit, start in enumerate(starts)
        for number, period in enumerate(periods)
    ]
    return "\n".join([f"store,{name},sales,launch", *rows]).encode()


def read(periods, starts, name="week", **options):
    return read_panel(file(periods, starts, name), FileOptions(**options), with_treated=True)


def untreated(grid):
    return (grid.treated == 0).sum(axis=1).tolist()


@pytest.mark.parametrize(
    ("periods", "name", "start", "index"),
    [
        (days("7D"), "week", "2025-01-22", 2),
        (days("7D"), "week", "2025-02-16", 5),
        (days("7D"), "week", "2025-01-20 09:30", 2),
        (days("7D"), "week ending", "2025-01-22", 3),
        (days("7D"), "week ending", "2025-01-02", 0),
        (days("7D", form="%d/%m/%Y"), "week", "04/02/2025", 4),
        (days("7D", form="%G-W%V"), "week", "2025-01-22", 2),
        (days("MS", form="%Y-%m"), "month", "2025-03-31", 1),
        (days("ME"), "month", "2025-03-01", 2),
        (days("B", count=15), "day", "2025-01-11", 5),
    ],
)
def test_a_launch_counts_from_the_period_that_holds_it(periods, name, start, index):
    plain = read_panel(file(periods, ["", ""], name), FileOptions(value_column="sales"))
    column = read(periods, [start, ""], name, first_treated_column="launch")
    for grid in (column, named_as_treated(plain, [" u0"], start)):
        assert untreated(grid) == [index, len(periods)]
        assert f"{start} in period {grid.periods[index]}" in str(grid.read_as)
        assert grid.treated_before is None


def test_a_column_of_midweek_launches_is_found_by_its_contents():
    assert untreated(read(days("7D"), ["2025-01-22", "2025-01-29", ""])) == [2, 3, 6]
    serials = [str(45663 + 7 * week) for week in range(6)]
    data = file(serials, ["45679", "45686", ""]) + b"\nTotal,,1,"
    assert untreated(read_panel(data, FileOptions(), with_treated=True)) == [2, 3, 6]


@pytest.mark.parametrize(
    ("periods", "never"),
    [
        *[(COUNTS, code) for code in ("-1", "-1.0", "-999")],
        *[(days("7D"), code) for code in ("1900-01-01", "1970-01-01 00:00:00", "12/30/1899", "-1")],
    ],
)
def test_a_placeholder_means_never(periods, never):
    grid = read(periods, [periods[2], never])
    assert (untreated(grid), grid.treated_before) == ([2, 6], None)
    assert f'"{never}" means never' in str(grid.read_as)


@pytest.mark.parametrize("other", ["", "-3"])
def test_a_placeholder_that_could_be_real_is_asked_about(other):
    starts = ["3", "4", "5", "-1", other]
    with pytest.raises(InvalidRequest, match=r"line 20 could mean period -1 or never.*never_treat"):
        read(COUNTS, starts)
    assert untreated(read(COUNTS, starts, never_treated="-1"))[3] == 6
    assert read(COUNTS, starts, never_treated="never").treated_before[3] == 2


@pytest.mark.parametrize(
    ("periods", "start", "before"),
    [
        (COUNTS, "-20", 21),
        ([str(year) for year in range(2000, 2030, 5)], "1990", 2),
        (days("7D"), "2024-12-23", 2),
        (days("7D"), "2024-12-22", 3),
        (days("MS", form="%Y-%m"), "2023-02", 24),
        (days("ME"), "2024-11-15", 2),
    ],
)
def test_exposure_before_the_panel_is_kept(periods, start, before):
    grid = read(periods, [periods[2], start, "", periods[3]])
    assert grid.treated_before.tolist() == [0, before, 0, 0]
    assert grid.without([0]).treated_before.tolist() == [before, 0, 0]


def test_named_units_and_their_start_must_be_in_the_panel():
    grid = grid_from_rows(["a"] * 3 + ["b "] * 3, [1, 2, 3] * 2, {None: [1, 2, 4, 3, 5, 9]})
    named = named_as_treated(grid, ["b"], "02")
    assert (untreated(named), named.read_as) == ([3, 1], None)
    with pytest.raises(InvalidRequest, match='treated_units: the panel has no "c"'):
        named_as_treated(grid, ["a", "c"], "2")
    for start in ("0", "4", "2025-01-06", "soon", ""):
        with pytest.raises(InvalidRequest, match=r"^start: "):
            named_as_treated(grid, ["a"], start)
