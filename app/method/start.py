"""From settings and units to an experiment that is ready to run."""

from app.method.analysis import Analysis
from app.method.arrays import Ints
from app.method.enrolment.draw import Population, draw
from app.method.enrolment.setup import Setup
from app.method.exposure.analysis import BY_EXPOSURE
from app.method.paper.analysis import THE_PAPERS
from app.method.settings import MethodSettings


def analysis_for(settings: MethodSettings) -> Analysis:
    by_exposure = (
        settings.horizon or settings.relative or settings.aims_at_lift or settings.is_ratio
    )
    return BY_EXPOSURE if by_exposure else THE_PAPERS


def start(settings: MethodSettings, population: Population, seed: int) -> tuple[Setup, Ints]:
    """The experiment, and the index in `population` of each of its units."""
    setup, order = draw(settings, analysis_for(settings), population, seed)
    return setup.analysis.prepared(setup), order
