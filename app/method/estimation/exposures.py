"""The shapes that an effect may take over a unit's exposure: its periods since adoption, from 0."""

from functools import lru_cache

import numpy as np

from app.method.arrays import Floats

SHORTEST_FREE = 16
_BEYOND_HORIZON = 12
_KNOT_GROWTH = 1.5


@lru_cache(maxsize=256)
def free_shapes(periods: int, horizon: int = 0) -> Floats:
    """Any shape at all, as (exposures, coefficients). Callers share the array.

    Each early exposure has a coefficient of its own, which is its effect. In a long experiment
    the later ones lie on straight lines between ever rarer knots, which keeps the work bounded.
    """
    knots = list(range(min(max(horizon + _BEYOND_HORIZON, SHORTEST_FREE), periods)))
    while knots[-1] < periods - 1:
        knots.append(min(int(knots[-1] * _KNOT_GROWTH), periods - 1))
    return np.column_stack([np.interp(range(periods), knots, at) for at in np.eye(len(knots))])


def settling_shapes(periods: int, lags: int) -> Floats:
    """An effect that no longer changes from exposure `lags` on, whose coefficient is the last."""
    return np.eye(lags + 1)[np.minimum(np.arange(periods), lags)]
