"""The files that the service reads: panels, histories and the outcomes of one period."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from app.errors import DuplicateUnit, InvalidRequest
from app.files.column import Column
from app.files.decoding import decode, require_western
from app.files.grid import Grid, assemble
from app.files.ids import check_ids, plain_id
from app.files.options import FileOptions
from app.files.periods import whole_number
from app.files.splitting import Table, split
from app.files.values import parse_treated, parse_values
from pgae import limits
from pgae.quoting import listed, quoted

# From here on a number is a year or a date, not the count of an experiment's periods.
_FIRST_CALENDAR_NUMBER = 1000
_NAMES_OF_TOTALS = {"total", "totals", "grand total", "subtotal", "sum", "all"}


def read_panel(
    data: bytes,
    options: FileOptions,
    *,
    metrics: Sequence[str] = (),
    with_treated: bool = False,
    max_rows: int | None = None,
) -> Grid:
    """Columns unit, period, value and perhaps treated. Only a grid's size limits the default."""
    required = ["unit", "period"] + (["treated"] if with_treated else [])
    row_limit = limits.MAX_UNIT_PERIODS if max_rows is None else max_rows
    table = _read_table(data, options, required, [], metrics, row_limit)
    units = table.columns["unit"]
    grid = assemble(
        units,
        {cell: plain_id(cell) for cell in units.distinct()},
        table.columns["period"],
        _values(table, metrics, options),
        parse_treated(table.columns["treated"]) if with_treated else None,
        options.date_order,
    )
    _refuse_totals(units, grid)
    return grid


@dataclass(frozen=True)
class OutcomeFile:
    units: list[str]  # the cells, exactly as written
    columns: dict[str | None, NDArray[np.float64]]  # by metric, with NaN for none
    treated: NDArray[np.float64] | None  # 1, 0, or NaN where the cell is empty
    dates: list[Column]  # those of its columns that say when, other than by counting periods


def read_outcomes(
    data: bytes, options: FileOptions, period: int, metrics: Sequence[str] = ()
) -> OutcomeFile:
    optional = ["period", "date", "treated"]
    table = _read_table(data, options, ["unit"], optional, metrics, limits.MAX_UNITS)
    units, treated = table.columns["unit"], table.columns.get("treated")
    dates = [table.columns["date"]] if "date" in table.columns else []
    if "period" in table.columns and not _counts_period(table.columns["period"], period):
        dates.append(table.columns["period"])
    # An id may itself be blank, so only the caller, who knows the ids, can refuse such a cell.
    id_of_cell = {cell: plain_id(cell) or cell for cell in units.cells}
    check_ids(units, id_of_cell)
    if len(id_of_cell) < len(units.cells):
        _refuse_repeat(units)
    flags = parse_treated(treated, may_be_empty=True) if treated else None
    return OutcomeFile(list(units.cells), _values(table, metrics, options), flags, dates)


def _values(
    table: Table, metrics: Sequence[str], options: FileOptions
) -> dict[str | None, NDArray[np.float64]]:
    return {
        name: parse_values(table.columns[header], options.decimal, table.separator)
        for header, name in _headers(metrics).items()
        if header in table.columns
    }


def _headers(metrics: Sequence[str]) -> dict[str, str | None]:
    named = {"value" if name.lower() == "outcome" else name.lower(): name for name in metrics}
    return {**named, "value": named.get("value")}


def _read_table(
    data: bytes,
    options: FileOptions,
    required: Sequence[str],
    optional: Sequence[str],
    metrics: Sequence[str],
    max_rows: int,
) -> Table:
    text, assumed_cp1252 = decode(data, options.encoding)
    if not metrics:
        required = sorted([*required, "value"], key=["unit", "period", "value", "treated"].index)
    headers = list(_headers(metrics)) if metrics else []
    table = split(text, required, [*optional, *headers], max_rows)
    if metrics and not set(headers) & set(table.columns):
        raise InvalidRequest(
            f"The file has no column for any of the metrics {listed(metrics, 20)}."
        )
    if assumed_cp1252:
        require_western(table.columns["unit"])
    return table


def _refuse_totals(units: Column, grid: Grid) -> None:
    """A unit may be called Total, but not if it is also the sum of the others."""
    for cell in units.distinct():
        if cell.strip().lower() in _NAMES_OF_TOTALS:
            own = np.nan_to_num(grid.values[grid.units.index(plain_id(cell))])
            others = np.nansum(grid.values, axis=0) - own
            if own.any() and np.allclose(own, others, rtol=1e-3, atol=0):
                raise units.refusal(cell, "is the sum of the other units. Remove its rows.")


def _counts_period(column: Column, period: int) -> bool:
    """Whether the column holds the period's number. Another number, or several, are refused."""
    first, *others = column.distinct()
    number = whole_number(first)
    for cell in others:
        if cell.strip() != first.strip() and (number is None or whole_number(cell) != number):
            raise column.refusal(
                cell, f"differs from {column.mention(first)}. Send one period at a time."
            )
    if number is not None and number < _FIRST_CALENDAR_NUMBER and number != period:
        raise column.refusal(
            first, f"is not period {period}, for which the file was sent. Check which is meant."
        )
    return number == period


def _refuse_repeat(units: Column) -> None:
    first_seen: dict[str, int] = {}
    for index, cell in enumerate(units.cells):
        first = first_seen.setdefault(cell, index)
        if first != index:
            raise DuplicateUnit(
                f"The unit {quoted(cell)} appears twice, on {units.place(first)} and "
                f"{units.place(index)}. Keep one row: values are never summed."
            )
