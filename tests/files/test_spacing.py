"""An absent period is a gap on the calendar."""

import pandas as pd
import pytest

from app.files.spacing import on_the_calendar


def labels(every, form="%F", count=30, start="2023-10-02", **options):
    return list(pd.date_range(start, periods=count, freq=every, **options).strftime(form))


HOUR = "%FT%T"
REGULAR = {
    "counts": [str(number) for number in range(-3, 27)],
    "fives": [str(number) for number in range(1900, 2050, 5)],
    "days": labels("D"),
    "weeks": labels("7D"),
    "four weeks": labels("28D"),
    "working days": labels("B"),
    "ISO weeks": labels("7D", "%G-W%V"),
    "months": labels("MS", "%Y-%m"),
    "months' starts": labels("MS"),
    "months' ends": labels("ME", start="2024-02-01"),
    "quarters": [f"{2020 + number // 4}-Q{number % 4 + 1}" for number in range(30)],
    "years": labels("YS"),
    "hours": labels("h", HOUR),
    "opening hours": labels("bh", HOUR, 120),
}


@pytest.mark.parametrize("kind", REGULAR)
def test_absent_periods_are_put_in_and_named(kind):
    whole = REGULAR[kind]
    assert on_the_calendar(whole) == (whole, [])
    found, [warning] = on_the_calendar(whole[:3] + whole[5:11] + whole[12:])
    assert found == whole
    assert f'3 periods: "{whole[3]}", "{whole[4]}", "{whole[11]}"' in warning.message


def test_first_working_days_and_clock_changes_are_even():
    local = pd.date_range("2023-10-20 06:00", periods=20, tz="Europe/Paris").tz_convert("UTC")
    for whole in (labels("BMS"), [moment.isoformat() for moment in local]):
        assert on_the_calendar(whole) == (whole, [])


@pytest.mark.parametrize("odd", ["2023-10-10", "2032-01-05"])
def test_a_stray_date_is_named_and_does_not_stretch_the_calendar(odd):
    given = sorted([*labels("7D"), odd])
    found, [warning] = on_the_calendar(given)
    assert (found, warning.code) == (given, "uneven_periods")
    assert odd in warning.message
