"""CSV and its kin: the separator, and the quotes.

Arrow reads each stretch that has one even row on every line. Any other is read row by row, which
finds the line of a fault.
"""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv as arrow_csv

from app.errors import InvalidRequest
from app.files.cells import TEXT
from app.files.sources.decoding import decode
from app.files.sources.sheet import HEAD_ROWS, HEADER_WITHIN, Block, Row, Sheet

_SEPARATORS = "\t;|,"  # Commas stand inside cells most often, so they lose a tie.
_MAX_LINE_LENGTH = 100_000
_LINE_END = re.compile(rb"\r\n?|\n|\Z")
_STRETCH = 1 << 21  # bytes


def sheet_of(data: bytes, encoding: str | None, is_header: Callable[[list[str]], bool]) -> Sheet:
    text, assumed_cp1252 = decode(data, encoding)
    data = text.encode()
    first = list(islice(_Lines(data), HEAD_ROWS))
    separator = _separator(first, is_header)
    head = [(number, _cells(line, separator)) for number, line in enumerate(first, start=1)]

    def below(index: int) -> Iterator[Row | Block]:
        lines = _Lines(data, len("".join(first[: index + 1]).encode()), index + 2)
        padded = f"{separator} " in first[index]
        # Legends and totals are often right below the header.
        yield from _rows(lines, len("".join(first).encode()), separator, padded)
        while lines.at < len(data):
            end = lines.end_after(lines.at + _STRETCH)
            stretch = data[lines.at : end]
            if block := _block(stretch, lines.number, len(head[index][1]), separator, padded):
                lines.at, lines.number = end, lines.number + len(block)
                yield block
            else:
                yield from _rows(lines, end, separator, padded)

    return Sheet(head, below, "line", separator, assumed_cp1252=assumed_cp1252)


class _Lines(Iterator[str]):
    def __init__(self, data: bytes, at: int = 0, number: int = 1) -> None:
        self._data, self.at, self.number = data, at, number  # of the next line

    def end_after(self, place: int) -> int:
        found = _LINE_END.search(self._data, place)
        return found.end() if found else len(self._data)

    def __next__(self) -> str:
        if self.at == len(self._data):
            raise StopIteration
        end = self.end_after(self.at)
        if len(line := self._data[self.at : end].decode()) > _MAX_LINE_LENGTH:
            raise InvalidRequest(
                f"There are over {_MAX_LINE_LENGTH:,} characters on line {self.number}. "
                "A CSV file has one row on each line."
            )
        self.at, self.number = end, self.number + 1
        return line


def _rows(lines: _Lines, end: int, separator: str, padded: bool) -> Iterator[Row]:
    """Those that start before the byte `end`."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=padded, strict=True)
    while lines.at < end:
        line = lines.number
        try:
            yield line, next(reader)
        except csv.Error:
            raise InvalidRequest(
                f"A quote on line {line} is not closed where its cell ends. Check that the file is "
                "complete, and double any quote inside a quoted cell."
            ) from None


def _block(stretch: bytes, first: int, width: int, separator: str, padded: bool) -> Block | None:
    """None unless Arrow is sure to read what `_rows` would."""
    codes = np.frombuffer(stretch, np.uint8)
    ends = np.flatnonzero((codes == ord("\n")) | (codes == ord("\r")))
    too_long = np.diff(ends, prepend=-1, append=len(codes)).max() >= _MAX_LINE_LENGTH
    if too_long or stretch.startswith("\ufeff".encode()):
        return None
    if b'"' in stretch:  # Arrow forgives a quote that is not closed where its cell ends.
        cell = rf'(?:"(?:[^"\r\n]|"")*"|[^"\r\n{separator}]*)'
        pattern = rf"^{cell}(?:[\r\n{separator}]{cell})*$"
        if padded or not pc.match_substring_regex(pa.scalar(stretch), pattern).as_py():
            return None
    names = list(map(str, range(width)))
    try:
        table = arrow_csv.read_csv(
            pa.BufferReader(stretch),
            arrow_csv.ReadOptions(
                use_threads=False, block_size=len(stretch) + 1, column_names=names
            ),
            arrow_csv.ParseOptions(delimiter=separator, ignore_empty_lines=False),
            arrow_csv.ConvertOptions(check_utf8=False, column_types=dict.fromkeys(names, TEXT)),
        )
    except pa.ArrowInvalid:
        return None
    columns = [column.combine_chunks() for column in table.columns]
    return Block(first, [pc.ascii_ltrim(each, " ") for each in columns] if padded else columns)


def _separator(lines: list[str], is_header: Callable[[list[str]], bool]) -> str:
    """The one that reveals a header, or else that cuts the most lines into as many cells."""
    for line in lines[:HEADER_WITHIN]:
        for separator in _SEPARATORS:
            if is_header(_cells(line, separator)):
                return separator

    def even_lines(separator: str) -> int:
        widths = Counter(len(_cells(line.rstrip(f"\r\n{separator}"), separator)) for line in lines)
        whole = Counter(len(_cells(line, separator)) for line in lines)
        return max((n for width, n in (widths | whole).items() if width > 1), default=0)

    return max(_SEPARATORS, key=even_lines)


def _cells(line: str, separator: str) -> list[str]:
    """Of one line alone, so that a stray quote in a title harms nothing."""
    return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
