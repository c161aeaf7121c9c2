"""Experiments with a horizon, on effects that start late, build, fade or grow with size."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.enrolment.population import Population
from app.method.experiment.replay import run
from app.method.scheduler.setup import Setup
from app.method.scheduler.start import start
from app.method.scheduler.steering import precision_model
from app.method.scheduler.trial import Trial
from app.method.settings import MethodSettings, precision_at, standard_error_at
from benchmarks.validation.panels import Panel
from benchmarks.validation.runner import generator

UNITS = 50
HORIZON = 4
PERIODS = 14
TARGET_PERIODS = 8
_MOST_HISTORY = 42
_TARGET_BLOCKS = 100
_SIZE = 4  # of the effect's plateau, in target standard errors
_MOST_LIFT = 0.2

_EXPOSURES = np.arange(PERIODS)
SHAPES = {
    "constant": np.ones(PERIODS),
    "late": (_EXPOSURES >= 1) * 1.0,
    "building": (_EXPOSURES + 1) / 4,
    "fading": np.append([1, 0.5, 0.25], np.zeros(PERIODS - 3)),
}


@dataclass(frozen=True)
class Case:
    shape: str = "late"
    kind: str = "proportional"  # or additive; or "by size": a lift that triples with size
    relative: bool = True
    units: int = UNITS
    changes: tuple[tuple[str, Any], ...] = ()  # to the settings

    def but(self, **settings: Any) -> "Case":
        return replace(self, changes=(*self.changes, *settings.items()))

    @property
    def suits(self) -> bool:
        return self.relative == (self.kind != "additive")

    @property
    def settings(self) -> MethodSettings:
        usual = MethodSettings(
            PERIODS,
            None,
            min_periods=HORIZON,
            correlated=True,
            horizon=HORIZON,
            relative=self.relative,
            aims_at_lift=self.relative,
        )
        return replace(usual, **dict(self.changes))


@dataclass(frozen=True)
class World:
    """One block of a panel, in an experiment's unit order, and what treatment would do to it."""

    setup: Setup
    untreated: Floats
    plateau: Floats  # what a shape of 1 adds to each cell
    shape: Floats

    def added(self, treated_from: Ints) -> Floats:
        exposure = np.arange(1, PERIODS + 1) - treated_from[:, None]
        return np.where(exposure >= 0, self.shape[exposure.clip(0)], 0) * self.plateau

    def outcomes(self, treated_from: Ints) -> Floats:
        return self.untreated + self.added(treated_from)

    def play(self) -> tuple[Trial, bool]:
        observed, reason = run(self.setup, self.outcomes)
        return observed, reason == "precision_reached"

    def on(self, fractions: Floats) -> Trial:
        counts = self.setup.counts_of(fractions)
        sent = self.outcomes(self.setup.treated_from(counts))
        return Trial(self.setup, counts, sent[:, : len(counts)])

    def effect(self, periods: int) -> float:
        """Over all units, and all the periods that were run."""
        return float(self.plateau[:, :periods].mean() * self.shape[:HORIZON].mean())

    def lift(self, periods: int) -> float:
        return self.effect(periods) / float(self.untreated[:, :periods].mean())


def history_periods(panel: Panel) -> int:
    """As many as help, while the blocks can still start in a few places."""
    return min(_MOST_HISTORY, panel.values.shape[1] - PERIODS - 1)


def usable_panels(bench_panels: list[Panel]) -> list[Panel]:
    return [panel for panel in bench_panels if panel.values.min() >= 0]


def varied(case: Case, number: int) -> Case:
    """Each shape in turn, and every fifth time a late lift that grows with size."""
    shapes = [*SHAPES]
    if (turn := number % (len(shapes) + 1)) == len(shapes):
        return replace(case, shape="late", kind="by size")
    return replace(case, shape=shapes[turn])


def world(panel: Panel, case: Case, number: int, error: float | None = None) -> World:
    """`error` is the target; without one there is no effect, and no stop."""
    rng, units, past = (
        generator("shaped", panel.name, number),
        panel.at_most(case.units),
        history_periods(panel),
    )
    block = panel.block(units, past + PERIODS, rng)
    settings = replace(case.settings, threshold=precision_at(error or 1e-9))
    setup, order = start(settings, Population(units, history=block[:, :past]), number)
    untreated, sizes = block[order, past:], block[order, :past].mean(axis=1)
    level = float(untreated.mean())
    lift = min(_SIZE * (error or 0) / (1 if case.relative else level), _MOST_LIFT)
    by_size = 0.5 + sizes.argsort().argsort()[:, None] / (units - 1)
    plateau = {
        "proportional": untreated,
        "additive": np.full_like(untreated, level),
        "by size": by_size * untreated,
    }[case.kind]
    return World(setup, untreated, lift * plateau, SHAPES[case.shape])


@cache
def target_error(panel: Panel, relative: bool, units: int) -> float:
    """The target at which the benchmark rollout takes 8 periods on average."""
    errors = np.full((_TARGET_BLOCKS, PERIODS), np.inf)
    for number, row in enumerate(errors):
        each = world(panel, Case(relative=relative, units=units), 1_000_000 + number)
        for period in range(HORIZON, PERIODS):
            observed = each.on(each.setup.benchmark[:period])
            if precision := precision_model(observed).precision:
                row[period - 1] = standard_error_at(precision.now.item())
    errors[:, -1] = 0
    # A run goes on for as long as its least error so far is above the target.
    least = np.minimum.accumulate(errors, axis=1)
    error = float(np.quantile(least, 1 - (TARGET_PERIODS - 1) / PERIODS, method="lower"))
    # A lift's error grows with the lift, which over the horizon is about 0.7 of its plateau.
    return error * (1 + 0.7 * min(_SIZE * error, _MOST_LIFT)) if relative else error
