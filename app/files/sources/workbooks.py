"""Excel's .xlsx: which sheet holds the table, and its cells in rows."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from zipfile import ZipFile

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from app.errors import InvalidRequest, Refusal, TooLarge
from app.files.cells import NOT_CALCULATED, TEXT, as_flags
from app.files.sources.book import FORMULA, NO_VALUE, NUMBER, Book, Filled
from app.files.sources.sheet import BLOCK_CELLS, HEAD_ROWS, MAX_BLANK_ROWS, Block, Row, Sheet
from app.files.sources.sheet_xml import Merge
from app.files.sources.unpacking import check_unpacked
from pgae.quoting import listed, quoted

_FEWEST_ROWS = 3  # with a number, for a sheet to be more than notes
_MOST_EMPTY = 50 * MAX_BLANK_ROWS  # cells; a far-off one widens every row at no cost in bytes


def sheet_of(data: bytes, wanted: str | None, max_bytes: int) -> Sheet:
    with _as_refusal():
        parts = ZipFile(io.BytesIO(data)).infolist()
        # No more than its declared size is ever read of a part. A sheet's markup is never held.
        sizes = (part.file_size // (1 + ("worksheets/" in part.filename)) for part in parts)
        check_unpacked(sum(sizes), max_bytes)
        if not any(p.filename.startswith("xl/") and p.filename.endswith(".xml") for p in parts):
            raise InvalidRequest(
                "The file is a zip archive, or a workbook of another kind than .xlsx. Save the "
                "table as .xlsx or CSV."
            )
        book = Book(data, max_bytes)
        title = _title(book, wanted)
        merges: list[Merge] = []
        cells = _joined(list(book.cells(title, merges)))
        cells, has_uncalculated = _marking_uncalculated(cells, book.awaits_calculation)
        last = int(cells.rows.max(initial=0))
        width = int(cells.columns[cells.rows <= HEAD_ROWS].max(initial=1))
        if last > 2 * len(cells.rows) + MAX_BLANK_ROWS:
            raise TooLarge(f"The file has over {MAX_BLANK_ROWS:,} blank rows. Drop them.")
        if last * width > len(cells.rows) + _MOST_EMPTY:
            raise TooLarge("The file has too many cells beside its table. Drop them.")
        table = _Table(cells, last, width)
        table.fill_down(merges)
    head = table.head()

    def below(index: int) -> Iterator[Row | Block]:
        yield from head[index + 1 :]
        yield from table.blocks()

    name = title if len(book.parts) > 1 else None
    return Sheet(head, below, name=name, has_uncalculated=has_uncalculated)


def _title(book: Book, wanted: str | None) -> str:
    titles = list(book.parts)
    if wanted:
        chosen = [title for title in titles if title.casefold() == wanted.casefold()]
        if not chosen:
            raise InvalidRequest(f"sheet: there is no {quoted(wanted)}, only {listed(titles, 20)}.")
    elif len(chosen := book.visible) > 1:
        counts = {title: _rows_of_data(book, title) for title in chosen}
        enough = min(_FEWEST_ROWS, max(counts.values()))
        chosen = [title for title, count in counts.items() if count >= enough]
    if len(chosen) != 1:
        raise InvalidRequest(
            f"The workbook's table could be on the sheets {listed(chosen or titles, 20)}. "
            "Pass sheet to name one."
        )
    return chosen[0]


def _rows_of_data(book: Book, title: str) -> int:
    rows: list[int] = []
    numeric: set[int] = set()
    for part in book.cells(title, []):
        in_head = part.rows <= HEAD_ROWS
        is_number = as_flags(pc.match_substring_regex(part.texts, r"^[^\pL\d]*\d"))
        rows += part.rows[in_head].tolist()
        numeric.update(part.rows[in_head & (is_number | (part.marks & NO_VALUE > 0))].tolist())
        if not in_head.all():
            break
    return int((np.bincount(rows, minlength=1)[list(numeric)] > 1).sum())


def _joined(held: list[Filled]) -> Filled:
    return Filled(
        np.concatenate([part.rows for part in held]),
        np.concatenate([part.columns for part in held]),
        np.concatenate([part.marks for part in held]),
        pa.concat_arrays([part.texts for part in held]),
    )


def _marking_uncalculated(cells: Filled, awaits_calculation: bool) -> tuple[Filled, bool]:
    """Programs store nothing for a formula that they cannot work out, or else 0."""
    lacking, is_formula = cells.marks & NO_VALUE > 0, cells.marks & FORMULA > 0
    if awaits_calculation and is_formula.any():
        zeros = as_flags(pc.match_substring_regex(cells.texts, "^(0*|00:00:00)$"))
        with_values = np.unique(cells.columns[is_formula & ~zeros])
        lacking |= is_formula & ~np.isin(cells.columns, with_values)
    if not lacking.any():
        return cells, False
    texts = pc.if_else(lacking, pa.scalar(NOT_CALCULATED, TEXT), cells.texts)
    return Filled(cells.rows, cells.columns, cells.marks, texts), True


class _Table:
    def __init__(self, cells: Filled, last: int, width: int) -> None:
        self._marks = cells.marks
        self._texts = pa.concat_arrays([cells.texts, pa.array([""], TEXT)])
        self._empty = len(cells.rows)
        self._cell = np.full((width, last), self._empty, np.int32)  # which one is at each place
        inside = np.flatnonzero(cells.columns <= width)
        self._cell[cells.columns[inside] - 1, cells.rows[inside] - 1] = inside

    def fill_down(self, merges: list[Merge]) -> None:
        """A merged label holds for all its rows. A merged amount must not be counted in each."""
        width, last = self._cell.shape
        merged = {column for column, _, _ in merges}
        used = np.flatnonzero((self._cell != self._empty).any(axis=1)) + 1 if merges else ()
        first_unmerged = min({*used} - merged, default=0)
        if sum(min(bottom, last) - top for _, top, bottom in merges if top < last) > width * last:
            raise ValueError("the merged cells overlap")
        for column, top, bottom in merges:
            if column > width or top > last:
                continue
            cell = self._cell[column - 1, top - 1]
            if cell != self._empty and (column < first_unmerged or not self._marks[cell] & NUMBER):
                self._cell[column - 1, top:bottom] = cell

    def head(self) -> list[Row]:
        rows = self._cell[:, :HEAD_ROWS].T
        return [
            (n, self._texts.take(row.copy()).to_pylist()) for n, row in enumerate(rows, start=1)
        ]

    def blocks(self) -> Iterator[Block]:
        width, last = self._cell.shape
        step = max(BLOCK_CELLS // width, 1)
        for done in range(HEAD_ROWS, last, step):
            yield Block(done + 1, [self._texts.take(c) for c in self._cell[:, done : done + step]])


@contextmanager
def _as_refusal() -> Iterator[None]:
    """The libraries raise errors of every kind on damaged XML."""
    try:
        yield
    except Refusal:
        raise
    except Exception:
        raise InvalidRequest(
            "The workbook is damaged or cut off. Open it, and save it again as .xlsx."
        ) from None
