"""An experiment's table: any layout, with any number of periods or none."""

from math import nan

import pytest
from numpy.testing import assert_array_equal

from app.errors import DuplicateUnit, InvalidRequest
from app.files import UNDATED, FileOptions, read_table

A, B, C = "2025-01-06", "2025-01-07", "2025-02-17"


def table(text, metrics=(), known=("a", "b", "c"), **options):
    def are_units(ids):
        return 2 * sum(each in known for each in ids) > len(ids)

    data = text.replace(" / ", "\n").encode()
    return read_table(
        data, FileOptions(**options), metrics, are_units, max_rows=1000, max_bytes=10**6
    )


@pytest.mark.parametrize(
    ("text", "periods", "values"),
    [
        ("unit,value / a,1 / b,2", [UNDATED], [[1], [2]]),
        ("Region,Laden,Umsatz / N,a,1 / N,b,2", [UNDATED], [[1], [2]]),
        ("store,year,sales / a,1999,1 / b,2004,2", [UNDATED], [[1], [2]]),
        ("unit,period,value / a,this week,1 / b,this week,2", [UNDATED], [[1], [2]]),
        ("store,week,sales / a,3,1 / b,3,2", ["3"], [[1], [2]]),
        (f"store,day,sales / a,{A},1", [A], [[1]]),
        (f"store,{A} / a,1 / b,2", [A], [[1], [2]]),
        (f"store,day,sales / a,{A},1 / a,{B},2 / a,{C},3", [A, B, C], [[1, 2, 3]]),
        ("unit,period,value / a,1,1 / a,2,2 / a,52,3", ["1", "2", "52"], [[1, 2, 3]]),
        ("unit,stratum,week,value / a,x,3,1 / a,y,7,2 / b,,7,3", ["3", "7"], [[1, 2], [nan, 3]]),
        (f"store,{A},{C} / a,1,2 / b,3,", [A, C], [[1, 2], [3, nan]]),
        (f"date,a,b / {A},1,3 / {C},2,4", [A, C], [[1, 2], [3, 4]]),
        (f"day,a,b,c / {A},1,2,3", [A], [[1], [2], [3]]),
        (f"unit,period,date,value / a,1,{A},1 / a,1,{B},2", [A, B], [[1, 2]]),
        (f"store,week,day,sales / a,1,{A},1 / a,1,{B},2", [A, B], [[1, 2]]),
        (f"store,loaded,week,sales / a,{C},2,1 / b,{C},2,2", ["2"], [[1], [2]]),
        (f"store,week start,week end,sales / a,{A},2025-01-12,1", [A], [[1]]),
        ("store,sales / a,1 / b,2 / Total,3", [UNDATED], [[1], [2]]),
    ],
)
def test_the_periods_are_those_that_have_rows(text, periods, values):
    grid = table(text)
    assert (grid.units, grid.periods) == (["a", "b", "c"][: len(values)], periods)
    assert_array_equal(grid.values, values)
    assert grid.treated is None


def test_our_own_export_with_some_of_the_metrics():
    grid = table(
        f"unit,period,date,treated,role,orders / a,1,{A},false,pilot,1 / a,2,{B},true,pilot,2"
        f" / b,1,{A},,drawn,3",
        ["sales", "orders"],
    )
    assert (grid.periods, grid.dates, list(grid.columns)) == (["1", "2"], [A, B], ["orders"])
    assert_array_equal(grid.treated, [[0, 1], [nan, nan]])


def test_a_flag_is_not_taken_for_the_treatment():
    assert table("unit,period,promo,value / a,1,0,5 / a,2,1,6 / b,1,0,7 / b,2,0,8").treated is None


def test_ids_keep_their_spelling():
    assert table("unit,value / a ,1 / '=b,2 / c,3").unit_spellings == {"a": "a ", "=b": "'=b"}
    assert table("unit,value / a ,1 / a,2", known=("a", "a ")).units == ["a", "a "]


@pytest.mark.parametrize(
    "text", ["unit,value / a,1 / a,2", f"store,day,sales / a,{A},1 / b,{A},1 / a,{A},2"]
)
def test_two_rows_for_one_cell_are_refused(text):
    with pytest.raises(DuplicateUnit, match='"a" appears twice'):
        table(text)


def test_a_faulty_date_does_not_make_a_table_undated():
    with pytest.raises(InvalidRequest, match="2025-13-45"):
        table("store,day,sales / a,2025-13-45,1")


def test_an_absent_row_is_zero_on_request_but_a_blank_stays_missing():
    grid = table("unit,period,value / a,1,1 / a,3, / b,3,2", absent_is_zero=True)
    assert_array_equal(grid.values, [[1, nan], [0, 2]])


@pytest.mark.parametrize(
    ("heading", "option", "by_ends", "known"),
    [
        ("week", None, False, False),
        ("week", "end", True, True),
        ("W/E", None, True, True),
        ("W/C", None, False, True),
        ("Week ending", "start", False, True),
    ],
)
def test_which_end_a_date_marks(heading, option, by_ends, known):
    grid = table(f"store,{heading},sales / a,{A},1 / a,{C},2", dates_mark=option)
    assert (grid.dated_by_ends, grid.dates_mark_known) == (by_ends, known)


@pytest.mark.parametrize(
    "text",
    [
        "unit;sales;orders / a;1.550,29;1.056",
        'unit,sales,orders / a,"1.550,29",1.056',
        'unit,sales,orders / a,1550.29,"1,056"',
    ],
)
def test_one_metric_shows_the_decimal_mark_of_another(text):
    columns = table(text, ["sales", "orders"]).columns
    assert (columns["sales"].item(), columns["orders"].item()) == (1550.29, 1056)


def test_an_accent_may_be_stored_apart_from_its_letter():
    grid = table("unit,value / Zu\u0308rich,1", known=["Zürich"])
    assert grid.unit_spellings == {"Zürich": "Zu\u0308rich"}
