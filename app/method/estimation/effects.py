"""An effect fitted by exposure, and all that follows from it: lifts, totals and the baseline."""

from dataclasses import dataclass, replace

import numpy as np

from app.method.arrays import Bools, Floats, Ints, is_amount
from app.method.estimation.basis import Adjustment
from app.method.estimation.estimator import Fit, fit_correlated
from app.method.estimation.figures import Effects, Figure, Totals
from app.method.estimation.gaps import find_gaps, zero_in_gaps
from app.method.estimation.period_weights import Persistence
from app.method.estimation.placebos import Placebos
from app.method.estimation.spread import Spread
from app.method.estimation.treatment import UNTREATED, Exposures, Treatment, with_slopes

_MOST_PATH_CELLS = 20_000_000
_SPENT_ON_WEIGHTS = 2
_SAMPLE, _LARGE = 2000, 20_000  # units


@dataclass(frozen=True)
class Specification:
    """All that a fit needs but the panel."""

    adjustment: Adjustment  # with weights, the effect is a share of the outcome
    first_guess: Persistence
    correlated: bool = True
    size: Floats | None = None  # (units,), centred, if the effect has a slope on it
    most_level: float = np.inf  # a finite one keeps the units' levels from being swept out
    strata: int = 1  # those within which the rollout was balanced
    balanced: bool = False  # whether the draw was balanced on the basis
    members: Ints | None = None  # (units,), if each outcome is the total of so many
    of_treated: bool = False  # whether the baseline is the treated units' own, and not everyone's
    noisiness: Floats | None = None  # (units,), if they were picked: relative noise variance


class AmountEffects(Effects):
    """Of a reported metric."""

    baseline: Figure

    def __init__(
        self,
        spread: Spread,
        shapes: Floats,
        cells: Floats,
        sums: Floats,
        usual: Floats,
        exposures: Ints,
        of_treated: bool,
    ) -> None:
        """The last four arrays are (groups, periods): the count observed, their sum, the sum of
        their units' sizes, and the exposure."""
        self.spread, self._shapes = spread, shapes
        design, treated = self.fit.regressors, exposures != UNTREATED
        self.relative = design.treatment.weights is not None
        self.treated_cells = (cells * treated).sum(axis=0)
        self._treated_sums = (sums * treated).sum(axis=0)
        self._levels = _levels(exposures[treated], sums[treated], usual[treated], len(shapes))
        self._by_period = np.einsum("jgt,gt->tj", design.paths, sums if self.relative else cells)
        known = [design.identified or design.identifies(each) for each in self._by_period]
        self.known_periods = np.array(known)
        if of_treated:
            sums, cells = sums * treated, cells * treated
        untreated = float(sums[:, known].sum()) - self.total(self.known_periods)
        self.baseline = untreated * (1 / max(float(cells[:, known].sum()), 1))

    def _over(self, exposures: range) -> tuple[Figure | None, Figure | None]:
        if exposures.stop > len(self._shapes):
            return None, None
        slopes = np.zeros((len(exposures), self.fit.regressors.treatment.slopes))
        weights, baseline = np.hstack([self._shapes[exposures], slopes]), self.baseline
        if not self.relative:
            effect = self._combined(weights.mean(axis=0))
            return effect, effect.over(baseline) if self.is_amount else None
        # A ratio of sums, so a shut day adds nothing. A coefficient is a share of the observed.
        levels = self._levels[exposures] if len(exposures) > 1 else np.ones(1)
        if np.isnan(levels).any() or not baseline.value > 0:
            return None, None
        added = self._combined(levels @ weights)
        lift = added.over(float(levels.sum()) - added)
        return lift and lift * baseline, lift

    def totals(self, periods: Bools | slice) -> Totals:
        observed, total = float(self._treated_sums[periods].sum()), self.total(periods)
        cells, untreated = float(self.treated_cells[periods].sum()), observed - total
        lift = total.over(untreated) if self.is_amount else None
        return Totals(observed, untreated, total, total * (1 / cells) if cells else None, lift)

    def total(self, periods: Bools | slice) -> Figure:
        return self._combined(self._by_period[periods].sum(axis=0))

    def _combined(self, weights: Floats) -> Figure:
        return Figure(float(weights @ self.fit.coefficients), weights)


