"""Which row is the header. What is above it is a title."""

import re
from collections import Counter

from app.errors import InvalidRequest
from app.files.catch_alls import is_catch_all
from app.files.layout.needs import Needs
from app.files.periods import kind_of
from app.files.sources.sheet import HEADER_WITHIN, Sheet
from app.files.values import is_missing, is_number


def header_index(sheet: Sheet, needs: Needs) -> int:
    if sheet.header_is_first:
        return 0
    rows = [[cell.strip() for cell in cells] for _, cells in sheet.head]
    if not any(map(any, rows)):
        raise InvalidRequest("The file is empty. It needs a header, and rows below it.")
    named = (index for index, row in enumerate(rows[:HEADER_WITHIN]) if needs.are_met_by(row))
    if (index := next(named, None)) is None:
        index = _by_shape(rows)
    if index and _is_data_like(rows[index - 1], rows[index], needs):
        # Sorting a sheet can move its header down among the rows.
        raise InvalidRequest(
            f"There seems to be data on {sheet.counted_in} {sheet.head[index - 1][0]}, above the "
            "header. Move the header to the top, or put a blank line below the title."
        )
    return index


def _by_shape(rows: list[list[str]]) -> int:
    """Of the rows that span the table: the last of words alone before the data, or the first."""
    filled = [index for index, row in enumerate(rows) if any(row)]
    body = [rows[index] for index in filled[len(filled) // 2 :]]
    use = Counter(column for row in body for column, cell in enumerate(row) if cell)
    used = sorted(column for column, count in use.items() if 2 * count > len(body))
    # The corner of a wide sheet, or the name of an index, is often empty.
    spanned = used[1:] if len(used) > 2 else used
    spanning = [
        index
        for index in filled
        if sum(map(bool, rows[index])) > 1
        and all(column < len(rows[index]) and rows[index][column] for column in spanned)
    ]
    spanning = [index for index in spanning if not _is_legend(rows[index])] or spanning
    for index, following in zip(spanning, [*spanning[1:], None], strict=False):
        data_follow = following is None or any(map(is_datum, rows[following]))
        if index < HEADER_WITHIN and data_follow and not any(map(is_datum, rows[index])):
            return index
    first = spanning[0] if spanning else filled[0]
    # A header that leaves a column unnamed does not span the table.
    earlier = [index for index in filled if index < first][-1:]
    if earlier and 2 * sum(map(bool, rows[earlier[0]])) > len(used) + 2:
        return earlier[0]
    return first


def _is_legend(row: list[str]) -> bool:
    """A row such as `-, -, EUR` under the header, which gives the units of measure."""
    cells = [cell.strip() for cell in row if cell.strip() and not is_catch_all(cell.strip())]
    marked = 2 * len({*cells}) <= len(cells) + 1 or any(cell[0] in "-([" for cell in cells)
    return len(cells) > 1 and marked and not any(map(is_datum, cells))


def is_datum(cell: str) -> bool:
    return bool(cell) and (is_missing(cell) or is_number(cell) or kind_of(cell) is not None)


def _is_data_like(row: list[str], header: list[str], needs: Needs) -> bool:
    if len(row) != len(header):
        return False
    [place, *_] = needs.matches(header).get("value", [-1])
    return re.fullmatch(r"[-+., ]*\d[-+., \d]*", row[place]) is not None
