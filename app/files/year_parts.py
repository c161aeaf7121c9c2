"""Periods that are a year and a number within it, in any words: FY25 P03, 2025-46, Jan 2024.

They sort by the year and then the number. They are the calendar's months, weeks or quarters only
where their words and their numbers allow it.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import date

from app.files.column import Column
from app.files.dates import MONTHS, full_year

_TOKEN = re.compile(r"\d+|[^\W\d_]+")
_WORDS = {
    **dict.fromkeys(("m", "mo", "month", "monat"), "month"),
    **dict.fromkeys(("w", "wk", "week", "kw", "cw", "woche"), "week"),
    **dict.fromkeys(("q", "qtr", "quarter"), "quarter"),
    **dict.fromkeys(("p", "per", "period"), "period"),
}
_FISCAL, _OF_THE_YEAR = {"fy", "fiscal", "fw", "fm", "fp"}, {"y", "cy", "year"}
_MOST = {"month": 12, "week": 53, "quarter": 4}
_LABELS = {"month": "{}-{:02}", "week": "{}-W{:02}", "quarter": "{}-Q{}"}
_LAST_WEEKS = 50  # and on; an unnamed part that ends a year earlier is no week
_MOST_FORTNIGHTS = 27
_FEWEST_DAYS = 28  # of a month
_SHORT_MONTH = re.compile(rf"({'|'.join(MONTHS)})\.?[-/ ]?['\u2019]?(\d\d)")
_NEAR = 8  # weeks
COUNTED = re.compile(r"(\d{4})-P(\d+)")  # the label of a part that is not the calendar's


@dataclass(frozen=True)
class YearPart:
    year: int
    number: int
    word: str = ""  # what the part is called, if anything
    is_fiscal: bool = False

    @property
    def is_evident(self) -> bool:
        """Whether it shows itself to be a period, in a column of any name."""
        return 1900 <= self.year < 2100 and self.word in ("", *_WORDS.values()) and self.number < 54


def year_part(text: str) -> YearPart | None:
    """Of a cell in lower case."""
    tokens = _TOKEN.findall(text)
    numbers = [token for token in tokens if token.isdecimal()]
    words = {token for token in tokens if not token.isdecimal()} - _OF_THE_YEAR
    is_fiscal, words = bool(words & _FISCAL), words - _FISCAL
    short = re.search(r"fy ?'?(\d\d)(?!\d)", text)
    year = short[1] if short else next((number for number in numbers if len(number) == 4), None)
    if year is None or len(words) > 1 or re.fullmatch(r"\d{4}[.,]\d+|[-+(].*|.*[^\w.]", text):
        return None
    numbers.remove(year)
    word = next(iter(words), "")
    if word in MONTHS and not (numbers or is_fiscal):  # A fiscal year may start in any month.
        return YearPart(int(year), MONTHS[word], "month")
    if len(numbers) != 1 or len(numbers[0]) > 3 or word in MONTHS:
        return None
    number, word = int(numbers[0]), _WORDS.get(word, word)
    if number > _MOST.get(word, number):
        return None
    return YearPart(int(year) + 2000 * bool(short), number, word, is_fiscal)


def is_short_month(cell: str) -> bool:
    """As Jan-25, which may also be the 25th of January."""
    return _SHORT_MONTH.fullmatch(cell.strip().lower()) is not None


def short_months(column: Column, cells: list[str]) -> dict[str, str]:
    """The label of each, unless they look like days: those would lie years apart as months."""
    found = {c: m for c in cells if (m := _SHORT_MONTH.fullmatch(c.strip().lower()))}
    parts = {cell: (full_year(int(match[2])), MONTHS[match[1]]) for cell, match in found.items()}
    counts = {12 * year + month for year, month in parts.values()}
    years, span = {year for year, _ in parts.values()}, max(counts) - min(counts)
    look_like_months = span < 12 or (span <= 2 * len(counts) and len(years) < _FEWEST_DAYS)
    if not look_like_months or years == {2001}:
        raise column.refusal(
            cells[0],
            "could be a month or a day. Write years with four digits, as in Jan 2025 or "
            "2025-01-25.",
        )
    return {cell: _LABELS["month"].format(*part) for cell, part in parts.items()}


def labels_of(column: Column, parts: dict[str, YearPart]) -> dict[str, str]:
    """Of each cell. As text, they sort in time order."""
    named = {part.word: cell for cell, part in reversed(parts.items()) if part.word}
    if len(named) > 1:
        one, other, *_ = named.values()
        raise column.refusal(
            one, f"is of another kind than {column.mention(other)}. Write all periods in one way."
        )
    if "week" in named or (not named and max(p.number for p in parts.values()) >= _LAST_WEEKS):
        parts = _in_iso_years(column, parts)
    found = parts.values()
    spans_years = all(not part.word and part.number == (part.year + 1) % 100 for part in found)
    if spans_years and len({*found}) > 1:  # 2023/24
        return {cell: str(part.year) for cell, part in parts.items()}
    digits = max(len(str(part.number)) for part in found)
    form = _LABELS.get(
        _of_the_calendar(found, next(iter(named), "")), f"{{:04}}-P{{:0{max(digits, 2)}}}"
    )
    return {cell: form.format(part.year, part.number) for cell, part in parts.items()}


def _in_iso_years(column: Column, parts: dict[str, YearPart]) -> dict[str, YearPart]:
    """30 December 2024 is in week 1 of 2025, but exports often give it the year of its date."""
    weeks, moved = {(part.year, part.number) for part in parts.values()}, dict(parts)
    for cell, part in parts.items():
        if part.is_fiscal or part.number not in (1, 52, 53) or not 1900 <= part.year < 2100:
            continue
        if part.number == 1:
            day, own_end, other_end = date(part.year, 12, 31), range(2, _NEAR), (51, 52)
        else:
            day, own_end, other_end = date(part.year, 1, 1), range(52 - _NEAR, 52), (1, 2)
        year, week, _ = day.isocalendar()
        is_alone = not any((part.year, number) in weeks for number in own_end)
        if week == part.number and is_alone and all((part.year, n) in weeks for n in other_end):
            if (year, week) in weeks:
                raise column.refusal(
                    cell,
                    f"seems to be a part of week {week} of {year}, under the year of its date. "
                    "Group the weeks by their ISO year.",
                )
            moved[cell] = replace(part, year=year)
    return moved


def _of_the_calendar(parts: Collection[YearPart], word: str) -> str:
    numbers = {(part.year, part.number) for part in parts}
    last = dict(sorted(numbers))  # of each year
    highest, ends = max(last.values()), list(last.values())[:-1]
    if not word and highest <= _MOST["month"]:
        word = "month"
    elif not word and highest > _MOST_FORTNIGHTS and min(ends, default=highest + 52) >= _LAST_WEEKS:
        word = "week"
    if any(part.is_fiscal or not 0 < part.number <= _MOST.get(word, 0) for part in parts):
        return ""
    for year, number in last.items() if word == "week" else ():
        weeks = date(max(year, 1), 12, 28).isocalendar().week
        if number > weeks or (number == 52 < weeks and (year + 1, 1) in numbers):
            return ""
    return word
