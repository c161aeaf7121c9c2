"""Whether new data are doubtful, so that no step is taken on them until someone has looked.

`feed.py` finds what cannot be a measurement. This asks less: whether the newest period looks like a
faulty load. It may repeat an earlier period, have zeros where there is usually trade, be far from
any level seen so far, or have a group of units far below the rest (`partial_load.py`).

It never sees who is treated, or it would excuse a harm. Earlier periods count as sound, so a
lasting shift is doubted once: when it has been confirmed, it is the precedent for the next period.
"""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from scipy.special import bdtrc, pdtrc

from app.method.arrays import Bools, Floats, Ints
from app.method.screening.cycles import shut_periods
from app.method.screening.feed import FeedGuard
from app.method.screening.partial_load import partial_load

_SAMPLE = 1000  # Units that give the verdict. More cost time, and a good share shows in any sample.
_RECENT = 56  # Periods. More hold more precedents, and follow growth more slowly.
_CHANCE = 1e-3  # Of so many ties or zeros. Higher holds sparse counts, and lower misses few units.
# Of the usual share of new values. More catches more revised copies, and holds quiet periods.
_MOST_REVISED = 0.3
_LEAST_ZEROS = 0.12  # Of the units that usually trade. Less would hold a few real closures.
_SELDOM = 0.1  # Of a unit's periods at zero. More judges sparser units, which are zero by chance.
_BEYOND = (
    1.6  # Times the highest or lowest level seen. Less holds holidays; 2 misses a doubled load.
)
_BEYOND_AT_FIRST = 4  # The same before a week has been seen. Less would hold a first weekend.
_WEEK = 7
_USUAL_STEPS = 4  # Times the level's usual change. Fewer would hold the start of a season.
_MUCH = 1.25  # A restated value over the stored one, or the reverse. Less would hold revisions.


@dataclass(frozen=True)
class Doubt:
    kind: Literal["repeated", "constant", "zeros", "drop", "leap"]
    units: Bools  # whose values are doubted; all that reported, when the whole period is
    factor: float | None = None  # for drop and leap: the doubted values over what was expected
    repeats: int | None = None  # the period that it repeats; 0 is the history's last


