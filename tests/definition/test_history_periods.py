"""A dated history is put in the periods of its calendar."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from app.definition.dated_history import calendar_after
from app.definition.history_periods import on_calendar, step_of_rows
from app.definition.series import Series
from app.errors import InvalidRequest
from app.files import FileOptions, Grid, read_panel
from pgae.schemas.calendar import Calendar

MONDAY = date(2027, 1, 4)


def days(first: int, beyond: int, step: int = 1, trading: int = 7) -> list[str]:
    return [str(MONDAY + timedelta(n)) for n in range(first, beyond, step) if n % 7 < trading]


def history(labels: Iterable[str], blank: Iterable[str] = (), mark: Any = None) -> Grid:
    rows = [*(f"a,{each},1" for each in labels), *(f"a,{each}," for each in blank)]
    return read_panel(
        "\n".join(["unit,period,value", *rows]).encode(), FileOptions(dates_mark=mark)
    )


def placed(grid: Grid, **calendar: Any) -> tuple[Grid, Calendar | None]:
    rolled, settled = on_calendar(grid, Calendar(**calendar), Series(None))
    return rolled, calendar_after(rolled.periods, settled, by_ends=rolled.dated_by_ends)


OPENING_HOURS = [f"{day}T{hour:02}:00" for day in days(0, 21, trading=6) for hour in range(9, 17)]


@pytest.mark.parametrize(
    ("grid", "given", "labels", "values", "settled"),
    [
        (history(days(-3, 24)), {"every": "week"}, days(0, 21, 7), 7, {"start": "2027-02-01"}),
        (history(days(0, 21)), {"every": "week"}, days(0, 21, 7), 7, {"start": "2027-01-25"}),
        (history(days(0, 21)), {"every": "week", "start": "2027-03-03"}, days(2, 16, 7), 7, {}),
        (
            history(days(0, 21), blank=days(21, 40)),
            {"every": "week"},
            days(0, 21, 7),
            7,
            {"start": "2027-01-25"},
        ),
        (
            history(days(0, 21, trading=5)),
            {"every": "week"},
            days(0, 21, 7),
            5,
            {"start": "2027-01-25", "skip": ["saturday", "sunday"]},
        ),
        (
            history(days(0, 95)),
            {"every": "month"},
            ["2027-02-01", "2027-03-01"],
            [28, 31],
            {"start": "2027-05-01"},
        ),
        (
            history(days(5, 40, 7), mark="end"),
            {"every": "P2W"},
            days(6, 34, 14),
            2,
            {"start": "2027-02-07"},
        ),
        (
            history(OPENING_HOURS),
            {"every": "day"},
            days(0, 21, trading=6),
            8,
            {"start": "2027-01-25", "skip": ["sunday"]},
        ),
        (
            history(days(0, 21)),
            {"skip": ["sunday"]},
            days(0, 21, trading=6),
            1,
            {"start": "2027-01-25", "every": "day"},
        ),
        (
            history(days(0, 21, trading=6), blank=days(6, 21, 7)),
            {},
            days(0, 21, trading=6),
            1,
            {"start": "2027-01-25", "every": "day", "skip": ["sunday"]},
        ),
        (
            history(days(0, 21, trading=5), mark="end"),
            {},
            days(0, 21, trading=5),
            1,
            {"start": "2027-01-25", "every": "day", "skip": ["saturday", "sunday"]},
        ),
    ],
)
def test_a_history_gets_a_column_for_each_whole_period(
    grid: Grid, given: dict[str, Any], labels: list[str], values: Any, settled: dict[str, Any]
) -> None:
    rolled, calendar = placed(grid, **given)
    assert (rolled.periods, calendar) == (labels, Calendar(**given | settled))
    assert_array_equal(rolled.values[0], values)
    assert calendar is not None
    for source in (grid, rolled):
        again, same = placed(source, **calendar.model_dump())
        assert (again.periods, same) == (labels, calendar)
        assert_array_equal(again.values, rolled.values)


def test_a_week_that_lacks_a_day_or_all_of_them_is_a_gap() -> None:
    rolled, _ = placed(history([*days(0, 9), *days(10, 21), *days(28, 35)]), every="week")
    assert_array_equal(rolled.values[0], [7, np.nan, 7, np.nan, 7])
    assert rolled.absent == {"2027-01-25"}
    assert "Wednesday 2027-01-13" in str(rolled.read_as)


@pytest.mark.parametrize(
    ("labels", "every"),
    [
        (days(0, 70, 7), "week"),
        ([*days(0, 35, 7), *days(36, 37), *days(42, 70, 7)], "week"),
        (["2027-01-04", "2027-02-01", "2027-03-01", "2027-04-05", "2027-05-03"], "month"),
        (["1", "2", "3"], "week"),
    ],
)
def test_rows_as_long_as_the_periods_are_kept_as_they_are(labels: list[str], every: str) -> None:
    grid = history(labels)
    kept, _ = placed(grid, start="2027-06-07", every=every)
    assert (kept.periods, kept.read_as) == (grid.periods, grid.read_as)
    assert kept.values is grid.values


@pytest.mark.parametrize(
    ("labels", "every", "cause"),
    [
        (days(0, 70, 7), "day", "7 days apart, and cannot be split into the calendar's days"),
        (["2027-01", "2027-02", "2027-03"], "week", "cannot be split into the calendar's weeks"),
        (days(0, 140, 7), "month", "weeks.*straddle the calendar's months"),
        (days(0, 10), "week", "only 1 whole week"),
        (["9998-01-01", "9998-01-02"], "P1Y", "too far"),
    ],
)
def test_a_history_that_makes_no_periods_is_refused(
    labels: list[str], every: str, cause: str
) -> None:
    with pytest.raises(InvalidRequest, match=f"^history: .*{cause}"):
        placed(history(labels), every=every)


@pytest.mark.parametrize(
    ("grid", "start", "said"),
    [
        (history(days(0, 35, 7)), "2027-02-10", "Mondays, but .* Wednesday.*02-08 or 2027-02-15"),
        (history(days(6, 35, 7)), "2027-02-08", "Sundays.*dates_mark=end"),
        (history(["2027-W01", "2027-W02"]), "2027-02-10", "Mondays"),
        (history(["2027-01", "2027-02"]), "2027-03-15", "on day 1 of the month"),
        (history(days(0, 35, 7)), "2027-06-07T06:00", None),
        (history(days(6, 35, 7), mark="end"), "2027-02-08", None),
        (history(["2027-01-31", "2027-02-28"]), "2027-06-01", None),
        (history(days(0, 35)), "2027-02-10", None),
    ],
)
def test_a_start_on_another_day_than_the_historys_is_warned_of(
    grid: Grid, start: str, said: str | None
) -> None:
    warnings = placed(grid, start=start)[0].warnings
    assert [each.code for each in warnings] == ["start_out_of_step"] * bool(said)
    assert said is None or re.search(said, warnings[0].message)


def test_a_file_tells_its_own_step() -> None:
    of_labels = {"hour": OPENING_HOURS, "day": days(0, 21, trading=5), "week": days(0, 21, 7)}
    for step, labels in [*of_labels.items(), (None, ["1", "2", "3"])]:
        assert step_of_rows(history(labels)) == step
