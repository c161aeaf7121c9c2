"""A fit of the paper's kind to an experiment's panel, or to one of its sets."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.enrolment.setup import EVERYONE, Setup
from app.method.estimation.estimator import Fit, fit, fit_correlated
from app.method.estimation.gaps import find_gaps
from app.method.estimation.period_weights import FRESH, Persistence
from app.method.estimation.regressors import Regressors, regressors
from app.method.estimation.treatment import Treatment, staggered, with_slope
from app.method.panel.observed import Observed


@dataclass(frozen=True)
class Regression:
    """The outcomes from `first_period` on, and how to fit any set of units to them."""

    setup: Setup
    outcomes: Floats
    treated_from: Ints
    first_period: int
    lags: int
    with_history: bool
    correlated: bool

    @classmethod
    def plain(cls, observed: Observed) -> Self:
        """Independent noise and no history, from period `lags + 1` on."""
        setup, lags = observed.setup, observed.setup.settings.lags
        outcomes = observed.outcomes[:, lags:]
        return cls(setup, outcomes, observed.treated_from, lags + 1, lags, False, False)

    @classmethod
    def adjusted(
        cls, observed: Observed, lags: int | None = None, first: int | None = None
    ) -> Self:
        """With the experiment's history and noise model. Period 0 is the history's last."""
        setup, settings = observed.setup, observed.setup.settings
        first = setup.model().first_period if first is None else first
        if first == 0 and setup.traits.baseline is not None:
            outcomes = np.column_stack([setup.traits.baseline, observed.outcomes])
        else:
            outcomes = observed.outcomes[:, first - 1 :]
        lags = settings.lags if lags is None else lags
        return cls(setup, outcomes, observed.treated_from, first, lags, True, settings.correlated)

    def fit_if_possible(self, units: slice) -> Fit | None:
        """A unit's level takes up one period, so a fit needs two."""
        return self.fit(units) if self.outcomes.shape[1] >= 2 else None

    def treatment(self, units: slice) -> Treatment:
        return self._whole_treatment if units == EVERYONE else self._indicators(units)

    def _indicators(self, units: slice) -> Treatment:
        last_period = self.first_period + self.outcomes.shape[1] - 1
        return staggered(self.treated_from[units], self.first_period, last_period, self.lags)

    @cached_property
    def _whole_treatment(self) -> Treatment:
        """With a slope on size where the history calls for one, and the rollout identifies it."""
        plain, size = self._indicators(EVERYONE), self.setup.traits.size
        if size is None or not self.with_history:
            return plain
        sloped = with_slope(plain, size, self.setup.settings.lags)
        design = regressors(sloped, self.basis(EVERYONE), find_gaps(self.outcomes))
        return sloped if design.identified else plain

    def basis(self, units: slice) -> Floats:
        return self.setup.basis(units, with_history=self.with_history)

    def fit(self, units: slice) -> Fit:
        """The fit on these units alone."""
        inputs = self.outcomes[units], self.treatment(units), self.basis(units)
        return fit_correlated(*inputs) if self.correlated else fit(*inputs)

    def design(self, persistence: Persistence = FRESH) -> Regressors:
        """The real design of all units, with its gaps. It reads no outcome's value."""
        gaps = find_gaps(self.outcomes)
        return regressors(self.treatment(EVERYONE), self.basis(EVERYONE), gaps, persistence)
