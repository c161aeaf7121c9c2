"""A draw whose cohorts are alike in their history, so that adjusting for it costs less."""

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.enrolment.setup import Setup
from app.method.estimation.basis import constant_basis
from app.method.estimation.exposures import free_shapes, settling_shapes
from app.method.estimation.period_weights import LARGE_LEVEL, Persistence
from app.method.estimation.regressors import regressors
from app.method.estimation.treatment import Exposures

_MOST_UNITS = 1000  # A plain draw of more is about as even.
_GIANT = 3  # times the mean squared size of a unit in the basis
_TRADES = 0.5  # for each unit; more gain little
_LONGEST = 56  # periods that are looked ahead


def balanced_order(setup: Setup, rng: np.random.Generator) -> Ints:
    """From the plain draw, one in which the headline is less related to the history.

    One random unit after another trades places with the one in its stratum that helps most. The few
    largest keep the place that they drew: balance is easiest with them in control, and they would
    then never be treated.
    """
    order, strata = np.arange(setup.unit_count), setup.traits.strata
    if len(order) > _MOST_UNITS or setup.traits.history is None:
        return order
    adjustment = setup.specification.adjustment
    basis = adjustment.basis * (1 if adjustment.weights is None else adjustment.weights[:, None])
    basis = basis - basis.mean(axis=0)
    squares = (basis**2).sum(axis=1)
    is_movable = squares <= _GIANT * squares.mean()
    sways = np.hstack([_sways(setup, periods) for periods in _likely_lengths(setup)])
    imbalance = sways.T @ basis
    for place in rng.choice(np.flatnonzero(is_movable), int(_TRADES * len(order))):
        of_place, of_unit = sways[place] - sways, basis - basis[place]
        change = 2 * ((of_place @ imbalance) * of_unit).sum(axis=1)
        change += (of_place**2).sum(axis=1) * (of_unit**2).sum(axis=1)
        other = np.where(is_movable & (strata == strata[place]), change.round(12), 0).argmin()
        if is_movable[other] and strata[other] == strata[place] and change[other] < -1e-12:
            imbalance += np.outer(of_place[other], of_unit[other])
            basis[[place, other]], order[[place, other]] = (
                basis[[other, place]],
                order[[other, place]],
            )
    return order


def _likely_lengths(setup: Setup) -> list[int]:
    settings = setup.settings
    last = min(settings.max_periods, max(_LONGEST, settings.headline_exposures.stop + 2))
    first = min(settings.headline_exposures.stop + 2, last) if settings.adaptive else last
    return sorted({first, round((first * last) ** 0.5), last})


def _sways(setup: Setup, periods: int) -> Floats:
    """How much each place's outcome in each period moves the headline, in the best such rollout."""
    settings = setup.settings
    counts = setup.counts_of(setup.analysis.benchmark(setup, periods))
    shapes = (
        free_shapes(periods, settings.horizon)
        if settings.horizon
        else settling_shapes(periods, settings.lags)
    )
    expected = setup.prior.persistence if setup.prior else Persistence()
    treatment = Exposures.since(setup.treated_from(counts), periods).shaped(shapes)
    design = regressors(
        treatment,
        constant_basis(setup.unit_count),
        None,
        expected._replace(level=min(expected.level, LARGE_LEVEL)),
    )
    aim = shapes[settings.headline_exposures].mean(axis=0) @ design.inverse
    paths = np.tensordot(aim, treatment.centred_paths, 1) @ np.linalg.cholesky(design.weights)
    sways = paths[treatment.group]
    return sways / max(float(np.linalg.norm(sways)), 1e-300)
