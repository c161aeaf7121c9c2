"""Averages over runs, each with its Monte Carlo standard error."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import isnan, nan

import numpy as np

from app.method.arrays import Floats

CLEAR = 2  # standard errors, beyond which a difference is not put down to chance


@dataclass(frozen=True)
class Figure:
    value: float  # NaN if fewer than two runs measured it
    error: float
    percent: bool = False

    @property
    def measured(self) -> bool:
        return not isnan(self.value)

    def __str__(self) -> str:
        if not self.measured:
            return "n/a"
        if self.percent:
            return f"{self.value:.1%} ± {100 * self.error:.1f}"
        digits = 3 if self.value < 0.1 else 2
        return f"{self.value:.{digits}f} ± {self.error:.{digits}f}"


def mean(values: Floats) -> Figure:
    """Over the runs that have a value."""
    known = values[~np.isnan(values)]
    if len(known) < 2:
        return Figure(nan, nan)
    return Figure(float(known.mean()), float(known.std(ddof=1) / len(known) ** 0.5))


def share(flags: Floats) -> Figure:
    average = mean(flags)
    return Figure(average.value, average.error, percent=True)


def ratio(top: Floats, bottom: Floats) -> Figure:
    """Of two means over the same runs. The error is the delta method's, so it uses the pairing."""
    known = ~np.isnan(top + bottom)
    top, bottom = top[known], bottom[known]
    if len(top) < 2 or bottom.sum() == 0:
        return Figure(nan, nan)
    value = float(top.sum() / bottom.sum())
    return Figure(value, mean((top - value * bottom) / bottom.mean()).error)


def geometric_mean(figures: Sequence[Figure]) -> Figure:
    """Of independent figures. Its error is that of these panels, not of panels at large."""
    known = [figure for figure in figures if figure.value > 0]
    if not known:
        return Figure(nan, nan)
    value = float(np.exp(np.mean([np.log(figure.value) for figure in known])))
    spread = float(np.linalg.norm([figure.error / figure.value for figure in known]))
    return Figure(value, value * spread / len(known))


def against_paper(figure: Figure) -> str:
    """A ratio that the paper finds below 1, marked if it is not clearly so here."""
    if not figure.measured or figure.value + CLEAR * figure.error < 1:
        return str(figure)
    return f"{figure} ({'disagrees' if figure.value - CLEAR * figure.error > 1 else 'unclear'})"
