"""What a rollout is worth, and the best one that continues a given start.

A rollout is its treated fraction in each period. Its precision matrix per unit is the covariance,
across adoption times, of the weighted and lagged treatment paths.
"""

from functools import lru_cache
from threading import Lock

import numpy as np
from cachetools import LRUCache, cached

from app.method.arrays import Floats, Ints, increments
from app.method.design import tails
from app.method.design.model import Model, cohorts_of
from app.method.design.objectives import Objective, information
from app.method.design.solver import Mixture, Quadratic, best_shares

MOST_STOPS = 64  # that are solved one by one
_MOST_ADOPTION_TIMES = 64
_CHAINED_STOPS = 8  # in a run of this many, each starts from the solution of the one before


def precision_matrix(fractions: Floats, model: Model) -> Floats:
    """G per unit of a rollout that ends after these fractions. With a horizon it is 1 by 1."""
    if model.horizon:
        worth = tails.information_of(model, fractions)
        return np.array([[worth]])
    periods = len(fractions)
    cohorts = cohorts_of(model, periods, np.arange(1, periods + 2))
    return cohorts.matrix(increments(fractions, 1.0))


@lru_cache(maxsize=1024)
def best_fractions(periods: int, model: Model, released: tuple[float, ...] = ()) -> Floats:
    """The optimal rollout, when its length is known from the start. Callers share the array.

    Within limits it is one of whole units, and it may go on from some `released` fractions.
    """
    if model.limits:
        return tails.best_counts(model, periods, released) / model.limits.units
    if model.horizon:
        return tails.best_rollout(model, periods)
    if model.has_ramp:
        return (np.arange(periods) + 0.5) / periods
    shares = best_shares(cohorts_of(model, periods, np.arange(1, periods + 2)), model.objective)
    fractions = np.cumsum(shares)[:-1]
    if model.reversible_in_time:
        # Many rollouts may tie. The mirror image of a best one is as good, and so is their average.
        fractions = (fractions + 1 - fractions[::-1]) / 2
    return np.round(fractions, 12).clip(0, 1)


def best_information(periods: int, model: Model) -> float:
    """Per unit, about the headline, of that rollout."""
    return information(precision_matrix(best_fractions(periods, model), model), "cumulative")


def reachable_information(
    model: Model, stops: Ints, released: tuple[float, ...], measure: Objective
) -> Floats:
    """Per unit at each of the rising `stops`, of the best rollout that starts with `released`.

    Among very many stops some are solved, and the others lie on straight lines between them.
    """
    if model.horizon or (model.limits and (measure == model.objective or not model.lags)):
        return tails.best_information(model, tuple(stops.tolist()), released)
    solved = stops
    if len(stops) > MOST_STOPS:
        spread = np.geomspace(1, len(stops), MOST_STOPS)
        solved = stops[np.unique(np.rint(spread).astype(int)) - 1]
    values = [
        reachable_value(model, stop, released)
        if measure == model.objective
        else information(reachable_matrix(model, stop, released), measure)
        for stop in solved.tolist()
    ]
    return np.interp(stops, solved, values) if values else np.empty(0)


def reachable_matrix(
    model: Model, stop: int, released: tuple[float, ...], following: float | None = None
) -> Floats:
    """G per unit at `stop` of the best rollout that starts with the released fractions.

    `following` also fixes the next period's fraction. For a model without a horizon.
    """
    if model.limits and stop > len(released):
        return precision_matrix(tails.best_rollout(model, stop, released, quickly=True), model)
    return _best_tail(model, stop, released, following, value_only=False)[0]


def reachable_value(
    model: Model, stop: int, released: tuple[float, ...], following: float | None = None
) -> float:
    """The objective of that matrix, which takes less solving. For a model without a horizon."""
    matrix = _best_tail(model, stop, released, following, value_only=True)[0]
    return information(matrix, model.objective)


def best_following(model: Model, stop: int, released: tuple[float, ...]) -> float:
    """The next period's fraction in that best rollout, for a model without a horizon."""
    current = released[-1] if released else 0.0
    shares = _best_tail(model, stop, released, None, value_only=True)[1]
    return current + (1 - current) * float(shares[0])


