"""Finished tests, whose treated units were picked by hand."""

import warnings
from dataclasses import dataclass
from functools import partial
from importlib.util import find_spec

import numpy as np

from app.files import Grid
from app.method.arrays import Floats, Ints
from app.method.estimation.treatment import NEVER
from app.tools.analyses.analysis import analyse
from benchmarks.validation.bench import Bench
from benchmarks.validation.figures import Figure, geometric_mean, ratio, share
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row
from benchmarks.validation.rival_estimators import Rollout, synthetic_effects
from benchmarks.validation.runner import generator
from benchmarks.validation.shaped import SHAPES, UNITS, usable_panels
from pgae.schemas.tools import AnalysisOptions, Estimator

PERIODS, TREATED, LIFT = 6, 10, 0.05
_MOST_HISTORY, _RECENT = 42, 4
PICKS = ("at random", "largest", "in a dip", "at a peak", "fastest growing")


@dataclass(frozen=True)
class Test:
    untreated: Floats  # (units, periods), with the history
    outcomes: Floats
    treated_from: Ints

    @property
    def treated(self) -> Floats:
        return (self.treated_from[:, None] <= np.arange(self.outcomes.shape[1]) + 1) * 1.0

    @property
    def lift(self) -> float:
        return float((self.outcomes - self.untreated).sum() / np.vdot(self.treated, self.untreated))


def finished_test(
    panel: Panel, pick: str, count: int, number: int, staggered: bool = False
) -> Test:
    rng = generator("finished", panel.name, pick, count, number)
    past = min(_MOST_HISTORY, panel.values.shape[1] - PERIODS - 3)
    block = panel.block(panel.at_most(UNITS), past + PERIODS, rng)
    sizes = block[:, :past].mean(axis=1)
    shares = block[:, :past] / np.maximum(sizes, 1e-9)[:, None]
    scores = {
        "at random": rng.random(len(block)),
        "largest": sizes,
        "in a dip": -shares[:, -_RECENT:].mean(axis=1),
        "at a peak": shares[:, -_RECENT:].mean(axis=1),
        "fastest growing": shares @ (np.arange(past) - (past - 1) / 2),
    }[pick]
    # Nobody tests in a unit that is shut.
    rows = np.argsort(np.where(shares[:, -_RECENT:].any(axis=1), -scores, np.inf))[:count]
    treated_from = np.full(len(block), NEVER)
    treated_from[rows] = past + 1 + staggered * (np.arange(count) // 2)
    exposure = np.arange(1, past + PERIODS + 1) - treated_from[:, None]
    shape = [*SHAPES.values()][number % len(SHAPES)]
    return Test(block, block * (1 + LIFT * (exposure >= 0) * shape[exposure.clip(0)]), treated_from)


def _analysed(test: Test, estimator: Estimator) -> tuple[float, bool, bool]:
    """The error of the lift so far, whether it is covered, and whether that is put in doubt."""
    units, periods = ([f"{n:03}" for n in range(size)] for size in test.outcomes.shape)
    grid = Grid(units, periods, {None: test.outcomes}, test.treated.astype(float))
    found = analyse(grid, AnalysisOptions(estimator=estimator))
    warned = any(each.code == "not_comparable" for each in found.warnings)
    if not (found.so_far and (lift := found.so_far.lift)):
        return np.nan, False, warned
    return lift.estimate - test.lift, lift.lower <= test.lift <= lift.upper, warned


def _rival_error(test: Test) -> float:
    """Of synthetic difference-in-differences on logarithms."""
    logs = np.log(test.outcomes.clip(test.outcomes[test.outcomes > 0].min() / 2))
    exposures = np.arange(1, logs.shape[1] + 1) - test.treated_from[:, None]
    with warnings.catch_warnings(action="ignore"):
        effects = synthetic_effects(Rollout(logs, exposures))
    return float(np.expm1(effects).mean()) - test.lift


def _trial(panel: Panel, pick: str, with_rival: bool, number: int) -> list[float]:
    test = finished_test(panel, pick, TREATED, number)
    rival = _rival_error(test) if with_rival else np.nan
    return [rival, *_analysed(test, "history"), *_analysed(test, "within")]


def _covers(panel: Panel, count: int, staggered: bool, number: int) -> list[float]:
    test = finished_test(panel, PICKS[number % len(PICKS)], count, number, staggered)
    return [_analysed(test, "history")[1]]


def study(bench: Bench) -> None:
    panels, report = usable_panels(bench.panels_for(UNITS, 20, or_all_units=True)), bench.report
    if not (with_rival := find_spec("diff_diff") is not None):
        report.text("Synthetic DiD is left out: install the `judges` extra.")
    rows: list[Row] = []
    covered, errors, honest = {}, {}, {}
    for pick in PICKS:
        runs = [
            bench.runner.repeat(partial(_trial, panel, pick, with_rival), bench.scaled(0.2))
            for panel in panels
        ]
        _, _, covers, doubted, _, within, warned = np.hstack(runs)
        ratios = [ratio(each[1] ** 2, each[0] ** 2) for each in runs]
        covered[pick], errors[pick] = share(covers), geometric_mean(ratios)
        honest[pick] = share(np.maximum(within, warned))
        rows.append(
            {
                "Picked": pick,
                "history covers": covered[pick],
                "Worst panel": f"{min(each[2].mean() for each in runs):.0%}",
                "history warns": share(doubted),
                "Squared error over synthetic DiD's": errors[pick],
                "By panel": ", ".join(f"{each.value:.2f}" for each in ratios),
                "within covers": share(within),
                "within warns": share(warned),
                "Covers or warns": honest[pick],
                "Its worst panel": f"{min(np.maximum(*each[5:]).mean() for each in runs):.0%}",
            }
        )
        if pick == PICKS[0]:
            report.at_most("Warnings of within at random", {pick: share(warned)}, 0.1)
    report.table(f"{TREATED} of {UNITS} units, treated for {PERIODS} periods", rows)
    report.at_least("Coverage of history", covered, 0.9)
    report.at_most("Squared error over synthetic DiD's", errors, 0.85)
    report.at_least("within covers or warns", honest, 0.9)

    cases = {f"{count} treated": (count, False) for count in (1, 2, 3, 5)}
    cases["10, at 2 a period"] = TREATED, True
    few: dict[str, Figure] = {}
    rows = []
    for name, case in cases.items():
        runs = [
            bench.runner.repeat(partial(_covers, each, *case), bench.scaled(0.5)) for each in panels
        ]
        few[name] = share(np.hstack(runs)[0])
        by_panel = {each.name: share(own[0]) for each, own in zip(panels, runs, strict=True)}
        rows.append({"Case": name, "All": few[name], **by_panel})
    report.table("Coverage of history, with each way of picking in turn", rows)
    report.at_least("Coverage", few, 0.9)
