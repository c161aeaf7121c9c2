"""Numbers worked out from a fit's coefficients, which carry their gradient for the delta method."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from app.method.arrays import Bools, Floats
from app.method.estimation.estimator import Fit
from app.method.estimation.inference import Estimate, interval
from app.method.estimation.spread import Spread, Variance


@dataclass(frozen=True)
class Figure:
    value: float
    gradient: Floats  # (coefficients,)

    def __add__(self, other: "Figure | float") -> "Figure":
        if isinstance(other, Figure):
            return Figure(self.value + other.value, self.gradient + other.gradient)
        return Figure(self.value + other, self.gradient)

    def __mul__(self, other: "Figure | float") -> "Figure":
        if isinstance(other, Figure):
            gradient = self.gradient * other.value + other.gradient * self.value
            return Figure(self.value * other.value, gradient)
        return Figure(self.value * other, self.gradient * other)

    def __sub__(self, other: "Figure") -> "Figure":
        return self + other * -1

    def padded(self, before: int, after: int) -> "Figure":
        """As a figure of two fits together."""
        return Figure(self.value, np.pad(self.gradient, (before, after)))

    def __rsub__(self, other: float) -> "Figure":
        return Figure(other - self.value, -self.gradient)

    def over(self, other: "Figure | None") -> "Figure | None":
        """None unless `other` is positive: a share of anything else means nothing."""
        if other is None or not other.value > 0:
            return None
        ratio = self.value / other.value
        with np.errstate(over="ignore", invalid="ignore"):
            gradient = (self.gradient - other.gradient * ratio) / other.value
        return Figure(ratio, gradient) if np.isfinite(gradient).all() else None


class Totals(NamedTuple):
    """Of some treated unit-periods."""

    observed: float | None
    counterfactual: Figure | None
    total: Figure | None  # what treatment added
    effect: Figure | None
    lift: Figure | None


class Effects(ABC):
    """What a fit by exposure says of one metric."""

    spread: Spread
    is_amount: bool  # whether a percentage makes sense
    treated_cells: Floats  # how many were observed, by period
    known_periods: Bools  # those in which the treated units' total effect is identified
    baseline: Figure | None  # the mean outcome without treatment

    def headline(self, exposures: range) -> tuple[Figure | None, Figure | None]:
        """The effect and the lift, as means over these exposures, or else over all so far."""
        if exposures:
            return self._over(exposures)
        totals = self.totals(self.known_periods)
        return totals.effect, totals.lift

    @abstractmethod
    def _over(self, exposures: range) -> tuple[Figure | None, Figure | None]: ...

    @abstractmethod
    def totals(self, periods: Bools | slice) -> Totals: ...

    @property
    def fit(self) -> Fit:
        """Of a ratio, its numerator's."""
        return self.spread.fits[0]

    def variance(self, figure: Figure | None) -> Variance | None:
        return self.spread.of(figure.gradient) if figure else None

    def estimate(self, figure: Figure | None, confidence: float) -> Estimate | None:
        if figure is None or (variance := self.variance(figure)) is None:
            return None
        return interval(figure.value, variance.value, variance.degrees, confidence)
