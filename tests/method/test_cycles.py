"""A cycle comes from the calendar or from the data, and a day that is nearly shut costs no lift."""

import numpy as np
import pytest

from app.definition.timeline import timeline_of
from app.method.enrolment.population import Population
from app.method.experiment.conclusion import conclude
from app.method.experiment.replay import run
from app.method.scheduler.start import start
from app.method.screening.cycles import short_cycles
from app.method.screening.feed import FeedGuard
from app.method.settings import MethodSettings
from pgae.schemas.calendar import Calendar

DAILY, WEEKLY = (7, 364, 365), (52,)


def sales(periods, seed=0):
    rng = np.random.default_rng(seed)
    return rng.lognormal(7, 0.5, (40, 1)) * rng.lognormal(0, 0.04, (40, periods))


def suspects(values, cycles=()):
    return [each.period for each in FeedGuard(cycles=cycles).suspect_periods(values)]


def played(values, past, seed=0, lift=0.05, **settings):
    periods = values.shape[1] - past
    settings = MethodSettings(periods, None, adaptive=False, relative=True, **settings)
    setup, order = start(settings, Population(len(values), history=values[:, :past]), seed)
    later, numbers = values[order, past:], np.arange(1, periods + 1)
    return run(setup, lambda since: later * (1 + lift * (since[:, None] <= numbers)))[0]


@pytest.mark.parametrize(
    ("every", "cycles"),
    [("day", DAILY), ("week", WEEKLY), ("month", (12,)), ("P3M", (4,)), ("P1Y", ()), ("P3D", ())],
)
def test_a_calendar_knows_its_cycles(every, cycles):
    assert timeline_of(Calendar(start="2027-01-04", every=every), 10).cycles == cycles


@pytest.mark.parametrize("cycles", [(), WEEKLY])
@pytest.mark.parametrize("apart", [5, 7, 12])
def test_two_outages_are_no_cycle(apart, cycles):
    values = sales(apart + 4)
    values[:, [1, 1 + apart]] = 0
    assert suspects(values, cycles) == [2, 2 + apart]


def test_two_sundays_are_one_if_the_calendar_is_daily():
    values = sales(10)
    values[:, [1, 8]] = 0
    assert suspects(values, DAILY) == []


@pytest.mark.parametrize("cycle", [5, 6, 7, 13])
def test_the_data_show_a_cycle_of_any_length_by_its_third_turn(cycle):
    values = sales(3 * cycle)
    values[:, 2::cycle] = 0
    assert suspects(values) == []
    values[:, 3] = 0
    assert suspects(values) == [4]


@pytest.mark.parametrize("cycle", [4, 6, 7, 12])
def test_one_units_slack_day_shows_its_cycle_and_a_drift_or_one_error_shows_none(cycle):
    slack, mistyped, drifting = sales(40), sales(40), sales(40).cumsum(axis=1)
    slack[0, 1::cycle] /= 10
    mistyped[0, cycle] *= 10
    found = [short_cycles(each.T, ()) for each in (slack, mistyped, drifting)]
    assert found == [(cycle,), (), ()]
    assert FeedGuard().suspect_values(slack) is None


@pytest.mark.parametrize("cycles", [(), WEEKLY])
def test_two_missing_weeks_seven_apart_stay_missing(cycles):
    values = sales(24)
    whole = conclude(played(values, 12, horizon=3, cycles=cycles)).summary
    values[:, [14, 21]] = np.nan
    found = conclude(played(values, 12, horizon=3, cycles=cycles)).summary
    assert found.baseline == pytest.approx(whole.baseline, rel=0.01)
    assert [row.treated_units for row in found.by_period if row.period in (3, 10)] == [0, 0]


@pytest.mark.parametrize("cycles", [(), DAILY])
@pytest.mark.parametrize("shut", [0.0, np.nan])
@pytest.mark.parametrize("open_stores", [1, 2, 6])
def test_a_few_stores_that_open_on_sundays_and_holidays_change_nothing(open_stores, shut, cycles):
    for seed in range(5):
        values, quiet = sales(35, seed), [*range(6, 35, 7), 28 + seed]
        nobody = values.copy()
        values[open_stores:, quiet], nobody[:, quiet] = shut, 0
        trial = played(values, 28, seed, horizon=7, cycles=cycles)
        lift = trial.fit.estimates().lift
        all_shut = played(nobody, 28, seed, horizon=7, cycles=cycles).fit.estimates().lift
        assert not trial.screened[0].suspects
        assert (
            abs(lift.estimate - 0.05) < 4 * lift.standard_error < 4 * 1.5 * all_shut.standard_error
        )


def test_a_holiday_that_may_be_a_dead_feed_is_named_and_leaves_a_lift_and_the_baseline():
    values = sales(35)
    whole = conclude(played(values, 28, horizon=7, cycles=DAILY)).summary
    values[1:, 30] = 0
    trial = played(values, 28, horizon=7, cycles=DAILY)
    found = conclude(trial).summary
    assert [each.period for each in trial.screened[0].suspects] == [3]
    assert abs(found.lift.estimate - 0.05) < 4 * found.lift.standard_error
    assert found.lift.standard_error < 1.5 * whole.lift.standard_error
    assert found.baseline == pytest.approx(whole.baseline, rel=0.01)


def test_a_feed_that_spares_other_stores_than_sundays_do_is_still_broken():
    values = sales(28)
    values[2:, 6::7] = 0
    values[:-2, 17] = 0
    assert suspects(values, DAILY) == [18]
