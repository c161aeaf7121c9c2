"""A partial load: a good share of the units far below their usual volume, and the rest as usual.

Each unit's value is compared with a blend of its own earlier values, on the scale of logarithms.
The blend is of the periods that this one is most like, so a Sunday is compared with Sundays, and
so is a holiday. What is left is each unit's surprise. A holiday or a storm spreads the surprises
out, as one wide group. A partial load splits them in two, and that is what is tested.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import nnls

from app.method.arrays import Bools, Floats

_FEWEST_UNITS = 6  # Fewer fall into two groups by chance.
_FEWEST_LOW = 3  # Units. Fewer are a matter for the check of single values.
_LEAST_SHARE = 0.12  # Of the units. Less would hold local events.
_MOST_LEFT = 0.78  # Of their volume. More would hold a true effect of 15%; less miss a drop of 30%.
_EVIDENCE = 4.0  # The log likelihood of two groups over one. Less holds more real periods.
_DEGREES = 5  # Of Student's t for a surprise. More take a few odd units for a group.
_MEDIAN_OF_T, _MEAN_OF_T = 0.73, 0.95  # of its size, at those degrees
_LEAST_NOISE = 0.02  # Less would let units that never move decide alone.
_LEAST_SPREAD = 0.8  # Of the usual noise. Less finds tight groups among few units by chance.
_POOLED = 4  # Periods' worth of the typical noise in a unit's own. More ignores how units differ.
_REHEARSED = 14  # Periods that show the noise. More know it better, and cost time.
_MOSTLY = 0.75  # Of a unit's values above zero. Less would judge units that only trade at times.
_LEAST_COUNT = 6  # A unit's mean, in whole numbers. Less would judge counts that halve by chance.
_MOST_REFUNDS = 0.05  # Of its values below zero. More would judge a profit that hovers near zero.
_MOST_SIGNED = 1 / 3  # Of the units. More would judge the rest of such profits, which halve too.
_CLEARED = 0.01  # A unit's chance of being low. More would store more faulty values as sound.
_MAJORITY = 0.6  # Of the units. Less would take half of them halved for the others' promotion.
_UPPER = 0.85  # The quantile that stands for a sound unit. Lower misses a fault in most units.
_RARER = 3  # Times as many fallen units as usual. Fewer hold small counts, whose logs lean down.
_APART = 4  # Times the noise, between the groups, until the usual is known. Less holds counts.
_ROUNDS = 25  # Of the fit. More cost time, and change next to no verdict.


@dataclass(frozen=True)
class _Groups:
    """Surprises as a mixture of Student's t: a lower group and an upper one, or a single group."""

    centres: Floats
    shares: Floats
    spread: float  # over the units' usual noise

    @classmethod
    def fitted(cls, surprises: Floats, noise: Floats, centres: Floats) -> "_Groups":
        """By expectation and maximisation, from these centres."""
        nearest = np.abs(surprises - centres[:, None]).min(axis=0)
        spread = max(float(np.median(nearest / noise)), 1.0)
        groups = cls(centres, np.full(len(centres), 1 / len(centres)), spread)
        for _ in range(_ROUNDS):
            squares = groups._squares(surprises, noise)
            chances = groups.chances(surprises, noise)
            weights = chances * (_DEGREES + 1) / (_DEGREES + squares)
            centres = (weights / noise**2) @ surprises / (weights / noise**2).sum(axis=1)
            spread = groups.spread * float((weights * squares).sum() / len(noise)) ** 0.5
            groups = cls(centres, chances.mean(axis=1), max(spread, _LEAST_SPREAD))
        return groups

    def chances(self, surprises: Floats, noise: Floats) -> Floats:
        """(groups, units): that the unit is in the group."""
        densities = self._densities(surprises, noise)
        chances: Floats = densities / densities.sum(axis=0)
        return chances

    def log_likelihood(self, surprises: Floats, noise: Floats) -> float:
        return float(np.log(self._densities(surprises, noise).sum(axis=0)).sum())

    def _squares(self, surprises: Floats, noise: Floats) -> Floats:
        return ((surprises - self.centres[:, None]) / (self.spread * noise)) ** 2

    def _densities(self, surprises: Floats, noise: Floats) -> Floats:
        tails = (1 + self._squares(surprises, noise) / _DEGREES) ** (-(_DEGREES + 1) / 2)
        return self.shares[:, None] * tails / self.spread


