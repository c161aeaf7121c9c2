"""A column of each unit's first treated period, in place of a flag in every row."""

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from app.errors import InvalidRequest
from app.files.column import Column
from app.files.periods import is_serial_date, kind_of, parse_periods, whole_number
from app.files.starts import Periods
from app.files.values import is_missing
from pgae.quoting import listed
from pgae.schemas.files import FileOptions

_NEVER = re.compile(r"never|none|not yet|control|false|no|-|\+?inf(inity)?|nat|.*\b9999\b.*")
# What programs write for no number or no date. Each could also be meant as it stands.
_PLACEHOLDER = re.compile(
    r"(0|-1|-9+)([.,]0+)?"
    r"|(?=.*\d\D+\w+\D+\d|\d{8}$)(.*\D)?(000[01]|1753|1899|190[014])(\d{4}|\D.*)?"
    r"|(1970\D?0?1\D?0?1|0?1\D(0?1|jan)\D(19)?70|1969\D?12\D?31|12/31/1969)([ t].*)?"
)


def _is_never(cell: str) -> bool:
    return is_missing(cell) or _NEVER.fullmatch(cell.strip().lower()) is not None


def _is_placeholder(cell: str) -> bool:
    return _PLACEHOLDER.fullmatch(cell.strip().lower()) is not None


def could_be_first_treated(cells: list[str], periods: list[str]) -> bool:
    """Whether these distinct cells are mostly among the periods, and are no mere flag."""
    starts = {_spelling(cell) for cell in cells if not (_is_never(cell) or _is_placeholder(cell))}
    among = len(starts & {*map(_spelling, periods)})
    if 2 * among <= len(starts) and all(kind_of(c) == "date" or is_serial_date(c) for c in starts):
        periods = list(filter(kind_of, periods))  # A row of totals has none.
        for order in ("dmy", "mdy") if periods else ():
            with suppress(InvalidRequest):
                known = Periods(*parse_periods(_column(periods), order))
                places = known.places(_column([*starts]), order)[0].values()
                among = max(among, sum(0 <= place < len(periods) for place in places))
    return starts != {"1"} and 2 * among > len(starts)


def _column(cells: list[str]) -> Column:
    return Column("", cells, range(len(cells)))


def _spelling(cell: str) -> str:
    number = whole_number(cell)
    return re.sub(r"[ T]00:00:00.*", "", cell.strip()) if number is None else str(number)


def first_periods(
    starts: Column, of_unit: Sequence[str], periods: Periods, options: FileOptions
) -> tuple[NDArray[np.int64], list[str]]:
    """Each unit's, as an index that may lie outside the panel, and notes on how it was read."""
    cells, code = list(dict.fromkeys(of_unit)), options.never_treated
    never = [c for c in cells if _is_never(c) or (code and _spelling(c) == _spelling(code))]
    doubtful = [c for c in cells if code is None and c not in never and _is_placeholder(c)]
    dated = {*cells} - {*never, *doubtful}
    column = starts.once_each()
    column = column.take(np.flatnonzero(column.each(dated.__contains__, bool)))
    places, notes = periods.places(column, options.date_order)
    written = {*map(_spelling, [*periods.labels, *periods.spellings])}
    odd = [cell for cell in doubtful if whole_number(cell) != 0]
    # A second code for never, or other launches before the panel, make it likely to be real.
    in_doubt = never or len({*map(_spelling, doubtful)}) > 1 or min([0, *places.values()]) < 0
    for cell in doubtful:
        if _spelling(cell) in written or (cell in odd and in_doubt):
            raise starts.refusal(
                cell,
                f"could mean period {_spelling(cell)} or never. Pass never_treated with what "
                "stands for never, such as never_treated=never if it is a period.",
            )
    if odd:
        notes.append(f"A first treated period of {listed(odd)} means never.")
    return np.array([places.get(cell, len(periods.labels)) for cell in of_unit]), notes
