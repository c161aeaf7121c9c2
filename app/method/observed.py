"""An experiment's panel so far, and the ways in which it is analysed."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.enrolment.setup import EVERYONE, Setup
from app.method.estimation.effects import Effects, fit_effects
from app.method.estimation.estimator import Fit, fit, fit_correlated
from app.method.estimation.exposures import free_shapes, settling_shapes
from app.method.estimation.gaps import Gaps, find_gaps
from app.method.estimation.period_weights import FRESH, Persistence
from app.method.estimation.regressors import Regressors, regressors
from app.method.estimation.spread import Variance
from app.method.estimation.treatment import Exposures, Treatment, staggered, with_slope
from app.method.feed import SuspectPeriod, without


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

    @property
    def possible(self) -> bool:
        """A unit's level takes up one period, so a fit needs two."""
        return self.outcomes.shape[1] >= 2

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


@dataclass(frozen=True)
class Observed:
    setup: Setup
    counts: Ints  # every decided period; with a reporting delay, more than are closed
    reported: Floats  # (units, closed periods), as they were sent

    @property
    def period(self) -> int:
        return int(self.reported.shape[1])

    @cached_property
    def suspect_periods(self) -> list[SuspectPeriod]:
        return self.setup.feed_guard.suspect_periods(self.reported)

    @cached_property
    def outcomes(self) -> Floats:
        """What is analysed: a suspect period counts as missing."""
        return without(self.reported, self.suspect_periods)

    @cached_property
    def gaps(self) -> Gaps | None:
        return find_gaps(self.outcomes)

    @cached_property
    def treated_from(self) -> Ints:
        return self.setup.treated_from(self.counts)

    @cached_property
    def steered(self) -> tuple[float, ...]:
        """The adaptive sets' treated share in each decided period; everyone's in a fixed design."""
        size = self.setup.adaptive_size
        shares = self.counts[:, 1] / size if size else self.counts[:, 0] / self.setup.unit_count
        return tuple(shares.tolist())

    @cached_property
    def paper(self) -> Regression:
        """Independent noise and no history, from period `lags + 1` on."""
        lags = self.setup.settings.lags
        outcomes = self.outcomes[:, lags:]
        return Regression(self.setup, outcomes, self.treated_from, lags + 1, lags, False, False)

    @cached_property
    def headline(self) -> Regression:
        return self.adjusted(self.setup.settings.lags, self.setup.model().first_period)

    @cached_property
    def free_effects(self) -> Effects:
        """The fit that assumes no shape."""
        return self._effects(free_shapes(self.period, self.setup.settings.horizon or 0))

    @cached_property
    def headline_effects(self) -> Effects:
        """The fit behind a headline that is not classic."""
        settings = self.setup.settings
        if settings.horizon:
            return self.free_effects
        return self._effects(settling_shapes(self.period, settings.lags))

    def aim(self, exposures: range | None = None) -> Variance | None:
        """The variance of the figure that the target is about."""
        settings, effects = self.setup.settings, self.headline_effects
        effect, lift = effects.headline(exposures or settings.headline_exposures)
        return effects.variance(lift if settings.aims_at_lift else effect)

    def _effects(self, shapes: Floats) -> Effects:
        exposures = Exposures.since(self.treated_from, self.period)
        return fit_effects(self.outcomes, exposures, shapes, self.setup.specification)

    def adjusted(self, lags: int, first_period: int) -> Regression:
        """With the experiment's history and noise model. Period 0 is the history's last."""
        setup = self.setup
        if first_period == 0 and setup.traits.baseline is not None:
            outcomes = np.column_stack([setup.traits.baseline, self.outcomes])
        else:
            outcomes = self.outcomes[:, first_period - 1 :]
        correlated = setup.settings.correlated
        return Regression(setup, outcomes, self.treated_from, first_period, lags, True, correlated)