@dataclass(frozen=True)
class _Expectation:
    """What a sample of units shows about the periods. It then serves for any unit."""

    levels: Floats  # of the earlier periods
    blends: Floats  # (earlier periods, rehearsed periods and then the new one), adding up to 1
    offsets: Floats  # each rehearsed period's middle surprise
    errors: Floats  # (units of the sample, rehearsed periods): their surprises
    typical_noise: float

    @classmethod
    def of(cls, past: Floats, now: Floats) -> "_Expectation":
        """From logarithms. The latest periods are rehearsed, each on those before it."""
        periods = past.shape[1]
        levels = _middles(past - np.nanmean(past, axis=1, keepdims=True))
        logs = np.column_stack([_completed(past, levels), now])
        centred = logs - logs.mean(axis=0)
        # Erratic units must not choose the blend.
        erratic = centred[:, :-1].std(axis=1)
        weights = 1 / (erratic**2 + np.median(erratic) ** 2 + _LEAST_NOISE**2)
        centred = (logs - weights @ logs / weights.sum()) * weights[:, None] ** 0.5
        factor = np.asarray(np.linalg.qr(centred, mode="r"))
        targets = range(max(periods - _REHEARSED, 1), periods + 1)
        blends = np.zeros((periods, len(targets)))
        for column, target in enumerate(targets):
            blends[:target, column] = _blend(factor[:, :target] - factor[:, target, None])
        errors = past[:, targets[0] :] - logs[:, :-1] @ blends[:, :-1]
        offsets = _middles(errors)
        known = np.abs(errors - offsets)[~np.isnan(errors)]
        typical = float(np.median(known)) / _MEDIAN_OF_T if known.size else 0.0
        return cls(levels, blends, offsets, errors, typical)

    def surprises(self, past: Floats, now: Floats) -> tuple[Floats, Floats]:
        """Each unit's surprise in the new period, and its usual noise."""
        expected = _completed(past, self.levels) @ self.blends
        rehearsed = past[:, past.shape[1] - len(self.offsets) :]
        errors = np.abs(rehearsed - expected[:, :-1] - self.offsets)
        total = np.nansum(errors, axis=1) / _MEAN_OF_T + _POOLED * self.typical_noise
        noise = total / ((~np.isnan(errors)).sum(axis=1) + _POOLED)
        return now - expected[:, -1], np.maximum(noise, _LEAST_NOISE)


@dataclass(frozen=True)
class PartialLoad:
    _expectation: _Expectation
    _groups: _Groups

    @property
    def factor(self) -> float:
        """The low units' volume, over what the others lead one to expect."""
        return float(np.exp(self._groups.centres[0] - self._groups.centres[1]))

    def may_include(self, past: Floats, now: Floats) -> Bools:
        """Every unit that its own values do not clear. The periods are those of the sample."""
        judged = (past > 0).any(axis=1) & (now > 0)
        surprises, noise = self._expectation.surprises(_logs(past[judged]), np.log(now[judged]))
        low, high = self._groups.centres
        included = np.ones(len(now), dtype=bool)
        chances = self._groups.chances(surprises, noise)[0]
        included[judged] = (surprises < (low + high) / 2) | (chances > _CLEARED) & (
            surprises < high
        )
        return included


