"""Calendars, against dates worked out by hand."""

from datetime import timedelta

import pytest

from app.definition.dated_history import calendar_after
from app.definition.timeline import timeline_of
from app.errors import InvalidRequest
from pgae.schemas.calendar import Calendar


def timeline(start, every, time_zone="Europe/Paris"):
    return timeline_of(Calendar(start=start, every=every, time_zone=time_zone), 20)


@pytest.mark.parametrize(
    ("calendar", "labels"),
    [
        (("2028-01-31", "month"), ["2028-01-31", "2028-02-29", "2028-03-31", "2028-04-30"]),
        (
            ("2028-02-29", "P1Y"),
            ["2028-02-29", "2029-02-28", "2030-02-28", "2031-02-28", "2032-02-29"],
        ),
        (("2028-02-28", "day"), ["2028-02-28", "2028-02-29", "2028-03-01"]),
        (("2026-12-21", "P2W"), ["2026-12-21", "2027-01-04"]),
        (("2027-03-27T09:00", "day"), ["2027-03-27T09:00:00+01:00", "2027-03-28T09:00:00+02:00"]),
        (
            ("2027-03-27T02:30", "day"),
            ["2027-03-27T02:30:00+01:00", "2027-03-28T03:30:00+02:00", "2027-03-29T02:30:00+02:00"],
        ),
        (
            ("2027-10-31T02:00", "hour"),
            ["2027-10-31T02:00:00+02:00", "2027-10-31T02:00:00+01:00", "2027-10-31T03:00:00+01:00"],
        ),
        (("2027-10-31T01:00Z", "hour"), ["2027-10-31T02:00:00+01:00", "2027-10-31T03:00:00+01:00"]),
        (("2027-09-04", "day", "America/Santiago"), ["2027-09-04", "2027-09-05", "2027-09-06"]),
    ],
)
def test_periods_start_where_they_should_and_their_labels_name_them(calendar, labels):
    made = timeline(*calendar)
    for period, label in enumerate(labels, start=1):
        assert (made.label(period), made.period_of(label)) == (label, period)
        assert made.period_at(made.start_of(period)) == period
        assert made.period_at(made.start_of(period) - timedelta(seconds=1)) == period - 1


@pytest.mark.parametrize(("day", "hours"), [("2027-03-28", 23), ("2027-10-31", 25)])
def test_a_day_follows_the_clock_change(day, hours):
    made = timeline(day, "day")
    assert made.start_of(2) - made.start_of(1) == timedelta(hours=hours)


@pytest.mark.parametrize(
    ("calendar", "label", "period"),
    [
        (("2027-01-04", "week"), "2027-01-17", 2),
        (("2027-01-04", "week"), "2027-W03", 3),
        (("2027-01-04T09:00", "week"), "2027-01-11", 2),
        (("2027-01-04", "day"), "2027-01-04T23:30:00+00:00", 2),
        (("2027-01-01", "month"), "2027-03", 3),
        (("2027-01-01", "P3M"), "2027-Q2", 2),
    ],
)
def test_a_date_names_its_period(calendar, label, period):
    assert timeline(*calendar).period_of(label) == period


@pytest.mark.parametrize(
    ("label", "said"),
    [
        ("2027-01", "spans"),
        ("2027-01-03", "outside"),
        ("2027-05-24", "outside"),
        ("2027-02-30", "not a"),
    ],
)
def test_a_date_that_names_no_single_period_is_refused(label, said):
    with pytest.raises(InvalidRequest, match=said):
        timeline("2027-01-04", "week").period_of(label)


@pytest.mark.parametrize(
    ("calendar", "said"),
    [
        (("4 January", "week"), "calendar.start"),
        (("2027-01-04", None), "give start and every"),
        *(
            (("2027-01-04", each), "calendar.every")
            for each in ("weekly", "P0D", "P", "P1.5D", "P999Y")
        ),
        *((("2027-01-04", "day", each), "time_zone") for each in ("Paris", "../etc", "localtime")),
    ],
)
def test_a_faulty_calendar_is_named(calendar, said):
    with pytest.raises(InvalidRequest, match=said):
        timeline(*calendar)


@pytest.mark.parametrize(
    ("labels", "start", "every"),
    [
        (["2026-12-14", "2026-12-21", "2026-12-28"], "2027-01-04", "week"),
        (["2026-W52", "2026-W53"], "2027-01-04", "week"),
        (["2028-02-27", "2028-02-28"], "2028-02-29", "day"),
        (["2026-11", "2026-12"], "2027-01-01", "month"),
        (["2026-12-31", "2027-01-31", "2027-02-28"], "2027-03-01", "month"),
        (["2026-Q3", "2026-Q4"], "2027-01-01", "P3M"),
        (["2027-01-04T00:00:00", "2027-01-04T06:00:00"], "2027-01-04T12:00:00", "PT6H"),
    ],
)
def test_a_dated_history_gives_the_calendar_that_follows_it(labels, start, every):
    assert calendar_after(labels) == Calendar(start=start, every=every)


def test_counted_periods_give_no_calendar():
    assert calendar_after(["-1", "0", "1"]) is None