def doubt_about(guard: FeedGuard, reported: Floats) -> Doubt | None:
    """Of the last period of (units, periods), which may be incomplete. NaN is missing."""
    if guard.is_off or not reported.size:
        return None
    everyone = ~np.isnan(reported[:, -1])
    if not everyone.any():
        return None
    rows = np.flatnonzero(everyone)
    rows = rows[:: -(-len(rows) // _SAMPLE)]  # Units are in random order, so any stride is fair.
    sample, periods = _series(guard, reported, rows), reported.shape[1]
    sampled = replace(guard, history=None if guard.history is None else guard.history[rows])
    suspects = {each.period: each for each in sampled.suspect_periods(reported[rows])}
    if last := suspects.get(periods):
        if last.kind == "repeated":
            return Doubt("repeated", everyone, repeats=last.repeats)
        if (before := suspects.get(periods - 1)) and before.kind == last.kind:
            return None  # A shutdown goes on. The period still counts as missing, with a warning.
        return Doubt("zeros" if last.kind == "dead" else "constant", everyone)
    is_shut = shut_periods(sample.T, guard.cycles)
    if is_shut[-1]:
        return None
    if (twin := _twin(sample)) is not None:
        return Doubt("repeated", everyone, repeats=twin + 1 + periods - sample.shape[1])

    is_sound = ~is_shut & (np.abs(sample) > 0).any(axis=0)
    is_sound[[period - periods - 1 for period in suspects]] = False
    if not (earlier := np.flatnonzero(is_sound[:-1])[-_RECENT:]).size:
        return None
    past, now = sample[:, earlier], sample[:, -1]
    factor = _level_beyond(past, now)
    if factor is not None and now.any():
        return Doubt("leap" if factor > 1 else "drop", everyone, factor)
    has_zeros, partial = _has_new_zeros(past, now), partial_load(past, now)
    zeros = reported[:, -1] == 0
    if partial is None:
        return Doubt("zeros", zeros) if has_zeros else None
    whole = _series(guard, reported, slice(None), earlier)
    units = everyone & partial.may_include(whole, reported[:, -1])
    return Doubt("zeros", units) if has_zeros else Doubt("drop", units, partial.factor)


def changes_most_by_much(stored: Floats, restated: Floats) -> bool:
    """Whether a restatement of one series' closed values looks like other data altogether.

    `restated` is NaN where it says nothing. Zeros that stay zero are no sign either way.
    """
    compared = ~np.isnan(stored) & ((stored != 0) | (np.abs(restated) > 0))
    old, new = stored[compared], restated[compared]
    larger = np.maximum(np.abs(old), np.abs(new))
    return bool(2 * np.count_nonzero(np.abs(new - old) > (1 - 1 / _MUCH) * larger) > len(old))


def _series(
    guard: FeedGuard, reported: Floats, rows: Ints | slice, periods: Ints | None = None
) -> Floats:
    """(units, periods), history first."""
    history = reported[:, :0] if guard.history is None else guard.history
    if periods is None:
        return np.hstack([history[rows], reported[rows]])
    live = periods - history.shape[1]
    return np.hstack([history[rows][:, periods[live < 0]], reported[rows][:, live[live >= 0]]])


def _twin(sample: Floats) -> int | None:
    """The earlier period that the last one copies, but for a few values.

    It takes far more ties than other periods have had, so rounded rates and small counts pass.
    """
    ties, compared, twin = _ties(sample)
    if ties <= (1 - _MOST_REVISED) * compared:
        return None
    ends = range(max(sample.shape[1] - _RECENT, 2), sample.shape[1])
    others = np.array([_ties(sample[:, :end])[:2] for end in ends]).reshape(-1, 2)
    others = others[others[:, 1] > 0]
    if not len(others):
        return None
    high = np.quantile(others[:, 0] / others[:, 1], 0.9, method="lower")
    usual = max(float(high), (others[:, 0].sum() + 1) / (others[:, 1].sum() + 2))
    is_copy = compared - ties <= _MOST_REVISED * (1 - usual) * compared
    return twin if is_copy and bdtrc(ties - 1, compared, usual) < _CHANCE else None


def _ties(sample: Floats) -> tuple[int, int, int]:
    """The last period's most ties with an earlier one, out of how many values, and with which."""
    trading = sample[np.abs(sample[:, -1]) > 0]
    ties = (trading[:, :-1] == trading[:, -1:]).sum(axis=0)
    if not ties.any():
        return 0, len(trading), 0
    twin = len(ties) - 1 - int(ties[::-1].argmax())
    return int(ties[twin]), len(trading), twin


def _has_new_zeros(past: Floats, now: Floats) -> bool:
    """Whether a good share of the units that usually trade are at zero, and were not just now."""
    seen, zeros = (~np.isnan(past)).sum(axis=1), (past == 0).sum(axis=1)
    trades = (seen > 0) & (zeros <= _SELDOM * seen) & (_latest(past) != 0)
    new = np.count_nonzero(trades & (now == 0))
    if new < max(_LEAST_ZEROS * trades.sum(), 2):
        return False
    # Good and Turing: units with one zero more than is allowed show how many are due by chance.
    allowed = np.floor(_SELDOM * seen)
    due = (zeros / np.maximum(seen, 1))[zeros <= allowed + 1].sum()
    return bool(pdtrc(new - 1, due) < _CHANCE)


def _latest(past: Floats) -> Floats:
    """Each unit's last known value."""
    last = past.shape[1] - 1 - np.isnan(past[:, ::-1]).argmin(axis=1)
    return past[np.arange(len(past)), last]


def _level_beyond(past: Floats, now: Floats) -> float | None:
    """The period's level over the usual one, if it is far outside all the earlier levels."""
    sizes = np.abs(np.column_stack([past, now]))
    sizes = sizes[(sizes[:, :-1] > 0).any(axis=1)]
    if not sizes[:, -1].any():
        return None
    shares = sizes / np.nanmean(sizes[:, :-1], axis=1, keepdims=True)
    # The middle unit's, so that one slipped digit moves nothing. In sparse counts that is zero.
    middles = np.nanmedian(shares, axis=0)
    levels = np.log(middles if middles.all() else np.nanmean(shares, axis=0))
    earlier, level = levels[:-1], levels[-1]
    bar = np.log(_BEYOND if len(earlier) >= _WEEK else _BEYOND_AT_FIRST)
    step = float(np.median(np.abs(np.diff(earlier)))) if len(earlier) > 1 else 0.0
    # A middle or a mean of few erratic units is itself erratic.
    error = float(np.median(np.abs(shares[:, -1] / np.exp(level) - 1))) / len(shares) ** 0.5
    if max(level - earlier.max(), earlier.min() - level) <= max(
        bar, _USUAL_STEPS * max(step, error)
    ):
        return None
    return float(np.exp(level - np.median(earlier[-_WEEK:])))
