"""An export is safe in a spreadsheet and reads back unchanged."""

import itertools

import numpy as np
import pytest

from app.files import FileOptions, plain_id, read_panel, write_csv
from tests.files.support import read_outcomes


def written(header, rows):
    return b"".join(write_csv(header, rows))


def test_each_type_has_one_spelling_after_a_byte_order_mark():
    data = written(["a"], [["Zürich", 'x,"y"', -3, -0.1, True, False, None, "-5"]])
    assert data.decode() == '\ufeffa\r\nZürich,"x,""y""",-3,-0.1,true,false,,-5\r\n'


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1+1", "@A1", "\tx", " =1", "'=1"])
def test_a_formula_gets_an_apostrophe(text):
    assert written(["a"], [[text]]).decode() == f"\ufeffa\r\n'{text}\r\n"


def test_a_formula_after_a_semicolon_is_guarded_too():
    assert written(["a"], [["x;=1"]]).endswith(b"x;'=1\r\n")


def test_every_short_id_of_awkward_characters_comes_back():
    texts = map("".join, itertools.product("'=-1;\t\n\", ", repeat=4))
    units = sorted({text.strip() for text in texts} - {""})
    data = written(["unit", "value"], ([unit, 1] for unit in units))
    assert [plain_id(cell) for cell in read_outcomes(data, FileOptions(), 1)[0]] == units


def test_an_apostrophe_that_guards_nothing_stays():
    assert plain_id(" 's-Hertogenbosch ") == "'s-Hertogenbosch"


def test_floats_read_back_exactly():
    rng = np.random.default_rng(1)
    values = rng.normal(size=6000) * 10.0 ** rng.integers(-90, 90, size=6000)
    rows = (["=a", period, False, value] for period, value in enumerate(values))
    data = written(["unit", "period", "treated", "value"], rows)
    grid = read_panel(data, FileOptions(), with_treated=True)
    assert grid.units == ["=a"]
    assert grid.values.tolist() == [values.tolist()]


def test_rows_are_streamed():
    chunks = write_csv(["n"], ([number] for number in itertools.count()))
    assert next(chunks).startswith(b"\xef\xbb\xbfn\r\n0\r\n")
    assert next(chunks)[:1].isdigit()
