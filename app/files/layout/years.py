"""A column of years beside one of weeks, months or other parts: together they are the period."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from app.files.cells import Cells
from app.files.layout.names import names_a_fiscal_year, names_a_year, time_words
from app.files.layout.profile import Profile
from app.files.periods import whole_number

_LABELS = {
    **dict.fromkeys(("week", "wk", "woche"), "{} W{}"),
    **dict.fromkeys(("month", "monat"), "{} M{}"),
    "quarter": "{} Q{}",
    "period": "{} P{}",
}


def joined(columns: list[Profile], unit: Profile | None) -> tuple[Profile, list[Profile]] | None:
    """The period, and the two that it replaces. None if one of them tells the order alone."""
    years = [each for each in columns if names_a_year(each.name) and _holds_numbers(each)]
    parts = [
        (each, found)
        for each in columns
        if (found := _LABELS.get("".join(time_words(each.name)))) and each.sample
    ]
    if len(years) != 1 or not parts:
        return None
    [year], (part, label) = years, max(parts, key=lambda pair: pair[0].count)
    ids = [each for each in columns if each.as_unit > 1 and not each.is_unique]
    unit = unit or max(ids, key=lambda each: each.count, default=None)
    if label == _LABELS["period"] and unit and not year.varies_within(unit):
        return None  # such as the year in which it opened
    pairs, codes = np.unique(year.codes * part.count + part.codes, return_inverse=True)
    cells = [
        (year.distinct[n // part.count], part.distinct[n % part.count]) for n in pairs.tolist()
    ]
    numbers = {(_number(y), _number(p)) for y, p in cells}
    counts = [p for _, p in sorted((y, p) for y, p in numbers if y and p is not None)]
    if part.is_whole and all(earlier < later for earlier, later in pairwise(counts)):
        return None
    fiscal = "FY" * (names_a_fiscal_year(year.name) or names_a_fiscal_year(part.name))

    def spelt(of_year: str, own: str) -> str:
        if _number(of_year) is None:
            return own
        first = f"{'FY' if 'fy' in of_year.lower() else fiscal}{_number(of_year)}"
        return (
            f"{first} {own.strip()}" if _number(own) is None else label.format(first, _number(own))
        )

    labels = Cells.of([spelt(*pair) for pair in cells]).take(codes)
    name = f"{year.name} and {part.name}"
    return Profile(replace(part.column, name=name, cells=labels)), [year, part]


def _holds_numbers(column: Profile) -> bool:
    return sum(_number(cell) is not None for cell in column.sample) > 0.9 * len(column.sample)


def _number(cell: str) -> int | None:
    return whole_number(cell.strip().lstrip("FfYyWwQqPp"))
