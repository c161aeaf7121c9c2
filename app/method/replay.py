"""An experiment played over known untreated outcomes, with a known effect laid on top."""

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.decision import Decision, decide, opening_counts
from app.method.observed import Observed
from app.method.setup import Setup


def with_effect(untreated: Floats, treated_from: Ints, effects: Floats) -> Floats:
    """`effects` is what each lag adds: (lags + 1,), or unit by unit (units, lags + 1)."""
    exposure = np.arange(1, untreated.shape[1] + 1) - treated_from[:, None]
    outcomes = untreated.copy()
    for lag, effect in enumerate(effects.T):
        outcomes += (exposure >= lag) * np.reshape(effect, (-1, 1))
    return outcomes


def replay(setup: Setup, untreated: Floats, effects: Floats) -> tuple[Observed, Decision]:
    """Run to the stop. `untreated` is (units, max_periods), in the experiment's unit order."""
    counts, period = opening_counts(setup), 0
    while True:
        period += 1
        outcomes = with_effect(untreated[:, :period], setup.treated_from(counts), effects)
        decision = decide(setup, counts, outcomes)
        if decision.stop_reason:
            return Observed(setup, counts, outcomes), decision
        counts = decision.counts
