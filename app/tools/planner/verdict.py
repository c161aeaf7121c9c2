"""A plan in a few plain sentences."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import ceil

from app.method.design.objectives import information
from app.method.design.rollouts import Model, best_fractions, precision_matrix
from app.tools.planner.figures import out_of_reach
from app.tools.planner.scope import Scope
from pgae import limits
from pgae.schemas.tools import Approach, CaughtHarm
from pgae.wording import APPROACHES, counted, figure, lift_in_percent, percent

_LONGER = (1.5, 2, 3, 4, 6)
_LONGEST = 112
_MOSTLY = 0.9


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

    def __str__(self) -> str:
        if self.best.error is None:
            return "The history shows no noise to plan by, so nothing can be promised."
        return " ".join([*self._outlook(), *self._remedies(), *self._guard(), *self._rivals()])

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

    def _remedies(self) -> Iterator[str]:
        target = self.scope.settings.target_standard_error
        if not (out_of_reach(self.best) and target and self.final_error):
            return
        # The rule keeps a margin, and the goal should be met more often than not.
        shortfall = max(1.25 * (self.final_error / target) ** 2, 1.25)
        more = f"about {ceil(self.units * shortfall):,} units like these"
        if longer := self._long_enough(shortfall):
            yield f"By extrapolation, {longer} would do, and so would {more}."
        else:
            yield f"A longer experiment would not do. By extrapolation it takes {more}."

    def _long_enough(self, shortfall: float) -> str | None:
        """The shortest experiment with that many times the information, and its horizon."""
        model, periods = self.model, self.scope.settings.max_periods
        needed = shortfall * _best_information(periods, model)
        lengths = [ceil(periods * each) for each in _LONGER if periods * each <= _LONGEST]
        for length in lengths:
            if _best_information(length, model) >= needed:
                return counted(length, self.period)
        if (step := model.horizon) is None:
            return None
        for length in lengths:
            horizon = min(length // 2, limits.MAX_HORIZON) // step * step
            if horizon and _best_information(length, replace(model, horizon=horizon)) >= needed:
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


def _best_information(periods: int, model: Model) -> float:
    return information(precision_matrix(best_fractions(periods, model), model), "cumulative")
