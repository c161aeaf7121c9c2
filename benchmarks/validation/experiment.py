"""One experiment on one block of a panel, played by the service's own method."""

from dataclasses import dataclass, replace
from math import nan
from typing import Generic, Literal, NamedTuple, TypeVar

import numpy as np

from app.errors import InvalidRequest
from app.method.arrays import Floats
from app.method.enrolment.population import Population
from app.method.experiment.conclusion import conclude
from app.method.scheduler.start import start
from app.method.scheduler.trial import Trial
from app.method.settings import MethodSettings, standard_error_at
from benchmarks.known_effect import replay
from benchmarks.validation.panels import Panel
from benchmarks.validation.runner import generator

UNITS = 50
HISTORY = 14
BUILD_UP_PERIODS = 4
_EFFECT_SHARE = 0.1  # of the mean outcome

T = TypeVar("T")


@dataclass(frozen=True)
class Scenario:
    """Scenarios with the same `units` and `span` see the same blocks."""

    settings: MethodSettings  # an adaptive design without a threshold gets the panel's own
    units: int = UNITS
    lead: int = 0  # periods of the block that come before the experiment
    uses_history: bool = False  # whether the experiment is told of them
    effect: Literal["constant", "proportional", "building"] = "constant"
    missing: float = 0.0  # the chance that an outcome is never reported

    @property
    def span(self) -> int:
        return self.lead + self.settings.max_periods

    def but(self, **settings: object) -> "Scenario":
        return replace(self, settings=replace(self.settings, **settings))  # type: ignore[arg-type]


PAPER = Scenario(MethodSettings(max_periods=14, threshold=None))
PAPER_AFTER_HISTORY = replace(PAPER, lead=HISTORY)
CORRELATED = PAPER_AFTER_HISTORY.but(correlated=True)
CORRELATED_WITH_HISTORY = replace(CORRELATED, uses_history=True)


@dataclass(frozen=True)
class Played:
    observed: Trial
    reached_target: bool
    untreated: Floats  # in the experiment's unit order
    effects: Floats  # as `replay` takes them

    @property
    def truth(self) -> float:
        """The lasting effect, averaged over the units."""
        return float(self.effects.sum(axis=-1).mean())


class Measured(NamedTuple, Generic[T]):
    """Of one run, or as arrays of many. A run without an interval has not covered."""

    periods: T
    reached_target: T
    squared_error: T  # of the effect
    error_over_target: T  # the squared error over the variance asked for, at a precision stop
    covered: T
    split_covered: T
    warned_of_build_up: T


def play(panel: Panel, scenario: Scenario, run: int) -> Played:
    rng = generator("block", panel.name, scenario.units, scenario.span, run)
    block = panel.block(scenario.units, scenario.span, rng)
    history = block[:, : scenario.lead] if scenario.uses_history else None
    population = Population(scenario.units, history=history)
    setup, order = start(scenario.settings, population, int(rng.integers(1 << 62)))
    complete = block[order, scenario.lead :]
    effects = _effects(scenario, complete)
    untreated = np.where(rng.random(complete.shape) < scenario.missing, nan, complete)
    observed, stop_reason = replay(setup, untreated, effects)
    return Played(observed, stop_reason == "precision_reached", untreated, effects)


def measure(panel: Panel, scenario: Scenario, run: int) -> Measured[float]:
    try:
        played = play(panel, scenario, run)
    except InvalidRequest:  # A block can be too uniform for the strata asked of it.
        return Measured(nan, nan, nan, nan, False, False, nan)
    result, truth = conclude(played.observed), played.truth
    effect, tau = result.effect, result.sample_split.tau if result.sample_split else None
    squared_error = (effect.estimate - truth) ** 2 if effect else nan
    return Measured(
        periods=played.observed.period,
        reached_target=played.reached_target,
        squared_error=squared_error,
        error_over_target=squared_error / _target(scenario) ** 2 if played.reached_target else nan,
        covered=effect is not None and effect.lower <= truth <= effect.upper,
        split_covered=tau is not None and tau.lower <= truth / 2 <= tau.upper,
        warned_of_build_up=any(note.code == "effect_builds_up" for note in result.warnings),
    )


def fading_effects(untreated: Floats, lags: int) -> Floats:
    """The same for all units, with each lag adding less than the one before."""
    steps = np.arange(lags + 1, 0, -1)
    return _EFFECT_SHARE * untreated.mean() * steps / steps.sum()


def _effects(scenario: Scenario, untreated: Floats) -> Floats:
    if scenario.effect == "proportional":
        return _EFFECT_SHARE * untreated.mean(axis=1, keepdims=True)
    if scenario.effect == "building":
        return np.full(BUILD_UP_PERIODS, _target(scenario))
    return fading_effects(untreated, scenario.settings.lags)


def _target(scenario: Scenario) -> float:
    """The standard error asked of the effect."""
    assert scenario.settings.threshold is not None, "an adaptive design has a target"
    return standard_error_at(scenario.settings.threshold)
