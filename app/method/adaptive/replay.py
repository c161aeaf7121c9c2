"""An experiment played over known untreated outcomes, with a known effect laid on top."""

from collections.abc import Callable

import numpy as np

from app.method.adaptive.decision import choose, opening_counts
from app.method.adaptive.noise_models import noise_model
from app.method.adaptive.stopping import StopReason
from app.method.arrays import Floats, Ints
from app.method.enrolment.setup import Setup
from app.method.observed import Observed


def with_effect(untreated: Floats, treated_from: Ints, effects: Floats) -> Floats:
    """`effects` is what each lag adds: (lags + 1,), or unit by unit (units, lags + 1)."""
    exposure = np.arange(1, untreated.shape[1] + 1) - treated_from[:, None]
    outcomes = untreated.copy()
    for lag, effect in enumerate(effects.T):
        outcomes += (exposure >= lag) * np.reshape(effect, (-1, 1))
    return outcomes


def replay(setup: Setup, untreated: Floats, effects: Floats) -> tuple[Observed, StopReason]:
    """`untreated` is (units, max_periods), in the experiment's unit order."""
    return run(setup, lambda treated_from: with_effect(untreated, treated_from, effects))


def run(setup: Setup, *platforms: Callable[[Ints], Floats]) -> tuple[Observed, StopReason]:
    """Run to the stop. From each unit's first treated period, a platform gives one whole series."""
    counts, period = opening_counts(setup), 0
    while True:
        period += 1
        treated_from = setup.treated_from(counts)
        first, *others = (platform(treated_from)[:, :period] for platform in platforms)
        observed = Observed(setup, counts, first, tuple(others))
        choice = choose(observed, noise_model(observed))
        if choice.stop_reason:
            return observed, choice.stop_reason
        counts = choice.counts
