"""python -m benchmarks.geox FOLDER: a 28-day test beside Google's Meridian GeoX.

A run takes a random block from one of the folder's daily panels. Each tool sees the block's
history, draws its own treated units, and analyses the test with a known lift laid over them.
Every treated value rises by the same share, so the true lift is the same whichever units are drawn.

GeoX brings JAX with it, and is no dependency of the project. Install it in an environment of its
own, with `pip install -e . meridian-geox`.
"""

import logging
import sys
import time
import warnings
from argparse import ArgumentParser
from collections import defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from importlib.metadata import version
from importlib.util import find_spec
from itertools import product
from math import inf, nan
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from app.definition.dated_history import period_name
from app.definition.resolving import resolve
from app.files import FileOptions, read_panel
from app.method.arrays import Bools, Floats, Ints
from app.method.enrolment.population import Population
from app.method.experiment.conclusion import conclude
from app.method.experiment.replay import run
from app.method.scheduler.start import start
from benchmarks.validation.figures import mean, ratio, share
from benchmarks.validation.panels import Panel, UnusableFolder, read_folder
from benchmarks.validation.report import Report, Row
from benchmarks.validation.runner import generator
from pgae.schemas.requests import ExperimentSettings

UNITS = 50
HISTORY = 84
DAYS = 28
TREATED_SHARE = 0.3
LIFT = 0.05
CONFIDENCE = 0.95
GEOX = "GeoX"
# The first asks GeoX's question. The second is what the planner suggests for 28 days.
HORIZONS = {"pgae, horizon 28": DAYS, "pgae, horizon 7": 7}
_GEOX_DEFAULT_CANDIDATES = 100_000
# Both tools go by the order of the days alone, so a block needs no dates of its own.
_FIRST_DAY = date(2024, 1, 1)
_FIRST_TEST_DAY = _FIRST_DAY + timedelta(HISTORY)


class Answer(NamedTuple):
    """A tool's lift and its interval, and how much of the test it treated."""

    lift: float = nan
    lower: float = nan
    upper: float = nan
    treated_volume: float = nan  # as a share of all the untreated outcomes


@dataclass(frozen=True)
class Block:
    values: Floats  # (units, history and test), untreated
    seed: int

    @property
    def history(self) -> Floats:
        return self.values[:, :HISTORY]

    def outcomes(self, treated: Bools) -> Floats:
        """Of the test, from which of its cells are treated."""
        return self.values[:, HISTORY:] * (1 + LIFT * treated)

    def volume(self, treated: Bools) -> float:
        test = self.values[:, HISTORY:]
        return float((test * treated).sum() / test.sum())


def ours(block: Block, horizon: int) -> Answer:
    """The lift over all treated unit-days, which is what GeoX calls `percent_lift`."""
    request = ExperimentSettings.model_validate(
        {
            "design": "fixed",
            "max_periods": DAYS,
            "horizon": horizon,
            "scale": "relative",
            "max_treated": f"{TREATED_SHARE:.0%}",
            "balance": True,
            "confidence": CONFIDENCE,
            "calendar": {"start": str(_FIRST_TEST_DAY), "every": "day"},
        }
    )
    settings = resolve(request, UNITS).for_method(None)
    setup, order = start(settings, Population(UNITS, history=block.history), block.seed)
    drawn = Block(block.values[order], block.seed)

    def treated(treated_from: Ints) -> Bools:
        return treated_from[:, None] <= np.arange(1, DAYS + 1)

    trial, _ = run(setup, lambda treated_from: drawn.outcomes(treated(treated_from)))
    so_far = conclude(trial).summary.so_far
    if so_far is None or (lift := so_far.lift) is None:
        return Answer()
    volume = drawn.volume(treated(trial.panel.treated_from))
    return Answer(lift.estimate, lift.lower, lift.upper, volume)


def theirs(block: Block, candidates: int) -> Answer:
    """The steps of GeoX's single-cell notebook, with the design that it ranks first."""
    import meridian_geox as geox

    names = [f"{row:02}" for row in range(UNITS)]
    config = geox.DesignConfig(
        experiment_duration=timedelta(DAYS),
        alpha=1 - CONFIDENCE,
        n_candidates=candidates,
        seed=block.seed,
    )
    constraints = geox.Constraints(max_conversions_percent=TREATED_SHARE)
    try:
        found = geox.run_design(_table(names, block.history), config, constraints)
        design = found.designs[found.design_metrics["design_id"].iloc[0]]
        treated = np.isin(names, list(design.designs["cell_1"].treatment_geos))[:, None]
        analysis = geox.AnalysisConfig(
            design=design,
            analysis_start_date=_FIRST_TEST_DAY,
            analysis_end_date=_FIRST_TEST_DAY + timedelta(DAYS - 1),
            n_placebo_candidates=candidates,
        )
        table = _table(names, np.hstack([block.history, block.outcomes(treated)]))
        lift = geox.analyze(table, analysis).results["cell_1"].percent_lift
    except ValueError as refusal:  # as when no design fits the history well enough
        print(f"GeoX gave no answer: {refusal}", file=sys.stderr)
        return Answer()
    return Answer(lift.point_estimate, lift.lower_bound, lift.upper_bound, block.volume(treated))


