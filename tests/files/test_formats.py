"""Workbooks, Parquet and gzip: what is special to each, and the limit on what they unpack to."""

import gzip
import io
import random
import tracemalloc
from zipfile import ZIP_DEFLATED, ZipFile

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from numpy.testing import assert_array_equal

from app.errors import InvalidRequest, Refusal, TooLarge
from app.files import FileOptions, read_panel
from tests.files.forms import FORMS, periods_across, sales, saved, workbook

SALES, OPTIONS, SHEET = sales(), FileOptions(), "xl/worksheets/sheet1.xml"


def edited(book, edit):
    with (
        ZipFile(io.BytesIO(book)) as old,
        ZipFile(buffer := io.BytesIO(), "w", ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, edit(old.read(name)) if name == SHEET else old.read(name))
    return buffer.getvalue()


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
    yield edited(workbook(SALES), lambda xml: xml + b" " * (40 << 20))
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
