"""A precision model tells how precise the estimate is now, and how that will grow.

The paper's is in `independent`, and its extension to lingering noise in `correlated`. With a
horizon, a lift, a ratio or clusters, `by_exposure` reads the error that the result would report.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from app.method.arrays import Floats
from app.method.design.model import Model
from app.method.design.rollouts import reachable_information
from app.method.estimation.estimator import Regression
from app.method.estimation.noise import Noise
from app.method.scheduler.trial import Trial

# The noise of the coming periods often differs from the history's by this share, or more. A smaller
# one would commit the rollout to the history's forecast sooner.
PRIOR_SPREAD = 0.4


@dataclass(frozen=True)
class Precision:
    """How precise the estimate is. The matrices are precisions of tau."""

    sigma2: float
    now: Floats
    # If the experiment runs all its periods. It must not hold the noise model: that caches this,
    # and the cycle would keep the panel in memory.
    at_end: Callable[[], Floats]
    identified: bool  # on the whole panel


@dataclass(frozen=True)
class Outlook:
    """How the precision will grow, judged from the units that steer."""

    model: Model
    noise: Noise | None
    information: Floats  # what the rule will divide by sigma2, in each period from 1 on


class PrecisionModel(Protocol):
    """It measures the noise in a panel, and decides nothing."""

    @property
    def stopping_regression(self) -> Regression | None: ...

    @property
    def precision(self) -> Precision | None: ...

    def outlook(self) -> Outlook | None:
        """None while the rollout is to stay on the benchmark."""


def growth(trial: Trial, model: Model) -> Floats:
    """The best information per unit within reach at each period from 1 on; 0 if it cannot stop."""
    settings, released = trial.setup.settings, trial.steered
    first = max(trial.period + 1, settings.min_periods, settings.lags + 2)
    stops = np.arange(first, settings.max_periods + 1)
    reachable = reachable_information(model, stops, released, settings.measure)
    return np.interp(np.arange(1, settings.max_periods + 1), stops, reachable, left=0)
