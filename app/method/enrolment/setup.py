"""Everything about an experiment that is settled before its first outcome."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.design.rollouts import Model, rounded_counts
from app.method.enrolment.partition import SetName, set_slices
from app.method.estimation.estimator import covariate_basis
from app.method.estimation.leverage import effective_units, kept_weight, tilted
from app.method.estimation.treatment import rollout_periods
from app.method.settings import MethodSettings

EVERYONE = slice(None)
_UNITS_PER_COVARIATE = 3


@dataclass(frozen=True)
class Traits:
    """What is known of each unit in advance: one row per unit, and perhaps no columns."""

    strata: Ints  # (units,), numbered from 0
    covariates: Floats
    history_covariates: Floats  # the most useful first
    baseline: Floats  # the last period of history, if it is analysed as a period in control
    size: Floats  # centred, if the effect is given a slope on it
    noisiness: Floats  # the noise variance over the average, if the stopping rule must weigh it

    def without_history(self) -> "Traits":
        nothing = self.covariates[:, :0]
        return Traits(self.strata, self.covariates, nothing, nothing, nothing, nothing)

    def reordered(self, order: Ints) -> "Traits":
        return Traits(*(values[order] for values in vars(self).values()))


@dataclass(frozen=True)
class Prior:
    """The noise that the history leads one to expect."""

    variance: float
    correlation: float


@dataclass(frozen=True)
class Setup:
    """Units are in the experiment's order: NTU, ATU1, ATU2, each in its order of treatment.

    A rollout is `counts`, (periods, 2): how many are treated in NTU, and in each adaptive set.
    A fixed design has all its units in NTU.
    """

    settings: MethodSettings
    adaptive_size: int
    benchmark: Floats  # the unrounded treated fraction in each period
    traits: Traits
    prior: Prior | None = None

    @property
    def unit_count(self) -> int:
        return len(self.traits.strata)

    @cached_property
    def sets(self) -> dict[SetName, slice]:
        return set_slices(self.unit_count, self.adaptive_size)

    @property
    def stopping_set(self) -> SetName:
        """The set whose noise the termination rule reads."""
        return "atu1" if self.settings.adaptive else "ntu"

    @cached_property
    def benchmark_counts(self) -> Ints:
        sizes = (self.sets["ntu"].stop, self.adaptive_size)
        return np.column_stack([rounded_counts(self.benchmark, size) for size in sizes])

    def model(self, correlation: float = 0.0) -> Model:
        """The analysis behind the headline effect."""
        settings = self.settings
        first_period = 0 if self.traits.baseline.size else settings.lags + 1
        return Model(settings.lags, first_period, settings.objective, correlation)

    def treated_from(self, counts: Ints) -> Ints:
        return rollout_periods(counts, self.unit_count, self.adaptive_size)

    def basis(self, units: slice, *, with_history: bool) -> Floats:
        """The covariates of a set, with as many from the history as its size can carry."""
        key = (units.start, units.stop, with_history and bool(self.traits.history_covariates.size))
        if key not in self._bases:
            strata = self.traits.strata[units]
            indicators = strata[:, None] == np.arange(1, strata.max() + 1)
            given = np.hstack([indicators, self.traits.covariates[units]])
            room = len(given) // _UNITS_PER_COVARIATE - given.shape[1] - 1 if with_history else 0
            history = self.traits.history_covariates[units, : max(room, 0)]
            self._bases[key] = covariate_basis(np.hstack([given, history]))
        return self._bases[key]

    @cached_property
    def has_lopsided_covariate(self) -> bool:
        return bool(self.traits.covariates.size and tilted(self.traits.covariates).any())

    @cached_property
    def effective_units(self) -> float:
        """N, less what the covariates and a slope on size are expected to cost the headline."""
        basis = self.basis(EVERYONE, with_history=True)
        return 1 + effective_units(basis, self.traits.size, self.traits.noisiness)

    def noise_scale(self, units: slice) -> float:
        """The average unit's noise variance, over what the residuals of these units show."""
        if self.traits.noisiness.size == 0:
            return 1.0
        kept = kept_weight(self.basis(units, with_history=True))
        return float(kept.sum() / (kept @ self.traits.noisiness[units, 0]))

    @cached_property
    def _bases(self) -> dict[tuple[int | None, int | None, bool], Floats]:
        return {}
