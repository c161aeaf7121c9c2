"""Dated rows are put on a calendar's periods, and added up only where all of them are there."""

from collections.abc import Iterable
from datetime import UTC, date, datetime, timedelta
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from app.definition.rolling_up import OnPeriods, on_periods
from app.definition.series import Series
from app.definition.timeline import timeline_of
from app.errors import InvalidRequest
from app.files import FileOptions, read_panel
from pgae.schemas.calendar import Calendar
from pgae.schemas.metrics import Metric

MONDAY = date(2027, 1, 4)
PARIS = ZoneInfo("Europe/Paris")
NAN = np.nan


def days(first: int, beyond: int, step: int = 1, but: Iterable[int] = ()) -> list[str]:
    """Counted from the calendar's first Monday."""
    return [str(MONDAY + timedelta(n)) for n in range(first, beyond, step) if n not in but]


def hours(start: datetime, count: int, step: int = 1) -> list[str]:
    return [(start + timedelta(hours=n * step)).isoformat() for n in range(count)]


def rolled(dates: list[str] | dict[str, list[str]], mark: Any = None, **calendar: Any) -> OnPeriods:
    """Every row holds 1, so a sum counts them."""
    by_unit = dates if isinstance(dates, dict) else {"a": dates}
    rows = "".join(f"{unit},{day},1\n" for unit, own in by_unit.items() for day in own)
    grid = read_panel(f"unit,period,value\n{rows}".encode(), FileOptions(dates_mark=mark))
    given = Calendar(**{"start": str(MONDAY), "every": "week"} | calendar)
    return on_periods(grid, timeline_of(given, 30), Series(None))


def check(found: OnPeriods, values: dict[int, float], incomplete: Iterable[int] = ()) -> None:
    assert (found.periods, found.incomplete) == (list(values), list(incomplete))
    assert_array_equal(found.values[0, 0], list(values.values()))


@pytest.mark.parametrize(
    ("dates", "given", "values", "incomplete"),
    [
        (days(-10, 14), {}, {1: 7, 2: 7}, []),
        (days(0, 10), {}, {1: 7, 2: NAN}, [2]),
        (days(2, 14), {}, {1: NAN, 2: 7}, [1]),
        (days(0, 21, but=range(7, 14)), {}, {1: 7, 3: 7}, []),
        (days(0, 18, but=range(7, 14)), {}, {1: 7, 3: NAN}, [3]),
        (days(-14, 0), {}, {}, []),
        (days(203, 230), {}, {30: 7}, []),
        (days(0, 6), {}, {1: NAN}, [1]),
        (days(0, 6), {"skip": ["sunday"]}, {1: 6}, []),
        (days(0, 7), {"skip": ["sunday"]}, {1: 7}, []),
        (days(-7, 6, but=[-1]), {}, {1: 6}, []),
        (days(-7, 4, but=[-2, -1]), {}, {1: NAN}, [1]),
        (days(0, 15, but=[6, 13]), {}, {1: 6, 2: 6, 3: NAN}, [3]),
        (days(-7, 21, 7), {}, {1: 1, 2: 1, 3: 1}, []),
        (days(6, 21, 7), {"mark": "end"}, {1: 1, 2: 1, 3: 1}, []),
        (days(0, 14), {"mark": "end"}, {1: 7, 2: 7}, []),
        (days(0, 21, 7), {"every": "P2W"}, {1: 2, 2: NAN}, [2]),
        (days(7, 8), {}, {2: 1}, []),
        (days(9, 10), {}, {2: NAN}, [2]),
        (days(13, 14), {"mark": "end"}, {2: 1}, []),
        (days(13, 14), {"mark": "start"}, {2: NAN}, [2]),
        (days(3, 4), {"every": "day"}, {4: 1}, []),
        (days(4, 8, 3), {"every": "day"}, {5: 1, 8: 1}, []),
        (days(5, 9), {"every": "day", "skip": ["sunday"]}, {6: 1, 7: 1, 8: 1}, []),
        (days(0, 7), {"start": "2027-01-04T06:00", "time_zone": "Asia/Tokyo"}, {1: 7}, []),
        (["2027-W01", "2027-W03"], {}, {1: 1, 3: 1}, []),
        (days(-3, 60), {"start": "2027-01-01", "every": "month"}, {1: 31, 2: 28, 3: NAN}, [3]),
        (["2027-01", "2027-02"], {"start": "2027-01-01", "every": "month"}, {1: 1, 2: 1}, []),
        (["2027-02-01"], {"start": "2027-01-01", "every": "month"}, {2: 1}, []),
        (["2027-02-01", "2027-03-01"], {"start": "2027-01-01", "every": "month"}, {2: 1, 3: 1}, []),
        (["2027-01-31", "2027-02-28"], {"start": "2027-01-01", "every": "month"}, {1: 1, 2: 1}, []),
        (["2027-02-28", "2027-03-30"], {"start": "2027-01-30", "every": "month"}, {2: 1, 3: 1}, []),
        (
            ["2027-01", "2027-02", "2027-03", "2027-04"],
            {"start": "2027-01-01", "every": "P3M"},
            {1: 3, 2: NAN},
            [2],
        ),
        (hours(datetime(2027, 1, 4), 30), {"every": "day"}, {1: 24, 2: NAN}, [2]),
        (hours(datetime(2027, 1, 4, 1), 24), {"every": "day", "mark": "end"}, {1: 24}, []),
        (hours(datetime(2027, 1, 4, 5), 2), {"every": "hour"}, {6: 1, 7: 1}, []),
        (hours(datetime(2027, 1, 4, 5), 1), {"every": "hour"}, {6: 1}, []),
        (hours(datetime(2027, 1, 4, 5), 1), {"every": "day"}, {1: NAN}, [1]),
        (["2027-01-04T00:00Z"], {"every": "hour", "time_zone": "Europe/Paris"}, {2: 1}, []),
        (hours(datetime(2027, 1, 4, 23, 59, 59), 7, 24), {}, {1: 7}, []),
    ],
)
def test_rows_land_in_their_periods(
    dates: list[str], given: dict[str, Any], values: dict[int, float], incomplete: list[int]
) -> None:
    check(rolled(dates, **given), values, incomplete)


