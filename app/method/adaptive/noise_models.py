"""The two termination rules. Each reads ATU1 to stop, and NTU to foresee when it will."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Protocol

import numpy as np

from app.method.adaptive.program import MOST_HORIZONS
from app.method.arrays import Floats
from app.method.design.objectives import Objective, information
from app.method.design.ramp import information_by_period
from app.method.design.rollouts import Model, precision_matrix, reachable_matrix
from app.method.enrolment.setup import EVERYONE
from app.method.estimation.estimator import Fit, regressors
from app.method.estimation.inference import noise_covariance, pooled_covariance
from app.method.estimation.noise import Noise, noise_of
from app.method.observed import Observed, Regression

# The noise of the coming periods often differs from the history's by this share, or more.
_PRIOR_SPREAD = 0.4


@dataclass(frozen=True)
class Reading:
    """What the stopping set says. The matrices are precisions of tau."""

    sigma2: float
    now: Floats
    at_end: Callable[[], Floats]  # if the experiment runs all its periods
    identified: bool  # on the whole panel


@dataclass(frozen=True)
class Outlook:
    """What the steering set says."""

    model: Model
    noise: Noise | None
    information: Floats  # what the rule will divide by sigma2, in each period from 1 on


class Rule(Protocol):
    @property
    def stopping_fit(self) -> Fit | None: ...

    @property
    def reading(self) -> Reading | None: ...

    def outlook(self) -> Outlook | None:
        """None while the rollout is to stay on the benchmark."""


def rule_for(observed: Observed) -> Rule:
    correlated = observed.setup.settings.correlated
    return _CorrelatedRule(observed) if correlated else _PaperRule(observed)


def _stopping_set(regression: Regression) -> slice:
    return regression.setup.sets[regression.setup.stopping_set]


@dataclass(frozen=True)
class _PaperRule:
    """The unrounded benchmark's information over ATU1's sigma2."""

    observed: Observed

    @cached_property
    def stopping_fit(self) -> Fit | None:
        regression = self.observed.paper
        return regression.fit(_stopping_set(regression))[0] if regression.possible else None

    @cached_property
    def reading(self) -> Reading | None:
        noise = noise_of(self.stopping_fit) if self.stopping_fit else None
        if noise is None:
            return None
        setup, (units, identified) = self.observed.setup, self._effective_units

        def precision(periods: int = setup.settings.max_periods) -> Floats:
            per_unit = precision_matrix(setup.benchmark[:periods], setup.settings.paper_model)
            return per_unit * units / noise.variance

        return Reading(noise.variance, precision(self.observed.period), precision, identified)

    def outlook(self) -> Outlook | None:
        setup, regression = self.observed.setup, self.observed.paper
        settings = setup.settings
        if self.observed.period < settings.min_periods or not regression.possible:
            return None
        model = settings.paper_model
        per_unit = _benchmark_information(tuple(setup.benchmark), model, settings.measure)
        noise = noise_of(regression.fit(setup.sets["ntu"])[0])
        return Outlook(model, noise, self._effective_units[0] * per_unit)

    @cached_property
    def _effective_units(self) -> tuple[float, bool]:
        """N, less the share of information lost to gaps; and whether tau is identified."""
        regression = self.observed.paper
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


@dataclass(frozen=True)
class _CorrelatedRule:
    """The real design's pooled variance under ATU1's noise, plus one standard error of it.

    Without that margin the rule would tend to fire when ATU1 happens to be calm.
    """

    observed: Observed

    @cached_property
    def _stopping(self) -> tuple[Fit, float]:
        return self.observed.headline.fit(_stopping_set(self.observed.headline))

    @property
    def stopping_fit(self) -> Fit | None:
        return self._stopping[0] if self.observed.headline.possible else None

    @cached_property
    def reading(self) -> Reading | None:
        fitted = self.stopping_fit
        noise = noise_of(fitted, weighted=True) if fitted else None
        if fitted is None or noise is None or fitted.unit_degrees < 1:
            return None
        setup, correlation = self.observed.setup, self._stopping[1]
        design = self.observed.headline.design(correlation)
        if not design.identified:
            return None
        margin = self._margin(noise, setup.sets[setup.stopping_set])
        scales = setup.traits.noisiness[:, 0] if setup.traits.noisiness.size else None
        pooled = pooled_covariance(design, noise_covariance(fitted, design), scales)
        now = np.linalg.pinv(margin * pooled)

        def at_end() -> Floats:
            """The present precision, and what the rest of the rollout is expected to add."""
            model, settings = setup.model(correlation), setup.settings
            rollout = self._released if settings.adaptive else tuple(setup.benchmark.tolist())
            gain = reachable_matrix(model, settings.max_periods, rollout)
            gain = gain - reachable_matrix(model, self.observed.period, rollout)
            return now + gain * self._effective_units / (margin * noise.variance)

        return Reading(noise.variance, now, at_end, identified=True)

    def outlook(self) -> Outlook | None:
        setup, regression = self.observed.setup, self.observed.headline
        settings = setup.settings
        if self.observed.period >= settings.min_periods and regression.possible:
            fitted, correlation = regression.fit(setup.sets["ntu"])
            noise, source = noise_of(fitted, weighted=True), setup.sets["ntu"]
        elif setup.prior:
            correlation, source = setup.prior.correlation, EVERYONE
            noise = Noise(setup.prior.variance, _PRIOR_SPREAD * setup.prior.variance)
        else:
            return None
        model = setup.model(correlation)
        first = max(self.observed.period + 1, settings.min_periods, settings.lags + 2)
        horizons = np.arange(first, settings.max_periods + 1)
        if len(horizons) > MOST_HORIZONS:
            spread = np.geomspace(1, len(horizons), MOST_HORIZONS)
            horizons = horizons[np.unique(np.rint(spread).astype(int)) - 1]
        reachable = [
            information(reachable_matrix(model, horizon, self._released), settings.measure)
            for horizon in horizons.tolist()
        ]
        per_unit = np.interp(np.arange(1, settings.max_periods + 1), horizons, reachable, left=0)
        margin = self._margin(noise, source) if noise else 1
        return Outlook(model, noise, self._effective_units * per_unit / margin)

    def _margin(self, noise: Noise, source: slice) -> float:
        """What the rule multiplies the noise of a set by."""
        setup = self.observed.setup
        # Where a few large units carry the estimate, a set often shows too little of their noise.
        errors = 2 if setup.traits.noisiness.size else 1
        return (1 + errors * noise.standard_error / noise.variance) * setup.noise_scale(source)

    @property
    def _effective_units(self) -> float:
        observed = self.observed
        reported = 1 - np.isnan(observed.outcomes).mean() if observed.has_gaps else 1.0
        return observed.setup.effective_units * reported

    @cached_property
    def _released(self) -> tuple[float, ...]:
        return tuple((self.observed.counts[:, 1] / self.observed.setup.adaptive_size).tolist())
