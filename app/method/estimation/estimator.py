"""The one estimator behind plain, lagged, adjusted and correlated fits.

    A_j = M Z_j W        G[j,l] = sum(A_j * Z_l)        tau = G^-1 [sum(A_j * Y)]

M removes the covariates from each period's cross-section, W weights the periods and removes each
unit's level, and Z_j is the treatment lagged by j. With a constant as the only covariate and no
serial correlation, tau is the two-way fixed effects (within) estimate.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.linalg.lapack import dsyev

from app.method.arrays import Floats, Ints, standardised
from app.method.estimation.gaps import Completion, Gaps, find_gaps
from app.method.estimation.period_weights import FRESH, Persistence, fit_persistence, period_weights
from app.method.estimation.treatment import Treatment

_BLOCK_CELLS = 1 << 16  # small enough for a block's temporaries to stay in cache
_EPSILON = np.finfo(float).eps
_TINY = 1e-120  # noise below this would overflow a precision


def constant_basis(units: int) -> Floats:
    """The basis of a fit without covariates."""
    return np.full((units, 1), units**-0.5)


def covariate_basis(covariates: Floats) -> Floats:
    """Orthonormal columns Q that span a constant and the covariates, so that M = I - Q Q'."""
    units = len(covariates)
    constant = constant_basis(units)
    if covariates.shape[1] == 0:
        return constant
    vectors, values, _ = np.linalg.svd(standardised(covariates), full_matrices=False)
    return np.hstack([constant, vectors[:, values > 1e-7 * units**0.5]])


