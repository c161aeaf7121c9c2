"""A unit is dead if its silence is unlikely, and not merely because it is quiet."""

import numpy as np

from app.method.screening.dead_units import dead_units


def test_quiet_stores_that_began_with_a_few_sales_stay():
    counts = np.random.default_rng(0).poisson(0.2, (40, 30)).astype(float)
    counts[:2] = 0
    counts[0, [0, 1, 5]] = counts[1, 2] = 1
    assert not dead_units(counts).any()


def test_a_busy_store_that_falls_silent_is_dead_among_busy_or_quiet_ones():
    for rate in (0.2, 50):
        counts = np.random.default_rng(0).poisson(rate, (40, 30)).astype(float)
        counts[:10] = 50
        counts[0, 24:] = 0
        assert np.flatnonzero(dead_units(counts)).tolist() == [0]


def test_a_store_that_closed_early_among_busy_ones_is_dead():
    counts = np.full((40, 30), 50.0)
    counts[:3, 2:] = np.nan
    assert np.flatnonzero(dead_units(counts)).tolist() == [0, 1, 2]
