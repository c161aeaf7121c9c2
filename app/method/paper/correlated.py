"""Noise that lingers from one period to the next."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from app.method.arrays import Floats
from app.method.design.rollouts import reachable_matrix
from app.method.enrolment.setup import EVERYONE
from app.method.estimation.estimator import Fit
from app.method.estimation.inference import noise_covariance, pooled_covariance
from app.method.estimation.noise import Noise, noise_of
from app.method.panel.observed import Observed
from app.method.panel.precision import PRIOR_SPREAD, Outlook, Reading, growth
from app.method.paper.regression import Regression


@dataclass(frozen=True)
class CorrelatedNoise:
    """The real design's pooled variance under ATU1's noise, plus one standard error of it.

    Without that margin the rule would tend to fire when ATU1 happens to be calm.
    """

    observed: Observed

    @cached_property
    def _regression(self) -> Regression:
        return Regression.adjusted(self.observed)

    @cached_property
    def stopping_fit(self) -> Fit | None:
        return self._regression.fit_if_possible(self.observed.setup.stopping_units)

    @cached_property
    def reading(self) -> Reading | None:
        fitted = self.stopping_fit
        noise = noise_of(fitted, weighted=True) if fitted else None
        if fitted is None or noise is None or fitted.unit_degrees < 1:
            return None
        setup, persistence = self.observed.setup, fitted.persistence
        design = self._regression.design(persistence)
        if not design.identified:
            return None
        margin = self._margin(noise, setup.stopping_units)
        pooled = pooled_covariance(design, noise_covariance(fitted, design), setup.traits.noisiness)
        now = np.linalg.pinv(margin * pooled)
        observed, units = self.observed, self._effective_units

        def at_end() -> Floats:
            """The present precision, and what the rest of the rollout is expected to add."""
            model, rollout = setup.model(persistence), observed.committed
            gain = reachable_matrix(model, setup.settings.max_periods, rollout)
            gain = gain - reachable_matrix(model, observed.period, rollout)
            return now + gain * units / (margin * noise.variance)

        return Reading(noise.variance, now, at_end, identified=True)

    def outlook(self) -> Outlook | None:
        setup = self.observed.setup
        if self.observed.period >= setup.settings.min_periods and self.stopping_fit:
            fitted = self._regression.fit(setup.sets["ntu"])
            persistence = fitted.persistence
            noise, source = noise_of(fitted, weighted=True), setup.sets["ntu"]
        elif setup.prior:
            persistence, source = setup.prior.persistence, EVERYONE
            noise = Noise(setup.prior.variance, PRIOR_SPREAD * setup.prior.variance)
        else:
            return None
        model = setup.model(persistence)
        per_unit = growth(self.observed, model)
        margin = self._margin(noise, source) if noise else 1
        return Outlook(model, noise, self._effective_units * per_unit / margin)

    def _margin(self, noise: Noise, source: slice) -> float:
        """What the rule multiplies the noise of a set by."""
        setup = self.observed.setup
        # Where a few large units carry the estimate, a set often shows too little of their noise.
        errors = 1 if setup.traits.noisiness is None else 2
        return (1 + errors * noise.standard_error / noise.variance) * setup.noise_scale(source)

    @property
    def _effective_units(self) -> float:
        observed = self.observed
        reported = 1 - len(observed.gaps.units) / observed.outcomes.size if observed.gaps else 1.0
        return observed.setup.effective_units * reported
