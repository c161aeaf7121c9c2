"""The headline's own standard error, on all units, as the result would report it."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from app.method.arrays import Floats
from app.method.design.objectives import information
from app.method.design.rollouts import precision_matrix, reachable_information
from app.method.estimation.noise import Noise
from app.method.estimation.period_weights import Persistence
from app.method.panel.observed import Observed
from app.method.panel.precision import PRIOR_SPREAD, Outlook, Reading, growth

_DRIFT = 0.2  # by about this share, the coming periods' noise differs from that so far
_FIRST_TELLING_PERIOD = 3  # It takes that many to tell a lasting level from lingering noise.


@dataclass(frozen=True)
class ReportedNoise:
    """A rule that waits for a small estimated error tends to fire when it is too small by chance,
    so a margin is added. It is wide while few units carry the estimate."""

    observed: Observed
    stopping_fit = None

    @cached_property
    def reading(self) -> Reading | None:
        observed, setup = self.observed, self.observed.setup
        if observed.period < setup.settings.headline_exposures.stop or observed.is_empty:
            return None
        if (variance := observed.aim()) is None:
            return None
        now = np.array([[4 / variance.with_margin]])
        fitted = observed.headline_effects.fit

        def at_end() -> Floats:
            settings, model = setup.settings, setup.model(fitted.persistence)
            stops = np.array([observed.period, settings.max_periods])
            present, final = reachable_information(model, stops, observed.committed, "cumulative")
            return now * (final / present) if present > 0 else now

        sigma2 = np.vdot(fitted.regressors.weights, fitted.scatter) / fitted.residuals.size
        return Reading(float(sigma2), now, at_end, identified=True)

    def outlook(self) -> Outlook | None:
        setup, measured = self.observed.setup, None
        if self.observed.period >= _FIRST_TELLING_PERIOD and not self.observed.is_empty:
            measured = self.noise()
        if measured:
            noise, persistence = measured
        elif prior := setup.prior:
            noise = Noise(prior.variance, PRIOR_SPREAD * prior.variance)
            persistence = prior.persistence
        else:
            return None
        model = setup.model(persistence)
        return Outlook(model, noise, growth(self.observed, model))

    def noise(self) -> tuple[Noise, Persistence] | None:
        """What the rollout's information must be divided by to give the rule's precision.

        It is read off as much of the headline as can be estimated yet.
        """
        observed, settings = self.observed, self.observed.setup.settings
        persistence = observed.headline_effects.fit.persistence
        model, exposures = observed.setup.model(persistence), settings.headline_exposures
        if settings.horizon:
            seen = observed.period - (persistence.level == np.inf)
            exposures = exposures[:seen]
            model = replace(model, horizon=len(exposures))
        if not exposures or (variance := observed.aim(exposures)) is None:
            return None
        matrix = precision_matrix(np.array(observed.steered[: observed.period]), model)
        scale = variance.with_margin / 4
        if not (value := scale * information(matrix, "cumulative")) > 0:
            return None
        return Noise(value, value * (2 / variance.degrees + _DRIFT**2) ** 0.5), persistence
