"""Workbooks, Parquet and gzip: what is special to each, and the limit on what they unpack to."""

import gzip
import io
import random
import re
import tracemalloc

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from numpy.testing import assert_array_equal

from app.errors import InvalidRequest, Refusal, TooLarge
from app.files import FileOptions, read_outcomes, read_panel
from tests.files.forms import FORMS, edited, periods_across, sales, saved, workbook

SALES, OPTIONS = sales(), FileOptions()


def with_sheets(finish=lambda writer: None, **frames):
    with pd.ExcelWriter(buffer := io.BytesIO(), engine="xlsxwriter") as writer:
        for name, frame in frames.items():
            frame.to_excel(writer, sheet_name=name, index=False)
        finish(writer)
    return buffer.getvalue()


def test_the_only_table_is_found_among_sheets_and_otherwise_one_must_be_named():
    notes = pd.DataFrame({"About": ["Owner", "Version"], "": ["Sales", 2]})
    assert read_panel(with_sheets(Notes=notes, Data=SALES), OPTIONS).read_as.sheet == "Data"
    both = with_sheets(Old=SALES[:40], New=SALES)
    with pytest.raises(InvalidRequest, match=r'"Old", "New". Pass sheet'):
        read_panel(both, OPTIONS)
    assert len(read_panel(both, FileOptions(sheet="new")).units) == 12


def test_a_formula_gives_its_value_an_error_is_refused_and_a_postcode_keeps_its_zeros():
    def finish(value):
        def write(writer):
            writer.sheets["a"].write_formula("C2", "=1/0", None, value)
            writer.sheets["a"].write("A2", 1001, writer.book.add_format({"num_format": "00000"}))

        return write

    frame = pd.DataFrame({"unit": [0, 1001], "period": 1, "value": [0, 987]})
    grid = read_panel(with_sheets(finish(1.234), a=frame), OPTIONS)
    assert (grid.units, grid.values.tolist()) == (["01001", "1001"], [[1.234], [987]])
    with pytest.raises(InvalidRequest, match='"#DIV/0!" on row 2'):
        read_panel(with_sheets(finish("#DIV/0!"), a=frame), OPTIONS)


def test_a_workbook_that_understates_its_size_is_read_whole():
    book = edited(workbook(SALES), lambda xml: xml.replace(b"A1:C241", b"A1:B20"))
    assert book != workbook(SALES)
    assert_array_equal(read_panel(book, OPTIONS).values, periods_across(SALES))


def bombs():
    yield gzip.compress(bytes(1 << 20)) * 300
    yield edited(workbook(SALES), lambda xml: xml + b" " * (80 << 20))
    ids = pa.DictionaryArray.from_arrays([0] * 50_000, ["x" * 100_000])
    table = pa.table({"unit": ids, "period": [1] * 50_000, "value": [1] * 50_000})
    yield saved(lambda buffer: pq.write_table(table, buffer, store_schema=False))


def test_a_file_that_unpacks_past_the_limit_is_refused_in_little_memory():
    read_panel(FORMS["workbook"](SALES), OPTIONS)  # so that the libraries are loaded
    for bomb in bombs():
        assert len(bomb) < 1 << 20
        tracemalloc.start()
        with pytest.raises(TooLarge, match="unpacks to more than 32 MB"):
            read_panel(bomb, OPTIONS, max_bytes=32 << 20)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert peak < 16 << 20


def test_entities_and_far_off_cells_in_a_workbook_are_refused():
    entity = b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'
    with pytest.raises(InvalidRequest, match="damaged"):
        read_panel(edited(workbook(SALES), lambda xml: xml.replace(b"<worksheet", entity)), OPTIONS)
    far = b'<row r="2000000000"><c r="A2000000000"><v>1</v></c></row></sheetData>'
    with pytest.raises(TooLarge, match="blank rows"):
        read_panel(edited(workbook(SALES), lambda xml: xml.replace(b"</sheetData>", far)), OPTIONS)


@pytest.mark.parametrize("form", ["gzip", "workbook", "parquet", "long", "periods across"])
def test_a_damaged_file_gives_a_grid_or_a_refusal_and_nothing_else(form):
    rng, whole, refused = random.Random(0), FORMS[form](sales(4, 5)), 0
    for _ in range(300):
        data, start = bytearray(whole), rng.randrange(6, len(whole))
        data[start : start + rng.choice([1, 1, 5, 10**6])] = rng.choices(b"\0\n,;-019\xff")
        try:
            read_panel(bytes(data), OPTIONS)
        except Refusal:
            refused += 1
    assert refused > 30


