"""Values with a digit too many or too few, judged by their own unit's noise.

It works in logarithms, less the level of each period, so that a season or a holiday that moves all
units is no slip.
"""

import numpy as np

from app.method.arrays import Bools, Floats, Ints

NEIGHBOURS = 14  # periods on each side
LEAST_SLIP = 7.5  # times: ten, but for noise. Promotions stay below it
_SLIP, _DIGIT = np.log(LEAST_SLIP), np.log(10)
_FEWEST_NEIGHBOURS = 5
_STEADY = 0.15  # the most noise of a unit that is judged; 10% may look like this in a few periods
_LATELY, _WILD = 8, 0.35  # periods, and their middle step in a unit that is surely not steady
_FALL, _SLACK = np.log(2), np.log(1.25)
_FEWEST_STEPS = 50  # of the values' last digit; a smaller count is noisy whatever it has shown
_MANY_FALL, _MANY_SLIP, _FEW_SLIPS = 0.01, 0.05, 3  # shares of the units, and a count
_UNFORGIVEN = np.array([-14, -7, -1, 1, 7, 14])  # periods away


def slips(past: Floats, outcomes: Floats, rows: Ints, sample: Floats) -> tuple[Ints, Ints]:
    """The rows and columns of those in (units, periods) `outcomes`, which can be only in `rows`.

    `past` holds the periods before them, and `sample` some of the units of both, side by side.
    """
    logs, known = _logs(sample), past.shape[1]
    levels = np.nan_to_num(_median((logs - _median(logs)[:, None]).T))
    late = np.hstack([past[rows, -_LATELY:], outcomes[rows, -_LATELY:]])[:, -_LATELY:]
    steps = np.abs(np.diff(_logs(late) - levels[-late.shape[1] :]))
    rows = rows[~(_median(steps) > _WILD)]
    own = _logs(np.hstack([past[rows], outcomes[rows]])) - levels

    low, high = (ends.reduce(own, axis=1, keepdims=True) for ends in (np.fmin, np.fmax))
    wide = np.flatnonzero(high - low > _SLIP)
    units, periods = _jumps(own[wide], _SLIP / 2, known)
    units = wide[units]
    off, steady = _standing_out(own, units, periods)
    values = outcomes[rows[units], periods - known]
    steady &= values * np.exp(np.maximum(-off, 0)) > _FEWEST_STEPS * _step(sample[:, -_LATELY:])
    # A shop that stays open on a holiday has not leapt, nor one that misses a peak collapsed.
    level = levels[periods] - _median(_around(levels[None], 0 * units, periods))
    steady &= (off + level) * np.sign(off) > _SLIP / 2
    # Real closures leave any share of the usual, so a fall must be close to one digit. They are
    # put on slack days such as weekends, where the next period shows whether it lasts.
    too_small = steady & _is_a_digit_short(off) & ((level > -_SLACK) | (periods + 1 < len(levels)))
    if too_small.any():
        too_small &= ~_many_fall(logs - levels)[periods]
    found = too_small | (steady & (off > _SLIP))
    return rows[units[found]], periods[found] - known


def _is_a_digit_short(off: Floats) -> Bools:
    return np.abs(off + _DIGIT) < _DIGIT - _SLIP


def _jumps(own: Floats, least: float, first: int) -> tuple[Ints, Ints]:
    """The cells, from period `first` on, that may be so far from both periods beside them."""
    near = np.abs(np.diff(own, prepend=np.nan, append=np.nan)) < least
    units, periods = np.nonzero((~near[:, :-1] & ~near[:, 1:] & ~np.isnan(own))[:, first:])
    return units, periods + first


def _standing_out(own: Floats, units: Ints, periods: Ints) -> tuple[Floats, Bools]:
    """How far each cell is from its neighbours, and whether those are steady."""
    around = _around(own, units, periods)
    usual = _median(around)
    squares = np.nan_to_num(around - usual[:, None]) ** 2
    # One promotion or a second slip is forgiven, but not what lasts or comes again each week.
    forgiven = np.delete(squares, NEIGHBOURS + _UNFORGIVEN, axis=1).max(axis=1)
    count = np.count_nonzero(~np.isnan(around), axis=1)
    is_steady = squares.sum(axis=1) - forgiven < _STEADY**2 * (count - 2)
    return own[units, periods] - usual, is_steady & (count >= _FEWEST_NEIGHBOURS)


def _many_fall(sample: Floats) -> Bools:
    """The periods in which several steady units fall: a holiday, a strike or a storm."""
    units, periods = np.nonzero(np.diff(sample, prepend=np.nan) < -_FALL / 2)
    off, steady = _standing_out(sample, units, periods)
    slipped = steady & _is_a_digit_short(off)
    falls, slipping = (
        np.bincount(periods[each], minlength=sample.shape[1])
        for each in (steady & ~slipped & (off < -_FALL), slipped)
    )
    many_slips = slipping > max(_MANY_SLIP * len(sample), _FEW_SLIPS)
    return many_slips | (falls > _MANY_FALL * len(sample))


def _around(values: Floats, units: Ints, periods: Ints) -> Floats:
    places = periods[:, None] + np.arange(-NEIGHBOURS, NEIGHBOURS + 1)
    inside = (places >= 0) & (places < values.shape[1]) & (places != periods[:, None])
    return np.where(inside, values[units[:, None], places * inside], np.nan)


def _step(values: Floats) -> float:
    """1 for whole numbers, 0.1 for tenths, and so on."""
    known = values[~np.isnan(values)]
    return next((10.0**-n for n in range(4) if np.array_equal(known, known.round(n))), 0)


def _logs(values: Floats) -> Floats:
    return np.log(np.where(values > 0, values, np.nan))


def _median(rows: Floats) -> Floats:
    """Of what each row has, and NaN if that is nothing."""
    ordered, each = np.sort(rows, axis=1), np.arange(len(rows))
    counts = np.count_nonzero(~np.isnan(rows), axis=1)
    return (ordered[each, (counts - 1) // 2] + ordered[each, counts // 2]) / 2
