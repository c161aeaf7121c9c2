"""The effect as launched, and the stop, when units launch late."""

from functools import partial
from math import nan

import numpy as np

from app.method.arrays import Ints
from app.method.estimation.treatment import NEVER
from app.method.experiment.replay import run
from benchmarks.validation.bench import Bench
from benchmarks.validation.figures import Figure, share
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row
from benchmarks.validation.runner import generator
from benchmarks.validation.shaped import PERIODS, SHAPES, UNITS, Case, target_error, world

_LATE_BY = 3
_CREW = 2  # launches a period
_WHO = ("a random quarter", "the largest quarter", "the larger half", "a slow crew")


def study(bench: Bench) -> None:
    runs, rows = bench.scaled(0.2), []
    covered: dict[str, Figure] = {}
    claimed: dict[str, Figure] = {}
    for panel in bench.panels_for(UNITS, PERIODS + 5, or_all_units=True):
        if panel.values.min() < 0:
            continue
        row: Row = {"Panel": panel.name}
        for who in _WHO:
            trial = partial(_run, panel, target_error(panel, True, UNITS), who)
            covers, over_target = bench.runner.repeat(trial, runs)
            covered[f"{panel.name}, {who}"] = share(covers)
            claimed[f"{panel.name}, {who}"] = Figure(float(over_target.max()), 0)
            row[who] = f"{share(covers)}; {np.isnan(covers).mean():.0%}"
        rows.append(row)
    bench.report.table(f"`as_launched` covers the lift; and gives none: {runs:,} runs", rows)
    bench.report.at_least("coverage as launched", covered, 0.93)
    bench.report.at_most("its error over the target, at any precision stop", claimed, 1)


def _run(panel: Panel, error: float, who: str, number: int) -> tuple[float, float]:
    played = world(panel, Case(list(SHAPES)[number % len(SHAPES)]), number, error)
    units = len(played.untreated)
    order = generator("late", panel.name, number).permutation(units)
    if "large" in who:
        order = np.argsort(-played.untreated.mean(axis=1))

    def launches(assigned: Ints) -> Ints:
        if "crew" not in who:
            late = order[: units // (2 if "half" in who else 4)]
            return assigned + _LATE_BY * np.isin(np.arange(units), late)
        real = np.full(units, NEVER)
        queue = order[np.argsort(assigned[order], kind="stable")]
        for period in range(1, PERIODS + 1):
            real[queue[(assigned[queue] <= period) & (real[queue] == NEVER)][:_CREW]] = period
        return real

    observed, reason = run(played.setup, played.outcomes, launches=launches)
    launched = observed.as_launched()
    assert launched is not None
    if (found := launched.estimates().lift) is None:
        return nan, np.inf if reason == "precision_reached" else 0
    covers = found.lower <= played.lift(observed.period) <= found.upper
    return covers, found.standard_error / error * (reason == "precision_reached")