def _levels(exposures: Ints, sums: Floats, usual: Floats, count: int) -> Floats:
    """At each exposure, what was observed over what is usual for those units. NaN if none."""
    observed, sizes = (np.bincount(exposures, each, count) for each in (sums, usual))
    return observed / np.where(sizes > 0, sizes, np.nan)


def fit_effects(
    outcomes: Floats, exposures: Exposures, shapes: Floats, specification: Specification
) -> AmountEffects:
    """`outcomes` is (units, periods) with gaps, and `shapes` (exposures, coefficients)."""
    treatment, by_group = exposures.shaped(shapes), exposures.paths
    if specification.size is not None:
        size = _in_classes(specification.size, _MOST_PATH_CELLS // (2 * treatment.paths.size))
        treatment = with_slopes(treatment, size, treatment.paths)
        cohorts = np.empty(treatment.paths.shape[1], dtype=np.int64)
        cohorts[treatment.group] = exposures.group
        by_group = by_group[cohorts]
    has_lift, weights = is_amount(outcomes), specification.adjustment.weights
    if weights is None:
        outcomes = np.ascontiguousarray(outcomes)
    else:
        outcomes = np.divide(outcomes, weights[:, None], order="C")
    seen, gaps = ~np.isnan(outcomes), find_gaps(outcomes)
    known = zero_in_gaps(outcomes, gaps) if gaps else outcomes
    usual = cells = treatment.seen_sums(np.ones(len(seen)), gaps)
    if specification.members is not None:
        usual = cells = treatment.seen_sums(specification.members * 1.0, gaps)
        treatment = replace(treatment, multiplier=seen * specification.members[:, None] * 1.0)
    if (sizes := specification.adjustment.sizes) is not None:
        usual = treatment.seen_sums(sizes + 1e-3 * sizes.mean(), gaps)
    if weights is not None:
        drawn = specification.noisiness is None
        treatment = replace(treatment, multiplier=known, weights=weights, drawn=drawn)
    sums = treatment.weighted_sums(known)
    del known
    fitted = fit_correlated(
        outcomes,
        treatment,
        specification.adjustment.basis,
        _guess(outcomes, seen, treatment, specification),
        correlated=specification.correlated,
        most_level=specification.most_level,
    )
    spread = spread_of((fitted,), seen, specification)
    effects = AmountEffects(spread, shapes, cells, sums, usual, by_group, specification.of_treated)
    effects.is_amount = has_lift
    return effects


def _guess(
    outcomes: Floats, seen: Bools, treatment: Treatment, specification: Specification
) -> Persistence:
    """Some complete rows find the persistence, so that a large panel is seldom fitted twice."""
    if len(seen) < _LARGE or len(rows := np.flatnonzero(seen.all(axis=1))) < _SAMPLE:
        return specification.first_guess
    rows = rows[:: len(rows) // _SAMPLE]
    return fit_correlated(
        outcomes[rows],
        treatment.of_units(rows),
        np.linalg.qr(specification.adjustment.basis[rows])[0],
        specification.first_guess,
        correlated=specification.correlated,
        most_level=specification.most_level,
    ).persistence


def spread_of(fits: tuple[Fit, ...], seen: Bools, specification: Specification) -> Spread:
    noisiness = specification.noisiness
    placebos = () if noisiness is None else (Placebos(each, noisiness, seen) for each in fits)
    return Spread(fits, _degrees(seen, specification), tuple(placebos))


def _degrees(seen: Bools, specification: Specification) -> int:
    spare = int(np.count_nonzero(seen.any(axis=1))) - specification.strata - 1
    # Period weights that are fitted to the same residuals make them look smaller than they are.
    degrees = spare - min(_SPENT_ON_WEIGHTS, spare // 4)
    if specification.balanced:
        # What the basis takes from the residuals, a plain draw also loses in information, and the
        # two cancel. A balanced one keeps over half of that information.
        basis = specification.adjustment.basis
        degrees -= min(round(0.6 * float(np.vdot(basis, basis))), degrees // 3)
    return degrees


def _in_classes(size: Floats, most: int) -> Floats:
    """With neighbouring sizes merged where there are too many for the memory."""
    sizes, classes = np.unique(size, return_inverse=True)
    if len(sizes) <= (most := max(most, 3)):
        return size
    classes = classes * most // len(sizes)
    return (np.bincount(classes, size) / np.bincount(classes))[classes]
