"""Excel's .xlsx."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from itertools import chain, islice
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook

from app.errors import InvalidRequest, Refusal
from app.files.sources.sheet import HEAD_ROWS, Row, Sheet, unmistakable
from app.files.sources.unpacking import check_unpacked
from pgae.quoting import listed, quoted

_FEWEST_ROWS = 3  # with a number, for a sheet to be more than notes

# They are about styles and extensions, none of which is read.
warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")


def sheet_of(data: bytes, wanted: str | None, max_bytes: int) -> Sheet:
    with _as_refusal():
        archive = ZipFile(io.BytesIO(data))
        # No more than its declared size is ever read of a part.
        check_unpacked(sum(part.file_size for part in archive.infolist()), max_bytes)
        if not any(name.startswith("xl/") and name.endswith(".xml") for name in archive.namelist()):
            raise InvalidRequest(
                "The file is a zip archive, or a workbook of another kind than .xlsx. Save the "
                "table as .xlsx or CSV."
            )
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    titles = [each.title for each in book.worksheets]
    if wanted:
        chosen = [title for title in titles if title.casefold() == wanted.casefold()]
        if not chosen:
            raise InvalidRequest(f"sheet: there is no {quoted(wanted)}, only {listed(titles, 20)}.")
    else:
        chosen = _tables([each for each in book.worksheets if each.sheet_state == "visible"])
    if len(chosen) != 1:
        raise InvalidRequest(
            f"The workbook's table could be on the sheets {listed(chosen or titles, 20)}. "
            "Pass sheet to name one."
        )
    rows = _rows(book[chosen[0]])
    head = list(islice(rows, HEAD_ROWS))
    name = chosen[0] if len(titles) > 1 else None
    return Sheet(head, lambda index: chain(head[index + 1 :], rows), name=name)


def _tables(sheets: list[Any]) -> list[str]:
    def rows_of_data(sheet: Any) -> int:
        rows = (list(filter(None, cells)) for _, cells in islice(_rows(sheet), HEAD_ROWS))
        return sum(len(row) > 1 and any(cell[0].isdigit() for cell in row) for row in rows)

    counts = {sheet.title: rows_of_data(sheet) for sheet in sheets}
    enough = min(_FEWEST_ROWS, max(counts.values(), default=0))
    return [title for title, count in counts.items() if count >= enough]


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # Some programs declare too few, and the rest would be lost.
    with _as_refusal():
        for number, cells in enumerate(sheet.iter_rows(), start=1):
            yield number, [_text(cell) for cell in cells]


def _text(cell: Any) -> str:
    """An error, such as #DIV/0!, comes as its text, and is refused where it matters."""
    value = cell.value
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, float) and not value.is_integer():
        return unmistakable(repr(value))
    if isinstance(value, bool | date) or not isinstance(value, int | float):
        return str(value).removesuffix(" 00:00:00")
    digits, shown = str(int(value)), cell.number_format
    return digits if shown.strip("0") else digits.zfill(len(shown))  # as a postcode is shown


@contextmanager
def _as_refusal() -> Iterator[None]:
    """The library raises errors of every kind on damaged XML."""
    try:
        yield
    except Refusal:
        raise
    except Exception:
        raise InvalidRequest(
            "The workbook is damaged or cut off. Open it, and save it again as .xlsx."
        ) from None
