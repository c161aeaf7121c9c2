"""An experiment's panel so far, and its fits by exposure."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.enrolment.setup import Setup
from app.method.estimation.exposures import free_shapes, settling_shapes
from app.method.estimation.figures import Effects, Figure
from app.method.estimation.gaps import Gaps, find_gaps
from app.method.estimation.inference import Estimates
from app.method.estimation.ratios import fit_metric
from app.method.estimation.sequential import Look
from app.method.estimation.spread import Variance
from app.method.estimation.treatment import Exposures
from app.method.feed import SuspectPeriod, without

_LEAST_UPTAKE = 0.02
_WEEK = 7
_OF_THE_VALUES = ("free_effects", "headline_effects", "suspect_periods", "is_empty")


@dataclass(frozen=True)
class Observed:
    setup: Setup
    counts: Ints  # every decided period; with a reporting delay, more than are closed
    reported: Floats  # (units, closed periods), as they were sent
    others: tuple[Floats, ...] = ()  # the same, of the series after the first
    adoption: Ints | None = None  # where it does not follow from the counts
    launched_from: Ints | None = None  # if some units did not launch as assigned
    of_having: bool = False  # whether the fits by exposure follow those launches
    looks: tuple[Look, ...] = ()  # those that were taken at the effect, for an early stop

    def focused(self, series: tuple[int, ...]) -> "Observed":
        """With this series or ratio as the primary metric."""
        if series == self.setup.settings.metrics[0].series:
            return self
        if series not in self._focused:
            first, *rest = ((self.reported, *self.others)[each] for each in series)
            setup = self.setup.focused(series)
            self._focused[series] = replace(
                self, setup=setup, reported=first, others=tuple(rest), looks=()
            )
        return self._focused[series]

    def until(self, period: int) -> "Observed":
        if period == self.period:
            return self
        others = tuple(each[:, :period] for each in self.others)
        return replace(self, reported=self.reported[:, :period], others=others)

    def after(self, looks: tuple[Look, ...]) -> "Observed":
        if looks == self.looks:
            return self
        found = replace(self, looks=looks)
        fits = {name: fit for name, fit in vars(self).items() if name in _OF_THE_VALUES}
        vars(found).update(fits)  # They are costly, and do not depend on the looks.
        return found

    def of_units(self, rows: Ints) -> "Observed":
        first, *rest = (part.outcomes[rows] for part in self.parts)
        setup = self.setup.of_units(rows)
        return Observed(setup, self.counts, first, tuple(rest), self.treated_from[rows])

    @property
    def parts(self) -> list["Observed"]:
        """The series of the primary metric."""
        return [self, self.focused((1,))] if self.setup.settings.is_ratio else [self]

    @property
    def feed_is_broken(self) -> bool:
        """Whether the primary metric's last period is suspect."""
        suspects = (each for part in self.parts for each in part.suspect_periods)
        return any(each.period == self.period for each in suspects)

    @cached_property
    def is_empty(self) -> bool:
        """Whether the primary metric has no value at all."""
        return bool(np.logical_or.reduce([np.isnan(part.outcomes) for part in self.parts]).all())

    @property
    def period(self) -> int:
        return int(self.reported.shape[1])

    @cached_property
    def suspect_periods(self) -> list[SuspectPeriod]:
        return self.setup.feed_guard.suspect_periods(self.reported)

    @cached_property
    def sound(self) -> Floats:
        """A suspect period counts as missing."""
        return without(self.reported, self.suspect_periods)

    @property
    def _with_shut_days(self) -> Floats:
        """For a lift, a period without values is zero if the one a week before was shut too."""
        history = self.setup.traits.history
        if not self.setup.settings.relative or self.gaps is None or history is None:
            return self.outcomes
        if not (is_empty := self.gaps.per_period == self.setup.unit_count).any():
            return self.outcomes
        was_open = np.concatenate(
            [(np.abs(each) > 0).any(axis=0) for each in (history, self.outcomes)]
        )
        week_before = np.append(np.ones(_WEEK, bool), was_open)[history.shape[1] :][: self.period]
        return np.where(is_empty & ~week_before, 0.0, self.outcomes)

    @cached_property
    def outcomes(self) -> Floats:
        """What is analysed."""
        return self.setup.clusters.totals(self.sound) if self.setup.clusters else self.sound

    @cached_property
    def gaps(self) -> Gaps | None:
        return find_gaps(self.outcomes)

    @cached_property
    def treated_from(self) -> Ints:
        return self.setup.treated_from(self.counts) if self.adoption is None else self.adoption

    @cached_property
    def as_launched(self) -> "Observed | None":
        """For the effect of having the change, where that is not the one of being assigned it."""
        return None if self.launched_from is None else replace(self, of_having=True)

    @cached_property
    def uptake(self) -> float:
        """By how much an assignment raised the share with the change. Large units count more."""
        if self.launched_from is None:
            return 1.0
        history = self.setup.traits.history if self.setup.settings.relative else None
        sizes = np.ones(self.setup.unit_count) if history is None else np.nansum(history, axis=1)
        gained = total = 0.0
        for period in range(1, self.period + 1):
            assigned, has = self.treated_from <= period, self.launched_from <= period
            if (own := float(sizes @ assigned)) and (others := float(sizes @ ~assigned)):
                gained += float(
                    sizes @ (has & assigned) - own * (sizes @ (has & ~assigned)) / others
                )
                total += own
        return max(gained / total, _LEAST_UPTAKE) if total else 1.0

    @cached_property
    def steered(self) -> tuple[float, ...]:
        """The treated share in each decided period: of the adaptive sets, if they move alone."""
        setup = self.setup
        if setup.adaptive_size and not setup.limits:
            shares = self.counts[:, 1] / setup.adaptive_size
        else:
            shares = self.counts.sum(axis=1) / setup.unit_count
        return tuple(shares.tolist())

    @property
    def committed(self) -> tuple[float, ...]:
        """The treated shares that can no longer change: in a fixed design, every period's."""
        setup = self.setup
        return self.steered if setup.settings.adaptive else tuple(setup.benchmark.tolist())

    @cached_property
    def free_effects(self) -> Effects:
        """The fit that assumes no shape."""
        return self._effects(free_shapes(self.period, self.setup.settings.horizon or 0))

    @cached_property
    def headline_effects(self) -> Effects:
        """The fit behind the headline. The paper's has its own, and this serves its strata."""
        settings = self.setup.settings
        if settings.horizon or settings.picked:
            return self.free_effects
        return self._effects(settling_shapes(self.period, settings.lags))

    def aim(self, exposures: range | None = None) -> Variance | None:
        """The variance of the figure that the target is about."""
        return self.headline_effects.variance(self.aimed_figure(exposures))

    def aimed_figure(self, exposures: range | None = None) -> Figure | None:
        settings = self.setup.settings
        effect, lift = self.headline_effects.headline(exposures or settings.headline_exposures)
        return lift if settings.aims_at_lift else effect

    def headline_estimates(self) -> Estimates:
        """The effect and the lift of the primary metric, by exposure."""
        if self.is_empty:
            return Estimates()
        settings, effects = self.setup.settings, self.headline_effects
        figures = effects.headline(settings.headline_exposures)
        return Estimates(*(effects.estimate(each, settings.confidence) for each in figures))

    def _effects(self, shapes: Floats) -> Effects:
        exposures = Exposures.since(self.treated_from, self.period)
        if self.of_having and self.launched_from is not None:
            sizes = self.setup.specification.adjustment.weights
            exposures = exposures.as_launched(self.launched_from, sizes)
        parts = [(part._with_shut_days, part.setup.specification) for part in self.parts]
        return fit_metric(parts, exposures, shapes)

    @cached_property
    def _focused(self) -> dict[tuple[int, ...], "Observed"]:
        return {}
