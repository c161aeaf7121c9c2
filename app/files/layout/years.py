"""A column of years beside one of weeks, months or quarters: together they are the period."""

from dataclasses import replace
from itertools import pairwise

from app.files.layout.names import time_words
from app.files.layout.profile import Profile
from app.files.periods import whole_number

_YEAR = ({"year"}, {"fy"}, {"jahr"})
_LABELS = {
    **dict.fromkeys(("week", "wk", "woche"), "{}-W{}"),
    **dict.fromkeys(("month", "monat"), "{}-{}"),
    "quarter": "{}-Q{}",
}


def joined(columns: list[Profile]) -> tuple[Profile, list[Profile]] | None:
    """The period, and the two that it replaces. None if one of them tells the order alone."""
    years = [each for each in columns if time_words(each.name) in _YEAR and each.is_whole]
    parts = [
        (each, found)
        for each in columns
        if (found := _LABELS.get("".join(time_words(each.name)))) and each.sample
    ]
    if len(years) != 1 or not parts:
        return None
    [year], (part, label) = years, max(parts, key=lambda pair: len(pair[0].distinct))
    cells = list(zip(year.column.cells, part.column.cells, strict=True))
    distinct = {*cells}
    numbers = {(whole_number(y), whole_number(p)) for y, p in distinct}
    counts = [p for _, p in sorted((y, p) for y, p in numbers if y and p is not None)]
    if part.is_whole and all(earlier < later for earlier, later in pairwise(counts)):
        return None

    def spelt(of_year: str, own: str) -> str:
        number = whole_number(own.strip().lstrip("WwQq"))
        if whole_number(of_year) is None:
            return own
        return label.format(whole_number(of_year), own.strip() if number is None else number)

    labels = {pair: spelt(*pair) for pair in distinct}
    name = f"{year.name} and {part.name}"
    return Profile(replace(part.column, name=name, cells=[labels[c] for c in cells])), [year, part]
