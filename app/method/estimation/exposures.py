"""Exposure: how many periods ago a unit launched, from 0, and the shapes that an effect may take.

Units that launch together share one path, so a million units need only a few rows.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.linalg import toeplitz

from app.method.arrays import Floats, Ints
from app.method.estimation.treatment import Treatment

UNTREATED = -1  # the exposure of a unit in control
_SIZE_CLASSES = 4  # More follow lateness by size more closely, and know each class's less well.
# These three trade the time of a long experiment's fit against the shapes that it can follow.
_SHORTEST_FREE = 16
_BEYOND_HORIZON = 12
_KNOT_GROWTH = 1.5


@dataclass(frozen=True)
class Exposures:
    """For how many earlier periods each unit had been treated: `paths[group]`."""

    paths: Ints  # (groups, periods); UNTREATED in control
    group: Ints  # (units,)
    assigned: Ints | None = None  # the paths that were drawn, if `paths` are what really happened
    delays: Floats | None = None  # (groups, periods): how often units of its size were so late

    @classmethod
    def since(cls, treated_from: Ints, periods: int) -> "Exposures":
        adoption = np.minimum(treated_from, periods + 1)
        occurs = np.bincount(adoption) > 0
        paths = np.arange(1, periods + 1) - np.flatnonzero(occurs)[:, None]
        return cls(np.maximum(paths, UNTREATED), (np.cumsum(occurs) - 1)[adoption])

    @property
    def span(self) -> int:
        """How many exposures there can be: one for each period, or more after an early launch."""
        return max(int(self.paths.max(initial=0)) + 1, self.paths.shape[1])

    def of_units(self, rows: Ints) -> "Exposures":
        groups, group = np.unique(self.group[rows], return_inverse=True)
        return Exposures(self.paths[groups], group)

    def as_launched(self, launched_from: Ints, sizes: Floats | None = None) -> "Exposures":
        """With `sizes`, an assignment predicts a launch as late as is usual for the unit's size.

        A lift rests on the large units. If they were all late, the assignments as drawn would say
        next to nothing about their exposure.
        """
        periods = self.paths.shape[1]
        real = Exposures.since(launched_from, periods)
        classes = np.zeros_like(self.group) if sizes is None else _size_classes(sizes)
        keys = (self.group * len(real.paths) + real.group) * _SIZE_CLASSES + classes
        _, first, group = np.unique(keys, return_index=True, return_inverse=True)
        # Nothing random tells of an exposure longer than any assigned, so it counts as the longest.
        paths = np.minimum(real.paths[real.group[first]], self.paths.max())
        delays = None if sizes is None else _delays(self, real, classes)[classes[first]]
        return Exposures(paths, group, self.paths[self.group[first]], delays)

    def shaped(self, shapes: Floats) -> Treatment:
        """With (exposures, regressors) shapes, which are zero in control."""
        table = np.vstack([shapes, np.zeros(shapes.shape[1])]).T
        assigned = None if self.assigned is None else table.take(self.assigned, axis=1)
        if assigned is not None and self.delays is not None:
            # Centred first, so that only the random draw sets a unit apart, and not its size.
            assigned -= (np.bincount(self.group) @ assigned / len(self.group))[:, None]
            for group, chances in enumerate(self.delays):
                assigned[:, group] = assigned[:, group] @ np.triu(toeplitz(chances))
        return Treatment(table.take(self.paths, axis=1), self.group, assigned=assigned)


def _size_classes(sizes: Floats) -> Ints:
    return np.searchsorted(np.quantile(sizes, np.arange(1, _SIZE_CLASSES) / _SIZE_CLASSES), sizes)


def _delays(drawn: Exposures, real: Exposures, classes: Ints) -> Floats:
    """(classes, periods): the share of each delay among those due. An early launch has none."""
    due, had = (each.paths[each.group, -1] for each in (drawn, real))
    launched = (due != UNTREATED) & (had != UNTREATED)
    counts = np.zeros((_SIZE_CLASSES, drawn.paths.shape[1]))
    counts[:, 0] = 1  # so that a class in which none launched keeps to its assignments
    np.add.at(counts, (classes[launched], np.maximum(due - had, 0)[launched]), 1)
    return counts / counts.sum(axis=1, keepdims=True)


@lru_cache(maxsize=256)
def free_shapes(periods: int, horizon: int = 0) -> Floats:
    """Any shape at all, as (exposures, coefficients). Callers share the array.

    Each early exposure has a coefficient of its own, which is its effect. In a long experiment
    the later ones lie on straight lines between ever rarer knots, which keeps the work bounded.
    """
    knots = list(range(min(max(horizon + _BEYOND_HORIZON, _SHORTEST_FREE), periods)))
    while knots[-1] < periods - 1:
        knots.append(min(int(knots[-1] * _KNOT_GROWTH), periods - 1))
    return np.column_stack([np.interp(range(periods), knots, at) for at in np.eye(len(knots))])


def settling_shapes(periods: int, lags: int) -> Floats:
    """An effect that no longer changes from exposure `lags` on, whose coefficient is the last."""
    return np.eye(lags + 1)[np.minimum(np.arange(periods), lags)]
