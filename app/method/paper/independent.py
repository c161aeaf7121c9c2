"""The paper's model: noise that is fresh in each period, and alike in all units."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from app.method.arrays import Floats
from app.method.design.model import Model
from app.method.design.objectives import Objective, information
from app.method.design.ramp import information_by_period
from app.method.design.rollouts import precision_matrix, reachable_matrix
from app.method.enrolment.setup import EVERYONE
from app.method.estimation.estimator import Fit
from app.method.estimation.noise import noise_of
from app.method.estimation.regressors import regressors
from app.method.panel.observed import Observed
from app.method.panel.precision import Outlook, Reading, growth
from app.method.paper.regression import Regression


@dataclass(frozen=True)
class IndependentNoise:
    """The unrounded benchmark's information over ATU1's sigma2.

    Within limits the sets can stray far from the benchmark, so it is the real rollout's.
    """

    observed: Observed

    @cached_property
    def _regression(self) -> Regression:
        return Regression.plain(self.observed)

    @cached_property
    def stopping_fit(self) -> Fit | None:
        return self._regression.fit_if_possible(self.observed.setup.stopping_units)

    @cached_property
    def reading(self) -> Reading | None:
        noise = noise_of(self.stopping_fit) if self.stopping_fit else None
        if noise is None:
            return None
        observed, (units, identified) = self.observed, self._effective_units
        setup = observed.setup

        def precision(periods: int = setup.settings.max_periods) -> Floats:
            if setup.limits:
                per_unit = reachable_matrix(setup.paper_model, periods, observed.committed)
            else:
                per_unit = precision_matrix(setup.benchmark[:periods], setup.paper_model)
            return per_unit * units / noise.variance

        return Reading(noise.variance, precision(self.observed.period), precision, identified)

    def outlook(self) -> Outlook | None:
        setup, settings = self.observed.setup, self.observed.setup.settings
        if self.observed.period < settings.min_periods or not self.stopping_fit:
            return None
        if (model := setup.paper_model).limits:
            per_unit = growth(self.observed, model)
        else:
            per_unit = _benchmark_information(tuple(setup.benchmark), model, settings.measure)
        noise = noise_of(self._regression.fit(setup.sets["ntu"]))
        return Outlook(model, noise, self._effective_units[0] * per_unit)

    @cached_property
    def _effective_units(self) -> tuple[float, bool]:
        """N, less the share of information lost to gaps; and whether tau is identified."""
        regression = self._regression
        design, units = regression.design(), float(regression.setup.unit_count)
        if design.gaps:
            complete = regressors(regression.treatment(EVERYONE), design.basis)
            if complete.identified:
                measure = regression.setup.settings.measure
                kept = information(design.information, measure)
                units *= kept / information(complete.information, measure)
        return units, design.identified


@lru_cache(maxsize=64)
def _benchmark_information(
    benchmark: tuple[float, ...], model: Model, measure: Objective
) -> Floats:
    fractions = np.array(benchmark)
    if model.lags == 0:
        return information_by_period(fractions)
    result = np.zeros(len(fractions))
    for period in range(model.first_period + 1, len(fractions) + 1):
        result[period - 1] = information(precision_matrix(fractions[:period], model), measure)
    return result
