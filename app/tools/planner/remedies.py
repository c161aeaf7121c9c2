"""What would bring a target within reach, by extrapolation from the best rollouts."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace
from math import ceil

from app.method.design.limits import Limits
from app.method.design.model import Model
from app.method.design.rollouts import best_information
from app.tools.planner.start import KEPT
from pgae import limits
from pgae.wording import counted

_LONGER = (1.5, 2, 3, 4, 6)
_LONGEST = 112


@dataclass(frozen=True)
class Remedies:
    model: Model
    periods: int
    shortfall: float  # how many times the information it takes
    period: str  # what one is called

    def best(self, units: int, noun: str) -> str:
        """As the end of a sentence. The limits count `noun`s."""
        if looser := self._looser_limits(noun):
            return f"let {looser}"
        more = f"about {ceil(units * self.shortfall):,} units like these"
        if longer := self._long_enough():
            return f"it takes {longer}, or {more}"
        return f"it takes {more}, as waiting longer would not do"

    @property
    def _needed(self) -> float:
        return self.shortfall * best_information(self.periods, self.model)

    def _looser_limits(self, noun: str) -> str | None:
        """The least change to one limit, or else to both, that gives so much more information."""
        if (own := self.model.limits) is None:
            return None

        def is_enough(launches: int, treated: int) -> bool:
            limits = Limits(own.units, tuple(max(each, launches) for each in own.launches), treated)
            margin = 1 + (2 / treated) ** 0.5  # The rule's grows as fewer units are treated.
            reached = best_information(self.periods, replace(self.model, limits=limits))
            return bool(reached >= self._needed * margin)

        def least(holds: Callable[[int], bool]) -> int:
            return bisect_left(range(own.units + 1), True, lo=1, key=holds)

        def in_all(launches: int) -> str:
            count = least(lambda count: is_enough(launches, count))
            return f"{counted(count, noun)} have the change (max_treated)"

        def at_once(count: int) -> str:
            return f"{counted(count, noun)} launch each {self.period} (max_launches)"

        if not is_enough(own.units, own.units):
            return None
        if is_enough(0, own.units):
            return in_all(0)
        if is_enough(own.units, own.treated):
            return at_once(least(lambda count: is_enough(count, own.treated)))
        launches = least(lambda count: is_enough(count, own.units))
        return f"{at_once(launches)} and {in_all(launches)}"

    def _long_enough(self) -> str | None:
        """The shortest experiment with that many times the information, and its horizon."""
        model, needed = self.model, self._needed / KEPT  # A longer plan starts smaller.
        lengths = [ceil(self.periods * each) for each in _LONGER if self.periods * each <= _LONGEST]
        for length in lengths:
            if best_information(length, model) >= needed:
                return counted(length, self.period)
        if (step := model.horizon) is None:
            return None
        for length in lengths:
            horizon = min(length // 2, limits.MAX_HORIZON) // step * step
            if horizon and best_information(length, replace(model, horizon=horizon)) >= needed:
                return f"{counted(length, self.period)} with a horizon of {horizon}"
        return None
