"""CSV and its kin: the separator, and the quotes."""

import csv
import io
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import chain, islice

from app.errors import InvalidRequest
from app.files.sources.decoding import decode
from app.files.sources.sheet import HEAD_ROWS, HEADER_WITHIN, Row, Sheet

_SEPARATORS = "\t;|,"  # Commas stand inside cells most often, so they lose a tie.
_MAX_LINE_LENGTH = 100_000


def sheet_of(data: bytes, encoding: str | None, is_header: Callable[[list[str]], bool]) -> Sheet:
    text, assumed_cp1252 = decode(data, encoding)
    lines = _lines(text)
    first = list(islice(lines, HEAD_ROWS))
    separator = _separator(first, is_header)

    def below(index: int) -> Iterator[Row]:
        reader = csv.reader(
            chain(first[index + 1 :], lines),
            delimiter=separator,
            skipinitialspace=f"{separator} " in first[index],
            strict=True,
        )
        line = index + 2
        try:
            for row in reader:
                yield line, row
                line = index + 2 + reader.line_num
        except csv.Error:
            raise InvalidRequest(
                f"A quote on line {line} is not closed where its cell ends. Check that the file is "
                "complete, and double any quote inside a quoted cell."
            ) from None

    head = [(number, _cells(line, separator)) for number, line in enumerate(first, start=1)]
    return Sheet(head, below, "line", separator, assumed_cp1252=assumed_cp1252)


def _lines(text: str) -> Iterator[str]:
    # StringIO would hold four bytes for each character.
    stream = io.TextIOWrapper(io.BytesIO(text.encode()), encoding="utf-8", newline="")
    for number, line in enumerate(stream, start=1):
        if len(line) > _MAX_LINE_LENGTH:
            raise InvalidRequest(
                f"There are over {_MAX_LINE_LENGTH:,} characters on line {number}. "
                "A CSV file has one row on each line."
            )
        yield line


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
