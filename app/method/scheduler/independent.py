"""The paper's precision model: noise that is fresh in each period, and alike in all units."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from app.method.arrays import Floats
from app.method.design.model import Model
from app.method.design.objectives import Objective, information
from app.method.design.ramp import information_by_period
from app.method.design.rollouts import precision_matrix, reachable_matrix
from app.method.estimation.estimator import Regression
from app.method.estimation.noise import noise_of
from app.method.estimation.regressors import regressors
from app.method.fit.lags import LagModel
from app.method.scheduler.precision import Outlook, Precision, growth
from app.method.scheduler.trial import Trial


@dataclass(frozen=True)
class IndependentNoise:
    """The unrounded benchmark's information over ATU1's sigma2.

    Within limits the sets can stray far from the benchmark, so it is the real rollout's.
    """

    trial: Trial

    @cached_property
    def _model(self) -> LagModel:
        return LagModel.plain(self.trial.panel, self.trial.setup.settings.lags)

    @cached_property
    def stopping_regression(self) -> Regression | None:
        return self._model.regress_if_possible(self.trial.setup.sets[self.trial.setup.stopping_set])

    @cached_property
    def precision(self) -> Precision | None:
        noise = noise_of(self.stopping_regression) if self.stopping_regression else None
        if noise is None:
            return None
        trial, (units, identified) = self.trial, self._effective_units
        setup = trial.setup

        def precision_after(periods: int = setup.settings.max_periods) -> Floats:
            if setup.limits:
                per_unit = reachable_matrix(setup.paper_model, periods, trial.committed)
            else:
                per_unit = precision_matrix(setup.benchmark[:periods], setup.paper_model)
            return per_unit * units / noise.variance

        return Precision(noise.variance, precision_after(trial.period), precision_after, identified)

    def outlook(self) -> Outlook | None:
        setup, settings = self.trial.setup, self.trial.setup.settings
        if self.trial.period < settings.min_periods or not self.stopping_regression:
            return None
        if (model := setup.paper_model).limits:
            per_unit = growth(self.trial, model)
        else:
            per_unit = _benchmark_information(tuple(setup.benchmark), model, settings.measure)
        noise = noise_of(self._model.regress(setup.sets["ntu"]))
        return Outlook(model, noise, self._effective_units[0] * per_unit)

    @cached_property
    def _effective_units(self) -> tuple[float, bool]:
        """N, less the share of information lost to gaps; and whether tau is identified."""
        design, units = self._model.design(), float(self.trial.setup.unit_count)
        if design.gaps:
            complete = regressors(self._model.treatment(), design.basis)
            if complete.identified:
                measure = self.trial.setup.settings.measure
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
