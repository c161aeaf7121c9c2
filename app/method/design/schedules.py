"""Designs that are fixed in advance: the optimal one, and the usual ones to compare it with."""

from dataclasses import dataclass

import numpy as np

from app.method.arrays import Bools, Floats, increments
from app.method.design.model import Model
from app.method.design.rollouts import best_fractions, precision_matrix, rounded_counts
from app.method.design.solver import Mixture, best_shares, marginal_gains
from app.method.estimation.treatment import adoption_periods

_LONGEST_ENUMERATED = 14
_RANDOM_PATHS = 4000
_PATHS_PER_ROUND = 20


@dataclass(frozen=True)
class PathMix:
    """A mix of treatment paths."""

    paths: Bools  # (paths, periods)
    shares: Floats
    matrix: Floats  # G per unit
    reversible: bool = False

    @property
    def fractions(self) -> Floats:
        return np.round(self.shares @ self.paths, 12)

    def schedule(self, units: int, seed: int) -> Bools:
        """Who is treated when, (units, periods), with the units assigned at random."""
        if self.reversible:
            sizes = np.diff(np.rint(np.cumsum(self.shares) * units).astype(int), prepend=0)
            rows = np.repeat(self.paths, sizes, axis=0)
        else:
            adoption = adoption_periods(rounded_counts(self.fractions, units), units)
            rows = adoption[:, None] <= np.arange(1, self.paths.shape[1] + 1)
        return np.random.default_rng(seed).permutation(rows)


def optimal_design(periods: int, model: Model, *, reversible: bool) -> PathMix:
    if reversible:
        return _best_reversible(periods, model)
    return _rollout(best_fractions(periods, model), model)


def benchmark_designs(periods: int, model: Model) -> dict[str, PathMix]:
    second_half = (np.arange(1, periods + 1) >= (periods + 1) / 2).astype(float)
    fractions = {
        "fifty_fifty": np.full(periods, 0.5),
        "before_after": second_half,
        "combined": second_half / 2,
        "linear": (np.arange(periods) + 0.5) / periods,
    }
    return {name: _rollout(values, model) for name, values in fractions.items()}


def _rollout(fractions: Floats, model: Model) -> PathMix:
    paths = np.triu(np.ones((len(fractions) + 1, len(fractions)), dtype=bool))
    return PathMix(paths, increments(fractions, 1.0), precision_matrix(fractions, model))


def _best_reversible(periods: int, model: Model) -> PathMix:
    """Pairing each path with its opposite treats half in every period, and makes G linear."""
    candidates = _candidate_paths(periods)
    signs = np.where(candidates, 1.0, -1.0)
    own = np.empty((len(signs), model.lags + 1, model.lags + 1))
    for index, path in enumerate(signs):
        lagged = np.lib.stride_tricks.sliding_window_view(path, periods - model.lags)[::-1]
        if model.fixed_effects != "period":
            lagged = lagged - lagged.mean(axis=1, keepdims=True)
        own[index] = lagged @ lagged.T
    no_means = np.empty((model.lags + 1, len(own), 0))
    pool, shares = Mixture(own, no_means), np.zeros(len(own))
    # Solve on a few paths, then bring in those that would help most, until none would.
    active = np.linspace(0, len(own) - 1, min(len(own), _PATHS_PER_ROUND)).astype(int)
    for _ in range(100):
        shares[:] = 0
        shares[active] = best_shares(Mixture(own[active], no_means[:, active]), model.objective)
        gains = marginal_gains(pool, shares, model.objective)
        if gains.max() < 1e-6:
            break
        active = np.union1d(np.flatnonzero(shares), np.argsort(-gains)[:_PATHS_PER_ROUND])
    used = shares > 1e-9
    paths = np.stack([candidates[used], ~candidates[used]], axis=1).reshape(-1, periods)
    halves = np.repeat(shares[used] / shares[used].sum() / 2, 2)
    return PathMix(paths, halves, pool.matrix(shares), reversible=True)


def _candidate_paths(periods: int) -> Bools:
    """Every path up to its opposite; for many periods, square waves and seeded random switching."""
    time = np.arange(periods)
    if periods <= _LONGEST_ENUMERATED:
        every: Bools = (np.arange(2 ** (periods - 1))[:, None] >> time) % 2 == 1
        return every
    widths = sorted({*range(1, min(periods, 30)), periods // 2, periods})
    waves = [(time + phase) // width % 2 for width in widths for phase in range(width)]
    rng = np.random.default_rng(0)
    switches = rng.random((_RANDOM_PATHS, periods)) < rng.uniform(0, 0.7, (_RANDOM_PATHS, 1))
    paths: Bools = np.vstack([waves, np.cumsum(switches, axis=1) % 2]) == 1
    return np.unique(paths ^ paths[:, :1], axis=0)
