"""The rows below the header, less blank ones, a legend above them and notes below them."""

from collections.abc import Iterator
from itertools import groupby, islice
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from app.errors import InvalidRequest, TooLarge
from app.files.cells import TEXT, is_filled
from app.files.layout.header import is_datum
from app.files.sources.sheet import MAX_BLANK_ROWS, Block, Row, Sheet
from app.files.totals import is_total

Part = tuple[NDArray[np.int64], list[Any]]  # some rows' positions, and Arrow's array of each column
_AT_ONCE = 10_000  # single rows


def named_width(header: list[str]) -> int:
    return max((index + 1 for index, name in enumerate(header) if name), default=0)


class Body:
    def __init__(
        self, sheet: Sheet, header: list[str], *, last_is_read: bool, may_have_legend: bool
    ) -> None:
        self._sheet, self._header, self._named = sheet, header, named_width(header)
        self._last_is_read, self._in_legend = last_is_read, may_have_legend
        self._rows, self._blanks, self._after_blank, self._note = 0, 0, False, 0

    def parts(self, index: int, columns: list[int], most: int) -> Iterator[Part]:
        """Of these columns. No single row is looked at beyond the one after `most`."""
        for is_block, items in groupby(self._sheet.below(index), lambda x: isinstance(x, Block)):
            run: Iterator[Any] = items
            if is_block:
                yield from (self._of_block(block, columns) for block in run)
                continue
            kept: Iterator[Row] = (row for row in run if self._keeps(*row))
            while rows := list(islice(kept, min(_AT_ONCE, most + 1 - self._rows))):
                texts = [pa.array([row[column] for _, row in rows], TEXT) for column in columns]
                yield np.array([position for position, _ in rows]), texts

    def _of_block(self, block: Block, columns: list[int]) -> Part:
        """A row with two cells under the names, and none beyond, needs no closer look."""
        filled = np.zeros(len(block), np.int64)
        for texts in block.columns:
            if filled.min(initial=2) < 2:
                filled += is_filled(texts)
        odd = filled < 2
        for texts in block.columns[self._named :] if self._sheet.separator else ():
            odd |= is_filled(texts)
        odd[:1] |= self._in_legend
        kept, done, at = ~odd, 0, np.flatnonzero(odd)
        cut = [each.take(at).to_pylist() for each in block.columns if len(at)]
        for row, *cells in zip(at.tolist(), *cut, strict=True):
            self._count(row - done)
            kept[row], done = self._keeps(block.first + row, cells), row + 1
        self._count(len(block) - done)
        texts = [block.columns[column] for column in columns]
        return block.first + np.flatnonzero(kept), [t.filter(kept) if len(at) else t for t in texts]

    def _keeps(self, position: int, row: list[str]) -> bool:
        is_blank = not "".join(row).strip()
        if is_blank or (self._after_blank and self._rows and _is_note(row, len(self._header))):
            self._blanks, self._after_blank = self._blanks + 1, True
            self._note = self._note or (0 if is_blank else position)
            if self._blanks > self._rows + MAX_BLANK_ROWS:
                raise TooLarge(f"The file has over {MAX_BLANK_ROWS:,} blank rows. Drop them.")
            return False
        if self._sheet.separator and not len(row) == len(self._header) == self._named:
            self._check_length(position, row)
        if self._in_legend and _is_legend(row, self._header):
            return False
        self._count(1)
        return True

    def _count(self, rows: int) -> None:
        if not rows:
            return
        if self._note:
            raise InvalidRequest(
                f"There is a lone text on {self._sheet.counted_in} {self._note}, inside the table. "
                "Remove it."
            )
        self._rows, self._after_blank, self._in_legend = self._rows + rows, False, False

    def _check_length(self, line: int, row: list[str]) -> None:
        named, beyond = self._named, "".join(row[self._named :]).strip()
        if is_total(beyond) and not row[0].strip():  # Some exports label it after its numbers.
            row[:] = [cell if cell.strip() else beyond for cell in row[:named]]
        elif (
            len(row) < named
            or beyond
            # An ignored last column could hide the second half of a number split at its comma.
            or (len(row) != len(self._header) and not self._last_is_read)
        ):
            advice = (
                "Check that the file is complete, and remove any note below the table."
                if len(row) < named
                else "Name every column, and put quotes around a cell that holds the separator."
            )
            raise InvalidRequest(
                f"The header has {named} columns, but the row on line {line} has {len(row)}. "
                f"{advice}"
            )


def _is_legend(row: list[str], header: list[str]) -> bool:
    """A wide sheet's first unit may have no numbers either, but it has a name."""
    first, named = (
        next((n for n, cell in enumerate(each) if cell.strip()), 0) for each in (row, header)
    )
    unnamed = first > named or row[first].strip()[0] in "-(["
    return unnamed and not any(is_datum(cell.strip()) for cell in row)


def _is_note(row: list[str], width: int) -> bool:
    """Text by itself. Of two columns, that may also be an id without its value."""
    texts = [cell for cell in row if cell.strip()]
    return len(texts) == 1 and (width > 2 or len(texts[0].split()) > 3 or ": " in texts[0])
