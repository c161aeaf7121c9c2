"""A faulty load is doubted, with its units, and what is merely unusual is not."""

import numpy as np
import pytest

from app.method.screening.doubt import changes_most_by_much, doubt_about
from app.method.screening.feed import FeedGuard

pytestmark = pytest.mark.filterwarnings("error")
SEEDS = range(5)


def stores(units=60, periods=30, seed=0, noise=0.05):
    rng = np.random.default_rng(seed)
    sizes, levels = rng.normal(8, 1, (units, 1)), rng.normal(0, 0.04, periods)
    return np.exp(sizes + levels + rng.normal(0, noise, (units, periods)))


def stations(periods=36, seed=0):
    """Daily, from a Monday. At weekends a third of them keep 25% of their trade, the rest 70%."""
    values = stores(periods=periods, seed=seed)
    values[:, np.arange(periods) % 7 >= 5] *= weekend()[:, None]
    return values


def weekend():
    return np.where(np.arange(60) % 3 == 1, 0.25, 0.7)


def doubt(values, history=20, cycles=()):
    guard = FeedGuard(values[:, :history] if history else None, cycles=cycles)
    return doubt_about(guard, values[:, history:])


def held(values, history=20, cycles=()):
    """The columns that are doubted as they come, each having been confirmed before the next."""
    ends = range(history, values.shape[1])
    return [end for end in ends if doubt(values[:, : end + 1], history, cycles)]


@pytest.mark.parametrize(("units", "revised"), [(60, 0), (60, 12), (20, 3), (4, 0)])
@pytest.mark.parametrize(("column", "period"), [(28, 9), (19, 0), (17, -2)])
def test_a_repeat_names_the_period_that_it_copies(units, revised, column, period):
    values = stores(units)
    values[:, -1] = values[:, column]
    values[:revised, -1] *= 1.01
    found = doubt(values)
    assert (found.kind, found.repeats, found.units.all()) == ("repeated", period, True)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("low", "factor"), [(20, 0.5), (30, 0.5), (45, 0.5), (15, 0.7), (10, 0.1)])
def test_a_partial_load_names_its_units_and_its_factor(low, factor, seed):
    values = stores(seed=seed)
    values[:low, -1] *= factor
    found = doubt(values)
    assert found.kind == "drop"
    assert found.factor == pytest.approx(factor, rel=0.1)
    assert found.units[:low].all()
    assert low > 30 or found.units[low:].mean() < 0.25  # Beyond half, the whole period is.


def test_a_partial_load_shows_on_every_weekday_and_after_a_single_period():
    for periods in range(29, 36):
        values = stations(periods)
        values[:20, -1] /= 2
        assert doubt(values).units[:20].all()
    values = stores(periods=2)
    values[:20, -1] /= 2
    assert doubt(values, history=0).units[:20].all()


def test_a_unit_that_nothing_clears_is_doubted_with_the_rest_and_a_missing_one_is_not():
    values = stores()
    values[:20, -1] /= 2
    values[20, :-1] = values[21, -1] = values[22, 5:-1:2] = np.nan
    values[23] *= -1
    assert doubt(values).units[20:24].tolist() == [True, False, False, True]


def test_new_zeros_are_named_and_so_are_halved_units_beside_them():
    values = stores()
    values[:15, -1] = 0
    found = doubt(values)
    assert (found.kind, np.flatnonzero(found.units).tolist()) == ("zeros", list(range(15)))
    values[15:30, -1] /= 2
    assert doubt(values).units[:30].all()


def test_an_outage_a_week_ago_excuses_no_zeros():
    values = stores()
    values[:, -8] = values[:15, -1] = 0
    assert doubt(values, cycles=(7,)).kind == "zeros"


def test_a_yearly_peak_passes_and_growth_over_the_year_hides_no_leap():
    values = stores(periods=60) * 1.01 ** np.arange(60)
    values[:, -1] *= 2.2
    assert doubt(values, cycles=(52,)).kind == "leap"
    values[:, -53] *= 2.2
    assert doubt(values, cycles=(52,)) is None


@pytest.mark.parametrize(("value", "kind"), [(0, "zeros"), (-1, "constant")])
def test_one_value_for_all_is_doubted(value, kind):
    values = stores()
    values[:, -1] = value
    found = doubt(values)
    assert (found.kind, found.units.all()) == (kind, True)


@pytest.mark.parametrize("units", [1, 3, 60])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("factor", "kind"), [(1 / 7, "drop"), (2.2, "leap"), (100, "leap")])
def test_all_units_far_from_their_level_are_doubted(factor, kind, sign, units):
    values = sign * stores(units)
    values[:, -1] *= factor
    found = doubt(values)
    assert (found.kind, found.units.all()) == (kind, True)
    assert found.factor == pytest.approx(factor, rel=0.25)


@pytest.mark.parametrize("cycles", [(), (7,)])
def test_a_doubled_sunday_is_doubted_though_weekdays_are_as_high(cycles):
    values = stations(35)
    values[:, -1] *= 2
    assert doubt(values, cycles=cycles).kind == "leap"


