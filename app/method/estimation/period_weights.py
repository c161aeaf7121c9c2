"""Period weights (W) for noise that follows an AR(1) beside a level for each unit."""

from dataclasses import dataclass
from functools import cached_property
from math import inf
from threading import Lock
from typing import NamedTuple

import numpy as np
from cachetools import LRUCache, cached

from app.method.arrays import Floats

# The likelihood is flat near its top, so a grid loses nothing and keeps decisions clear of
# rounding noise. Zero comes first, and so wins when the data cannot tell.
_CORRELATIONS = np.array([0, -0.4, -0.2, *np.arange(1, 10) / 10, 0.95, 0.99])
# Larger discounts a unit's level more fully, and gets less from units treated throughout.
LARGE_LEVEL = 30.0
_LEVELS = (0.0, 0.1, 0.3, 1.0, 3.0, 10.0, LARGE_LEVEL, inf)
_BETWEEN_LEVELS = (0.04, 0.18, 0.55, 1.7, 5.5, 17.0, 100.0)


class Persistence(NamedTuple):
    """How a unit's noise carries over from one period to the next."""

    correlation: float = 0.0
    level: float = inf  # the variance of units' levels over that of new noise; inf sweeps them out
    anchored: bool = False  # the AR(1) starts from zero, as it does once the past is adjusted for


FRESH = Persistence()  # W then just subtracts each unit's mean


@dataclass(frozen=True)
class PeriodWeights:
    """The inverse covariance of a unit's noise: a tridiagonal matrix less `level` `level`'."""

    diagonal: Floats  # (periods,)
    beside: float  # the entries next to the diagonal
    level: Floats  # (periods,); it discounts the unit's own level
    sweeps: bool  # whether wholly

    @cached_property
    def matrix(self) -> Floats:
        periods = len(self.diagonal)
        band = self.beside * (np.eye(periods, k=1) + np.eye(periods, k=-1)) + np.diag(self.diagonal)
        weights: Floats = band - np.outer(self.level, self.level)
        weights.flags.writeable = False
        return weights


@cached(LRUCache(32 << 20, lambda weights: 8 * len(weights.diagonal) ** 2 + 4096), lock=Lock())
def period_weights(periods: int, persistence: Persistence = FRESH) -> PeriodWeights:
    correlation, level, anchored = persistence
    diagonal = np.full(periods, 1 + correlation**2)
    diagonal[-1] = 1.0
    if not anchored:
        diagonal[0] = 1.0 if periods > 1 else 1 - correlation**2
    sums = diagonal.copy()
    sums[1:] -= correlation
    sums[:-1] -= correlation
    total = sums.sum() + (1 / level if level else inf)
    return PeriodWeights(diagonal, -correlation, sums / total**0.5, level == inf)


def fit_persistence(scatter: Floats, *, correlated: bool = True, sweep: bool = True) -> Persistence:
    """That of greatest likelihood, from E'E of the residuals.

    With `sweep`, the units' levels are left free. That needs no random assignment, and costs
    precision where they are small, as they are after an adjustment by the history.
    """
    periods = len(scatter)
    if periods < 2 or not np.trace(scatter) > 0:
        return Persistence(level=inf if sweep else 0.0)
    scatter = scatter / np.trace(scatter)
    rho = _CORRELATIONS if correlated and periods > 2 else np.zeros(1)
    rho, anchored = np.tile(rho, 2 - sweep), np.repeat([False, True][: 2 - sweep], len(rho))
    sums = np.repeat((1 - rho)[:, None] ** 2, periods, axis=1)
    sums[:, -1], sums[:, 0] = 1 - rho, 1 - rho + anchored * rho**2
    total = sums.sum(axis=1)
    between = ((sums @ scatter) * sums).sum(axis=1) / total
    inner = np.trace(scatter[1:-1, 1:-1]) + anchored * scatter[0, 0]
    within = 1 + rho**2 * inner - 2 * rho * np.trace(scatter, offset=1) - between
    within = np.maximum(within, 1e-15) / (periods - 1)
    first = -np.log(1 - ~anchored * rho**2)
    if sweep:
        deviance = (periods - 1) * np.log(within) + np.log(total) + first
        return Persistence(float(rho[np.argmin(deviance)]))
    inflation = np.maximum(between / within, 1)  # of the variance of a unit's mean, by its level
    variance = (within * (periods - 1) + between / inflation) / periods
    best = np.argmin((periods * np.log(variance) + np.log(inflation) + first).round(9))
    level = _LEVELS[np.searchsorted(_BETWEEN_LEVELS, (inflation[best] - 1) / total[best])]
    return Persistence(float(rho[best]), level, bool(anchored[best]))