@pytest.mark.parametrize(("day", "name"), [(6, "Sunday 2027-01-10"), (2, "Wednesday 2027-01-06")])
def test_a_day_with_no_rows_in_the_midst_of_a_table_is_named(day: int, name: str) -> None:
    found = rolled(days(0, 14, but=[day]))
    check(found, {1: 6, 2: 7})
    assert found.silences == {1: [name]}


@pytest.mark.parametrize(("start", "length"), [("2027-03-27", 23), ("2027-10-30", 25)])
def test_a_day_has_the_hours_that_the_clocks_give_it(start: str, length: int) -> None:
    midnight = datetime.fromisoformat(start).replace(tzinfo=PARIS).astimezone(UTC)
    zoned, calendar = hours(midnight, 48 + length), {"start": start, "time_zone": "Europe/Paris"}
    check(rolled(zoned, every="day", **calendar), {1: 24, 2: length, 3: 24})
    local = {f"{datetime.fromisoformat(each).astimezone(PARIS):%Y-%m-%dT%H:%M}" for each in zoned}
    check(rolled(sorted(local), every="day", **calendar), {1: 24, 2: min(length, 24), 3: 24})
    for step, in_a_week in ((24, 7), (6, 28)):
        on_the_wall = hours(midnight.astimezone(PARIS), in_a_week, step)
        in_utc = [datetime.fromisoformat(each).astimezone(UTC).isoformat() for each in on_the_wall]
        check(rolled(in_utc, **calendar), {1: in_a_week})


def test_the_night_is_not_awaited_where_earlier_days_show_the_opening_hours() -> None:
    opening = [each for day in (2, 3, 4, 5) for each in hours(datetime(2027, 1, day, 9), 8)]
    check(rolled(opening[:-1], every="day"), {1: 8, 2: NAN}, [2])


def test_a_unit_is_missing_only_for_a_day_on_which_it_usually_trades() -> None:
    found = rolled(
        {
            "always": days(-14, 14),
            "late": days(-14, 13),
            "never_on_sundays": days(-14, 14, but=[-8, -1, 6, 13]),
            "new": days(2, 14),
            "shut_once": days(-14, 14, but=[-4, 3]),
        }
    )
    assert_array_equal(found.values[0], [[7, 7], [7, NAN], [6, 6], [NAN, 7], [NAN, 7]])
    assert found.incomplete == []
    assert '"late", "new", "shut_once"' in found.notes[-1].replace("'", '"')


