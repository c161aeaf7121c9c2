"""The belief about the period at which the experiment will stop."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from app.method.arrays import Floats, Ints, increments
from app.method.estimation.noise import Noise

_NEGLIGIBLE = 1e-12
_CERTAIN = 40  # standard errors; counting further could overflow


@dataclass(frozen=True)
class Belief:
    periods: Ints
    probabilities: Floats


def stopping_belief(noise: Noise | None, tolerated: Floats, first_period: int) -> Belief:
    """When the rule will first fire, taking sigma2 as normal around its estimate.

    `tolerated` is the largest sigma2 at which the rule fires in each period from `first_period`
    to the last. The rule never fires on a feed without noise, so None runs to the end.
    """
    if noise is None:
        stopped = np.zeros(len(tolerated))
    else:
        reach, spread = np.maximum.accumulate(tolerated), noise.standard_error
        margin = reach - noise.variance
        if spread <= 1e-12 * noise.variance:
            stopped = (margin >= 0).astype(float)
        else:
            stopped = ndtr(np.minimum(margin, _CERTAIN * spread) / spread)
        # The normal has a tail below zero, but no rule fires while there is no information.
        stopped[reach <= 0] = 0.0
    probabilities = increments(stopped[:-1], 1.0)
    likely = np.flatnonzero(probabilities > _NEGLIGIBLE)
    return Belief(first_period + likely, probabilities[likely])
