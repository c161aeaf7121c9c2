"""The paper's regression, on the treatment and its lags, for all units or a run of them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from app.method.arrays import Floats, has_sizes
from app.method.enrolment.traits import EVERYONE
from app.method.estimation.estimator import Regression, regress, regress_correlated
from app.method.estimation.gaps import find_gaps
from app.method.estimation.inference import Estimates, robust_inference
from app.method.estimation.period_weights import FRESH, Persistence
from app.method.estimation.regressors import Regressors, regressors
from app.method.estimation.treatment import Treatment, staggered, with_slope
from app.method.fit.specification import Specification
from app.method.panel import Panel


@dataclass(frozen=True)
class LagModel:
    panel: Panel
    lags: int
    first_period: int  # the first that is analysed; 0 is the history's last
    with_history: bool = False
    correlated: bool = False
    sloped_lags: int = 0  # those whose mean has a slope on size, if the history calls for one

    @classmethod
    def plain(cls, panel: Panel, lags: int) -> Self:
        """The paper's own: independent noise and no history, from period `lags + 1` on."""
        return cls(panel, lags, lags + 1)

    @classmethod
    def adjusted(cls, panel: Panel, specification: Specification) -> Self:
        """With the history, and with correlated noise if that is specified."""
        lags = specification.lags or 0
        first_period = 0 if panel.traits.baseline is not None else lags + 1
        return cls(panel, lags, first_period, True, specification.correlated, lags)

    @cached_property
    def outcomes(self) -> Floats:
        if self.first_period == 0 and (baseline := self.panel.traits.baseline) is not None:
            return np.column_stack([baseline, self.panel.outcomes])
        return self.panel.outcomes[:, self.first_period - 1 :]

    def regress(self, units: slice = EVERYONE) -> Regression:
        """On these units alone."""
        inputs = self.outcomes[units], self.treatment(units), self.basis(units)
        return regress_correlated(*inputs) if self.correlated else regress(*inputs)

    def regress_if_possible(self, units: slice = EVERYONE) -> Regression | None:
        """A unit's level takes up one period, so a regression needs two."""
        return self.regress(units) if self.outcomes.shape[1] >= 2 else None

    def design(self, persistence: Persistence = FRESH) -> Regressors:
        """The real design of all units, with its gaps. It reads no outcome's value."""
        return regressors(self.treatment(), self.basis(), find_gaps(self.outcomes), persistence)

    def basis(self, units: slice = EVERYONE) -> Floats:
        return self.panel.traits.basis(units, with_history=self.with_history)

    def treatment(self, units: slice = EVERYONE) -> Treatment:
        return self._whole_treatment if units == EVERYONE else self._indicators(units)

    def _indicators(self, units: slice) -> Treatment:
        last_period = self.first_period + self.outcomes.shape[1] - 1
        return staggered(self.panel.treated_from[units], self.first_period, last_period, self.lags)

    @cached_property
    def _whole_treatment(self) -> Treatment:
        """With a slope on size where the history calls for one, and the rollout identifies it."""
        plain, size = self._indicators(EVERYONE), self.panel.traits.size
        if size is None or not self.with_history:
            return plain
        sloped = with_slope(plain, size, self.sloped_lags)
        design = regressors(sloped, self.basis(), find_gaps(self.outcomes))
        return sloped if design.identified else plain


def settled_estimates(
    regression: Regression | None, outcomes: Floats, confidence: float
) -> Estimates:
    """The effect, and that over the mean outcome, which is the lift where there is next to none."""
    if regression is None or (inference := robust_inference(regression)) is None:
        return Estimates()
    effect = inference.effect(np.ones(len(inference.taus)), confidence)
    return Estimates(
        effect, effect.times(1 / float(np.nanmean(outcomes))) if has_sizes(outcomes) else None
    )