@pytest.mark.parametrize("seed", range(5))
def test_later_rows_never_change_a_value(seed: int) -> None:
    rng, first = np.random.default_rng(seed), -7 * seed
    shut = {f"u{n}": rng.choice(7, n % 3, replace=False) for n in range(12)}
    own = {
        unit: [n for n in range(first, 35) if n % 7 not in off and rng.random() > 0.03]
        for unit, off in shut.items()
    }

    def up_to(beyond: int) -> OnPeriods:
        return rolled({u: [days(n, n + 1)[0] for n in own[u] if n < beyond] for u in own})

    final = up_to(35).values[0]
    assert np.isfinite(final).mean() > 0.6
    for beyond in range(5, 35):
        so_far = up_to(beyond).values[0]
        given = np.isfinite(so_far)
        assert_array_equal(so_far[given], final[:, : so_far.shape[1]][given])


def test_each_metric_is_rolled_up_in_its_own_way() -> None:
    rows = "".join(f"a,{day},{n},{n},{n > 9}\n" for n, day in enumerate(days(0, 14)))
    data = f"unit,period,sales,price,treated\n{rows}".encode()
    grid = read_panel(data, FileOptions(), metrics=["sales", "price"], with_treated=True)
    series = Series(
        [Metric(name="sales"), Metric(name="cost"), Metric(name="price", rollup="mean")]
    )
    found = on_periods(grid, timeline_of(Calendar(start=str(MONDAY), every="week"), 4), series)
    assert_array_equal(found.values[:, 0], [[21, 70], [NAN, NAN], [3, 10]])
    assert_array_equal(found.treated, [[0, 1]])
    assert "added up into weeks" in found.notes[0]
    assert "price" in found.notes[0]


@pytest.mark.parametrize("dates", [days(0, 8), days(0, 7), days(6, 9), days(6, 7)])
def test_rows_on_a_skipped_day_are_named(dates: list[str]) -> None:
    found = rolled(dates, every="day", skip=["sunday"])
    assert np.nansum(found.values) == len(dates) - 1
    assert found.notes == ["The rows of Sundays were ignored, as the calendar skips those days."]


@pytest.mark.parametrize(
    ("dates", "given", "cause"),
    [
        (days(0, 21, 7), {"every": "day"}, "weeks, which are longer than the calendar's days"),
        (["2027-01", "2027-02"], {}, "months, which are longer than the calendar's weeks"),
        (days(0, 3), {"every": "hour"}, "days, which are longer than the calendar's hours"),
        (days(0, 1), {"every": "hour"}, "days, which are longer than the calendar's hours"),
        (days(6, 21, 7), {}, "Sunday 2027-01-10.*dates_mark=end"),
        (days(7, 22, 7), {"mark": "end"}, "dates_mark=start"),
        (days(2, 21, 7), {}, "Wednesday.*straddle.*Monday"),
        (days(0, 22, 7), {"start": "2027-01-01", "every": "month"}, "straddle the calendar's mon"),
        (["2027-W02"], {"start": "2027-01-06"}, "straddle"),
        (days(6, 7), {}, "last day of period 1.*dates_mark=end"),
        ([*days(0, 22, 7), *days(29, 30)], {}, "unevenly spaced.*2027-02-02"),
        (hours(datetime(2027, 1, 4, 23, tzinfo=UTC), 7, 24), {}, "time zone is UTC"),
        (["1", "2"], {}, "no place on the calendar"),
        (
            hours(datetime(2027, 3, 28), 5),
            {"start": "2027-03-28", "every": "hour", "time_zone": "Europe/Paris"},
            "no 2027-03-28T02:00:00 in Europe/Paris",
        ),
    ],
)
def test_rows_that_make_no_periods_are_refused(
    dates: list[str], given: dict[str, Any], cause: str
) -> None:
    with pytest.raises(InvalidRequest, match=cause):
        rolled(dates, **given)
