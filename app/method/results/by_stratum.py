"""The headline within each stratum, and one test of whether they differ."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import fdtrc

from app.method.arrays import Ints, members
from app.method.estimation.inference import Estimate
from app.method.fit.fit import Fit

FEWEST_UNITS = 10  # As many as an experiment needs.


@dataclass(frozen=True)
class StratumEffect:
    number: int
    units: int
    effect: Estimate | None = None
    lift: Estimate | None = None


@dataclass(frozen=True)
class ByStratum:
    strata: list[StratumEffect]
    p_value: float | None  # against equal lifts on the relative scale, and else equal effects


def by_stratum(labels: Ints, fit_of: Callable[[Ints], Fit]) -> ByStratum:
    """`fit_of` fits some rows alone, so that the strata's errors are independent."""
    found, tested = [], []
    for number, rows in members(labels):
        if len(rows) < FEWEST_UNITS or (fit := fit_of(rows)).panel.is_empty:
            found.append(StratumEffect(number, len(rows)))
            continue
        wanted = fit.specification
        estimates = fit.headline.estimates(wanted.exposures, wanted.confidence)
        found.append(StratumEffect(number, len(rows), *estimates))
        if (own := estimates[wanted.relative]) and (variance := fit.variance(wanted.relative)):
            tested.append((own.estimate, variance.value, variance.degrees))
    return ByStratum(found, _welch(tested) if len(tested) > 1 else None)


def _welch(compared: list[tuple[float, float, float]]) -> float:
    """Welch's analysis of variance, from each estimate, its variance and its degrees of freedom."""
    values, variances, degrees = np.array(compared).T
    count, shares = len(values), (1 / variances) / (1 / variances).sum()
    spread = ((values - shares @ values) ** 2 / variances).sum() / (count - 1)
    doubt = ((1 - shares) ** 2 / degrees).sum() / (count**2 - 1)
    return float(fdtrc(count - 1, 1 / (3 * doubt), spread / (1 + 2 * (count - 2) * doubt)))
