"""Stretches that are read at once give what row-by-row reading gives, faults included."""

import random
import re

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from app.errors import InvalidRequest, Refusal
from app.files import FileOptions, read_panel, values
from app.files.sources import delimited, package
from tests.files.forms import FORMS, csv, edited, periods_across, sales, saved, workbook

SALES = sales(30, 20)


def outcome(data):
    try:
        grid = read_panel(data, FileOptions())
    except Refusal as refusal:
        return str(refusal)
    return grid.units, grid.periods, np.nan_to_num(grid.values, nan=-1).tolist(), grid.warnings


@pytest.mark.parametrize("form", ["long", "semicolons", "quoted", "padded", "with a note"])
def test_a_damaged_text_reads_the_same_at_once_as_row_by_row(form, monkeypatch):
    more = {
        "quoted": lambda frame: csv(frame, quoting=1, lineterminator="\r\n"),
        "padded": lambda frame: csv(frame).replace(b",", b", "),
    }
    rng, whole = random.Random(0), (FORMS | more)[form](SALES)
    monkeypatch.setattr(delimited, "_STRETCH", 3000)
    pieces = [
        b'"',
        b'""',
        b"\n",
        b"\r",
        b"\n\n",
        b",",
        b";",
        b" ",
        b".",
        b"e",
        b"-",
        b'"a\nb"',
        b"",
    ]
    for _ in range(20):
        data, start = bytearray(whole), rng.randrange(len(whole) // 3, len(whole))
        data[start : start + rng.randint(0, 2)] = rng.choice(pieces)
        at_once = outcome(bytes(data))
        with monkeypatch.context() as patch:
            patch.setattr(delimited, "_block", lambda *_: None)
            patch.setattr(values, "_plain_values", lambda *_: None)
            assert at_once == outcome(bytes(data))


def test_a_fault_far_down_has_its_line_after_blank_lines_and_cells_of_two_lines(monkeypatch):
    monkeypatch.setattr(delimited, "_STRETCH", 1000)
    lines = csv(SALES.assign(note="x")).splitlines()
    lines[200], lines[300] = lines[200] + b"\n\n,,,", lines[300][:-1] + b'"a\nb"'
    for fault, said in ((b"z,2024-01-01,?,x", '"\\?" on line 504'), (b"z,1", "line 504 has 2")):
        with pytest.raises(InvalidRequest, match=said):
            read_panel(b"\n".join([*lines[:500], fault, *lines[500:]]), FileOptions())


@pytest.mark.parametrize("engine", ["xlsxwriter", "openpyxl"])
def test_a_worksheet_reads_the_same_however_its_xml_is_written(engine, monkeypatch):
    monkeypatch.setattr(package, "_STRETCH", 5000)
    frame = SALES.assign(geo=SALES.geo.replace("s20", "s20 & <Söhne>"))
    frame.loc[[300, 301], "sales"] = np.nan, -1.234
    book = saved(frame.to_excel, index=False, engine=engine)
    for edit in (
        lambda xml: xml,
        lambda xml: re.sub(rb' r="\w+"', b"", xml),
        lambda xml: xml.replace(b"><c ", b">\n <c "),
        lambda xml: re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x="),
    ):
        grid = read_panel(edited(book, edit), FileOptions())
        assert grid.units == list(periods_across(frame).index)
        assert_array_equal(grid.values, periods_across(frame))


def test_a_fault_far_down_a_workbook_or_parquet_file_has_its_row():
    frame = SALES.assign(sales=SALES.sales.astype(str).mask(SALES.index == 499, "?"))
    for data, row in ((workbook(frame), 501), (saved(frame.to_parquet), 500)):
        with pytest.raises(InvalidRequest, match=f'"\\?" on row {row} '):
            read_panel(data, FileOptions())