@lru_cache(maxsize=1 << 14)
def _best_tail(
    model: Model,
    stop: int,
    released: tuple[float, ...],
    following: float | None,
    *,
    value_only: bool,
) -> tuple[Floats, Floats]:
    fixed = np.array(released if following is None else (*released, following))
    if stop <= len(fixed):
        return precision_matrix(fixed[:stop], model), np.ones(1)
    count, spent = len(fixed), increments(fixed, 1.0)
    spent, left = spent[:-1], spent[-1]
    cohorts = _tail_cohorts(model, stop, len(released), count)
    if model.lags == 0:
        # Then G is a quadratic in the shares, and one Newton step from anywhere is exact.
        quadratic = _tail_quadratic(model, stop, len(released), count)
        paths, shares = cohorts.means[0], np.full(len(quadratic.upper), 1 / len(quadratic.upper))
        if left > 0:
            mean = spent @ paths[:count] + left * shares @ paths[count:]
            gains = (cohorts.own[count:, 0, 0] - 2 * paths[count:] @ mean) / left
            shares = quadratic.best(shares, gains - gains @ shares)
        return cohorts.matrix(np.concatenate([spent, left * shares])), shares
    start = None
    if following is not None:
        free_matrix, free_shares = _best_tail(model, stop, released, None, value_only=value_only)
        if not spent[-1] and not free_shares[0] and left:
            return free_matrix, free_shares[1:]
        # The best rollout barely moves, except where `following` overtakes it.
        waiting = np.minimum((left + spent[-1]) * np.cumsum(free_shares[:0:-1]), left)
        start = increments(waiting[:-1], left)[::-1].clip(0) + 1e-9
    elif (
        value_only
        and stop % _CHAINED_STOPS
        and _CHAINED_STOPS < stop - count < _MOST_ADOPTION_TIMES
    ):
        # Values are wanted for runs of stops, and one period more only stretches the best tail.
        shorter = _best_tail(model, stop - 1, released, None, value_only=True)[1]
        start = np.concatenate([shorter[: len(shorter) // 3 + 1], shorter[len(shorter) // 3 :]])
    # Each corner of the simplex is the past, with all units still in control adopting together.
    mixture = Mixture(
        (cohorts.own[:count].T @ spent) + left * cohorts.own[count:],
        (spent @ cohorts.means[:, :count])[:, None] + left * cohorts.means[:, count:],
    )
    shares = best_shares(mixture, model.objective, start, value_only=value_only)
    return mixture.matrix(shares), shares


def _tail_cohorts(model: Model, stop: int, released: int, fixed: int) -> Mixture:
    """Those who adopt in the `fixed` periods, then in the later ones."""
    if stop + 1 - released <= _MOST_ADOPTION_TIMES:
        released = fixed = stop  # No period is left out, so all such tails share their cohorts.
    return _thinned_cohorts(model, stop, released, fixed)


@cached(LRUCache(32 << 20, lambda tail: tail.means.nbytes + tail.own.nbytes), lock=Lock())
def _thinned_cohorts(model: Model, stop: int, released: int, fixed: int) -> Mixture:
    later = _adoption_times(released + 1, stop)[fixed - released :]
    return cohorts_of(model, stop, np.concatenate([np.arange(1, fixed + 1), later]))


@lru_cache(maxsize=1024)
def _tail_quadratic(model: Model, stop: int, released: int, fixed: int) -> Quadratic:
    paths = _tail_cohorts(model, stop, released, fixed).means[0, fixed:]
    return Quadratic.of(2 * paths @ paths.T, least_scale=1e-9)


def _adoption_times(first: int, stop: int) -> Ints:
    """Each period from `first`, and never. A long tail is thinned in its middle, for speed."""
    if stop + 2 - first <= _MOST_ADOPTION_TIMES:
        return np.arange(first, stop + 2)
    spacing = (1 - np.cos(np.linspace(0, np.pi, _MOST_ADOPTION_TIMES))) / 2
    return np.unique(np.rint(first + spacing * (stop + 1 - first)).astype(np.int64))


def rounded_counts(fractions: Floats, size: int) -> Ints:
    """The nearest treated counts; ties go down before half time and up from then on."""
    periods = np.arange(1, len(fractions) + 1)
    nudge = np.where(periods < len(fractions) / 2, -1e-7, 1e-7)
    return np.maximum.accumulate(np.floor(fractions * size + 0.5 + nudge).astype(np.int64))
