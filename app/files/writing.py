"""Files that are safe to open in a spreadsheet."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from app.files.ids import guarded

Cell = str | int | float | bool | None

_ROWS_PER_CHUNK = 5_000


def write_csv(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> Iterator[bytes]:
    """Chunks of UTF-8. Without the byte-order mark, Excel would assume a legacy code page."""
    remaining = chain([header], rows)
    mark = codecs.BOM_UTF8
    while chunk := [list(map(_spelled, row)) for row in islice(remaining, _ROWS_PER_CHUNK)]:
        buffer = io.StringIO()
        csv.writer(buffer).writerows(chunk)
        yield mark + buffer.getvalue().encode()
        mark = b""


def _spelled(cell: Cell) -> str:
    if isinstance(cell, str):
        return guarded(cell)
    if isinstance(cell, bool):
        return "true" if cell else "false"
    return "" if cell is None else str(cell)


def write_workbook(header: Sequence[str], rows: Iterable[Sequence[str | int]]) -> bytes:
    """For filling in. Unlike in CSV, an id such as 007 stays as it is, and text is never run."""
    from xlsxwriter import Workbook

    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with Workbook(data := io.BytesIO(), options) as book:
        sheet = book.add_worksheet()
        sheet.set_column(0, len(header) - 1, 18)
        sheet.freeze_panes(1, 1)
        for row, cells in enumerate(chain([header], rows)):
            for column, cell in enumerate(cells):
                (sheet.write_string if isinstance(cell, str) else sheet.write)(row, column, cell)
    return data.getvalue()


def naturally(ids: Iterable[str]) -> list[str]:
    """In the order that people expect: 2 before 10."""
    return sorted(ids, key=lambda id: re.sub("[0-9]+", lambda n: n[0].zfill(20), id.casefold()))
