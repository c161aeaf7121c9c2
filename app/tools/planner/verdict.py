"""A plan in a few plain sentences."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from math import ceil

import numpy as np

from app.method.design.limits import Limits
from app.method.design.model import Model
from app.method.design.rollouts import best_information
from app.tools.planner.figures import out_of_reach
from app.tools.planner.scope import Scope
from pgae import limits
from pgae.schemas.tools import Approach, CaughtHarm, EarlyStop
from pgae.wording import APPROACHES, counted, figure, lift_in_percent, percent

_LONGER = (1.5, 2, 3, 4, 6)
_LONGEST = 112
_MOSTLY = 0.9
_SHOWN_PERIODS = 6


@dataclass(frozen=True)
class Verdict:
    scope: Scope
    best: Approach
    approaches: list[Approach]
    power: float
    units: int
    period: str  # what one is called
    model: Model  # of the recommended approach, under typical noise
    final_error: float | None  # the usual standard error after all periods, on the target's scale
    harm: list[CaughtHarm]
    launches: list[float]  # expected, by period
    early: list[EarlyStop]

    def __str__(self) -> str:
        if self.best.error is None:
            return "The history shows no noise to plan by, so nothing can be promised."
        return " ".join(
            [
                *self._outlook(),
                *self._pace(),
                *self._sooner(),
                *self._remedies(),
                *self._guard(),
                *self._rivals(),
            ]
        )

    def _outlook(self) -> Iterator[str]:
        settings, best = self.scope.settings, self.best
        longest = counted(settings.max_periods, self.period)
        if best.target_reached is None:
            yield f"It will run for {longest}."
        elif out_of_reach(best):
            met = percent(best.target_reached)
            yield f"The goal is out of reach in {longest}: {met} of replays met it."
        else:
            yield (
                f"Expect about {counted(round(best.mean_periods), self.period)}, and {longest} at "
                f"most; {percent(best.target_reached)} of replays met the goal."
            )
        if best.detectable_effect is None:
            return
        size = f"an effect of {figure(best.detectable_effect)}"
        if best.detectable_lift and (settings.relative or settings.aims_at_lift):
            lift = lift_in_percent(best.detectable_lift)
            size = f"a lift of {lift} ({figure(best.detectable_effect)} per unit and {self.period})"
        over = (
            f" over a unit's first {counted(settings.horizon, self.period)}"
            if settings.horizon
            else ""
        )
        yield f"It can detect {size}{over} with {percent(self.power)} power."

    def _pace(self) -> Iterator[str]:
        totals = np.rint(np.cumsum(self.launches[: round(self.best.mean_periods)])).astype(int)
        counts = [f"{each:,}" for each in np.diff(totals, prepend=0)[:_SHOWN_PERIODS]]
        if len(counts) > 1:
            yield (
                f"About {', '.join(counts[:-1])} and {counts[-1]} units launch in the first "
                f"{counted(len(counts), self.period)}, and {sum(self.launches):,.0f} in all."
            )

    def _sooner(self) -> Iterator[str]:
        if self.early:
            shown = lift_in_percent if self.scope.settings.aims_at_lift else figure
            nothing, matters, twice = (round(each.mean_periods) for each in self.early)
            yield (
                "It stops sooner once the answer is clear: after about "
                f"{counted(nothing, self.period)} with no effect, {matters} with "
                f"{shown(self.early[1].size)}, and {twice} with twice that."
            )

    def _remedies(self) -> Iterator[str]:
        target = self.scope.settings.target_standard_error
        if not (out_of_reach(self.best) and target and self.final_error):
            return
        # The rule keeps a margin, and the goal should be met more often than not.
        shortfall = max(1.25 * (self.final_error / target) ** 2, 1.25)
        if looser := self._looser_limits(shortfall):
            yield f"The limits are in the way. By extrapolation, {looser} would do."
            return
        if self.model.limits and self.model.limits.treated < self.model.limits.units:
            yield "Looser limits alone would not do."
        more = f"about {ceil(self.units * shortfall):,} units like these"
        if longer := self._long_enough(shortfall):
            yield f"By extrapolation, {longer} would do, and so would {more}."
        else:
            yield f"A longer experiment would not do. By extrapolation it takes {more}."

    def _looser_limits(self, shortfall: float) -> str | None:
        """The least change to one limit, or else to both, that gives so much more information."""
        if (own := self.model.limits) is None:
            return None
        periods = self.scope.settings.max_periods
        needed = shortfall * best_information(periods, self.model)

        def is_enough(launches: int, treated: int) -> bool:
            limits = Limits(own.units, tuple(max(each, launches) for each in own.launches), treated)
            margin = 1 + (2 / treated) ** 0.5  # The rule's grows as fewer units are treated.
            return best_information(periods, replace(self.model, limits=limits)) >= needed * margin

        def least(holds: Callable[[int], bool]) -> int:
            return bisect_left(range(own.units + 1), True, lo=1, key=holds)

        if not is_enough(own.units, own.units):
            return None
        if is_enough(0, own.units):
            return f"max_treated of {least(lambda count: is_enough(0, count)):,}"
        if is_enough(own.units, own.treated):
            return f"max_launches of {least(lambda count: is_enough(count, own.treated)):,}"
        launches = least(lambda count: is_enough(count, own.units))
        treated = least(lambda count: is_enough(launches, count))
        return f"max_launches of {launches:,} with max_treated of {treated:,}"

    def _long_enough(self, shortfall: float) -> str | None:
        """The shortest experiment with that many times the information, and its horizon."""
        model, periods = self.model, self.scope.settings.max_periods
        needed = shortfall * best_information(periods, model)
        lengths = [ceil(periods * each) for each in _LONGER if periods * each <= _LONGEST]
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

    def _guard(self) -> Iterator[str]:
        if not self.harm:
            return
        harm = next((each for each in self.harm if each.caught >= _MOSTLY), self.harm[-1])
        size = lift_in_percent(harm.size) if self.scope.settings.relative else figure(harm.size)
        way, better = (
            ("fall", "higher")
            if self.scope.settings.metrics[0].direction > 0
            else ("rise", "lower")
        )
        said = (
            f"Taking {better} as better, the guardrail caught a {way} of {size} in "
            f"{percent(harm.caught)} of replays"
        )
        if harm.periods is not None and harm.treated_units is not None:
            said += (
                f", after about {counted(round(harm.periods), self.period)} and with "
                f"{harm.treated_units:,.0f} of {self.units:,} units exposed"
            )
        yield f"{said}."

    def _rivals(self) -> Iterator[str]:
        """Why a row that looks better in the table is not the one recommended."""
        best, settings = self.best, self.scope.settings
        better = [e for e in self.approaches if e.error and best.error and e.error < best.error]
        if halves := [each for each in better if each.name.startswith("fifty")]:
            yield (
                f'"{APPROACHES[halves[-1].name]}" has a smaller error, as it averages over all '
                f"{counted(settings.max_periods, self.period)}, but treats half at once and cannot "
                "stop early. A horizon as long as the experiment does the same."
            )
        constant = [each for each in self.approaches if each.name.startswith("correlated")]
        if settings.horizon and constant and constant[-1].late_effect is not None:
            yield (
                "Settings that assume a constant effect may look quicker, but would report "
                f"{constant[-1].late_effect:.2f} for an effect of 1 that starts a {self.period} "
                f"late. The horizon reports its true mean, {1 - 1 / settings.horizon:.2f}."
            )
