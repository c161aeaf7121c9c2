"""Everything about an experiment that is settled before its first outcome."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from app.method.analysis import Analysis
from app.method.arrays import Floats, Ints, has_sizes
from app.method.design.limits import Limits
from app.method.design.model import Model
from app.method.design.rollouts import rounded_counts
from app.method.enrolment import history as past
from app.method.enrolment.clusters import Clusters
from app.method.enrolment.partition import SetName, dealt, set_slices
from app.method.enrolment.traits import Traits
from app.method.estimation.basis import Adjustment, by_whole_history, covariate_basis
from app.method.estimation.effects import Specification
from app.method.estimation.leverage import effective_units, kept_weight, tilted
from app.method.estimation.period_weights import FRESH, LARGE_LEVEL, Persistence
from app.method.estimation.placebos import own_noise
from app.method.estimation.treatment import rollout_periods
from app.method.feed import FeedGuard
from app.method.settings import MethodSettings, Metric

EVERYONE = slice(None)
_UNITS_PER_COVARIATE = 3


@dataclass(frozen=True)
class Prior:
    """The noise that the history leads one to expect."""

    variance: float
    persistence: Persistence


@dataclass(frozen=True)
class Setup:
    """Units are in the experiment's order: NTU, ATU1, ATU2, each in its order of treatment.

    A rollout is `counts`, (periods, 3): how many are treated in each set.
    A fixed design has all its units in NTU.
    """

    settings: MethodSettings
    analysis: Analysis
    adaptive_size: int
    benchmark: Floats  # the unrounded treated fraction in each period
    traits: Traits
    prior: Prior | None = None
    other_histories: tuple[Floats | None, ...] = ()  # of the series after the first
    clusters: Clusters | None = None  # with them, outcomes come by unit and all else by cluster

    def history(self, series: int) -> Floats | None:
        return self.other_histories[series - 1] if series else self.traits.history

    def units_history(self, series: int) -> Floats | None:
        return self.clusters.histories[series] if self.clusters else self.history(series)

    def of_each_unit(self, values: Ints) -> Ints:
        """From a value for each cluster."""
        return values.repeat(self.clusters.members) if self.clusters else values

    def reordered(self, order: Ints) -> tuple["Setup", Ints]:
        """And the new order of the units, which differs if there are clusters."""
        clusters, rows = self.clusters.reordered(order) if self.clusters else (None, order)
        others = tuple(None if each is None else each[order] for each in self.other_histories)
        traits = self.traits.reordered(order)
        return replace(self, traits=traits, other_histories=others, clusters=clusters), rows

    def focused(self, series: tuple[int, ...]) -> "Setup":
        """The same experiment, with this series or ratio as its only metric, and no target."""
        if series not in self._focused:
            history = self.history(series[0])
            is_budget = len(series) == 1 and series[0] in self.settings.budgets
            settings = replace(
                self.settings,
                threshold=None,
                relative=self.settings.relative and has_sizes(history) and not is_budget,
                budgets=(0,) if is_budget else (),
                early_stop=None,
                metrics=(Metric(tuple(range(len(series)))),),
            )
            analysis = self.analysis.of_metric(settings.is_ratio)
            self._focused[series] = replace(
                self,
                settings=settings,
                analysis=analysis,
                traits=analysis.with_history(self.traits, history, settings),
                other_histories=tuple(map(self.history, series[1:])),
                clusters=self.clusters
                and replace(self.clusters, histories=tuple(map(self.units_history, series))),
            )
        return self._focused[series]

    def of_units(self, rows: Ints) -> "Setup":
        """For analysing one stratum. Its sets and its rollout no longer mean anything."""
        own = replace(self, clusters=None).reordered(rows)[0]
        traits = replace(own.traits, strata=np.zeros_like(rows))
        return replace(
            own, traits=self.analysis.with_history(traits, traits.history, self.settings)
        )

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

    @property
    def stopping_units(self) -> slice:
        return self.sets[self.stopping_set]

    @cached_property
    def benchmark_counts(self) -> Ints:
        return self.counts_of(self.benchmark)

    def counts_of(self, fractions: Floats) -> Ints:
        ntu_size = self.sets["ntu"].stop
        if self.limits is None:
            ntu, adaptive = (rounded_counts(fractions, n) for n in (ntu_size, self.adaptive_size))
            return np.column_stack([ntu, adaptive, adaptive])
        totals = np.rint(fractions * self.unit_count).astype(np.int64)
        return dealt(totals, (2 * totals * ntu_size + self.unit_count) // (2 * self.unit_count))

    @cached_property
    def limits(self) -> Limits | None:
        return self.settings.limits(self.unit_count)

    def model(self, persistence: Persistence = FRESH) -> Model:
        return replace(self.analysis.model(self, persistence), limits=self.limits)

    @property
    def paper_model(self) -> Model:
        return replace(self.settings.paper_model, limits=self.limits)

    def treated_from(self, counts: Ints) -> Ints:
        return rollout_periods(counts, self.unit_count, self.adaptive_size)

    def basis(self, units: slice, *, with_history: bool) -> Floats:
        """The covariates of a set, with as many from the history as its size can carry."""
        traits = self.traits
        history = traits.history_covariates if with_history else None
        key = (units.start, units.stop, history is not None)
        if key not in self._bases:
            columns = traits.columns(units)
            if traits.members is not None:
                columns = np.column_stack([columns, traits.members[units]])
            if history is not None:
                room = len(columns) // _UNITS_PER_COVARIATE - columns.shape[1] - 1
                columns = np.hstack([columns, history[units, : max(room, 0)]])
            self._bases[key] = covariate_basis(columns)
        return self._bases[key]

    @cached_property
    def specification(self) -> Specification:
        """Of the fits by exposure, which take all units together."""
        settings, traits = self.settings, self.traits
        if settings.relative and traits.history is not None:
            adjustment = by_whole_history(past.completed(traits.history), traits.columns(EVERYONE))
        else:
            adjustment = Adjustment(self.basis(EVERYONE, with_history=True))
        # Those treated throughout can be compared with others only, not with themselves.
        keeps_levels = settings.picked or settings.horizon == settings.max_periods
        has_slope = not (settings.relative or settings.picked) and traits.members is None
        noisiness = None
        if settings.picked and traits.history is not None:
            noisiness = own_noise(past.completed(traits.history), adjustment.weights)
        return Specification(
            adjustment,
            first_guess=Persistence(level=LARGE_LEVEL if traits.history is None else 1.0),
            correlated=settings.correlated or self.analysis.is_the_papers,
            size=traits.size if has_slope else None,
            balanced=settings.balance,
            members=traits.members,
            most_level=LARGE_LEVEL if keeps_levels else np.inf,
            of_treated=settings.picked,
            noisiness=noisiness,
            strata=int(traits.strata.max()) + 1,
        )

    @cached_property
    def feed_guard(self) -> FeedGuard:
        """A finished panel was checked as a whole."""
        is_off = self.settings.picked or 0 in self.settings.budgets
        return FeedGuard(self.units_history(0), is_off=is_off)

    @cached_property
    def has_lopsided_covariate(self) -> bool:
        return self.traits.covariates is not None and bool(tilted(self.traits.covariates).any())

    @cached_property
    def effective_units(self) -> float:
        """N, less what the covariates and a slope on size are expected to cost the headline."""
        basis = self.basis(EVERYONE, with_history=True)
        return 1 + effective_units(basis, self.traits.size, self.traits.noisiness)

    def noise_scale(self, units: slice) -> float:
        """The average unit's noise variance, over what the residuals of these units show."""
        if self.traits.noisiness is None:
            return 1.0
        kept = kept_weight(self.basis(units, with_history=True))
        return float(kept.sum() / (kept @ self.traits.noisiness[units]))

    @cached_property
    def _focused(self) -> dict[tuple[int, ...], "Setup"]:
        return {}

    @cached_property
    def _bases(self) -> dict[tuple[int | None, int | None, bool], Floats]:
        return {}
