"""The table in the middle: a sheet's columns, under their names."""

from array import array
from collections.abc import Iterator
from dataclasses import dataclass

from app.errors import InvalidRequest, TooLarge
from app.files.column import Column
from app.files.layout.header import header_index, is_datum
from app.files.layout.names import time_words
from app.files.layout.needs import Needs
from app.files.periods import kind_of
from app.files.sources.sheet import MAX_BLANK_ROWS, Row, Sheet
from pgae.quoting import listed, quoted

_CELLS_PER_ROW = 10  # of the limit on rows, while all columns must be kept to tell their roles


@dataclass(frozen=True)
class Table:
    named: dict[str, Column]  # by key
    others: list[Column]  # if the named ones will do, only those that may say when
    header: list[str]
    header_place: int


def table_of(sheet: Sheet, needs: Needs, max_rows: int) -> Table:
    index = header_index(sheet, needs)
    place, header = sheet.head[index][0], [cell.strip() for cell in sheet.head[index][1]]
    where = f"on {sheet.counted_in} {place}" if place else "of the file"
    matches = needs.matches(header)
    for key, name in needs.chosen.items():
        if name and key not in matches:
            raise InvalidRequest(
                f"{key}_column: there is no column {quoted(name)}. The header {where} has "
                f"{listed(header, 20)}."
            )
    for first, *more in matches.values():
        if more:
            raise InvalidRequest(
                f"The header {where} has more than one {quoted(header[first])} column. "
                "Remove or rename the others."
            )
    named = {key: column for key, [column] in matches.items()}
    if sheet.separator is None:
        header += [""] * (max(len(cells) for _, cells in sheet.head[index:]) - len(header))
    width = len(header) if sheet.separator is None else _named_width(header)
    read = set(range(width) if needs.lacking(list(named)) else named.values())
    kept = read | {column for column in range(width) if _says_when(sheet, index, header, column)}
    cells: dict[int, list[str]] = {column: [] for column in sorted(kept)}
    targets = [(column, each.append) for column, each in cells.items()]
    positions, most = array("q"), max_rows * _CELLS_PER_ROW // max(len(kept), _CELLS_PER_ROW)
    for position, row in _rows(sheet, index, header, last_is_read=width - 1 in read):
        if not positions and "period" in needs.required and _is_legend_below(row, header):
            continue
        if len(positions) == most:
            raise TooLarge(_past_the_limit(max_rows, most))
        positions.append(position)
        for column, append in targets:
            append(row[column])
    if not positions:
        raise InvalidRequest(f"There are no rows below the header {where}.")
    columns = {n: Column(header[n], each, positions, sheet.counted_in) for n, each in cells.items()}
    others = [each for column, each in columns.items() if column not in named.values()]
    return Table({key: columns[column] for key, column in named.items()}, others, header, place)


def _says_when(sheet: Sheet, index: int, header: list[str], column: int) -> bool:
    """Such a column is kept even if all roles are named: it may show the wrong date or order."""
    below = (cells[column] for _, cells in sheet.head[index + 1 : index + 4] if len(cells) > column)
    return bool(time_words(header[column])) or any(kind_of(cell) == "date" for cell in below)


def _is_legend_below(row: list[str], header: list[str]) -> bool:
    """A wide sheet's first unit may have no numbers either, but it has a name."""
    first, named = (
        next((n for n, cell in enumerate(each) if cell.strip()), 0) for each in (row, header)
    )
    unnamed = first > named or row[first].strip()[0] in "-(["
    return unnamed and not any(is_datum(cell.strip()) for cell in row)


def _named_width(header: list[str]) -> int:
    return max((index + 1 for index, name in enumerate(header) if name), default=0)


def _rows(sheet: Sheet, index: int, header: list[str], *, last_is_read: bool) -> Iterator[Row]:
    """Each row that is not blank, nor a note below the table, with a cell for every column."""
    width, named = len(header), _named_width(header)
    rows, blanks, cells, after_blank, note = 0, 0, 0, False, None
    for position, row in sheet.below(index):
        if len(row) > width:  # A far-off cell makes a workbook's row long at no cost in bytes.
            cells += len(row) - width
            if cells > 50 * MAX_BLANK_ROWS:
                raise TooLarge("The file has too many cells beside its table. Drop them.")
        if not "".join(row).strip():
            blanks, after_blank = blanks + 1, True
            if blanks > rows + MAX_BLANK_ROWS:
                raise TooLarge(f"The file has over {MAX_BLANK_ROWS:,} blank rows. Drop them.")
            continue
        if after_blank and rows and _is_note(row, width):
            blanks, note = blanks + 1, note or position
            continue
        if note:
            raise InvalidRequest(
                f"There is a lone text on {sheet.counted_in} {note}, inside the table. Remove it."
            )
        rows, after_blank = rows + 1, False
        if sheet.separator is None:
            row += [""] * (width - len(row))
        elif not len(row) == width == named and (
            len(row) < named
            or "".join(row[named:]).strip()
            # An ignored last column could hide the second half of a number split at its comma.
            or (len(row) != width and not last_is_read)
        ):
            raise _ragged(position, len(row), named)
        yield position, row


def _is_note(row: list[str], width: int) -> bool:
    """Text by itself. Of two columns, that may also be an id without its value."""
    texts = [cell for cell in row if cell.strip()]
    return len(texts) == 1 and (width > 2 or len(texts[0].split()) > 3 or ": " in texts[0])


def _ragged(line: int, cells: int, named: int) -> InvalidRequest:
    advice = (
        "Check that the file is complete, and remove any note below the table."
        if cells < named
        else "Name every column, and put quotes around a cell that holds the separator."
    )
    return InvalidRequest(
        f"The header has {named} columns, but the row on line {line} has {cells}. {advice}"
    )


def _past_the_limit(max_rows: int, most: int) -> str:
    if most == max_rows:
        return f"The file has more than {max_rows:,} rows, which is the limit."
    return (
        f"The file has more than {max_rows * _CELLS_PER_ROW:,} cells. Leave some out, or name the "
        "columns to read with unit_column, period_column and value_column."
    )
