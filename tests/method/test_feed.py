"""The guard on the feed names what is broken, and leaves alone what is merely unusual."""

import numpy as np
import pytest

from app.method.estimation import gaps
from app.method.experiment.conclusion import conclude
from app.method.screening.feed import FeedGuard, SuspectPeriod
from tests.method.support import experiment, on_benchmark, warnings_of


def stores(periods=10, seed=0):
    rng = np.random.default_rng(seed)
    return rng.normal(400, 40, (50, 1)) + rng.normal(0, 5, (50, periods))


def findings(values, history=0):
    guard = FeedGuard(values[:, :history] if history else None)
    return guard.suspect_periods(values[:, history:]), guard.suspect_values(values[:, history:])


@pytest.mark.parametrize("history", [0, 4])
@pytest.mark.parametrize("kind", ["dead", "constant", "repeated"])
def test_a_broken_period_is_named_when_it_closes_and_after_the_feed_recovers(kind, history):
    values = stores()
    values[:, history + 2] = {"dead": 0, "constant": -1, "repeated": values[:, history]}[kind]
    expected = [SuspectPeriod(3, kind, 1 if kind == "repeated" else None)]
    assert findings(values[:, : history + 3], history)[0] == expected
    assert findings(values, history)[0] == expected


def test_every_period_of_a_frozen_feed_is_named_but_the_original():
    values = stores()
    values[:, 2:] = values[:, 1:2]
    assert [each.period for each in findings(values)[0]] == list(range(3, 11))


def test_a_first_period_that_repeats_the_history_is_named():
    values = stores(5)
    values[:, 4] = values[:, 3]
    assert findings(values, 4)[0] == [SuspectPeriod(1, "repeated", 0)]


def test_a_few_live_units_and_gaps_do_not_hide_a_dead_period():
    values = stores()
    values[2:, 5], values[10:20, 5] = 0, np.nan
    assert findings(values)[0] == [SuspectPeriod(6, "dead")]


def test_shops_that_shut_on_sundays_are_not_a_broken_feed():
    everyone, some = stores(28), stores(28)
    everyone[:, 6::7] = some[:20, 6::7] = 0
    assert findings(everyone, 14) == findings(some, 14) == ([], None)


@pytest.mark.parametrize("rate", [0.02, 0.2, 2])
def test_sparse_counts_are_not_a_broken_feed(rate):
    rng = np.random.default_rng(1)
    for _ in range(30):
        assert findings(rng.poisson(rate, (50, 14)).astype(float)) == ([], None)


@pytest.mark.parametrize(("factor", "history"), [(100, 0), (100, 4), (-100, 0), (0.01, 7)])
def test_an_absurd_value_is_named(factor, history):
    values = stores(history + 3)
    values[7, -1] *= factor
    periods, found = findings(values, history)
    assert (periods, found.units.tolist(), found.periods.tolist()) == ([], [7], [3])


def test_a_first_weekend_is_not_absurd():
    values = stores(14)
    values[:5, 5::7] /= 25
    values[5:10, 0::7] /= 25
    assert all(findings(values[:, :last]) == ([], None) for last in range(1, 15))


def test_a_change_that_doubles_or_halves_outcomes_is_not_absurd():
    values = stores()
    values[:10, 5:] *= 2
    values[10:20, 5:] /= 2
    assert findings(values, 4) == ([], None)


def test_a_fit_that_does_not_settle_says_so(monkeypatch):
    observed = on_benchmark(*experiment(0, gaps=0.2))
    assert "not_converged" not in warnings_of(conclude(observed))
    monkeypatch.setattr(gaps, "_MOST_STEPS", 1)
    assert "not_converged" in warnings_of(conclude(observed))


def noisy_stores(periods, seed=0):
    rng = np.random.default_rng(seed)
    return rng.lognormal(7, 1, (50, 1)) * rng.lognormal(0, 0.05, (50, periods))


@pytest.mark.parametrize("factor", [10, 0.1])
@pytest.mark.parametrize(("history", "period"), [(14, 14), (0, 0), (0, 5), (0, 11)])
def test_a_digit_too_many_or_too_few_is_named(factor, history, period):
    for seed in range(10):
        values = noisy_stores(max(history + 1, 12), seed)
        values[7, period] *= factor
        found = findings(values, history)[1]
        assert (found.units.tolist(), found.periods.tolist()) == ([7], [period - history + 1])


def test_a_promotion_nearby_does_not_hide_a_slip():
    values = noisy_stores(16)
    values[7, [3, 9]] *= [2.5, 10]
    assert findings(values)[1].periods.tolist() == [10]


@pytest.mark.parametrize(
    ("units", "periods", "factor"),
    [
        (slice(5), 9, 4),  # a promotion
        (slice(None), 9, 0.1),  # a holiday
        (slice(1, None), 9, 0.1),  # on which one store stays open
        (slice(15), 9, 0.1),  # in one region
        (slice(1), slice(2, None, 7), 0.1),  # a short Sunday
    ],
)
def test_promotions_and_holidays_are_no_slips(units, periods, factor):
    values = noisy_stores(16)
    values[units, periods] *= factor
    assert findings(values) == ([], None)
