"""The effect on a ratio of totals, from the fits of its two parts. No cell is ever divided."""

from dataclasses import replace

import numpy as np

from app.method.arrays import Bools, Floats
from app.method.estimation.effects import AmountEffects, Specification, fit_effects
from app.method.estimation.figures import Effects, Figure, Totals
from app.method.estimation.treatment import Exposures


class RatioEffects(Effects):
    def __init__(self, top: AmountEffects, bottom: AmountEffects) -> None:
        self._top, self.bottom = top, bottom
        picked = top.spread.picked + bottom.spread.picked
        self.spread = replace(top.spread, fits=(top.fit, bottom.fit), picked=picked)
        self.is_amount = top.is_amount and bottom.is_amount
        self.treated_cells = top.treated_cells
        self.known_periods = top.known_periods & bottom.known_periods
        self.baseline = self._ratio(top.baseline, bottom.baseline)

    def _over(self, exposures: range) -> tuple[Figure | None, Figure | None]:
        top, bottom = (part.headline(exposures)[0] for part in (self._top, self.bottom))
        treated = (
            top and bottom and self._ratio(top + self._top.baseline, bottom + self.bottom.baseline)
        )
        if treated is None or self.baseline is None:
            return None, None
        effect = treated - self.baseline
        return effect, effect.over(self.baseline) if self.is_amount else None

    def totals(self, periods: Bools | slice) -> Totals:
        """The total is in the numerator's units: the change of rate at the observed denominator."""
        top, bottom = self._top.totals(periods), self.bottom.totals(periods)
        if top.observed is None or not bottom.observed:
            return Totals(None, None, None, None, None)
        observed = top.observed / bottom.observed
        if (untreated := self._ratio(top.counterfactual, bottom.counterfactual)) is None:
            return Totals(observed, None, None, None, None)
        effect = observed - untreated
        lift = effect.over(untreated) if self.is_amount else None
        return Totals(observed, untreated, effect * bottom.observed, effect, lift)

    def _ratio(self, top: Figure | None, bottom: Figure | None) -> Figure | None:
        if top is None or bottom is None:
            return None
        return top.padded(0, len(bottom.gradient)).over(bottom.padded(len(top.gradient), 0))


def fit_metric(
    parts: list[tuple[Floats, Specification]], exposures: Exposures, shapes: Floats
) -> Effects:
    """From one reported metric, or from the two of a ratio. A cell counts if it has both."""
    if len(parts) == 1:
        return fit_effects(parts[0][0], exposures, shapes, parts[0][1])
    missing = np.isnan(parts[0][0] + parts[1][0])
    top, bottom = (
        fit_effects(np.where(missing, np.nan, outcomes), exposures, shapes, specification)
        for outcomes, specification in parts
    )
    return RatioEffects(top, bottom)
