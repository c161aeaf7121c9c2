"""CSV that is safe to open in a spreadsheet."""

import codecs
import csv
import io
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
