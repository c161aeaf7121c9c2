"""The best way to go on from the released periods, when the aim is the mean over a horizon.

Each step multiplies every open cohort's share by its gain over the average gain, with momentum.
That gets within a percent of the best in a few steps, for all stops at once and for hundreds of
cohorts, where Newton's method in `solver` would take one stop at a time to its last digits. The
number of steps and the start are fixed, so an answer depends on the question alone.
"""

from functools import lru_cache
from math import floor

import numpy as np

from app.method.arrays import Floats, Ints, increments
from app.method.design.horizon_information import HorizonInformation
from app.method.estimation.period_weights import Persistence

_MOMENTUM = 0.5
_BENCHMARK_STEPS = 200
_OUTLOOK_STEPS = 8
_JOINT_STEPS = 6
_ROUNDING_STEPS = 2
_EVERY_STOP_UP_TO = 12  # periods past the first informative one
_STOP_GROWTH = 1.3
_MOST_BATCH_CELLS = 1 << 17


def information_of(horizon: int, persistence: Persistence, fractions: Floats) -> float:
    if len(fractions) < horizon:
        return 0.0
    surface = HorizonInformation(horizon, persistence, (len(fractions),))
    return float(surface.at(increments(fractions, 1.0)[None])[0][0])


def best_rollout(horizon: int, persistence: Persistence, periods: int) -> Floats:
    """The treated fraction in each period."""
    tails = _Tails(HorizonInformation(horizon, persistence, (periods,)), np.empty(0))
    tails.climb(_BENCHMARK_STEPS)
    return np.round(np.cumsum(tails.open_shares[0, :-1]), 12).clip(0, 1)


@lru_cache(maxsize=4096)
def best_information(
    horizon: int, persistence: Persistence, stops: tuple[int, ...], released: tuple[float, ...]
) -> Floats:
    """At each of the rising `stops`. Callers share the array."""
    fixed = np.array(released)
    first_informative = released.count(0.0) + horizon
    result, possible = np.zeros(len(stops)), np.array(stops) >= first_informative
    if possible.any():
        wanted = np.array(stops)[possible]
        solved = _spaced(wanted, max(first_informative, len(released)))
        values = [
            _Tails(HorizonInformation(horizon, persistence, batch), fixed).climb(_OUTLOOK_STEPS)
            for batch in _batches(solved)
        ]
        result[possible] = np.interp(wanted, solved, np.concatenate(values))
    result.flags.writeable = False
    return result


def best_count(
    surface: HorizonInformation, weights: Floats, counts: Ints, size: int, allowed: range
) -> int:
    """The next count, of those `allowed`, with the most information on average over the stops."""
    released = counts / size
    joint = _Tails(surface, released)
    ideal = size * joint.shared_next_fraction(weights, _JOINT_STEPS)
    below = min(max(floor(ideal), allowed[0]), allowed[-1])
    if below == allowed[-1] or ideal < below:
        return below

    def value(count: int) -> float:
        tails = _Tails(surface, np.append(released, count / size), joint.open_shares[:, 1:])
        return float(weights @ tails.climb(_ROUNDING_STEPS))

    return below + (value(below + 1) > value(below) * (1 + 1e-9))


class _Tails:
    """For each stop, how the units still in control are shared among the cohorts still open."""

    def __init__(
        self, surface: HorizonInformation, fixed: Floats, start: Floats | None = None
    ) -> None:
        self._surface, fixed = surface, fixed[: surface.periods]
        self._fixed = len(fixed)
        spent = increments(fixed, 1.0)
        self._left = float(spent[-1])
        self._shares = np.zeros((len(surface.stops), surface.periods + 1))
        self._shares[:, : self._fixed] = spent[:-1]
        if start is None:
            start = 1.0 * (np.arange(self._fixed, surface.periods + 1) < surface.stops[:, None])
            # The best rollouts keep many controls to the end.
            start[:, -1] = np.maximum(start.sum(axis=1) / 4, 1)
        self.open_shares = _normalised(start)  # (stops, open cohorts)

    def climb(self, steps: int) -> Floats:
        """The most information met on the way, (stops,)."""
        best, gains = self._evaluated()
        pace: Floats = np.ones(1)
        for _ in range(steps - 1):
            pace = gains * pace**_MOMENTUM
            self.open_shares = _normalised(self.open_shares * pace)
            information, gains = self._evaluated()
            best = np.maximum(best, information)
        return best

    def shared_next_fraction(self, weights: Floats, steps: int) -> float:
        """Climb with one share of the first open cohort for all stops, as it precedes them all."""
        share, later = float(weights @ self.open_shares[:, 0]), _normalised(self.open_shares[:, 1:])
        odds_pace = 1.0
        pace: Floats = np.ones(1)
        for _ in range(steps):
            self.open_shares[:, 0], self.open_shares[:, 1:] = share, (1 - share) * later
            gains = self._evaluated()[1]
            waiting = float(weights @ (gains[:, 1:] * later).sum(axis=1))
            odds_pace = float(weights @ gains[:, 0]) / waiting * odds_pace**_MOMENTUM
            share = share * odds_pace / (share * odds_pace + 1 - share)
            pace = gains[:, 1:] * pace**_MOMENTUM
            later = _normalised(later * pace)
        self.open_shares[:, 1:] = later
        return 1 - self._left * (1 - share)

    def _evaluated(self) -> tuple[Floats, Floats]:
        self._shares[:, self._fixed :] = self._left * self.open_shares
        information, gains = self._surface.at(self._shares)
        return information, gains[:, self._fixed :]


def _normalised(shares: Floats) -> Floats:
    return shares / shares.sum(axis=1, keepdims=True)


def _spaced(stops: Ints, origin: int) -> list[int]:
    """The stops to solve. Far from `origin` the information is smooth, and a few will do."""
    kept: list[int] = []
    for stop, following in zip(stops.tolist(), stops[1:].tolist(), strict=False):
        near = stop - origin <= _EVERY_STOP_UP_TO
        if near or not kept or following - origin > _STOP_GROWTH * (kept[-1] - origin):
            kept.append(stop)
    return [*kept, int(stops[-1])]


def _batches(stops: list[int]) -> list[tuple[int, ...]]:
    """Runs of stops, short enough that padding them to their longest wastes little."""
    batches: list[tuple[int, ...]] = [()]
    for stop in stops:
        if batches[-1] and (len(batches[-1]) + 1) * stop**2 > _MOST_BATCH_CELLS:
            batches.append(())
        batches[-1] += (stop,)
    return batches