def test_an_incomplete_period_is_judged_on_the_units_that_reported():
    values = stores()
    values[30:, -1] = np.nan
    assert doubt(values) is None
    values[:30, -1] /= 7
    assert np.flatnonzero(doubt(values).units).tolist() == list(range(30))


def test_the_units_are_named_beyond_the_sample():
    values = stores(5000)
    low = np.random.default_rng(1).random(5000) < 1 / 3
    values[low, -1] /= 2
    assert (doubt(values).units == low).mean() > 0.999


@pytest.mark.parametrize("cycles", [(), (7,)])
@pytest.mark.parametrize("first", range(22, 29))
@pytest.mark.parametrize(("units", "factor"), [(20, 0.5), (15, 0), (60, 100), (60, 0.1), (60, 0)])
@pytest.mark.slow
def test_a_lasting_shift_is_doubted_once(units, factor, first, cycles):
    values = stations(first + 9)
    values[:units, first:] *= factor
    assert held(values, 21, cycles) == [first]


def test_the_return_to_normal_after_a_confirmed_period_is_not_doubted():
    for units, factor in [(20, 0.5), (15, 0), (60, 100), (60, 0.1), (60, 0)]:
        values = stores()
        values[:units, 24] *= factor
        assert held(values) == [24]


def test_a_frozen_feed_is_doubted_every_time():
    values = stores()
    values[:, 27:] = values[:, 26, None]
    assert held(values) == [27, 28, 29]


@pytest.mark.parametrize("seed", SEEDS)
def test_weekends_and_a_holiday_that_is_like_one_pass(seed):
    values = stations(seed=seed)
    values[:, 23] *= 0.8 * weekend()
    assert held(values, 7) == []


@pytest.mark.parametrize("cycles", [(), (7,)])
@pytest.mark.parametrize("shut", [20, 58, 60])
def test_days_on_which_units_regularly_shut_pass(shut, cycles):
    values = stores(periods=45)
    values[:shut, 6::7] = 0
    assert held(values, 7 if cycles or shut == 20 else 14, cycles) == []


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("units", "factor"), [(30, 0.85), (30, 1.15), (15, 2), (60, 1.4), (1, 50)])
def test_ordinary_effects_promotions_and_one_odd_value_pass(units, factor, seed):
    values = stores(seed=seed)
    values[:units, -1] *= factor
    assert doubt(values) is None


@pytest.mark.parametrize("units", [1, 5, 60, 600])
@pytest.mark.parametrize("kind", ["rare", "sparse", "counts", "signed", "rates", "flags", "gaps"])
@pytest.mark.slow
def test_other_kinds_of_data_are_seldom_doubted(kind, units):
    rng, shape = np.random.default_rng(0), (units, 50)
    values = {
        "rare": rng.poisson(0.05, shape),
        "sparse": rng.poisson(rng.gamma(1, 1, (units, 1)), shape),
        "counts": rng.poisson(4, shape),
        "signed": rng.normal(size=shape) + rng.normal(size=(units, 1)),
        "rates": np.round(0.05 + rng.normal(0, 0.001, shape).cumsum(axis=1), 2),
        "flags": rng.random(shape) < 0.9,
        "gaps": np.where(rng.random(shape) < 0.4, np.nan, stores(*shape)),
    }[kind].astype(float)
    assert len(held(values, history=0)) <= 1


def test_nothing_is_doubted_with_nothing_to_compare_or_in_a_budget():
    values = stores()
    assert doubt(values[:, :1], history=0) is None
    assert doubt(values[:, :20]) is None
    values[:, -1] = np.nan
    assert doubt(values) is None
    values[:, -1] = 0
    assert doubt_about(FeedGuard(is_off=True), values) is None


def test_a_restatement_is_doubted_when_it_changes_most_values_by_much():
    stored = stores(periods=4)
    for factor, is_much in [
        (1, False),
        (1.1, False),
        (100, True),
        (0.5, True),
        (0, True),
        (-1, True),
    ]:
        assert changes_most_by_much(stored, stored * factor) is is_much
    assert not changes_most_by_much(stored, stored * [1, 1, 1, 100])
    assert not changes_most_by_much(stored, stored * [np.nan, np.nan, np.nan, 100])
    assert not changes_most_by_much(stored * np.nan, stored)
    assert not changes_most_by_much(stored[:, :0], stored[:, :0])
    stored[:50] = 0
    assert changes_most_by_much(stored, stored * 100)


def test_any_mix_of_gaps_zeros_and_signs_gives_a_usable_answer():
    for seed in range(200):
        rng = np.random.default_rng(seed)
        units, periods = rng.choice([1, 2, 7, 40]), rng.choice([1, 2, 3, 9, 16])
        values = stores(units, periods, seed, noise=rng.choice([0, 0.05, 8]))
        values[rng.random(units) < 0.3, -1] *= rng.choice([0, 0.5, 1e12, -1])
        values[rng.random(values.shape) < rng.choice([0, 0.1, 0.8])] = np.nan
        values[:, rng.random(periods) < 0.15] = rng.choice([np.nan, 0])
        if found := doubt(values, rng.integers(periods), [(), (7,), (52,)][seed % 3]):
            assert found.units.any()
            assert not np.isnan(values[found.units, -1]).any()
            assert found.factor is None or 0 < found.factor < np.inf