def partial_load(past: Floats, now: Floats, carried: Floats) -> PartialLoad | None:
    """Of a sample's (units, earlier periods) and its new values, none of which is missing.

    Each column of `carried` is what the new values would be if the last period simply went on.
    """
    judged = _have_volume(past) & (now > 0)
    if judged.sum() < _FEWEST_UNITS:
        return None
    past, now = _logs(past[judged]), np.log(now[judged])
    expectation = _Expectation.of(past, now)
    surprises, noise = expectation.surprises(past, now)
    one = _Groups.fitted(surprises, noise, np.median(surprises, keepdims=True))
    two = _Groups.fitted(surprises, noise, np.quantile(surprises, [0.1, _UPPER]))
    found = PartialLoad(expectation, two)
    is_low, drop = two.chances(surprises, noise)[0] > 0.5, np.log(found.factor)
    if (
        found.factor > _MOST_LEFT
        or not max(_FEWEST_LOW, _LEAST_SHARE * len(now)) <= is_low.sum() < len(now)
        or two.log_likelihood(surprises, noise) - one.log_likelihood(surprises, noise) < _EVIDENCE
        or _is_promotion(two, expectation.offsets)
        or _is_usual(drop, surprises, expectation.errors, two.spread * noise)
    ):
        return None
    # If these units were as low in the last period, that was accepted, and this is no news.
    steps = now[:, None] - _logs(carried[judged])
    gaps = _middles(steps[is_low]) - _middles(steps[~is_low])
    is_known = ~np.isnan(steps[is_low]).all(axis=0)
    return found if (gaps[is_known] < drop / 2).all() else None


def _have_volume(past: Floats) -> Bools:
    """The units for which half the volume would be news: no small counts, and no balances."""
    seen, positive = (~np.isnan(past)).sum(axis=1), (past > 0).sum(axis=1)
    is_count = ~(past % 1 > 0).any(axis=1)
    is_small = is_count & (np.nansum(past, axis=1) < _LEAST_COUNT * positive)
    is_signed = (past < 0).sum(axis=1) > _MOST_REFUNDS * seen
    is_signed |= is_signed.mean() > _MOST_SIGNED
    return (positive > 0) & (positive >= _MOSTLY * seen) & ~is_small & ~is_signed


def _is_usual(drop: float, surprises: Floats, errors: Floats, noise: Floats) -> bool:
    """Whether about as many units fall so far in any period, as they do in small counts."""
    if np.isnan(errors).all():
        return bool(-drop < _APART * np.median(noise))
    shares = []
    for each in (*errors.T, surprises):
        if (known := ~np.isnan(each)).any():
            weights = 1 / noise[known] ** 2
            upper = np.quantile(each[known], _UPPER, weights=weights, method="inverted_cdf")
            shares.append(np.average(each[known] < upper + drop, weights=weights))
    return bool(shares[-1] < _RARER * np.median(shares[:-1]))


def _is_promotion(groups: _Groups, offsets: Floats) -> bool:
    """Whether it is the upper group that has moved. Where levels swing, the majority is sound."""
    low, high = np.abs(groups.centres)
    swing = 3 * float(np.median(np.abs(offsets))) if len(offsets) else 0.0
    if groups.shares[0] > _MAJORITY:
        return bool(low < max(high, swing))
    return bool(low + 2 * swing < high / 2)


def _blend(differences: Floats) -> Floats:
    """The weights, none negative and adding up to 1, that make these columns' sum the shortest."""
    scale = float(np.abs(differences).max()) or 1.0
    system = np.vstack([differences / scale, np.ones(differences.shape[1])])
    weights: Floats = nnls(system, np.append(np.zeros(len(differences)), 1), maxiter=10_000)[0]
    return weights / weights.sum()


def _logs(values: Floats) -> Floats:
    return np.log(np.where(values > 0, values, np.nan))


def _middles(values: Floats) -> Floats:
    """Each column's median, or zero if it has no value."""
    ordered, counts = np.sort(values, axis=0), (~np.isnan(values)).sum(axis=0)
    return np.nan_to_num(ordered[(counts - 1) // 2, np.arange(values.shape[1])])


def _completed(logs: Floats, levels: Floats) -> Floats:
    """A gap gets the unit's usual size at the period's level."""
    gaps = np.isnan(logs)
    if not gaps.any():
        return logs
    return np.where(gaps, np.nanmean(logs - levels, axis=1, keepdims=True) + levels, logs)
