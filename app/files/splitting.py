"""From text to named columns: the header, the separator and the shape of each row."""

import csv
import io
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from app.errors import InvalidRequest, TooLarge
from app.files.column import Column
from pgae.quoting import listed

_SEPARATORS = ",;\t|"
_HEADER_WITHIN_LINES = 100
_MAX_LINE_LENGTH = 100_000
_MAX_BLANK_ROWS = 2**20  # a whole spreadsheet of them


@dataclass(frozen=True)
class Table:
    columns: dict[str, Column]
    separator: str


@dataclass(frozen=True)
class _Header:
    line: int
    cells: list[str]
    names: list[str]  # the cells, with "value" for "outcome"
    separator: str
    padded: bool  # a space follows each separator


def split(text: str, required: Sequence[str], optional: Sequence[str], max_rows: int) -> Table:
    """The required columns, and those of the optional ones that the file has."""
    lines = _lines(text)
    header = _find_header(lines, required)
    wanted = [name for name in (*required, *optional) if name in header.names]
    for name in wanted:
        if header.names.count(name) > 1:
            raise InvalidRequest(
                f"The header on line {header.line} has more than one {_spelled(name)} column. "
                "Remove or rename the others."
            )
    cells: dict[str, list[str]] = {name: [] for name in wanted}
    targets = [(header.names.index(name), cells[name].append) for name in wanted]
    positions = array("q")
    for line, row in _rows(lines, header, wanted, max_rows):
        positions.append(line)
        for index, append in targets:
            append(row[index])
    if not positions:
        raise InvalidRequest(f"There are no rows below the header on line {header.line}.")
    return Table({name: Column(name, cells[name], positions) for name in wanted}, header.separator)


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


def _find_header(lines: Iterator[str], required: Sequence[str]) -> _Header:
    """The first line that has all the required names. What is above it is a title."""
    candidates: list[_Header] = []
    above = ""
    for number, line in enumerate(islice(lines, _HEADER_WITHIN_LINES), start=1):
        for separator in _SEPARATORS:
            cells = _lowered_cells(line, separator)
            names = ["value" if cell == "outcome" else cell for cell in cells]
            header = _Header(number, cells, names, separator, padded=f"{separator} " in line)
            if set(required) <= set(names):
                _refuse_data_above(header, _lowered_cells(above, separator))
                return header
            if any(names):
                candidates.append(header)
        above = line
    needed = ", ".join(map(_spelled, required))
    if not candidates:
        raise InvalidRequest(f"The file is empty. It needs a header with the columns {needed}.")
    best = max(candidates, key=lambda c: (len(set(required) & set(c.names)), len(c.names)))
    missing = next(name for name in required if name not in best.names)
    raise InvalidRequest(
        f"There is no {_spelled(missing)} column: line {best.line} has {listed(best.cells)}. "
        f"The file needs a header with the columns {needed}."
    )


def _lowered_cells(line: str, separator: str) -> list[str]:
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return [cell.strip().lower() for cell in cells]


def _refuse_data_above(header: _Header, above: list[str]) -> None:
    """Sorting a sheet can move its header down among the rows, which must not pass as a title."""
    if len(above) == len(header.names):
        value = above[header.names.index("value") if "value" in header.names else -1]
        if any(map(str.isdigit, value)) and not value.strip("0123456789+-., "):
            raise InvalidRequest(
                f"There seems to be data on line {header.line - 1}, above the header. "
                "Move the header to the top, or put a blank line below the title."
            )


def _rows(
    lines: Iterator[str], header: _Header, wanted: Sequence[str], max_rows: int
) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not blank, with the line on which it starts."""
    reader = csv.reader(
        lines, delimiter=header.separator, skipinitialspace=header.padded, strict=True
    )
    width = len(header.names)
    named = max(index for index, name in enumerate(header.names) if name) + 1
    # An ignored last column could hide the second half of a number split at its comma.
    spare_separators_are_safe = header.names[named - 1] in wanted
    line, rows, blanks = header.line + 1, 0, 0
    try:
        for row in reader:
            if "".join(row).strip():
                rows += 1
                if not len(row) == width == named and (
                    len(row) < named
                    or "".join(row[named:]).strip()
                    or (len(row) != width and not spare_separators_are_safe)
                ):
                    raise _ragged(line, len(row), named)
                if rows > max_rows:
                    raise TooLarge(f"The file has more than {max_rows:,} rows, which is the limit.")
                yield line, row
            else:
                blanks += 1
                if blanks > rows + _MAX_BLANK_ROWS:
                    raise TooLarge(f"The file has over {_MAX_BLANK_ROWS:,} blank rows. Drop them.")
            line = header.line + reader.line_num + 1
    except csv.Error:
        raise InvalidRequest(
            f"A quote on line {line} is not closed where its cell ends. Check that the file is "
            "complete, and double any quote inside a quoted cell."
        ) from None


def _ragged(line: int, cells: int, named: int) -> InvalidRequest:
    advice = (
        "Check that the file is complete, and remove any note below the table."
        if cells < named
        else "Name every column, and put quotes around a cell that holds the separator."
    )
    return InvalidRequest(
        f"The header has {named} columns, but the row on line {line} has {cells}. {advice}"
    )


def _spelled(name: str) -> str:
    return '"value" (or "outcome")' if name == "value" else f'"{name}"'