def blocks(units: int, cells_per_unit: int) -> list[slice]:
    size = max(_BLOCK_CELLS // cells_per_unit, 256)
    return [slice(start, start + size) for start in range(0, units, size)]


@dataclass(frozen=True)
class Regressors:
    """The treatment side of a fit. It depends on which outcomes are missing, not on any value."""

    paths: Floats  # (regressors, groups, periods)
    group: Ints  # (units,)
    basis: Floats  # Q, (units, k)
    projected: Floats  # Q' Z_j with Z_j completed, (regressors, k, periods)
    weights: Floats  # W, (periods, periods)
    information: Floats  # G. With independent noise the precision of tau is G / sigma2
    effects: slice  # the regressors whose coefficients are the taus
    completion: Completion | None = None
    additions: Floats | None = None  # what completes each Z_j, (regressors, missing cells)

    @property
    def gaps(self) -> Gaps | None:
        return self.completion.gaps if self.completion else None

    def cross_products(self, middle: Floats, scales: Floats | None = None) -> Floats:
        """The sum over units of (M Z_j) `middle` (M Z_l)', each unit times its scale."""
        if scales is None and self.gaps is None:
            return _cross_products(self.paths, self.group, self.projected, middle)
        count = len(self.paths)
        total = np.zeros((count, count))
        for part in blocks(len(self.group), self.paths[:, 0].size):
            adjusted = self.adjusted(part)
            if scales is not None:
                adjusted *= scales[part, None] ** 0.5
            total += (adjusted @ middle).reshape(count, -1) @ adjusted.reshape(count, -1).T
        return total

    def adjusted(self, units: slice) -> Floats:
        """M Z_j for a run of units, (regressors, units, periods)."""
        result = self.paths.take(self.group[units], axis=1)
        result -= self.basis[units] @ self.projected
        if (gaps := self.gaps) and self.additions is not None:
            cells = gaps.within(units)
            rows = gaps.units[cells] - (units.start or 0)
            result[:, rows, gaps.periods[cells]] += self.additions[:, cells]
        return result

    @property
    def observed_periods(self) -> int:
        """How many periods have any outcome."""
        if self.gaps is None:
            return len(self.weights)
        return int(np.count_nonzero(self.gaps.per_period < len(self.group)))

    @property
    def rounding(self) -> float:
        """An eigenvalue of G below this is rounding noise."""
        return 1e-8 + 1e-12 * len(self.group) * len(self.weights)

    @cached_property
    def _spectrum(self) -> tuple[Floats, Floats]:
        values, vectors, _ = dsyev(self.information)  # a fifth of np.linalg.eigh's overhead
        real = values > self.rounding
        return values[real], vectors[:, real]

    @property
    def rank(self) -> int:
        return len(self._spectrum[0])

    @property
    def identified(self) -> bool:
        return self.rank == len(self.paths)

    @cached_property
    def inverse(self) -> Floats:
        """G^-1, on the directions in which the treatment varies."""
        values, vectors = self._spectrum
        return vectors / values @ vectors.T


def regressors(
    treatment: Treatment, basis: Floats, gaps: Gaps | None = None, persistence: Persistence = FRESH
) -> Regressors:
    paths, group = treatment.paths, treatment.group
    weights = period_weights(paths.shape[2], persistence)
    loadings = np.array([np.bincount(group, column, paths.shape[1]) for column in basis.T])
    projected, effects = loadings @ paths, slice(len(paths) - treatment.slopes)
    information = _cross_products(paths, group, projected, weights.matrix)
    complete = Regressors(paths, group, basis, projected, weights.matrix, information, effects)
    if gaps is None:
        return complete
    completion = Completion(gaps, basis, weights)
    pulls = (paths @ weights.matrix)[:, group[gaps.units], gaps.periods]
    pulls -= completion.at_cells(projected @ weights.matrix)
    additions = completion.solve(pulls)
    lost = additions @ pulls.T
    return replace(
        complete,
        projected=projected + completion.projected(additions),
        information=information + (lost + lost.T) / 2,
        completion=completion,
        additions=additions,
    )


def _cross_products(paths: Floats, group: Ints, projected: Floats, middle: Floats) -> Floats:
    sizes, count = np.bincount(group, minlength=paths.shape[1])[:, None], len(paths)
    raw = (paths @ middle * sizes).reshape(count, -1) @ paths.reshape(count, -1).T
    return raw - (projected @ middle).reshape(count, -1) @ projected.reshape(count, -1).T


@dataclass(frozen=True)
class Fit:
    regressors: Regressors
    taus: Floats  # (lags + 1,); zero in the directions that are not identified
    residuals: Floats  # E, (units, periods), each row with mean zero
    rounding: float  # a residual of this size is rounding noise

    @cached_property
    def scatter(self) -> Floats:
        """E'E."""
        return self.residuals.T @ self.residuals

    @cached_property
    def flat(self) -> bool:
        """Whether the model leaves no noise at all, as on a feed of constants."""
        squares = float(np.vdot(self.residuals, self.residuals))
        return squares <= self.rounding**2 * self.residuals.size

    @cached_property
    def unit_freedom(self) -> Floats:
        """Each unit's observed periods, less the one spent on its level."""
        units, periods = self.residuals.shape
        freedom = np.full(units, periods - 1.0)
        if gaps := self.regressors.gaps:
            freedom -= gaps.per_unit
        return np.maximum(freedom, 0.0)

    @property
    def unit_degrees(self) -> int:
        """The degrees of freedom across units, N - k - 1."""
        return int(np.count_nonzero(self.unit_freedom)) - self.regressors.basis.shape[1] - 1

    @property
    def saturated(self) -> bool:
        """Whether so few values are left that the model fits them whatever they are."""
        spare = (self.unit_degrees + 1) * float(self.unit_freedom.max())
        return spare <= self.regressors.rank


def fit(
    outcomes: Floats, treatment: Treatment, basis: Floats, persistence: Persistence = FRESH
) -> Fit:
    """Fit the model to (units, periods) outcomes, which may have gaps."""
    gaps = find_gaps(outcomes)
    design = regressors(treatment, basis, gaps, persistence)
    magnitude = max(np.fmax.reduce(outcomes, None), -np.fmin.reduce(outcomes, None))
    values = _without_levels(outcomes, gaps)
    if design.completion:
        complete(values, design.completion, basis, design.weights)
    spread = np.sqrt(np.vdot(values, values) / values.size)

    explained = basis.T @ values
    weighted_paths = design.paths @ design.weights
    scores = -np.einsum("jkt,kt->j", design.projected, explained @ design.weights)
    parts = blocks(len(values), design.paths[:, 0].size)
    for part in parts:
        lagged = weighted_paths.take(design.group[part], axis=1)
        scores += lagged.reshape(len(lagged), -1) @ values[part].ravel()
    if gaps and design.additions is not None:
        scores += design.additions @ _weighted_at(gaps, values, design.weights)
    taus = design.inverse @ scores

    effects = np.einsum("j,jgt->gt", taus, design.paths)
    explained -= np.einsum("j,jkt->kt", taus, design.projected)
    centring = period_weights(values.shape[1]).matrix
    effects, explained = effects @ centring, explained @ centring
    for part in parts:
        values[part] -= effects.take(design.group[part], axis=0)
        values[part] -= basis[part] @ explained
    if gaps and design.additions is not None:
        values[gaps.units, gaps.periods] -= taus @ design.additions
        values -= values.mean(axis=1, keepdims=True)
    rounding = 4 * _EPSILON * np.fmax(magnitude, 0) + 1e-9 * spread + _TINY
    return Fit(design, taus[design.effects], values, float(rounding))


def fit_correlated(
    outcomes: Floats, treatment: Treatment, basis: Floats
) -> tuple[Fit, Persistence]:
    """Fit with period weights from the residuals' own serial correlation, and return both."""
    result, found = fit(outcomes, treatment, basis), FRESH
    # Gaps are first completed as if the noise were independent, which hides some correlation.
    for _ in range(2 if result.regressors.gaps else 1):
        if result.flat:
            break
        earlier, found = found, fit_persistence(result.scatter)
        if found != earlier:
            result = fit(outcomes, treatment, basis, found)
    return result, found


def complete(values: Floats, completion: Completion, basis: Floats, weights: Floats) -> None:
    """Move the missing cells of (units, periods), in place, to where they sway no estimate."""
    gaps = completion.gaps
    pulls = _weighted_at(gaps, values, weights) - completion.at_cells(
        (basis.T @ values @ weights)[None]
    )
    values[gaps.units, gaps.periods] += completion.solve(pulls)[0]


def _weighted_at(gaps: Gaps, values: Floats, weights: Floats) -> Floats:
    """V W in the missing cells."""
    parts = blocks(len(gaps.units), len(weights))
    rows = ((values[gaps.units[part]], weights[gaps.periods[part]]) for part in parts)
    return np.concatenate([np.einsum("ct,ct->c", *pair) for pair in rows])


def _without_levels(outcomes: Floats, gaps: Gaps | None) -> Floats:
    """The outcomes less rough unit and period levels, with zeros to begin with in the gaps."""
    # Subtracting single values is nearly exact, so a large offset costs the means no digits.
    values, parts = np.empty(outcomes.shape), blocks(*outcomes.shape)
    if gaps is None:
        unit_levels, period_levels = outcomes[:, :1], outcomes[0] - outcomes[0, 0]
    else:
        unit_levels = np.fmax.reduce(outcomes, axis=1, keepdims=True)
        period_levels = np.nan_to_num(np.fmax.reduce(outcomes[parts[0]] - unit_levels[parts[0]]))
    average = np.full(outcomes.shape[1], 1 / outcomes.shape[1])
    for part in parts:
        block = np.subtract(outcomes[part], unit_levels[part], out=values[part])
        block -= period_levels
        if gaps:
            cells = gaps.within(part)
            values[gaps.units[cells], gaps.periods[cells]] = 0.0
        block -= (block @ average)[:, None]
    return values
