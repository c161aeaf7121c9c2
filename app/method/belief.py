"""The belief about the period at which the experiment will stop."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from app.method.arrays import Floats, Ints
from app.method.noise import Noise

_NEGLIGIBLE = 1e-12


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
        margin = np.maximum.accumulate(tolerated) - noise.variance
        known = noise.standard_error <= 1e-12 * noise.variance
        stopped = (margin >= 0).astype(float) if known else ndtr(margin / noise.standard_error)
    probabilities = np.diff(stopped[:-1], prepend=0.0, append=1.0)
    likely = np.flatnonzero(probabilities > _NEGLIGIBLE)
    return Belief(first_period + likely, probabilities[likely])
