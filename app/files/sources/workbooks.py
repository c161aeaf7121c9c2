"""Excel's .xlsx, read by calamine: which sheet holds the table, and the text of its cells."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray
from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from app.errors import InvalidRequest, Refusal
from app.files.cells import NOT_CALCULATED, TEXT, number_texts, replaced, rounded_among
from app.files.sources.package import repacked
from app.files.sources.sheet import HEAD_ROWS, Block, Row, Sheet
from pgae.quoting import listed, quoted

_FEWEST_ROWS = 3  # with a number, for a sheet to be more than notes
_MOST_SEARCHED = 100  # sheets
_AT_ONCE = 100_000  # cells, as Python's objects
_STARTS_WITH_A_NUMBER = re.compile(r"[\W_]*\d")

Merge = tuple[int, int, int]  # a column, its first row, and the row after its last; all from 0


def sheet_of(data: bytes, wanted: str | None, max_bytes: int) -> Sheet:
    with _as_refusal(), CalamineWorkbook.from_filelike(repacked(data, max_bytes)) as book:
        tabs = [tab for tab in book.sheets_metadata if tab.typ == SheetTypeEnum.WorkSheet]
        visible = [tab.name for tab in tabs if tab.visible == SheetVisibleEnum.Visible]
        title = _title(book, [tab.name for tab in tabs], visible, wanted)
        table = _Table(book.get_sheet_by_name(title))
    first_rows = zip(*(column[:HEAD_ROWS].to_pylist() for column in table.columns), strict=True)
    head = [(number, list(row)) for number, row in enumerate(first_rows, start=1)]

    def below(index: int) -> Iterator[Row | Block]:
        yield from head[index + 1 :]
        if table.height > HEAD_ROWS:
            yield Block(HEAD_ROWS + 1, [column[HEAD_ROWS:] for column in table.columns])

    return Sheet(
        head,
        below,
        name=title if len(tabs) > 1 else None,
        has_uncalculated=any(pc.index(each, NOT_CALCULATED).as_py() >= 0 for each in table.columns),
        rounded=table.rounded,
    )


def _title(book: CalamineWorkbook, titles: list[str], chosen: list[str], wanted: str | None) -> str:
    """`chosen` are those to choose from, if none is wanted."""
    if wanted:
        chosen = [title for title in titles if title.casefold() == wanted.casefold()]
        if not chosen:
            raise InvalidRequest(f"sheet: there is no {quoted(wanted)}, only {listed(titles, 20)}.")
    elif 1 < len(chosen) <= _MOST_SEARCHED:
        counts = {title: _rows_of_data(book.get_sheet_by_name(title)) for title in chosen}
        enough = min(_FEWEST_ROWS, max(counts.values()))
        chosen = [title for title, count in counts.items() if count >= enough]
    if not titles:
        raise InvalidRequest("The workbook has no sheet of cells. Put the table on one.")
    if len(chosen) != 1:
        raise InvalidRequest(
            f"The workbook's table could be on the sheets {listed(chosen or titles, 20)}. "
            "Pass sheet to name one."
        )
    return chosen[0]


def _rows_of_data(sheet: CalamineSheet) -> int:
    head = islice(sheet.iter_rows(), HEAD_ROWS)
    rows = ([str(cell) for cell in row if cell != ""] for row in head)
    return sum(
        len(row) > 1 and (NOT_CALCULATED in row or any(map(_STARTS_WITH_A_NUMBER.match, row)))
        for row in rows
    )


class _Table:
    """A sheet's columns as Arrow's arrays of text, from the first that holds anything."""

    def __init__(self, sheet: CalamineSheet) -> None:
        self.rounded: set[str] = set()
        rows, parts = sheet.iter_rows(), []
        while block := list(islice(rows, max(_AT_ONCE // max(sheet.width, 1), 1))):
            parts.append([self._texts(cells) for cells in zip(*block, strict=True)])
        by_column = list(zip(*parts, strict=True))
        self.columns = [pa.concat_arrays([texts for texts, _ in each]) for each in by_column]
        self._is_number = [np.concatenate([flags for _, flags in each]) for each in by_column]
        self.height = len(self.columns[0]) if self.columns else 0
        # What stands to the right of the first rows is a remark, and no column.
        while len(self.columns) > 1 and _is_empty(self.columns[-1][:HEAD_ROWS]):
            self.columns.pop()
        left = sheet.start[1] if sheet.start else 0
        self._fill_down(
            [
                (column - left, top, min(bottom + 1, self.height))
                for (top, column), (bottom, right) in sheet.merged_cell_ranges or ()
                if column == right and 0 <= column - left < len(self.columns) and top < self.height
            ]
        )

    def _texts(self, cells: Sequence[object]) -> tuple[Any, NDArray[np.bool_]]:
        """And which of them were numbers."""
        is_number = np.array([type(cell) is float for cell in cells])
        numbers = pa.array([cell for cell in cells if type(cell) is float], pa.float64())
        self.rounded |= rounded_among(numbers)
        if is_number.all():
            return number_texts(numbers), is_number
        others = ["" if type(cell) is float else str(cell) for cell in cells]
        return replaced(pa.array(others, TEXT), is_number, number_texts(numbers)), is_number

    def _fill_down(self, merges: list[Merge]) -> None:
        """A merged label holds for all its rows. A merged amount must not be counted in each."""
        if sum(end - top for _, top, end in merges) > len(self.columns) * self.height:
            raise ValueError("the merged cells overlap")
        source_rows = {column: np.arange(self.height) for column in {each[0] for each in merges}}
        unmerged = (n for n in range(len(self.columns)) if n not in source_rows)
        first_unmerged = next((n for n in unmerged if not _is_empty(self.columns[n])), 0)
        for column, top, end in merges:
            is_label = column < first_unmerged or not self._is_number[column][top]
            if is_label and self.columns[column][top].as_py():
                source_rows[column][top:end] = top
        for column, rows in source_rows.items():
            self.columns[column] = self.columns[column].take(rows)


def _is_empty(texts: Any) -> bool:
    return not pc.max(texts).as_py()


@contextmanager
def _as_refusal() -> Iterator[None]:
    """Damaged XML raises errors of every kind, and a panic in Rust is not even an Exception."""
    try:
        yield
    except (Refusal, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:
        raise InvalidRequest(
            "The workbook is damaged or cut off. Open it, and save it again as .xlsx."
        ) from None
