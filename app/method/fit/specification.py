"""What a fit is to estimate, and how it is to infer. The two are chosen apart."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from app.method.arrays import Floats
from app.method.enrolment import history as past
from app.method.enrolment.traits import Traits

# What an interval rests on: other draws that could have been made, plain or balanced on the
# history; or, where the user chose the treated units, placebo launches in the controls.
Inference = Literal["randomization", "balanced", "placebo"]


@dataclass(frozen=True)
class Specification:
    horizon: int | None = None  # the headline is the mean effect over so many treated periods,
    lags: int | None = None  # or the effect once it has settled, or else the mean of all so far
    by_lag: bool = False  # whether the settled effect comes from the paper's regression on lags
    relative: bool = False  # whether the effect is a share of the outcome
    correlated: bool = True  # whether a unit's noise may carry over from one period to the next
    on_the_treated: bool = False  # whether it is the treated units' effect, and not everyone's
    # Fixed unit effects are swept out. Random ones are discounted by their estimated variance,
    # and bounded ones never wholly, so that a unit which is treated throughout still counts.
    unit_effects: Literal["fixed", "random", "bounded"] = "random"
    confidence: float = 0.95

    @property
    def exposures(self) -> range:
        """Those over which the headline is the mean. It is empty for the mean of all so far."""
        if self.horizon:
            return range(self.horizon)
        return range(0) if self.lags is None else range(self.lags, self.lags + 1)

    def with_history(self, traits: Traits, history: Floats | None) -> Traits:
        """The traits with this history, and the summaries of it that such a fit adjusts for."""
        traits = replace(traits.without_history(), history=history)
        if history is None or (self.relative and traits.has_sizes):
            return traits
        filled = past.completed(history)
        recent = self.correlated or not self.by_lag
        summaries, size = past.select_covariates(past.history_covariates(filled, recent=recent))
        traits = replace(traits, history_covariates=summaries, size=size)
        if not (self.by_lag and self.correlated):
            return traits
        # The baseline keeps its gaps: it is analysed as an outcome, and a made-up one is noise.
        baseline = None if np.isnan(history[:, -1]).all() else history[:, -1]
        return replace(traits, baseline=baseline, noisiness=past.relative_noise(filled, size))
