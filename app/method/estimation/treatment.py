"""Who was treated when, held once for each distinct path so that memory stays small."""

from dataclasses import dataclass

import numpy as np

from app.method.arrays import Floats, Ints, increments

NEVER = 1 << 30  # the adoption period of a unit that stays in control


@dataclass(frozen=True)
class Treatment:
    """The lagged treatment indicators: Z_j is `paths[j][group]`."""

    paths: Floats  # (lags + 1 + slopes, groups, periods); an indicator is -1 or +1
    group: Ints  # (units,)
    slopes: int = 0  # how many regressors at the end are fitted, but are no effect


def with_slope(treatment: Treatment, size: Floats, lags: int) -> Treatment:
    """Let the effect vary with a centred `size`. The taus are then its average over the units."""
    sizes, classes = np.unique(size, return_inverse=True)
    pairs, group = np.unique(treatment.group * len(sizes) + classes, return_inverse=True)
    paths = treatment.paths[:, pairs // len(sizes)]
    slope = paths[: lags + 1].mean(axis=0) * sizes[pairs % len(sizes), None]
    return Treatment(np.concatenate([paths, slope[None]]), group, slopes=1)


def staggered(treated_from: Ints, first_period: int, last_period: int, lags: int) -> Treatment:
    """An irreversible rollout, seen from `first_period` to `last_period`."""
    adoption = np.arange(1, last_period + 2)
    periods = np.arange(first_period, last_period + 1)
    lagged = periods - np.arange(lags + 1)[:, None]
    paths = np.where(lagged[:, None, :] >= adoption[:, None], 1.0, -1.0)
    return Treatment(paths, np.minimum(treated_from, last_period + 1) - 1)


def from_indicators(treated: Floats, lags: int) -> Treatment:
    """Any pattern of 0 and 1, (units, periods), seen from period `lags + 1` on."""
    distinct, group = np.unique(treated > 0, axis=0, return_inverse=True)
    signs = np.where(distinct, 1.0, -1.0)
    periods = treated.shape[1]
    paths = np.stack([signs[:, lags - lag : periods - lag] for lag in range(lags + 1)])
    return Treatment(paths, group.ravel())


def adoption_periods(counts: Ints, size: int) -> Ints:
    """When each unit of an ordered set adopts, given the set's treated count in each period."""
    periods = np.arange(1, len(counts) + 2)
    periods[-1] = NEVER
    return periods.repeat(increments(counts, size))


def rollout_periods(counts: Ints, units: int, adaptive_size: int) -> Ints:
    """When each unit adopts, given the treated counts of NTU and of each adaptive set."""
    adaptive = adoption_periods(counts[:, 1], adaptive_size)
    ntu = adoption_periods(counts[:, 0], units - 2 * adaptive_size)
    return np.concatenate([ntu, adaptive, adaptive])
