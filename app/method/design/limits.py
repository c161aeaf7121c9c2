"""How many units may launch in each period, and in all."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from app.method.arrays import Floats, Ints

Amount = int | Fraction  # a count, or a share of the units


@dataclass(frozen=True)
class Limits:
    units: int
    launches: tuple[int, ...]  # from period 1; the last goes on
    treated: int

    @classmethod
    def of(cls, units: int, launches: tuple[Amount, ...], treated: Amount | None) -> "Limits":
        def count(amount: Amount | None) -> int:
            if isinstance(amount, Fraction):
                return max(int(amount * units), 1)
            return units if amount is None else min(amount, units)

        return cls(units, tuple(map(count, launches or (None,))), count(treated))

    def by_period(self, periods: int) -> Ints:
        return np.array(self.launches)[np.minimum(np.arange(periods), len(self.launches) - 1)]

    def most_after(self, treated: int, period: int) -> int:
        """How many may be treated in a period, if so many were before it."""
        room = self.launches[min(period, len(self.launches)) - 1]
        return max(min(treated + room, self.treated), treated)


def within(wanted: Floats, caps: Floats, total: Floats | float) -> Floats:
    """Each row scaled to its `total`, (rows, 1), but with no entry above its cap.

    The sum of the capped entries is concave in the scale, so the right scale is the largest of
    those that would do if just the first few to fill up were full.
    """
    order = (caps / np.maximum(wanted, 1e-200)).argsort(axis=1)
    order += np.arange(0, wanted.size, wanted.shape[1])[:, None]
    full, rest = caps.take(order), wanted.take(order[:, ::-1]).cumsum(axis=1)[:, ::-1]
    scales = (total - full.cumsum(axis=1) + full) / np.maximum(rest, 1e-200)
    return np.minimum(wanted * scales.max(axis=1, keepdims=True), caps)
