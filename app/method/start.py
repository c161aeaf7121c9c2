"""From settings and units to an experiment that is ready to run."""

import numpy as np

from app.method.analysis import Analysis
from app.method.arrays import Ints
from app.method.enrolment.balance import balanced_order
from app.method.enrolment.draw import Population, draw
from app.method.enrolment.setup import Setup
from app.method.exposure.analysis import BY_EXPOSURE
from app.method.paper.analysis import THE_PAPERS
from app.method.settings import MethodSettings


def analysis_for(settings: MethodSettings) -> Analysis:
    by_exposure = (
        settings.horizon or settings.relative or settings.aims_at_lift or settings.is_ratio
    )
    return BY_EXPOSURE if by_exposure or settings.clustered else THE_PAPERS


def start(
    settings: MethodSettings, population: Population, seed: int, *, on_trial: bool = False
) -> tuple[Setup, Ints]:
    """The experiment, and the index in `population` of each of its units.

    One `on_trial` is only analysed on a given rollout, so needs no benchmark nor noise to expect.
    """
    setup, order = draw(settings, analysis_for(settings), population, seed)
    if not on_trial:
        setup = setup.analysis.prepared(setup)
    if settings.balance:
        setup, moved = setup.reordered(balanced_order(setup, np.random.default_rng([seed, 1])))
        order = order[moved]
    return setup, order
