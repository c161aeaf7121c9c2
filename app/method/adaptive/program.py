"""The dynamic program: how many units of an adaptive set to treat in the next period.

It maximises the belief's expectation of the best information still reachable at the stop. That
expectation is concave in the count, so the best count is where one more unit stops paying.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
from scipy.optimize import brentq

from app.method.adaptive.belief import Belief
from app.method.arrays import Floats, Ints
from app.method.design.objectives import information
from app.method.design.ramp import RampOutlook
from app.method.design.rollouts import Model, best_following, reachable_matrix
from app.method.estimation.period_weights import FRESH

MOST_HORIZONS = 64  # of the general solver; the closed form takes them all


def next_count(model: Model, belief: Belief, counts: Ints, size: int) -> int:
    """The best count after `counts`, which are already released. Ties go to the smaller one."""
    ahead = belief.periods > len(counts)
    current = int(counts[-1]) if len(counts) else 0
    if current == size or not ahead.any():
        return current
    horizons = belief.periods[ahead]
    weights = belief.probabilities[ahead] / belief.probabilities[ahead].sum()
    if model.lags == 0 and model.first_period == 1 and model.persistence == FRESH:
        outlook = RampOutlook(counts / size, horizons)

        def ramp_gain(count: int) -> float:
            shortfall = outlook.shortfall(np.array([count, count + 1]) / size)
            return float((shortfall[0] - shortfall[1]) @ weights) - 1e-13

        return _first_without_gain(ramp_gain, current, size)

    released, outlooks = tuple((counts / size).tolist()), _thinned(horizons, weights)

    @cache
    def value(count: int) -> float:
        return sum(
            weight
            * information(reachable_matrix(model, horizon, released, count / size), model.objective)
            for horizon, weight in outlooks
        )

    def gain(count: int) -> float:
        return value(count + 1) - value(count) - 1e-9

    # The horizons' own favourites average out close to the answer, and often on it.
    favourite = sum(
        weight * best_following(model, horizon, released) for horizon, weight in outlooks
    )
    guess = min(max(round(size * favourite), current), size)
    if guess < size and gain(guess) > 0:
        return _first_without_gain(gain, guess + 1, size)
    if guess == current or gain(guess - 1) > 0:
        return guess
    if guess - 1 == current or gain(guess - 2) > 0:
        return guess - 1
    return _first_without_gain(gain, current, guess - 2)


def _first_without_gain(gain: Callable[[int], float], low: int, high: int) -> int:
    """The first count from `low` whose falling `gain` is not positive, or else `high`."""
    gain = cache(gain)
    if low == high or gain(low) <= 0:
        return low
    if gain(high - 1) > 0:
        return high
    count: int = round(brentq(lambda point: gain(round(point)), low, high - 1, xtol=0.5))
    while gain(count) > 0:
        count += 1
    while gain(count - 1) <= 0:
        count -= 1
    return count


def _thinned(horizons: Ints, weights: Floats) -> list[tuple[int, float]]:
    """The horizons that matter, with neighbours merged if there are too many to solve."""
    horizons, weights = horizons[weights > 1e-7], weights[weights > 1e-7]
    merged = np.arange(len(horizons)) * min(len(horizons), MOST_HORIZONS) // len(horizons)
    totals = np.bincount(merged, weights)
    centres = np.rint(np.bincount(merged, weights * horizons) / totals).astype(int)
    return list(zip(centres.tolist(), totals.tolist(), strict=True))
