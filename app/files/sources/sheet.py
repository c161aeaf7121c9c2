"""What every format is turned into."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from app.errors import InvalidRequest

Row = tuple[int, list[str]]  # its line or row, from 1, and its cells
HEADER_WITHIN = 100
HEAD_ROWS = 150
MAX_BLANK_ROWS = 2**20  # a whole spreadsheet of them
BLOCK_CELLS = 1_000_000


@dataclass(frozen=True)
class Block:
    """Rows that follow each other, with a cell for each of the header's."""

    first: int  # its line or row
    columns: list[Any]  # Arrow's arrays of text

    def __len__(self) -> int:
        return len(self.columns[0])


@dataclass(frozen=True)
class Sheet:
    head: list[Row]  # the first rows, blank ones too, in which to look for the header
    below: Callable[[int], Iterator[Row | Block]]  # all after the head's row with this index
    counted_in: Literal["line", "row"] = "row"
    separator: str | None = None  # of a text file, whose rows must then be of one length
    name: str | None = None  # in a workbook with several
    header_is_first: bool = False
    assumed_cp1252: bool = False
    has_uncalculated: bool = False
    # Numbers that may have lost their last digits. It is complete once the rows have been read.
    rounded: set[str] = field(default_factory=set)


def not_calculated(where: str) -> InvalidRequest:
    return InvalidRequest(
        f"The formula {where} has never been calculated. Open the workbook in a spreadsheet, let "
        "it recalculate, and save it."
    )
