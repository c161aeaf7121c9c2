"""Workbooks as other programs than Excel write them, and those that would take too much room."""

import re
from datetime import date

import pandas as pd
import pytest
from numpy.testing import assert_array_equal
from xlsxwriter import Workbook

from app.errors import InvalidRequest, TooLarge
from app.files import FileOptions, read_outcomes, read_panel
from tests.files.forms import SHEET, edited, periods_across, sales, saved, workbook

SALES, OPTIONS = sales(), FileOptions()
BOOK = workbook(SALES)
STYLES, STRINGS = "xl/styles.xml", "xl/sharedStrings.xml"


def replacing(old, new, part=SHEET, book=BOOK):
    def edit(xml):
        assert re.search(old, xml)
        return re.sub(old, new, xml)

    return edited(book, edit, part)


def strict():
    def edit(xml):
        for name in (b"spreadsheetml/main", b"officeDocument/relationships"):
            usual = b"schemas.openxmlformats.org/" + name.replace(b"/", b"/2006/")
            xml = xml.replace(usual, b"purl.oclc.org/ooxml/" + name)
        return xml

    return edited(BOOK, edit, None)


ODD = {
    "strict": strict,
    "an empty fill": lambda: replacing(b"</fills>", b"<fill/></fills>", STYLES),
    "an unknown font family": lambda: replacing(b'family val="2"', b'family val="99"', STYLES),
    "400,000 styles": lambda: replacing(b"</cellXfs>", b"<xf/>" * 400_000 + b"</cellXfs>", STYLES),
    "texts overstated": lambda: replacing(
        rb'uniqueCount="\d+"', b'uniqueCount="99999999999"', STRINGS
    ),
    "size overstated": lambda: replacing(b"A1:C241", b"A1:XFD1048576"),
    "a style far off": lambda: replacing(
        b"</sheetData>", b'<row r="1048576"><c r="XFD1048576" s="1"/></row></sheetData>'
    ),
}


@pytest.mark.parametrize("form", ODD)
def test_an_odd_workbook_reads_like_a_plain_one(form):
    grid = read_panel(ODD[form](), OPTIONS)
    assert grid.periods[0] == "2024-01-01"
    assert_array_equal(grid.values, periods_across(SALES))


def test_a_flag_may_be_stored_as_a_word():
    book = workbook(pd.DataFrame({"unit": [*"ab"], "value": 5, "treated": [False, True]}))
    for digit, word in ((b"0", b"false"), (b"1", b"true")):
        book = replacing(b't="b"><v>' + digit, b't="b"><v>' + word, book=book)
    assert read_outcomes(book, OPTIONS, 1).treated.tolist() == [0, 1]


def test_an_escaped_character_is_read_as_itself():
    frame = pd.DataFrame({"unit": ["a", "a\r", "b_x000D_"], "period": [1, 2, 1], "value": 5})
    assert read_panel(workbook(frame), OPTIONS).units == ["a", "b_x000D_"]


def test_dates_may_count_from_1904():
    def write(buffer):
        with Workbook(buffer, {"date_1904": True, "default_date_format": "d/m/yy"}) as book:
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, ["unit", "period", "value"])
            sheet.write_row(1, 0, ["a", date(2025, 1, 6), 1])

    assert read_panel(saved(write), OPTIONS).periods == ["2025-01-06"]


def test_a_number_that_has_lost_digits_is_no_id_but_may_be_a_value():
    frame = pd.DataFrame({"unit": [2.0**53 - 1, 7], "period": 1, "value": [1e17, 1]})
    for save in (workbook, lambda frame: saved(frame.to_parquet)):
        grid = read_panel(save(frame), OPTIONS)
        assert (grid.units, grid.values.tolist()) == (["7", str(2**53 - 1)], [[1], [1e17]])
        with pytest.raises(InvalidRequest, match=r"too long .* Store ids as text"):
            read_panel(save(frame.assign(unit=[2.0**53 + 2, 7])), OPTIONS)


@pytest.mark.parametrize(
    "more",
    [
        b'<row r="900000"><c r="XFD900000"><v>1</v></c></row>',
        b"<row r='900000'><c r='xfd900000'><v>1</v></c></row>",
        b'<row r="900000">' + b"<c/>" * 9000 + b"<c><v>1</v></c></row>",
    ],
    ids=["placed", "in other quotes", "by counting"],
)
def test_a_far_off_cell_is_refused_before_room_is_made_for_it(more):
    with pytest.raises(TooLarge, match="far from the table"):
        read_panel(replacing(b"</sheetData>", more + b"</sheetData>"), OPTIONS)


def test_a_long_text_counts_for_each_cell_that_holds_it():
    book = workbook(SALES.assign(note="x" * 30_000))
    with pytest.raises(TooLarge, match="unpacks to more than 4 MB"):
        read_panel(book, OPTIONS, max_bytes=4 << 20)


def test_a_panic_in_the_library_is_a_refusal():
    date_out_of_all_range = replacing(b"<v>45292</v>", b"<v>-1e300</v>")
    with pytest.raises(InvalidRequest, match="damaged"):
        read_panel(date_out_of_all_range, OPTIONS)


def test_a_remark_far_down_beside_the_table_is_no_column():
    book = replacing(b'</row><row r="200"', b'<c r="H199"><v>7</v></c></row><row r="200"')
    assert_array_equal(read_panel(book, OPTIONS).values, periods_across(SALES))


def test_an_empty_workbook_is_called_so():
    with pytest.raises(InvalidRequest, match="empty"):
        read_panel(workbook(pd.DataFrame()), OPTIONS)
