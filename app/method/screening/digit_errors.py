"""Values with a digit too many or too few, judged by their own unit's noise.

It works in logarithms, less the level of each period, so that a season or a holiday that moves all
units is no error.
"""

import numpy as np

from app.method.arrays import Bools, Floats, Ints
from app.method.screening.cycles import Cycles

# Periods on each side. More know a unit's noise better, but reach into other seasons.
NEIGHBOURS = 14
LEAST_FACTOR = 7.5  # times: ten, but for noise. Promotions stay below it
_LEAST, _DIGIT = np.log(LEAST_FACTOR), np.log(10)
_FEWEST_NEIGHBOURS = 5  # With fewer, a noisy unit often looks steady by chance.
_STEADY = 0.15  # the most noise of a unit that is judged; 10% may look like this in a few periods
_LATELY, _CALM = 15, 1.3  # periods, and the ratio of most steps in a unit that may be steady
# A fall that counts towards a holiday, and the period's level below which it is a slack day.
_FALL, _SLACK = np.log(2), np.log(1.25)
# Smaller counts are noisy whatever they have shown, and smaller decimals too coarse.
_LEAST_SIZES = (50, 2, 0.2, 0.02)  # by the values' decimal places
# Shares of the units, and a count, beyond which falls are a real event. More names real closures.
_MANY_FALL, _MANY_ERR, _FEW_ERRORS = 0.01, 0.05, 3


def digit_errors(
    past: Floats, outcomes: Floats, rows: Ints, sample: Floats, cycles: Cycles
) -> tuple[Ints, Ints]:
    """The rows and columns of those in (units, periods) `outcomes`, which can be only in `rows`.

    `past` holds the periods before them, and `sample` some of the units of both, side by side.
    """
    logs, known = _logs(sample), past.shape[1]
    levels = np.nan_to_num(_median((logs - _median(logs)[:, None]).T))
    least = _least_size(sample[:, -_LATELY:])
    rows = _worth_a_look([*past.T, *outcomes.T], np.exp(-levels), rows, least)
    own = _logs(np.hstack([past[rows], outcomes[rows]])) - levels
    units, periods = _jumps(own, _LEAST / 2, known)
    off, steady = _standing_out(own, units, periods, cycles)
    values = outcomes[rows[units], periods - known]
    steady &= values * np.exp(np.maximum(-off, 0)) > least
    level = levels[periods] - _median(_around(levels[None], 0 * units, periods))
    # Real closures leave any share of the usual, so a fall must be close to one digit. They are
    # put on slack days such as weekends, where the next period shows whether it lasts.
    too_small = steady & _is_a_digit_short(off) & ((level > -_SLACK) | (periods + 1 < len(levels)))
    if too_small.any():
        too_small &= ~_many_fall(logs - levels, cycles)[periods]
    found = too_small | (steady & (off > _LEAST))
    return rows[units[found]], periods[found] - known


def _worth_a_look(periods: list[Floats], scales: Floats, rows: Ints, least: float) -> Ints:
    """The rows that are calm of late, and have a wide range. It is quick, as most are not."""
    calm, before = np.zeros(len(rows), np.int8), np.full(len(rows), np.nan)
    for values, scale in zip(periods[-_LATELY:], scales[-_LATELY:], strict=True):
        now = values[rows] * scale
        low, high, before = np.minimum(now, before), np.maximum(now, before), now
        calm += high < _CALM * low
        calm -= (high >= _CALM * low) & (low != 0)
    rows = rows[calm >= min(len(periods), _LATELY) // 2 - 4]  # about two thirds, but for an error's
    low, high = np.full(len(rows), np.inf), np.zeros(len(rows))
    for values, scale in zip(periods, scales, strict=True):
        now = values[rows] * scale
        low, high = np.where((now > 0) & (now < low), now, low), np.fmax(high, now)
    return rows[(high > LEAST_FACTOR * low) & (high > least / 2)]


def _is_a_digit_short(off: Floats) -> Bools:
    return np.abs(off + _DIGIT) < _DIGIT - _LEAST


def _jumps(own: Floats, least: float, first: int) -> tuple[Ints, Ints]:
    """The cells, from period `first` on, that may be so far from both periods beside them."""
    near = np.abs(np.diff(own, prepend=np.nan, append=np.nan)) < least
    units, periods = np.nonzero((~near[:, :-1] & ~near[:, 1:] & ~np.isnan(own))[:, first:])
    return units, periods + first


def _standing_out(own: Floats, units: Ints, periods: Ints, cycles: Cycles) -> tuple[Floats, Bools]:
    """How far each cell is from its neighbours, and whether those are steady."""
    around = _around(own, units, periods)
    usual = _median(around)
    squares = np.nan_to_num(around - usual[:, None]) ** 2
    # One promotion or a second error is forgiven, but not what lasts or comes in each cycle.
    away = np.abs(np.arange(-NEIGHBOURS, NEIGHBOURS + 1))
    forgiven = squares[:, (away > 1) & (away[:, None] % cycles).all(axis=1)].max(axis=1, initial=0)
    count = np.count_nonzero(~np.isnan(around), axis=1)
    is_steady = squares.sum(axis=1) - forgiven < _STEADY**2 * (count - 2)
    return own[units, periods] - usual, is_steady & (count >= _FEWEST_NEIGHBOURS)


def _many_fall(sample: Floats, cycles: Cycles) -> Bools:
    """The periods in which several steady units fall: a holiday, a strike or a storm."""
    units, periods = np.nonzero(np.diff(sample, prepend=np.nan) < -_FALL / 2)
    off, steady = _standing_out(sample, units, periods, cycles)
    mistyped = steady & _is_a_digit_short(off)
    falls, errors = (
        np.bincount(periods[each], minlength=sample.shape[1])
        for each in (steady & ~mistyped & (off < -_FALL), mistyped)
    )
    many_errors = errors > max(_MANY_ERR * len(sample), _FEW_ERRORS)
    return many_errors | (falls > _MANY_FALL * len(sample))


def _around(values: Floats, units: Ints, periods: Ints) -> Floats:
    places = periods[:, None] + np.arange(-NEIGHBOURS, NEIGHBOURS + 1)
    inside = (places >= 0) & (places < values.shape[1]) & (places != periods[:, None])
    return np.where(inside, values[units[:, None], places * inside], np.nan)


def _least_size(values: Floats) -> float:
    known = values[~np.isnan(values)]
    fitting = (size for n, size in enumerate(_LEAST_SIZES) if np.array_equal(known, known.round(n)))
    return next(fitting, 0)


def _logs(values: Floats) -> Floats:
    return np.log(np.where(values > 0, values, np.nan))


def _median(rows: Floats) -> Floats:
    """Of what each row has, and NaN if that is nothing."""
    ordered, each = np.sort(rows, axis=1), np.arange(len(rows))
    counts = np.count_nonzero(~np.isnan(rows), axis=1)
    return (ordered[each, (counts - 1) // 2] + ordered[each, counts // 2]) / 2