@pytest.mark.parametrize("engine", ["xlsxwriter", "openpyxl"])
def test_formulas_that_were_never_calculated_are_refused_if_they_are_read(engine):
    frame = SALES.assign(net=[f"=C{row}*2" for row in range(2, len(SALES) + 2)])
    book = saved(frame.to_excel, index=False, engine=engine)
    for options in (OPTIONS, FileOptions(value_column="net")):
        with pytest.raises(InvalidRequest, match="on row 2 has never been calculated"):
            read_panel(book, options)
    grid = read_panel(book, FileOptions(value_column="sales"))
    assert_array_equal(grid.values, periods_across(SALES))
    wide = periods_across(SALES).rename(columns={SALES.date.max(): "=T1+7"})
    with pytest.raises(InvalidRequest, match="header on row 1 has never been calculated"):
        read_panel(saved(wide.to_excel, engine=engine), OPTIONS)
    week = saved(frame[["geo", "net"]][::20].to_excel, index=False, engine=engine)
    with pytest.raises(InvalidRequest, match="never been calculated"):
        read_outcomes(week, OPTIONS, 1)


def test_a_formula_may_give_zero_or_the_empty_text():
    def finish(writer):
        for row, value in enumerate([0, 2, "blank"], start=1):
            writer.sheets["a"].write_formula(row, 2, "=1", None, value)

    book = with_sheets(finish, a=pd.DataFrame({"unit": [*"abc"], "period": 1, "value": 9}))
    book = edited(book, lambda xml: xml.replace(b"blank", b""))
    assert_array_equal(read_panel(book, OPTIONS).values, [[0], [2], [float("nan")]])


def test_a_sheet_of_negative_values_is_a_table():
    losses = pd.DataFrame({"unit": [*"abcd"], "value": [-1, -2.5, -3, -4]})
    notes = pd.DataFrame({"About": ["Version"], "": [2]})
    assert read_outcomes(with_sheets(Notes=notes, Data=losses), OPTIONS, 1).units == [*"abcd"]


@pytest.mark.parametrize("ids", [SALES.geo, SALES.geo.str[1:].astype(int) + 100])
def test_a_merged_label_holds_for_its_rows_and_a_merged_amount_counts_once(ids):
    book = workbook(SALES.assign(geo=ids).set_index(["geo", "date"]), index=True)
    book = edited(book, lambda xml: re.sub(rb'<c r="C3".*?</c>', b"", xml))
    book = edited(book, lambda xml: xml.replace(b"</mergeC", b'<mergeCell ref="C2:C3"/></mergeC'))
    expected = periods_across(SALES.assign(sales=SALES.sales.mask(SALES.index == 1)))
    assert_array_equal(read_panel(book, OPTIONS).values, expected)


def test_ids_in_a_range_index_or_stored_as_floats_are_read_as_meant():
    wide = periods_across(SALES).rename(columns=str)
    for name in ("store", None):
        data = saved(wide.set_axis(pd.RangeIndex(101, 125, 2, name=name)).to_parquet)
        assert read_panel(data, OPTIONS).units == list(map(str, range(101, 125, 2)))
    floats = SALES.assign(geo=4e10 + SALES.geo.str[1:].astype(float))
    assert read_panel(saved(floats.to_parquet), OPTIONS).units[:2] == ["40000000000", "40000000001"]


@pytest.mark.parametrize(
    ("frequency", "first"),
    [
        ("D", "2024-01-03"),
        ("W", "2024-01-01"),
        ("W-SAT", "2023-12-31"),
        ("M", "2024-01"),
        ("Q", "2024-Q1"),
        ("Y", "2024"),
        ("h", "2024-01-03T00:00:00"),
    ],
)
def test_a_period_column_of_pandas_gives_its_dates(frequency, first):
    periods = pd.period_range("2024-01-03", periods=20, freq=frequency)
    frame = SALES.assign(date=periods[list(range(20)) * 12])
    grid = read_panel(saved(frame.to_parquet), OPTIONS)
    assert grid.periods[0] == first
    assert_array_equal(grid.values, periods_across(SALES))
