"""The dynamic program: how many units of an adaptive set to treat in the next period.

It maximises the belief's expectation of the best information still reachable at the stop. That
expectation is concave in the count, so the best count is where one more unit stops paying.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
from scipy.optimize import brentq

from app.method.arrays import Floats, Ints
from app.method.design.model import Model
from app.method.design.ramp import RampOutlook
from app.method.design.rollouts import MOST_STOPS, best_following, reachable_value
from app.method.design.tails import best_count, first_informative_stop
from app.method.scheduler.belief import Belief

_TIE = 1e-9
_CLIMBED_STOPS = 8  # More follow the belief more closely, and take longer.


def next_count(
    model: Model, belief: Belief, counts: Ints, size: int, allowed: range | None = None
) -> int:
    """The best count after `counts`, which are already released. Ties go to the smaller one.

    `allowed` goes with a model that has limits.
    """
    if model.horizon or model.limits:
        return _climbed_count(model, belief, counts, size, allowed or range(size + 1))
    ahead = belief.periods > len(counts)
    current = int(counts[-1]) if len(counts) else 0
    if current == size or not ahead.any():
        return current
    stops = belief.periods[ahead]
    weights = belief.probabilities[ahead] / belief.probabilities[ahead].sum()
    if model.has_ramp:
        outlook = RampOutlook(counts / size, stops)

        def ramp_gain(count: int) -> float:
            shortfall = outlook.shortfall(np.array([count, count + 1]) / size)
            return float((shortfall[0] - shortfall[1]) @ weights) - 1e-13

        return _first_without_gain(ramp_gain, current, size)

    return _searched_count(model, _thinned(stops, weights), counts, size)


def _searched_count(
    model: Model, outlooks: list[tuple[int, float]], counts: Ints, size: int
) -> int:
    """The exact best count, over `outlooks` of a stop and its weight."""
    released, current = tuple((counts / size).tolist()), int(counts.max(initial=0))
    favourites = [size * best_following(model, stop, released) for stop, _ in outlooks]
    most = reachable_value(model, outlooks[-1][0], released)  # that any stop can gain or lose

    @cache
    def value(stop: int, count: int) -> float:
        return reachable_value(model, stop, released, count / size)

    def gain(count: int) -> float:
        return sum(w * (value(stop, count + 1) - value(stop, count)) for stop, w in outlooks) - _TIE

    def pays(count: int) -> bool:
        """Whether the gain is positive, from as few stops as will settle it."""
        # A stop gains from every unit up to its favourite count, and loses from every one after.
        gaining, losing, total = [], [], -_TIE
        for (stop, weight), favourite in zip(outlooks, favourites, strict=True):
            if favourite >= count + 1:
                gaining.append((weight, stop))
            elif favourite <= count:
                losing.append((weight, stop))
            else:
                total += weight * (value(stop, count + 1) - value(stop, count))
        gaining.sort()
        losing.sort()
        while opposed := losing if total > 0 else gaining:
            if most * sum(weight for weight, _ in opposed) < abs(total):
                break
            weight, stop = opposed.pop()
            total += weight * (value(stop, count + 1) - value(stop, count))
        return total > 0

    # The stops' own favourites average out close to the answer, and often on it.
    favourite = np.dot(favourites, [weight for _, weight in outlooks]).item()
    guess = min(max(round(favourite), current), size)
    if guess < size and pays(guess):
        return _first_without_gain(gain, guess + 1, size)
    if guess == current or pays(guess - 1):
        return guess
    if guess - 1 == current or pays(guess - 2):
        return guess - 1
    return _first_without_gain(gain, current, guess - 2)


def _climbed_count(model: Model, belief: Belief, counts: Ints, size: int, allowed: range) -> int:
    if model.horizon:
        estimable = _keeping_estimable(model.horizon, int(belief.periods[-1]), counts, size)
        low, high = np.clip([estimable[0], estimable[-1]], allowed[0], allowed[-1])
        allowed = range(low, high + 1)
    first = max(first_informative_stop(model, int(np.sum(counts == 0))), len(counts) + 1)
    if len(allowed) == 1 or not (ahead := belief.periods >= first).any():
        return allowed[0]
    stops, weights = _by_quantile(belief.periods[ahead], belief.probabilities[ahead])
    return best_count(model, stops, weights, counts, size, allowed)


def _keeping_estimable(horizon: int, last_stop: int, counts: Ints, size: int) -> range:
    """The next counts after which whole units can still show the horizon by `last_stop`.

    Under any noise that takes a cohort treated for the whole horizon, and another to compare it
    with, which may be those never treated. A cohort of period 1 is never seen untreated, so then
    it takes a third to tell the effect from the units' levels.
    """
    if not len(counts):
        most = max(size - 2, 0)
        return range(min(int(last_stop <= horizon), most), most + 1)
    period, first, current = len(counts) + 1, int(counts[0]), int(counts[-1])
    if current > first or current == size:
        return range(current, size + 1)
    due = period >= (last_stop if first else last_stop - horizon + 1)
    return range(min(current + due, size - 1), size)


def _by_quantile(stops: Ints, chances: Floats) -> tuple[tuple[int, ...], Floats]:
    """A few stops and their weights: unlikely ones are merged with their neighbours."""
    weights = chances / chances.sum()
    groups = ((np.cumsum(weights) - weights / 2) * _CLIMBED_STOPS).astype(int)
    totals = np.bincount(groups, weights).astype(float)
    used = totals > 0
    centres = np.rint(np.bincount(groups, weights * stops)[used] / totals[used]).astype(int)
    return tuple(centres.tolist()), totals[used]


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


def _thinned(stops: Ints, weights: Floats) -> list[tuple[int, float]]:
    """The stops that matter, with neighbours merged if there are too many to solve."""
    stops, weights = stops[weights > 1e-7], weights[weights > 1e-7]
    merged = np.arange(len(stops)) * min(len(stops), MOST_STOPS) // len(stops)
    totals = np.bincount(merged, weights)
    centres = np.rint(np.bincount(merged, weights * stops) / totals).astype(int)
    return list(zip(centres.tolist(), totals.tolist(), strict=True))