def _table(names: list[str], values: Floats) -> Any:
    import pandas as pd

    days = pd.date_range(_FIRST_DAY, periods=values.shape[1])
    cells = pd.MultiIndex.from_product([names, days], names=["location", "date"])
    return pd.DataFrame({"conversions": values.ravel()}, index=cells).reset_index()


def daily_panels(folder: Path) -> list[Panel]:
    """Those that are large enough for a block."""

    def is_daily(panel: Panel) -> bool:
        data = (folder / f"{panel.name}.csv").read_bytes()
        return period_name(read_panel(data, FileOptions(), metrics=["value"]).periods) == "day"

    return [
        panel
        for panel in read_folder(folder)
        if len(panel.values) >= UNITS and panel.values.shape[1] >= HISTORY + DAYS
        if is_daily(panel)
    ]


def answers(panel: Panel, number: int, candidates: int) -> dict[str, Answer]:
    rng = generator("geox", panel.name, number)
    block = Block(panel.block(UNITS, HISTORY + DAYS, rng), int(rng.integers(1 << 31)))
    own = {name: ours(block, horizon) for name, horizon in HORIZONS.items()}
    return {GEOX: theirs(block, candidates), **own}


def rows(runs: list[dict[str, Answer]]) -> list[Row]:
    """One for each tool. The figures are over the runs in which every tool answered."""
    by_tool = {tool: np.array([each[tool] for each in runs]) for tool in runs[0]}
    answered = {tool: ~np.isnan(found).any(axis=1) for tool, found in by_tool.items()}
    shared = np.all(list(answered.values()), axis=0)
    squared_errors = {tool: (found[shared, 0] - LIFT) ** 2 for tool, found in by_tool.items()}
    table: list[Row] = []
    for tool, found in by_tool.items():
        _, lower, upper, volume = found[shared].T
        table.append(
            {
                "Tool": tool,
                "Answered": f"{answered[tool].sum()} of {len(runs)}",
                "Root mean squared error": f"{mean(squared_errors[tool]).value ** 0.5:.2%}",
                "Squared error over GeoX's": ratio(squared_errors[tool], squared_errors[GEOX]),
                "Coverage": share(1.0 * ((lower <= LIFT) & (upper >= LIFT))),
                "Width, in points": mean(100 * (upper - lower)),
                "Volume treated": share(volume),
            }
        )
    return table


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="of CSV files: unit, period, outcome")
    parser.add_argument("--runs", type=int, default=200, help="for each panel")
    parser.add_argument("--minutes", type=float, default=inf, help="start no run after so long")
    parser.add_argument(
        "--candidates",
        type=int,
        default=_GEOX_DEFAULT_CANDIDATES,
        help="how many designs, and how many placebos, GeoX chooses from",
    )
    options = parser.parse_args()
    if find_spec("meridian_geox") is None:
        parser.error("GeoX is not installed. Run `pip install meridian-geox`.")
    try:
        panels = daily_panels(options.folder)
    except UnusableFolder as problem:
        parser.error(str(problem))
    if not panels:
        parser.error(f"no daily panel in the folder has {UNITS} units and {HISTORY + DAYS} days")
    # GeoX repeats these in every run. A budget would not change its design.
    logging.getLogger().addFilter(lambda record: "no budget" not in record.getMessage())
    warnings.filterwarnings("ignore", "The balance properties of Sobol")

    deadline = time.monotonic() + 60 * options.minutes
    played = defaultdict(list)
    for number, panel in product(range(options.runs), panels):
        if time.monotonic() > deadline:
            break
        played[panel.name].append(found := answers(panel, number, options.candidates))
        lifts = ", ".join(f"{tool}: {answer.lift:.2%}" for tool, answer in found.items())
        print(f"{panel.name}, run {number + 1}. {lifts}", file=sys.stderr)

    report = Report()
    report.text(f"Meridian GeoX {version('meridian-geox')}, {options.candidates:,} candidates.")
    for name, runs in played.items():
        report.table(name, rows(runs))


if __name__ == "__main__":
    main()
