"""An experiment played over known untreated outcomes, with a known effect laid on top."""

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.experiment.replay import run
from app.method.experiment.stopping import StopReason
from app.method.scheduler.setup import Setup
from app.method.scheduler.trial import Trial


def with_effect(untreated: Floats, treated_from: Ints, effects: Floats) -> Floats:
    """`effects` is what each lag adds: (lags + 1,), or unit by unit (units, lags + 1)."""
    exposure = np.arange(1, untreated.shape[1] + 1) - treated_from[:, None]
    outcomes = untreated.copy()
    for lag, effect in enumerate(effects.T):
        outcomes += (exposure >= lag) * np.reshape(effect, (-1, 1))
    return outcomes


def replay(setup: Setup, untreated: Floats, effects: Floats) -> tuple[Trial, StopReason]:
    """`untreated` is (units, max_periods), in the experiment's unit order."""
    return run(setup, lambda treated_from: with_effect(untreated, treated_from, effects))
