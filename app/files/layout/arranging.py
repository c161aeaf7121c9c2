"""From a table of any layout to columns by role, and what was taken for what."""

from dataclasses import replace

from app.errors import InvalidRequest, TooLarge
from app.files.column import Column
from app.files.layout import wide
from app.files.layout.needs import Needs, metric_key
from app.files.layout.profile import NAMED_TIME, Profile
from app.files.layout.roles import Roles
from app.files.layout.table import Table
from app.files.periods import kind_of
from app.files.values import is_number
from pgae.quoting import listed
from pgae.schemas.files import ReadAs

_SHOWN_IGNORED = 100


def arranged(table: Table, needs: Needs, max_rows: int) -> tuple[dict[str, Column], ReadAs]:
    named = {key: Profile(column) for key, column in table.named.items()}
    free = list(map(Profile, table.others))
    layout, across = _layout(named, free, needs)
    made: dict[str, Profile] = {}
    if across:
        if len(across) * len(across[0].column.cells) > max_rows:
            raise TooLarge(f"The file has more than {max_rows:,} values, which is the limit.")
        if len(needs.metrics) > 1:
            raise InvalidRequest(
                f"A wide sheet holds one metric, not {listed(needs.metrics)}. Give each metric a "
                "column, with a row for each unit and period."
            )
        heads, values = map(Profile, wide.melted(across, table.header_place))
        made = {"unit" if layout == "units_across" else "period": heads, "value": values}
        beside = [each for each in free if each not in {*across}][: wide.MOST_BESIDE]
        named = {key: _repeated(each, len(across)) for key, each in named.items()}
        free = [_repeated(each, len(across)) for each in beside if not each.counts_rows]
    taken = Roles(named | made, free, needs, table.header).settle()
    columns = {key: replace(each.column, name=key.replace("_", " ")) for key, each in taken.items()}
    names = {key: each.name for key, each in taken.items() if key not in made}
    if "period" not in needs.required and kind_of(names.get("value", "")) not in (None, "number"):
        rows = len(columns["unit"].cells)  # One period's values may stand under its date.
        heading = [names["value"]] * rows, [table.header_place] * rows
        columns.setdefault("date", Column("date", *heading, columns["unit"].counted_in))
    else:
        _refuse_data_as_header(names, table)
    used = {*names.values(), *(each.name for each in across)}
    ignored = [name for name in table.header if name and name not in used][:_SHOWN_IGNORED]
    return columns, ReadAs(layout=layout, columns=names, ignored=ignored)


def is_plain(read_as: ReadAs) -> bool:
    """Whether there is nothing to say about it."""
    as_named = all(metric_key(name) == key for key, name in read_as.columns.items())
    return as_named and read_as.layout == "long" and read_as.sheet is None


def _layout(
    named: dict[str, Profile], free: list[Profile], needs: Needs
) -> tuple[str, list[Profile]]:
    """And the columns that stand for periods or units. It adds the period that it finds."""
    if {*named} & {*needs.values} or {"unit", "period"} <= {*named}:
        return "long", []
    period = None if "unit" in named else wide.lone_period(named, free)
    across = [] if "period" in named else wide.period_columns(free)
    if across and wide.periods_are_across(across, None if period in across else period):
        return "periods_across", across
    if period and not Roles(named, free, needs, []).pairs(NAMED_TIME):
        one_row = len(period.column.cells) == 1
        if ("period" in needs.required or one_row) and (units := wide.unit_columns(free, period)):
            named.setdefault("date" if "date" in named else "period", period)
            free[:] = [each for each in free if each is not period]
            return "units_across", units
    return "long", []


def _repeated(profile: Profile, times: int) -> Profile:
    return Profile(wide.repeated(profile.column, times))


def _refuse_data_as_header(names: dict[str, str], table: Table) -> None:
    """Or else the first row would be lost in silence."""
    if kind_of(names.get("period", "")) or is_number(names.get("value", "")):
        raise InvalidRequest(
            f"The file seems to have no header: it starts with {listed(table.header)}. Put the "
            "names of the columns above them."
        )
