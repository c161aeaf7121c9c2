"""Closed forms for the paper's own case: no lags, and independent noise.

Write omega for a period's mean of z, which runs from -1 (nobody treated) to +1 (everybody). Over T
periods the best rollout rises in a straight line, the ramp (2s - 1 - T) / T. Any other loses
information by how much its distance from that line varies: with r = omega - ramp, it has

    (T^2 - 1) / (3T) - sum((r - mean(r))^2)

So the best way to go on from any start runs parallel to the ramp, as far as treating nobody back
and nobody twice allows.
"""

import numpy as np

from app.method.arrays import Floats, Ints


def information_by_period(fractions: Floats) -> Floats:
    """The information per unit of a rollout cut off after each of its periods."""
    omega = 2 * fractions - 1
    periods = np.arange(1, len(omega) + 1)
    total, squares, moment = np.cumsum([omega, omega**2, periods * omega], axis=1)
    result: Floats = (
        total**2 / periods - squares + 2 * (2 * moment - (periods + 1) * total) / periods
    )
    return np.maximum(result, 0.0)


class RampOutlook:
    """The best information at each stop, as a function of the next period's fraction.

    The best tail is the ramp shifted by mu and clipped to what is feasible, where mu is the mean
    of the resulting r. Sums over the clipped periods are arithmetic, so no tail is ever built.
    """

    def __init__(self, released: Floats, stops: Ints) -> None:
        self._released = len(released)
        self._stops = stops.astype(float)
        self._slope = 2 / self._stops
        past = 2 * released[:, None] - 1 - self._ramp(np.arange(1, len(released) + 1)[:, None])
        self._past_mean = past.sum(axis=0) / max(len(released), 1)
        self._next_ramp = self._ramp(len(released) + 1)

    def shortfall(self, following: Floats) -> Floats:
        """The loss beyond that among the released periods alone, (candidates, stops)."""
        following_gap = 2 * following[:, None] - 1 - self._next_ramp
        fixed, slope = self._released + 1, self._slope
        fixed_sum = self._released * self._past_mean + following_gap
        # The gaps to the floor in the tail's first period, and to the ceiling in its last.
        edges = np.stack([following_gap - slope, np.broadcast_to(-slope / 2, following_gap.shape)])
        sides = np.array([-1.0, 1.0])[:, None, None]
        shift = fixed_sum / fixed
        low, high = np.full_like(shift, -2.0), np.full_like(shift, 2.0)
        for _ in range(100):
            excess = edges + sides * shift
            clipped = np.minimum(np.maximum(np.ceil(excess / slope), 0), self._stops - fixed)
            average = excess - slope * (clipped - 1) / 2
            pull = clipped * average
            error = fixed * shift - fixed_sum - pull[0] + pull[1]
            step = error / (fixed + clipped[0] + clipped[1])
            if np.abs(step).max() < 1e-14:
                break
            # Newton's step is exact once the clipped periods settle; the bracket rules out cycles.
            low, high = np.where(error < 0, shift, low), np.where(error > 0, shift, high)
            shift = shift - step
            shift = np.where((shift < low) | (shift > high), (low + high) / 2, shift)
        tails = clipped * (average**2 + slope**2 * (clipped**2 - 1) / 12)
        past = self._released * (self._past_mean - shift) ** 2
        result: Floats = past + (following_gap - shift) ** 2 + tails[0] + tails[1]
        return result

    def _ramp(self, periods: int | Ints) -> Floats:
        return (2 * periods - 1) / self._stops - 1
