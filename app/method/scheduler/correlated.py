"""The paper's precision model, extended to noise that lingers from one period to the next."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from app.method.arrays import Floats
from app.method.design.rollouts import reachable_matrix
from app.method.enrolment.traits import EVERYONE
from app.method.estimation.estimator import Regression
from app.method.estimation.inference import noise_covariance, pooled_covariance
from app.method.estimation.leverage import kept_weight
from app.method.estimation.noise import Noise, noise_of
from app.method.fit.lags import LagModel
from app.method.scheduler.precision import PRIOR_SPREAD, Outlook, Precision, growth
from app.method.scheduler.trial import Trial


@dataclass(frozen=True)
class CorrelatedNoise:
    """The real design's pooled variance under ATU1's noise, plus one standard error of it.

    Without that margin the rule would tend to fire when ATU1 happens to be calm.
    """

    trial: Trial

    @cached_property
    def _model(self) -> LagModel:
        return LagModel.adjusted(self.trial.panel, self.trial.fit.specification)

    @cached_property
    def stopping_regression(self) -> Regression | None:
        return self._model.regress_if_possible(self.trial.setup.sets[self.trial.setup.stopping_set])

    @cached_property
    def precision(self) -> Precision | None:
        regression = self.stopping_regression
        noise = noise_of(regression, weighted=True) if regression else None
        if regression is None or noise is None or regression.unit_degrees < 1:
            return None
        setup, persistence = self.trial.setup, regression.persistence
        design = self._model.design(persistence)
        if not design.identified:
            return None
        margin = self._margin(noise, setup.sets[setup.stopping_set])
        pooled = pooled_covariance(
            design, noise_covariance(regression, design), setup.traits.noisiness
        )
        now = np.linalg.pinv(margin * pooled)
        trial, units = self.trial, self._effective_units

        def at_end() -> Floats:
            """The present precision, and what the rest of the rollout is expected to add."""
            model, rollout = setup.model(persistence), trial.committed
            gain = reachable_matrix(model, setup.settings.max_periods, rollout)
            gain = gain - reachable_matrix(model, trial.period, rollout)
            return now + gain * units / (margin * noise.variance)

        return Precision(noise.variance, now, at_end, identified=True)

    def outlook(self) -> Outlook | None:
        setup = self.trial.setup
        if self.trial.period >= setup.settings.min_periods and self.stopping_regression:
            regression = self._model.regress(setup.sets["ntu"])
            persistence = regression.persistence
            noise, source = noise_of(regression, weighted=True), setup.sets["ntu"]
        elif setup.prior:
            persistence, source = setup.prior.persistence, EVERYONE
            noise = Noise(setup.prior.variance, PRIOR_SPREAD * setup.prior.variance)
        else:
            return None
        model = setup.model(persistence)
        per_unit = growth(self.trial, model)
        margin = self._margin(noise, source) if noise else 1
        return Outlook(model, noise, self._effective_units * per_unit / margin)

    def _margin(self, noise: Noise, source: slice) -> float:
        """What the rule multiplies the noise of a set by."""
        traits, relative_error = self.trial.setup.traits, noise.standard_error / noise.variance
        if traits.noisiness is None:
            return 1 + relative_error
        # Where a few large units carry the estimate, a set often shows too little of their noise.
        kept = kept_weight(traits.basis(source))
        return (1 + 2 * relative_error) * float(kept.sum() / (kept @ traits.noisiness[source]))

    @property
    def _effective_units(self) -> float:
        panel = self.trial.panel
        reported = 1 - len(panel.gaps.units) / panel.outcomes.size if panel.gaps else 1.0
        return panel.traits.effective_units * reported
