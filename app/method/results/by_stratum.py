"""The headline within each stratum, and one test of whether they differ."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import fdtrc

from app.method.arrays import Ints, members
from app.method.estimation.figures import Effects
from app.method.estimation.inference import Estimate
from app.method.panel.observed import Observed

FEWEST_UNITS = 10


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


def by_stratum(observed: Observed) -> ByStratum | None:
    """Of strata that the user gave. Each is fitted alone, so their errors are independent."""
    settings, labels = observed.setup.settings, observed.setup.traits.strata
    if settings.strata is not None or not labels.any():
        return None

    def fitted(rows: Ints) -> Effects | None:
        return None if (own := observed.of_units(rows)).is_empty else own.headline_effects

    exposures = settings.headline_exposures
    return compared(labels, fitted, exposures, settings.confidence, settings.relative)


def compared(
    labels: Ints,
    fitted: Callable[[Ints], Effects | None],
    exposures: range,
    confidence: float,
    by_lift: bool,
) -> ByStratum:
    found, tested = [], []
    for number, rows in members(labels):
        if len(rows) < FEWEST_UNITS or (effects := fitted(rows)) is None:
            found.append(StratumEffect(number, len(rows)))
            continue
        figures = effects.headline(exposures)
        estimates = (effects.estimate(each, confidence) for each in figures)
        found.append(StratumEffect(number, len(rows), *estimates))
        if (figure := figures[by_lift]) and (variance := effects.variance(figure)):
            tested.append((figure.value, variance.value, variance.degrees))
    return ByStratum(found, _welch(tested) if len(tested) > 1 else None)


def _welch(compared: list[tuple[float, float, float]]) -> float:
    """Welch's analysis of variance, from each estimate, its variance and its degrees of freedom."""
    values, variances, degrees = np.array(compared).T
    count, shares = len(values), (1 / variances) / (1 / variances).sum()
    spread = ((values - shares @ values) ** 2 / variances).sum() / (count - 1)
    doubt = ((1 - shares) ** 2 / degrees).sum() / (count**2 - 1)
    return float(fdtrc(count - 1, 1 / (3 * doubt), spread / (1 + 2 * (count - 2) * doubt)))
