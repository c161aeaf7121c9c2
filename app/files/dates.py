"""Dates and timestamps in their usual spellings."""

import re
from contextlib import suppress
from datetime import UTC, datetime

from app.files.column import Column

_MONTH_NAMES = (
    "january february march april may june july august september october november december"
)
MONTHS = {
    name[:length]: number
    for number, name in enumerate(_MONTH_NAMES.split(), start=1)
    for length in (3, 4, None)
}

_WEEK = r"(?:(?:w[/.]?[ecb]\.?|w(?:ee)?k (?:of|end(?:ing)?|starting|beginning|commencing)):? ?)?"
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]? )?"
_DAY = r"(?P<d>\d\d?)(?:st|nd|rd|th)?"
_MONTH_NAME = rf"(?P<m>{'|'.join(MONTHS)})\.?"
_YEAR = r"(?P<y>\d{4}|\d\d)"
_GAP = r"[-/.] ?"
_TIME = (
    r"(?:(?:t|,? )(?P<hour>\d\d?)(?P<rest>:\d\d(?::\d\d(?:\.\d+)?)?) ?(?P<half>am|pm)?"
    r" ?(?P<zone>z|utc|gmt|[+-]\d\d(?::?\d\d)?)?)?"
)
_SPELLINGS = [
    re.compile(_WEEK + _WEEKDAY + day + _TIME)
    for day in (
        rf"(?P<y>\d{{4}}){_GAP}(?P<m>\d\d?){_GAP}(?P<d>\d\d?)\.?",
        r"x(?P<y>\d{4})\.(?P<m>\d\d)\.(?P<d>\d\d)",  # as R heads a column
        r"(?P<y>\d{4})-(?P<m>\d\d)-(?P<d>\d\d)/\d{4}-\d\d-\d\d",  # a week, as pandas writes it
        r"(?P<y>\d{4})年(?P<m>\d\d?)月(?P<d>\d\d?)日",
        rf"(?P<y>\d{{4}})[- ]{_MONTH_NAME}[- ]{_DAY}",
        rf"{_DAY}\.?[-/ ]?{_MONTH_NAME},?[-/ ]?{_YEAR}",
        rf"{_MONTH_NAME}[- ]{_DAY},?[- ]{_YEAR}",
        rf"(?P<first>\d\d?){_GAP}(?P<second>\d\d?){_GAP}{_YEAR}",
    )
]
_FIRST_SHORT_YEAR = 1969  # as in POSIX
_MAX_SHORT_YEAR_SPAN = 60


def match_date(text: str) -> re.Match[str] | None:
    return next(filter(None, (spelling.fullmatch(text) for spelling in _SPELLINGS)), None)


def parse_dates(
    column: Column, found: dict[str, re.Match[str]], order: str | None
) -> dict[str, str]:
    """The ISO label of each cell. As text, the labels sort in time order."""
    moments = _settle_order(column, found, order)
    short = [cell for cell, match in found.items() if len(match["y"]) == 2]
    years = [moments[cell].year for cell in short]
    if short and max(years) - min(years) > _MAX_SHORT_YEAR_SPAN:
        raise column.refusal(short[0], "leaves the century unclear. Write years with four digits.")
    if all(moment.time() == datetime.min.time() for moment in moments.values()):
        return {cell: moment.date().isoformat() for cell, moment in moments.items()}
    zoned = [cell for cell, moment in moments.items() if moment.tzinfo]
    local = [cell for cell, moment in moments.items() if not moment.tzinfo]
    if zoned and local:
        raise column.refusal(
            local[0], f"has no time zone, but {column.mention(zoned[0])} has. Give one to all."
        )
    return {
        cell: (moment.astimezone(UTC) if zoned else moment).isoformat()
        for cell, moment in moments.items()
    }


def full_year(short: int) -> int:
    return _FIRST_SHORT_YEAR + (short - _FIRST_SHORT_YEAR) % 100


def moments_of(cell: str, order: str | None) -> list[datetime]:
    """What a lone cell with a time of day could mean, midnight included."""
    match = match_date(" ".join(cell.lower().split()))
    if match is None or match["hour"] is None:
        return []
    return [moment for each in ("dmy", "mdy") if (moment := _moment(match, order or each))]


def _settle_order(
    column: Column, found: dict[str, re.Match[str]], declared: str | None
) -> dict[str, datetime]:
    """The one reading under which every cell is a date."""
    orders = [declared] if declared else ["dmy", "mdy"]
    readings = [{cell: _moment(match, order) for cell, match in found.items()} for order in orders]
    for cell in found:
        if not any(reading[cell] for reading in readings):
            under = f" with date_order={declared}" if declared else ""
            raise column.refusal(cell, f"is not a valid date{under}.")
    complete = [
        {cell: moment for cell, moment in reading.items() if moment}
        for reading in readings
        if all(reading.values())
    ]
    if not complete:
        month_first, day_first = (next(c for c in found if not reading[c]) for reading in readings)
        raise column.refusal(
            day_first,
            f"has the day first, but {column.mention(month_first)} has the month first. "
            "Write all dates in one way.",
        )
    rivals = complete[1:]
    if not declared and all(year_first := [_moment(match, "ymd") for match in found.values()]):
        rivals.append({cell: day for cell, day in zip(found, year_first, strict=True) if day})
    for cell, moment in complete[0].items():
        for rival in rivals:
            if rival[cell] != moment:
                option = ", or with a file, pass date_order=dmy or date_order=mdy"
                raise column.refusal(
                    cell,
                    f"could be {moment.date()} or {rival[cell].date()}, and no other date shows "
                    f"which. Write dates like 2024-01-31{option}.",
                )
    return complete[0]


def _moment(match: re.Match[str], order: str) -> datetime | None:
    parts = match.groupdict()
    if "first" in parts:
        parts |= zip(order, (parts["first"], parts["second"], parts["y"]), strict=True)
    year = full_year(int(parts["y"])) if len(parts["y"]) == 2 else int(parts["y"])
    month = MONTHS.get(parts["m"]) or int(parts["m"])
    hour = int(parts["hour"] or 0)
    if parts["half"] and hour <= 12:
        hour = hour % 12 + (12 if parts["half"] == "pm" else 0)
    zone = "Z" if parts["zone"] in ("z", "utc", "gmt") else parts["zone"] or ""
    clock = f"{hour:02}{parts['rest'] or ':00'}{zone}"
    # The years at the ends of the calendar are placeholders, and overflow on the way to UTC.
    if 1000 <= year < 9999:
        with suppress(ValueError):
            return datetime.fromisoformat(f"{year}-{month:02}-{int(parts['d']):02}T{clock}")
    return None
