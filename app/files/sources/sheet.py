"""What every format is turned into."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

Row = tuple[int, list[str]]  # its line or row, from 1, and its cells
HEADER_WITHIN = 100
HEAD_ROWS = 150
MAX_BLANK_ROWS = 2**20  # a whole spreadsheet of them
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


@dataclass(frozen=True)
class Sheet:
    head: list[Row]  # the first rows, blank ones too, in which to look for the header
    below: Callable[[int], Iterator[Row]]  # all rows after the head's with this index; once only
    counted_in: Literal["line", "row"] = "row"
    separator: str | None = None  # of a text file, whose rows must then be of one length
    name: str | None = None  # in a workbook with several
    header_is_first: bool = False
    assumed_cp1252: bool = False


def unmistakable(number: str) -> str:
    """A cell that was stored as a number must not be asked whether 1.234 means thousands."""
    return number + "0" if _LIKE_THOUSANDS.fullmatch(number) else number
