"""A draw whose cohorts are alike in their history, so that adjusting for it costs less."""

import numpy as np

from app.method.arrays import Ints
from app.method.enrolment.setup import Setup

_ORDERS = 200
_MOST_UNITS = 2000  # A plain draw of more is about as even.
_GIANT = 3  # times the mean squared size of a unit in the basis


def balanced_order(setup: Setup, rng: np.random.Generator) -> Ints:
    """Of many orders, that in which the headline's exposures are least related to the history.

    Units trade places within their stratum. The few largest keep the place that they drew: balance
    is easiest with them in control, and they would then never be treated.
    """
    units, strata = setup.unit_count, setup.traits.strata
    if units > _MOST_UNITS or setup.traits.history is None:
        return np.arange(units)
    adjustment = setup.specification.adjustment
    basis = adjustment.basis * (1 if adjustment.weights is None else adjustment.weights[:, None])
    basis = basis - basis.mean(axis=0)
    squares = (basis**2).sum(axis=1)
    movable = np.flatnonzero(squares <= _GIANT * squares.mean())
    places = movable[np.argsort(strata[movable], kind="stable")]
    orders = np.tile(np.arange(units), (_ORDERS, 1))
    orders[:, places] = movable[np.argsort(strata[movable] + rng.random((_ORDERS, len(movable))))]

    settings, adoption = setup.settings, setup.treated_from(setup.benchmark_counts)
    periods = np.unique(adoption[adoption <= settings.max_periods])
    cohorts = (adoption == periods[:, None]).astype(float)
    seen = np.minimum(settings.max_periods + 1 - periods, settings.horizon or settings.max_periods)
    imbalance = ((cohorts @ basis[orders]) ** 2).sum(axis=2) @ seen
    return orders[imbalance.argmin()]
