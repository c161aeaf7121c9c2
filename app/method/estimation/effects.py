"""An effect fitted by exposure, and all that follows from it: lifts, totals and the baseline."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from app.method.arrays import Bools, Floats, Ints
from app.method.estimation.basis import Adjustment
from app.method.estimation.estimator import Fit, fit_correlated
from app.method.estimation.figures import Figure
from app.method.estimation.inference import Estimate, interval
from app.method.estimation.period_weights import Persistence
from app.method.estimation.spread import Spread, Variance
from app.method.estimation.treatment import UNTREATED, Exposures, Treatment, with_slopes

_MOST_PATH_CELLS = 20_000_000


@dataclass(frozen=True)
class Specification:
    """All that a fit needs but the panel."""

    adjustment: Adjustment  # with weights, the effect is a share of the outcome
    first_guess: Persistence
    correlated: bool = True
    size: Floats | None = None  # (units,), centred, if the effect has a slope on it
    most_level: float = np.inf  # a finite one keeps the units' levels from being swept out
    strata: int = 1  # those within which the rollout was balanced


@dataclass(frozen=True)
class Effects:
    fit: Fit
    shapes: Floats  # (exposures, coefficients without the slopes)
    exposures: Ints  # (groups, periods)
    cells: Floats  # how many are observed, (groups, periods)
    sums: Floats  # of their outcomes
    spread: Spread
    is_amount: bool  # whether no outcome is negative, so that a percentage makes sense

    @property
    def relative(self) -> bool:
        return self.fit.regressors.treatment.multiplier is not None

    def headline(self, exposures: range) -> tuple[Figure | None, Figure | None]:
        """The effect and the lift, as means over these exposures."""
        if exposures.stop > len(self.shapes):
            return None, None
        weights, baseline = self.shapes[exposures], self.baseline
        weights = np.hstack(
            [weights, np.zeros((len(weights), self.fit.regressors.treatment.slopes))]
        )
        if not self.relative:
            effect = self._combined(weights.mean(axis=0))
            return effect, effect.over(baseline) if self.is_amount else None
        # The coefficient is the effect's share of the treated outcome, not of the untreated.
        kept = 1 - weights @ self.fit.coefficients
        if kept.min() <= 0 or not baseline.value > 0:
            return None, None
        lift = Figure(float((1 / kept).mean()) - 1, kept**-2 @ weights / len(kept))
        return lift * baseline, lift

    @cached_property
    def known_periods(self) -> Bools:
        """Those in which the treated units' total effect is identified."""
        design = self.fit.regressors
        if design.identified:
            return np.ones(len(self._regressor_totals), dtype=bool)
        return np.array([design.identifies(each) for each in self._regressor_totals])

    @cached_property
    def treated_cells(self) -> Floats:
        """By period."""
        return np.einsum("gt,gt->t", self.cells, self.exposures != UNTREATED)

    @cached_property
    def treated_sums(self) -> Floats:
        """By period."""
        return np.einsum("gt,gt->t", self.sums, self.exposures != UNTREATED)

    def reach(self, lags: int) -> Floats:
        """For each lag, the share of the treated cells that are at least that old."""
        older = [self.cells[self.exposures >= lag].sum() for lag in range(lags + 1)]
        return np.array(older) / max(older[0], 1)

    def total(self, periods: Bools | slice) -> Figure:
        """What treatment added in these periods."""
        return self._combined(self._regressor_totals[periods].sum(axis=0))

    @cached_property
    def baseline(self) -> Figure:
        """The mean outcome of all units, had none been treated."""
        known = self.known_periods
        untreated = float(self.sums[:, known].sum()) - self.total(known)
        return untreated * (1 / max(float(self.cells[:, known].sum()), 1))

    def variance(self, figure: Figure | None) -> Variance | None:
        """None if the data do not identify it, or show no noise to measure its error by."""
        design = self.fit.regressors
        if figure is None or self.fit.flat or self.spread.degrees < 1:
            return None
        if not (design.identified or design.identifies(figure.gradient)):
            return None
        return self.spread.of(figure.gradient)

    def estimate(self, figure: Figure | None, confidence: float) -> Estimate | None:
        if figure is None or (variance := self.variance(figure)) is None:
            return None
        return interval(figure.value, variance.value, variance.degrees, confidence)

    def _combined(self, weights: Floats) -> Figure:
        return Figure(float(weights @ self.fit.coefficients), weights)

    @cached_property
    def _regressor_totals(self) -> Floats:
        """(periods, regressors), over the observed cells."""
        amounts = self.sums if self.relative else self.cells
        return np.einsum("jgt,gt->tj", self.fit.regressors.paths, amounts)


def fit_effects(
    outcomes: Floats, exposures: Exposures, shapes: Floats, specification: Specification
) -> Effects:
    """`outcomes` is (units, periods) with gaps, and `shapes` (exposures, coefficients)."""
    treatment, by_group = Treatment(exposures.shaped(shapes), exposures.group), exposures.paths
    if specification.size is not None:
        size = _in_classes(specification.size, _MOST_PATH_CELLS // (2 * treatment.paths.size))
        treatment = with_slopes(treatment, size, treatment.paths)
        cohorts = np.empty(treatment.paths.shape[1], dtype=np.int64)
        cohorts[treatment.group] = exposures.group
        by_group = by_group[cohorts]
    seen = ~np.isnan(outcomes)
    if complete := seen.all():
        known, cells = outcomes, np.outer(treatment.sizes, np.ones(outcomes.shape[1]))
    else:
        known, cells = np.where(seen, outcomes, 0.0), treatment.weighted_sums(seen)
    sums, is_amount = treatment.weighted_sums(known), bool(known.min() >= 0)
    if (weights := specification.adjustment.weights) is not None:
        outcomes = np.divide(outcomes, weights[:, None], order="C")
        multiplier = outcomes if complete else np.divide(known, weights[:, None], order="C")
        treatment = replace(treatment, multiplier=multiplier, weights=weights)
    del known
    fitted = fit_correlated(
        outcomes,
        treatment,
        specification.adjustment.basis,
        specification.first_guess,
        correlated=specification.correlated,
        most_level=specification.most_level,
    )
    degrees = int(np.count_nonzero(seen.any(axis=1))) - specification.strata - 1
    return Effects(fitted, shapes, by_group, cells, sums, Spread(fitted, degrees), is_amount)


def _in_classes(size: Floats, most: int) -> Floats:
    """With neighbouring sizes merged where there are too many for the memory."""
    sizes, classes = np.unique(size, return_inverse=True)
    if len(sizes) <= (most := max(most, 3)):
        return size
    classes = classes * most // len(sizes)
    return (np.bincount(classes, size) / np.bincount(classes))[classes]
