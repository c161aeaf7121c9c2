"""Wide sheets, with a column for each period or for each unit, turned into long ones."""

from itertools import pairwise

import numpy as np

from app.errors import InvalidRequest
from app.files.cells import Cells
from app.files.column import Column
from app.files.ids import plain_id
from app.files.layout.needs import Needs
from app.files.layout.profile import COUNT, DATED, NAMED_TIME, Profile
from app.files.periods import whole_number
from app.files.totals import is_total
from app.files.year_parts import is_short_month
from pgae.quoting import quoted

_FEWEST_UNITS = 3
MOST_BESIDE = 20  # columns beside the periods that may have a role


def period_columns(columns: list[Profile]) -> list[Profile]:
    """Those whose names are periods, if most are."""
    found = [each for each in columns if _as_period([each.name]) or _is_count(each.name)]
    names = [each.name for each in found]
    if len(found) < 2 or len(found) < len(columns) - MOST_BESIDE:
        return []
    numbers = [number for name in names if (number := whole_number(name)) is not None]
    if numbers and len({later > earlier for earlier, later in pairwise(numbers)}) > 1:
        return []  # A row of values, or ids in no order.
    if not _as_period(names):
        return []
    # Such as "2024-03-04 (est)". It is then refused, and not lost.
    odd = (
        each
        for each in columns
        if any(map(str.isdigit, each.name))
        and each.is_numeric
        and not (is_total(each.name) or each.is_index)
    )
    return list(dict.fromkeys([*found, *odd]))


def lone_period(named: dict[str, Profile], columns: list[Profile]) -> Profile | None:
    """The column of periods in a sheet that has a row for each."""
    if period := named.get("period") or named.get("date"):
        return period if period.is_unique else None
    found = [
        each
        for each in columns
        if each.as_period >= (COUNT if each is columns[0] else NAMED_TIME) and each.is_unique
    ]
    return max(found, key=lambda each: each.as_period, default=None)


def unit_columns(columns: list[Profile], period: Profile, needs: Needs) -> list[Profile]:
    found = [
        each
        for each in columns
        if each is not period
        and (each.could_be_values or any(cell.strip() == "-" for cell in each.sample))
        and not (each.is_named_as_time or each.is_index)
    ]
    if needs.any_periods and found:
        if needs.are_units([plain_id(each.name) for each in found]):
            return found
        if any(each.as_unit > 1 and needs.are_units(each.sample) for each in columns[:MOST_BESIDE]):
            return []
    elif needs.of_one_period and len(period.column.cells) > 1:
        return []
    return found if len(found) >= _FEWEST_UNITS else []


def periods_are_across(across: list[Profile], period: Profile | None) -> bool:
    """Numbers may head the columns and fill the first one too. The surer periods win."""
    if period is None:
        return True
    header = _as_period([each.name for each in across])
    if header == period.as_period == COUNT:
        raise InvalidRequest(
            f"The column {quoted(period.name)} could hold units or periods. Pass unit_column or "
            "period_column with its name."
        )
    return header >= period.as_period


def melted(across: list[Profile], header_place: int) -> tuple[Column, Column]:
    """The names of these columns, and their cells, with a row for each cell."""
    first, names = across[0].column, [each.name for each in across]
    cells = Cells.joined([each.column.cells for each in across])
    values = Column("value", cells, np.tile(first.positions, len(names)), first.counted_in, names)
    heads = Column("", names, [header_place] * len(names), first.counted_in)
    return heads.take(np.arange(len(names)).repeat(len(first.cells))), values


def repeated(column: Column, times: int) -> Column:
    return column.take(np.tile(np.arange(len(column.cells)), times))


def _as_period(names: list[str]) -> int:
    if all(map(is_short_month, names)):
        return DATED
    return Profile(Column("", names, [])).as_period


def _is_count(name: str) -> bool:
    return whole_number(name) is not None
