"""Numbers worked out from a fit's coefficients, which carry their gradient for the delta method."""

from dataclasses import dataclass

from app.method.arrays import Floats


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

    def __rsub__(self, other: float) -> "Figure":
        return Figure(other - self.value, -self.gradient)

    def over(self, other: "Figure | None") -> "Figure | None":
        """None unless `other` is positive: a share of anything else means nothing."""
        if other is None or not other.value > 0:
            return None
        ratio = self.value / other.value
        return Figure(ratio, (self.gradient - other.gradient * ratio) / other.value)
