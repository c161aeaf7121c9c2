"""A precision target that asks the same of every panel, whatever its scale."""

from functools import cache

import numpy as np

from app.method.design.objectives import information
from app.method.design.rollouts import best_fractions, precision_matrix
from app.method.estimation.basis import constant_basis
from app.method.estimation.estimator import regress
from app.method.estimation.noise import noise_of
from app.method.estimation.treatment import NEVER, staggered
from app.method.settings import MethodSettings
from benchmarks.validation.panels import Panel
from benchmarks.validation.runner import generator

_TARGET_PERIOD = 7
_BLOCKS = 500


@cache
def typical_sigma2(panel: Panel, units: int) -> float:
    """The median over untreated blocks as long as the target period. Zero if most are flat."""
    rng = generator("sigma2", panel.name, units)
    nobody = staggered(np.full(units, NEVER), 1, _TARGET_PERIOD, 0)
    basis = constant_basis(units)
    blocks = (panel.block(units, _TARGET_PERIOD, rng) for _ in range(_BLOCKS))
    noises = (noise_of(regress(block, nobody, basis)) for block in blocks)
    return float(np.median([noise.variance if noise else 0.0 for noise in noises]))


def threshold(panel: Panel, units: int, settings: MethodSettings) -> float:
    """What the benchmark rollout reaches at the target period, under typical noise."""
    model = settings.paper_model
    fractions = best_fractions(settings.max_periods, model)[:_TARGET_PERIOD]
    per_unit = information(precision_matrix(fractions, model), settings.measure)
    return units * per_unit / typical_sigma2(panel, units)
