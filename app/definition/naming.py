"""What a file's own headings call a unit and a period."""

import re

from app.definition.dated_history import period_name
from app.files import Grid

_NOT_THE_THING = {"id", "ids", "name", "no", "nr", "num", "number", "code", "key", "label"}
_STEPS = ("hour", "day", "week", "month", "quarter", "year")


def names_in(grid: Grid) -> dict[str, str]:
    """`unit_name` and `period_name`, where there is a plainer word than ours."""
    columns = grid.read_as.columns if grid.read_as else {}
    unit, period = (_words(columns.get(role, "")) for role in ("unit", "period"))
    things = [word for word in unit if word not in _NOT_THE_THING]
    found = {"period_name": period_name(grid.periods)}
    if len(things) == 1 and 2 < len(things[0]) < 20 and not re.search("[^s]s$", things[0]):
        found["unit_name"] = things[0]
    if found["period_name"] == "period" and "-" not in grid.periods[-1]:
        found["period_name"] = next((word for word in period if word in _STEPS), "period")
    return {field: word for field, word in found.items() if not field.startswith(f"{word}_")}


def _words(heading: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", heading).lower())
