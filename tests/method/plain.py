"""PGAE as the paper states it, with no care for speed and nothing from the package.

Units come set by set (NTU, ATU1, ATU2), each set in its order of treatment.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from math import ceil, floor

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtr

from tests.method.dense import demeaned


@dataclass
class Run:
    ntu_counts: list = field(default_factory=list)
    atu_counts: list = field(default_factory=list)
    precisions: dict = field(default_factory=dict)
    beliefs: dict = field(default_factory=dict)
    reached: bool = False
    tau: float = np.nan
    variance: float = np.nan


def ramp(stop):
    return (2 * np.arange(1, stop + 1) - 1 - stop) / stop


def info(omega):
    stop, r = len(omega), omega - ramp(len(omega))
    return (stop**2 - 1) / (3 * stop) - ((r - r.mean()) ** 2).sum()


def benchmark_count(size, period, last):
    exact, half = Fraction(size * (2 * period - 1), 2 * last), Fraction(1, 2)
    return ceil(exact - half) if period < last / 2 else floor(exact + half)


def within(y, z):
    """tau, sigma2, and the variance of sigma2 by the fourth-moment estimator."""
    (n, t), y, z = y.shape, demeaned(y), demeaned(z)
    tau = (y * z).sum() / (z * z).sum() if (z * z).sum() > 1e-9 else 0.0
    squares = (y - tau * z) ** 2
    sigma2 = squares.sum() / (n * (t - 1))
    plug_in = ((squares - sigma2).sum(axis=1) ** 2).sum() / (n * t)
    xi2 = (t**2 * plug_in - (3 * t - 2) * sigma2**2) / (t - 1) ** 2
    return tau, sigma2, (xi2 + 2 * sigma2**2 / (t - 1)) / (n * t)


def best_info(fixed, stop):
    best = ramp(stop)

    def path(shift):
        return np.append(fixed, np.clip(best[len(fixed) :] + shift, fixed[-1], 1))

    return info(path(brentq(lambda mu: (path(mu) - best).mean() - mu, -2, 2, xtol=1e-14)))


def best_count(counts, size, belief):
    values = []
    for count in range(counts[-1], size + 1):
        fixed = 2 * np.array([*counts, count]) / size - 1
        values.append(sum(chance * best_info(fixed, stop) for stop, chance in belief.items()))
    return counts[-1] + next(i for i, value in enumerate(values) if value > max(values) - 1e-12)


def run(untreated, effect, threshold, first_check=3):
    """With a fifth of the units in NTU."""
    units, last = untreated.shape
    size = 2 * units // 5
    ntu, atu1, atu2 = np.split(np.arange(units), [units - 2 * size, units - size])
    result, z = Run(), np.empty((units, 0))
    count = benchmark_count(size, 1, last)
    for t in range(1, last + 1):
        result.ntu_counts.append(benchmark_count(len(ntu), t, last))
        result.atu_counts.append(count)
        treated = [*ntu[: result.ntu_counts[-1]], *atu1[:count], *atu2[:count]]
        z = np.column_stack([z, np.where(np.isin(np.arange(units), treated), 1.0, -1.0)])
        y = untreated[:, :t] + effect * (z + 1) / 2
        if t < first_check:
            count = benchmark_count(size, t + 1, last)
            continue

        result.precisions[t] = units * info(ramp(last)[:t]) / within(y[atu1], z[atu1])[1]
        result.reached = result.precisions[t] >= threshold and info(z.mean(axis=0)) > 1e-9
        if result.reached or t == last:
            break

        _, sigma2, variance = within(y[ntu], z[ntu])
        belief, so_far = {}, 0.0
        for stop in range(t + 1, last + 1):
            tolerated = units * info(ramp(last)[:stop]) / threshold
            by_then = 1.0 if stop == last else ndtr((tolerated - sigma2) / variance**0.5)
            belief[stop], so_far = by_then - so_far, by_then
        result.beliefs[t] = belief
        count = best_count(result.atu_counts, size, belief)

    result.tau = within(y, z)[0]
    result.variance = within(y[atu2], z[atu2])[1] / (units * info(z.mean(axis=0)))
    return result
