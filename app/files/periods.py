"""From period cells to canonical labels in time order."""

import re
from calendar import monthrange
from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime, timedelta

from app.errors import InvalidRequest
from app.files.column import Column
from app.files.dates import MONTHS, match_date, parse_dates
from app.files.year_parts import YearPart, is_short_month, labels_of, short_months, year_part
from pgae.quoting import quoted

_WHOLE_NUMBER = re.compile(r"(?:period ?)?([+-]?\d{1,19})(?:[.,]00?)?")
_COUNT = re.compile(r"([^\W\d_]+)[-_. ]{0,2}(\d{1,9})")  # Week 3
_SERIAL_DATES = range(30_000, 60_000)  # as a spreadsheet counts days
_SERIAL_ZERO = datetime(1899, 12, 30)
# 4.5678 and 4.2024 are numbers, unless their column is known to hold periods.
_NUMBER = re.compile(r"(?!0\d\.)\W*\d+[.,]\d+\W*|.*\de[-+]?\d+")
_COMPACT_DATE = re.compile(r"((?:19|20)\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])")
_COMPACT_PART = re.compile(r"((?:19|20)\d\d)([0-4]\d|5[0-3]|[1-4])")
_COMPACT_YEAR_LAST = re.compile(r"[1-3]?\d(?:[0-3]\d)?(?:19|20)\d\d")


def whole_number(cell: str) -> int | None:
    match = _WHOLE_NUMBER.fullmatch(cell.strip().lower())
    return int(match[1]) if match else None


def kind_of(cell: str) -> str | None:
    """Of period, if the cell could be one."""
    text = " ".join(cell.lower().split())
    if _COMPACT_DATE.fullmatch(text) or match_date(text):
        return "date"
    if whole_number(text) is not None:
        return "number"
    part = None if _NUMBER.fullmatch(text) else year_part(text)
    return "part of a year" if part and part.is_evident else None


def order_of(label: str) -> tuple[int, str]:
    return (0, label) if "-" in label[1:] else (int(label), "")


def parse_periods(column: Column, date_order: str | None) -> tuple[list[str], dict[str, str]]:
    """The labels in time order, and the label of each cell."""
    labels: dict[str, str] = {}
    dates: dict[str, re.Match[str]] = {}
    parts: dict[str, YearPart] = {}
    first_of_kind: dict[str, str] = {}
    for cell in column.distinct():
        text = " ".join(cell.lower().split())
        if (number := whole_number(text)) is not None:
            kind, labels[cell] = "number", str(number)
        elif date := match_date(text):
            kind, dates[cell] = "date", date
        elif part := year_part(text):
            kind, parts[cell] = "part of a year", part
        elif is_short_month(text):
            kind = "month"
        elif (count := _COUNT.fullmatch(text)) and count[1] not in MONTHS:
            kind, labels[cell] = f"number after {quoted(count[1])}", str(int(count[2]))
        else:
            problem = "has no certain place in time" if text else "is empty, as in a row of totals"
            raise column.refusal(
                cell,
                f"{problem}. Each row needs a whole number, or a period such as 2024-01-31, "
                "2024-01, 2024-W05 or FY24 P03.",
            )
        first_of_kind.setdefault(kind, cell)
        if len(first_of_kind) > 1:
            other_kind, other = next(iter(first_of_kind.items()))
            raise column.refusal(
                cell,
                f"is a {kind}, but {column.mention(other)} is a {other_kind}. "
                "Write all periods in one way.",
            )
    if dates:
        labels = parse_dates(column, dates, date_order)
    elif parts:
        labels = labels_of(column, parts)
    elif "month" in first_of_kind:
        labels = short_months(column, column.distinct())
    elif "number" in first_of_kind:
        if (compact := _compact(column, labels)) is None:
            _refuse_year_last(column, labels)
        labels = compact or labels
    return sorted(set(labels.values()), key=order_of), labels


def notes_on(label_of_cell: Mapping[str, str]) -> list[str]:
    """On periods that were read otherwise than they look."""
    cell, label = next(iter(label_of_cell.items()))
    if is_serial_date(cell) and "-" in label:
        return [f"The periods are a spreadsheet's serial dates: {cell} is {label}."]
    if is_short_month(cell):
        return [f"The periods are months: {cell.strip()} is {label}."]
    return [
        f"The week {cell.strip()} lies at new year, and was taken for {label}."
        for cell, label in label_of_cell.items()
        if "W" in label and label[:4] not in cell
    ]


def _compact(column: Column, numbers: dict[str, str]) -> dict[str, str] | None:
    """20240131 and 45322 are dates. 202401 is a part of a year, if a new year shows that it is."""
    if all(map(_COMPACT_DATE.fullmatch, numbers.values())):
        return {cell: _COMPACT_DATE.sub(r"\1-\2-\3", text) for cell, text in numbers.items()}
    if all(map(is_serial_date, numbers.values())):
        return {cell: f"{_SERIAL_ZERO + timedelta(int(n)):%Y-%m-%d}" for cell, n in numbers.items()}
    found = {cell: _COMPACT_PART.fullmatch(text) for cell, text in numbers.items()}
    parts = {
        cell: YearPart(int(match[1]), int(match[2]), "quarter" * (len(match[2]) == 1))
        for cell, match in found.items()
        if match
    }
    alike = len(parts) == len(numbers) and len({*map(len, numbers.values())}) == 1
    return labels_of(column, parts) if alike and len({p.year for p in parts.values()}) > 1 else None


def is_serial_date(cell: str) -> bool:
    return (whole_number(cell) or 0) in _SERIAL_DATES


def _refuse_year_last(column: Column, labels: dict[str, str]) -> None:
    """31012024 and 01022024 are dates that would sort wrongly as numbers."""
    if max(map(len, labels.values())) > 5 and all(
        _COMPACT_YEAR_LAST.fullmatch(text) and not re.fullmatch(r"(19|20)\d{4}", text)
        for text in labels.values()
    ):
        raise column.refusal(
            next(iter(labels)), "looks like a date without separators. Write it like 2024-01-31."
        )


def span_of(label: str) -> tuple[datetime, datetime] | None:
    """The time that a label stands for, or None for a count. A timestamp ends as it starts."""
    try:
        if match := re.fullmatch(r"(\d{4})-(Q?)(\d\d?)", label):
            length = 3 if match[2] else 1
            start = datetime(int(match[1]), length * (int(match[3]) - 1) + 1, 1)
            return start, months_after(start, length)
        if "-" in label[1:]:
            start = datetime.fromisoformat(label)
            return start, start + timedelta(0 if "T" in label else 7 if "W" in label else 1)
    except (ValueError, OverflowError):
        pass
    return None


def months_after(moment: datetime, months: int) -> datetime:
    """On the same day, or on the last of a month that is too short."""
    year, month = divmod(12 * moment.year + moment.month - 1 + months, 12)
    day = min(moment.day, monthrange(year, month + 1)[1])
    return moment.replace(year=year, month=month + 1, day=day)


def readings_of(cell: str, date_order: str | None) -> list[str | None]:
    """A lone cell's label with the day first and with the month first, where it is a time."""

    def reading(order: str) -> str | None:
        with suppress(InvalidRequest):
            [label], _ = parse_periods(Column("period", [cell], [1]), order)
            return label if span_of(label) else None
        return None

    return [reading(date_order or order) for order in ("dmy", "mdy")]
