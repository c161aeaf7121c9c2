"""A finished test as if it had been a live one, with the periods before it as the history."""

from dataclasses import replace

import numpy as np

from app.method.arrays import Bools, Floats, Ints
from app.method.enrolment.draw import Population, draw
from app.method.estimation.treatment import NEVER
from app.method.exposure.analysis import BY_EXPOSURE
from app.method.panel.observed import Observed
from app.method.settings import MethodSettings

SHORTEST_HISTORY = 2
_LONGEST_HISTORY = 520


def usable(values: Floats, treated_from: Ints) -> Bools:
    """The units that have a value before the first launch which leaves room for a history."""
    in_time = treated_from > SHORTEST_HISTORY
    before = min(int(treated_from[in_time].min(initial=NEVER)) - 1, values.shape[1])
    return in_time & ~np.isnan(_history(values, before)).all(axis=1)


def _history(values: Floats, before: int) -> Floats:
    return values[:, max(before - _LONGEST_HISTORY, 0) : before]


def as_observed(
    series: list[Floats],
    treated_from: Ints,
    settings: MethodSettings,
    strata: Ints | None = None,
    clusters: Ints | None = None,
) -> Observed:
    """Each series is (units, periods), and `treated_from` counts those periods from 1."""
    before = int(treated_from.min()) - 1
    pasts = (_history(each, before) for each in series)
    first, *others = (None if np.isnan(each).all() else each for each in pasts)
    population = Population(len(treated_from), None, first, strata, (), tuple(others), clusters)
    periods = series[0].shape[1] - before
    settings = replace(settings, max_periods=periods, adaptive=False, correlated=True, picked=True)
    setup, order = draw(settings, BY_EXPOSURE, population, seed=0)  # The order changes nothing.
    adoption = treated_from[order] - before
    if setup.clusters:
        adoption = setup.clusters.launched_from(adoption)
    reported, *rest = (each[order, before:] for each in series)
    return Observed(setup, np.zeros((periods, 3), np.int64), reported, tuple(rest), adoption)
