"""The effect in a finished panel. Adoption may not have been random, so levels are swept out."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from app.method.arrays import Bools, Floats, Ints, is_amount
from app.method.estimation.basis import Adjustment, constant_basis
from app.method.estimation.effects import Specification
from app.method.estimation.exposures import free_shapes, settling_shapes
from app.method.estimation.figures import Effects
from app.method.estimation.inference import Estimate
from app.method.estimation.period_weights import FRESH
from app.method.estimation.ratios import fit_metric
from app.method.estimation.returns import per_extra
from app.method.estimation.spread import Variance
from app.method.estimation.treatment import NEVER, Exposures
from app.method.exposure.summary import (
    NOTHING,
    Summary,
    as_lift,
    of_a_return,
    summarise,
    summarise_beside,
)


@dataclass(frozen=True)
class FinishedPanel:
    values: Floats  # (units, periods), with gaps
    treated: Floats  # the same: 0, 1, or NaN where there is no row
    correlated: bool
    confidence: float
    horizon: int | None = None
    denominator: Floats | None = None  # if the metric is a ratio
    treated_before: Ints | None = None  # (units,): for how many periods, before the first

    @cached_property
    def treated_from(self) -> Ints | None:
        """None if a unit returns to control. One treated from the start counts as adopting then,
        unless it is known to have done so earlier."""
        ever = np.logical_or.accumulate(self.treated == 1, axis=1)
        if (ever & (self.treated == 0)).any():
            return None
        first = np.where(ever[:, -1], ever.argmax(axis=1) + 1, NEVER)
        return first if self.treated_before is None else first - self.treated_before

    @property
    def compared_units(self) -> int:
        """How many units are seen both in control and under treatment."""
        seen = np.where(np.isnan(self.values), np.nan, self.treated)
        treated, control = (seen == 1).any(axis=1), (seen == 0).any(axis=1)
        return int((treated & control).sum())

    @cached_property
    def free_effects(self) -> Effects | None:
        if self.treated_from is None:
            return None
        return self._effects(free_shapes(self._longest, self.horizon or 0))

    def by_exposure(self, lags: int) -> Summary:
        """With the mean over the horizon as the headline, or else the effect after the lags."""
        free = self.free_effects
        assert free is not None
        return summarise(free, self.headline_effects(lags), self.exposures(lags), self.confidence)

    def exposures(self, lags: int) -> range:
        return range(self.horizon) if self.horizon else range(lags, lags + 1)

    def headline_effects(self, lags: int) -> Effects:
        if self.horizon and self.free_effects:
            return self.free_effects
        return self._effects(settling_shapes(self._longest, lags))

    @cached_property
    def long_treated(self) -> Bools:
        """Units that adopted so early that no exposure of theirs is seen in a unit's own launch."""
        assert self.treated_from is not None
        launches = self.treated_from[self.treated_from > 1]
        reached = max(self.values.shape[1] - launches.min(initial=NEVER), 0)
        return 1 - self.treated_from > reached

    @cached_property
    def _exposures(self) -> Exposures:
        assert self.treated_from is not None
        first = np.where(self.long_treated, NEVER, self.treated_from)
        early = max(1 - int(first.min()), 0)
        found = Exposures.since(first + early, self.values.shape[1] + early)
        return replace(found, paths=found.paths[:, early:])

    @property
    def _longest(self) -> int:
        return max(int(self._exposures.paths.max()) + 1, self.values.shape[1])

    @cached_property
    def dated_values(self) -> Floats:
        """Less the treated cells of units that adopted in a gap: their exposure is not known.

        Those treated long before go too, as nothing tells their effect from their level.
        """
        assert self.treated_from is not None
        before = np.clip(self.treated_from - 2, 0, self.values.shape[1] - 1)
        in_a_gap = np.isnan(self.treated[np.arange(len(before)), before])
        unknown = (in_a_gap & (self.treated == 0).any(axis=1))[:, None] & (self.treated == 1)
        unknown |= self.long_treated[:, None]
        return np.where(unknown, np.nan, self.values) if unknown.any() else self.values

    def _effects(self, shapes: Floats) -> Effects:
        values = [each for each in (self.dated_values, self.denominator) if each is not None]
        return fit_metric([(each, self._specification) for each in values], self._exposures, shapes)

    def per_extra(self, guide: int) -> Summary:
        """Of the values, per unit of the denominator."""
        assert self.denominator is not None
        parts, shapes = [self.dated_values, self.denominator], free_shapes(self._longest)
        return of_a_return(
            per_extra(parts, guide, self._exposures, shapes, self._specification, self.confidence)
        )

    @property
    def _specification(self) -> Specification:
        adjustment = Adjustment(constant_basis(len(self.values)))
        return Specification(adjustment, FRESH, self.correlated, of_treated=True)

    def beside(self, effect: Estimate | None) -> Summary:
        """For a headline from a fit that assumes a settled effect."""
        if free := self.free_effects:
            return summarise_beside(free, effect, None, self.confidence)
        seen = ~np.isnan(self.values)
        summary = replace(NOTHING, effect=effect, is_amount=is_amount(self.values))
        if effect is None:
            return summary
        baseline = float(self.values[seen & (self.treated == 1)].mean()) - effect.estimate
        error = Variance(effect.standard_error**2, len(self.values) - 2)
        usable = summary.is_amount and baseline > 0
        lift = as_lift(effect, baseline, error, self.confidence) if usable else None
        return replace(summary, lift=lift, baseline=baseline)
