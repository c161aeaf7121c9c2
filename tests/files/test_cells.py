"""Numbers and periods in their usual spellings."""

from itertools import compress

import pytest

from app.errors import InvalidRequest
from app.files import FileOptions, read_panel
from tests.files.support import read_outcomes


def values(cells, separator=";", decimal=None):
    rows = "".join(f'u{index}{separator}"{cell}"\n' for index, cell in enumerate(cells))
    data = f"unit{separator}value\n{rows}".encode()
    return read_outcomes(data, FileOptions(decimal=decimal), 1)[1]


def panel(periods, date_order=None):
    """One unit, whose value in each period is the period's place in the list."""
    rows = "".join(f"a;{period};{index}\n" for index, period in enumerate(periods))
    return read_panel(f"unit;period;value\n{rows}".encode(), FileOptions(date_order=date_order))


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1,234", "2.5"], [1234, 2.5]),
        (["1,234", "2,5"], [1.234, 2.5]),
        (["1.234", "1.234.567"], [1234, 1234567]),
        (["1.234", "0.125"], [1.234, 0.125]),
        (["1,234", "1234,567"], [1.234, 1234.567]),
        (["1\u00a0234,5", "1 000"], [1234.5, 1000]),
        (["1'234.5", "12,34,567"], [1234.5, 1234567]),
        (["1,5E-3", "+2e3", ",5"], [0.0015, 2000, 0.5]),
        (["\u22121.5", "(1,200.5)", "3-", "\uff11\uff12"], [-1.5, -1200.5, -3, 12]),
        (["", " ", "NA", "n/a", "#N/A", "null", "NaN", "nan", "0"], [None] * 8 + [0]),
        (["$1,234.50", "-$5", "($2.25)", ""], [1234.5, -5, -2.25, None]),
        (["1.234,50 €", "7 €"], [1234.5, 7]),
    ],
)
def test_the_whole_column_settles_how_numbers_are_written(cells, expected):
    assert values(cells) == expected


@pytest.mark.parametrize(
    ("cell", "separator", "point", "comma"),
    [("1,234", ";", 1234, 1.234), ("1,234", ",", 1234, 1.234), ("1.234", ",", 1.234, 1234)],
)
def test_an_ambiguous_number_is_refused_until_the_mark_is_named(cell, separator, point, comma):
    with pytest.raises(InvalidRequest, match=r"line 3 .* decimal=point or decimal=comma"):
        values(["987", cell], separator)
    assert values(["987", cell], separator, "point") == [987, point]
    assert values(["987", cell], separator, "comma") == [987, comma]


def test_three_decimals_throughout_need_no_option_only_between_commas():
    assert values(["1.234", "5.678"], ",") == [1.234, 5.678]
    with pytest.raises(InvalidRequest, match="decimal=point"):
        values(["1.234", "5.678"], ";")


@pytest.mark.parametrize(
    "cell",
    ["-inf", "1e101", "1e999", "#DIV/0!", "5%", "$5", "1_000", "10²", "1 2", "-", "(-1)"],
)
def test_what_is_not_a_finite_number_is_refused_with_its_line(cell):
    with pytest.raises(InvalidRequest, match="line 3"):
        values(["1", cell])


def test_mixed_decimal_marks_are_refused():
    with pytest.raises(InvalidRequest, match=r"line 3 has a decimal comma, but .* line 2"):
        values(["1.5", "2,5"])
    with pytest.raises(InvalidRequest, match="line 2 does not fit decimal=comma"):
        values(["1.5"], decimal="comma")


DAYS = ["2023-12-31", "2024-01-02"]


@pytest.mark.parametrize(
    ("cells", "labels"),
    [
        (["-1", "02", "9.0", "Period 10"], ["-1", "2", "9", "10"]),
        (["42005", "42012"], ["2015-01-01", "2015-01-08"]),
        (["202312", "202401"], ["2023-12", "2024-01"]),
        (["202352", "202401"], ["2023-W52", "2024-W01"]),
        (["20234", "20241"], ["2023-Q4", "2024-Q1"]),
        (["202311", "202312"], ["202311", "202312"]),
        (DAYS, DAYS),
        (["2023/12/31", "2024.1.2"], DAYS),
        (["20231231", "20240102"], DAYS),
        (["31.12.2023", "02.01.2024"], DAYS),
        (["12/31/23", "1/2/24"], DAYS),
        (["31-Dec-23", "Tuesday, January 2nd, 2024"], DAYS),
        (["2023-12-31 00:00:00", "2024-01-02T00:00:00+01:00"], DAYS),
        (["12/31/2023 12:00 AM", "1/2/2024 0:00"], DAYS),
        (
            ["Sept 2023", "10/2023", "2023M11", "2024-1"],
            ["2023-09", "2023-10", "2023-11", "2024-01"],
        ),
        (["2023-W52", "2024W9", "2024-w10"], ["2023-W52", "2024-W09", "2024-W10"]),
        (["Q4 2023", "2024Q1"], ["2023-Q4", "2024-Q1"]),
        (
            ["1/13/2024 9:30 AM", "1/13/2024 1:00 PM"],
            ["2024-01-13T09:30:00", "2024-01-13T13:00:00"],
        ),
        (
            ["2024-10-27T02:30+02:00", "2024-10-27T02:00+01:00"],
            ["2024-10-27T00:30:00+00:00", "2024-10-27T01:00:00+00:00"],
        ),
    ],
)
def test_periods_come_back_canonical_and_in_time_order(cells, labels):
    grid = panel(cells[::-1])
    present = [label not in grid.absent for label in grid.periods]
    assert list(compress(grid.periods, present)) == labels
    assert grid.values[:, present].tolist() == [list(range(len(cells)))[::-1]]


def test_an_ambiguous_date_is_refused_until_the_order_is_named():
    cells = ["01/01/2024", "01/02/2024"]
    with pytest.raises(InvalidRequest, match=r"line 3 could be 2024-02-01 or 2024-01-02.*=dmy"):
        panel(cells)
    assert panel(cells, "dmy").periods == ["2024-01-01", "2024-02-01"]
    assert panel(cells, "mdy").periods == ["2024-01-01", "2024-01-02"]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (["before", "after"], "line 2 has no certain place in time"),
        (["Jan-24", "Jan-25"], "a month or a day"),
        (["2024.1"], "no certain place"),
        (["1", ""], "line 3 is empty"),
        (["1", "2024-01-01"], "line 3 is a date, but .* line 2 is a number"),
        (["2023-02-29"], "not a valid date"),
        (["13/01/2024", "01/14/2024"], "line 2 has the day first, but .* line 3"),
        (["24/01/05", "24/01/12"], "could be 2005-01-24 or 2024-01-05"),
        (["1/31/68", "1/31/69"], "century"),
        (["31012024", "01022024"], "without separators"),
        (["2024-01-01 10:00Z", "2024-01-01 11:00"], "line 3 has no time zone"),
    ],
)
def test_periods_whose_order_is_unknown_are_refused(cells, message):
    with pytest.raises(InvalidRequest, match=message):
        panel(cells)
