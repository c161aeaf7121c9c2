"""The effect as launched, when a quarter of the units launch late."""

from dataclasses import replace
from functools import partial
from math import nan

import numpy as np

from app.method.adaptive.replay import run
from benchmarks.validation.bench import Bench
from benchmarks.validation.figures import Figure, share
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row
from benchmarks.validation.runner import generator
from benchmarks.validation.shaped import PERIODS, SHAPES, UNITS, Case, target_error, world

_LATE_BY = 3


def study(bench: Bench) -> None:
    runs, rows = bench.scaled(0.5), []
    covered: dict[str, Figure] = {}
    for panel in bench.panels_for(UNITS, PERIODS + 5, or_all_units=True):
        if panel.values.min() < 0:
            continue
        row: Row = {"Panel": panel.name}
        for who in ("at random", "the largest"):
            trial = partial(_run, panel, target_error(panel, True, UNITS), who == "the largest")
            covers, headline, width = bench.runner.repeat(trial, runs)
            row[f"Late {who}"] = covered[f"{panel.name}, {who}"] = share(covers)
            row[f"Headline, {who}"] = share(headline)
            row[f"Error / headline's, {who}"] = f"{np.nanmedian(width):.2f}"
        rows.append(row)
    bench.report.table(f"`as_launched` covers the lift, over all shapes: {runs:,} runs", rows)
    bench.report.at_least("coverage as launched", covered, 0.93)


def _run(panel: Panel, error: float, largest: bool, number: int) -> tuple[bool, bool, float]:
    """No interval is a miss."""
    played = world(panel, Case(list(SHAPES)[number % len(SHAPES)]), number, error)
    units = len(played.untreated)
    order = generator("late", panel.name, number).permutation(units)
    if largest:
        order = np.argsort(-played.untreated.mean(axis=1))
    lateness = _LATE_BY * np.isin(np.arange(units), order[: units // 4])
    observed, _ = run(played.setup, lambda assigned: played.outcomes(assigned + lateness))
    really = replace(observed, launched_from=observed.treated_from + lateness)
    found, headline = (each.headline_estimates()[1] for each in (really, observed))
    truth = played.lift(observed.period)
    return (
        found is not None and found.lower <= truth <= found.upper,
        headline is not None and headline.lower <= truth <= headline.upper,
        found.standard_error / headline.standard_error if found and headline else nan,
    )
