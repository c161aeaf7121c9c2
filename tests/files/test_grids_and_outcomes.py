"""Rows become a grid or a batch of outcomes, with nothing merged, summed or filled in."""

from math import inf, nan

import pytest
from numpy.testing import assert_array_equal

from app.errors import DuplicateUnit, InvalidRequest, TooLarge
from app.files import FileOptions, read_panel
from pgae import limits
from tests.files.support import grid_from_rows, read_outcomes

OPTIONS = FileOptions()


def test_ids_are_opaque_text_sorted_by_code_point():
    units = ["01001", "1001", "360610001001000123", "NA", "Zürich", "a/b"]
    rows = "".join(f"{unit},1,{units.index(unit)}\n" for unit in reversed(units))
    grid = read_panel(f"unit,period,value\n{rows}".encode(), OPTIONS)
    assert grid.units == units
    assert grid.values[:, 0].tolist() == [0, 1, 2, 3, 4, 5]


def test_a_file_and_json_rows_leave_the_same_gaps():
    data = b"unit,period,treated,value\nb,10,TRUE,\n a ,10,0,2\na,9,false,1\n"
    for grid in (
        read_panel(data, OPTIONS, with_treated=True),
        grid_from_rows(["b", "a", "a"], [10, "10", 9], [None, 2, 1], [True, False, False]),
    ):
        assert (grid.units, grid.periods) == (["a", "b"], ["9", "10"])
        assert_array_equal(grid.values, [[1, 2], [nan, nan]])
        assert_array_equal(grid.treated, [[0, 0], [nan, 1]])


def test_the_treated_column_is_read_only_when_asked_for():
    data = b"unit,period,treated,value\na,1,maybe,1\n"
    assert read_panel(data, OPTIONS).treated is None
    with pytest.raises(InvalidRequest, match='"maybe" on line 2'):
        read_panel(data, OPTIONS, with_treated=True)


def test_a_repeat_is_refused_with_both_places():
    with pytest.raises(DuplicateUnit, match=r'"a" .* period 1, on line 2 and line 5'):
        read_panel(b"unit,period,value\na,1,1\nb,1,1\n\na ,01,1\n", OPTIONS)
    with pytest.raises(DuplicateUnit, match=r'"a" .* row 1 and row 3'):
        grid_from_rows(["a", "b", "a"], [1, 1, 1], [1, 1, 1])
    with pytest.raises(DuplicateUnit, match=r'"a" .* line 2 and line 4'):
        read_outcomes(b"unit,value\na,1\nb,1\na,\n", OPTIONS, 1)


def test_a_unit_called_total_is_left_out_only_when_it_is_the_sum():
    rows = b"unit,period,value\na,1,1\nb,1,2\nTotal,1,"
    assert read_panel(rows + b"4", OPTIONS).units == ["Total", "a", "b"]
    grid = read_panel(rows + b"3", OPTIONS)
    assert grid.units == ["a", "b"]
    assert 'sum of other units: "Total"' in grid.warnings[0].message


@pytest.mark.parametrize(
    ("unit", "period", "value"),
    [
        *[(unit, 1, 1) for unit in ("", "x" * 257, "b\0", "\ud800")],
        *[("b", 1, value) for value in (nan, inf, -1e101)],
        ("b", "soon", 1),
    ],
)
def test_a_wrong_json_row_is_named_by_its_number(unit, period, value):
    with pytest.raises(InvalidRequest, match="row 2"):
        grid_from_rows(["a", unit], [1, period], [1, value])


def test_a_sparse_grid_past_the_limit_is_refused():
    diagonal = range(8000)
    with pytest.raises(TooLarge, match="8,000 units by 8,000 periods"):
        grid_from_rows([str(index) for index in diagonal], diagonal, diagonal)


def test_reading_stops_at_the_row_limit(monkeypatch):
    data = b"unit,period,value\na,1,1\n\nb,1,1\n"
    assert read_panel(data, OPTIONS, max_rows=2).units == ["a", "b"]
    with pytest.raises(TooLarge):
        read_panel(data + b"c,1,1\nragged", OPTIONS, max_rows=2)
    monkeypatch.setattr(limits, "MAX_UNITS", 1)
    with pytest.raises(TooLarge):
        read_outcomes(data, OPTIONS, 1)


def test_outcomes_keep_unit_cells_as_written():
    data = b"unit,outcome\n a ,1\na,NA\n'=b,3\n"
    assert read_outcomes(data, OPTIONS, 1) == ([" a ", "a", "'=b"], [1, None, 3])


@pytest.mark.parametrize("cells", [("3", "3.0"), ("2024", "2024"), ("01/02/2024", "01/02/2024")])
def test_outcomes_may_name_their_period(cells):
    data = "unit,period,value\na,{},1\nb,{},2".format(*cells).encode()
    assert read_outcomes(data, OPTIONS, 3) == (["a", "b"], [1, 2])


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (("2", "2"), "line 2 is not period 3"),
        (("3", "4"), "line 3 differs"),
        (("x", "y"), "differs"),
    ],
)
def test_outcomes_of_another_period_are_refused(cells, message):
    data = "unit,period,value\na,{},1\nb,{},2".format(*cells).encode()
    with pytest.raises(InvalidRequest, match=message):
        read_outcomes(data, OPTIONS, 3)


def test_a_no_break_space_in_an_id_is_a_space():
    grid = read_panel("unit,period,value\nNew York,1,1\nNew\u00a0York,2,2".encode(), OPTIONS)
    assert (grid.units, grid.values.tolist()) == (["New York"], [[1, 2]])
