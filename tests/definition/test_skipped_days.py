"""A calendar that skips weekdays, and the time after which a period is closed."""

from datetime import UTC, datetime, timedelta
from typing import Any

import pytest

from app.definition.durations import duration_of
from app.definition.resolving import resolve
from app.definition.timeline import Timeline, timeline_of
from app.errors import InvalidRequest
from pgae.schemas.calendar import WEEKDAYS, Calendar
from pgae.schemas.requests import ExperimentSettings


def working_days(start: str = "2027-01-07", every: str = "day", **more: Any) -> Timeline:
    given = {"start": start, "every": every, "skip": ["saturday", "sunday"]} | more
    return timeline_of(Calendar(**given), 7)


def on(day: int, hour: int = 0) -> datetime:
    return datetime(2027, 1, day, hour, tzinfo=UTC)


def test_skipped_days_have_no_number() -> None:
    made = working_days()
    assert [made.start_of(period).day for period in range(-3, 9)] == [
        *(1, 4, 5, 6, 7, 8),
        *(11, 12, 13, 14, 15, 18),
    ]
    assert (made.dates(2).end, made.dates(1, 7).end) == (on(9), on(16))
    assert [made.period_at(on(day, 12)) for day in (6, 8, 9, 10, 11, 15, 16)] == [
        0,
        2,
        2,
        2,
        3,
        7,
        8,
    ]
    assert made.period_of("2027-01-11") == 3
    with pytest.raises(InvalidRequest, match="is a Sunday, which the calendar skips"):
        made.period_of("2027-01-10")
    assert (made.cycles, round(made.periods_a_year)) == ((5, 260), 261)


def test_a_start_on_a_skipped_day_moves_to_the_next_that_is_not() -> None:
    made = working_days("2027-01-09")
    assert (made.label(1), made.period_at(on(10))) == ("2027-01-11", 0)


def test_longer_periods_keep_their_days() -> None:
    made = working_days(every="week")
    assert (made.dates(1).end, made.cycles, made.period_of("2027-01-10")) == (on(14), (52,), 1)


@pytest.mark.parametrize(
    ("given", "cause"), [({"every": "hour"}, "counted in days"), ({"skip": [*WEEKDAYS]}, "no day")]
)
def test_days_that_cannot_be_skipped_are_refused(given: dict[str, Any], cause: str) -> None:
    with pytest.raises(InvalidRequest, match=f"calendar.skip: .*{cause}"):
        working_days(**given)


def test_a_period_closes_so_long_after_its_own_end() -> None:
    calendar = Calendar(
        start="2027-01-08", every="day", time_zone="Europe/Paris", skip=["saturday"]
    )
    given = ExperimentSettings(max_periods=4, design="fixed", calendar=calendar)
    assert resolve(given, 10).closes_at(1) is None
    given.close_after = "P1DT12H"
    assert resolve(given, 10).closes_at(1) == on(10, 11)


def test_a_duration_is_elapsed_time_of_a_sure_length() -> None:
    found = [duration_of(text, "every") for text in ("PT36H", "P2D", "PT90M", "hour", "P1W")]
    assert found == [timedelta(hours=hours) for hours in (36, 48, 1.5, 1, 168)]
    for text in ("", "36h", "PT0S", "PT1.5H", "-P1D", "P30M", "P367D", "P" + "9" * 60 + "D"):
        with pytest.raises(InvalidRequest, match=r"^every: "):
            duration_of(text, "every")
