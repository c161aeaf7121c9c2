"""Doubtful data: how often a faulty period is held, and how often a real one is."""

from collections.abc import Callable
from functools import partial
from math import nan

import numpy as np

from app.method.arrays import Bools, Floats
from app.method.screening.doubt import doubt_about
from app.method.screening.feed import FeedGuard
from benchmarks.validation.bench import Bench
from benchmarks.validation.figures import Figure, share
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row
from benchmarks.validation.runner import generator

_UNITS, _HISTORY, _LIVE = 60, 28, 8
_QUIET = 0.1
_BARRED = ("A repeat", "A third at half", "A quarter at zero")

# Changes the last period of (units, periods), and says in which units.
Change = Callable[[Floats, np.random.Generator], Bools]


def _scaled(part: float, factor: float, block: Floats, rng: np.random.Generator) -> Bools:
    chosen = rng.permutation(len(block)) < round(part * len(block))
    block[chosen, -1] *= factor
    return chosen


def _repeated(revised: float, block: Floats, rng: np.random.Generator) -> Bools:
    block[:, -1] = block[:, -2 - rng.integers(min(3, block.shape[1] - 1))]
    return ~_scaled(revised, 1.01, block, rng)


def _rolled_out(lift: float, block: Floats, rng: np.random.Generator) -> Bools:
    """Half of the units have the effect: half of those from this period, the rest from earlier."""
    since = rng.choice([0, 0, 0, 0, 1, 1, 2, 3], len(block))
    block *= 1 + lift * (np.arange(block.shape[1])[::-1] < since[:, None])
    return since > 0


def _lasting(part: float, factor: float, block: Floats, rng: np.random.Generator) -> Bools:
    """It began one to three periods ago, and was confirmed."""
    chosen = rng.permutation(len(block)) < round(part * len(block))
    block[chosen, -2 - rng.integers(3) :] *= factor
    return chosen


_FAULTS: dict[str, Change] = {
    "A repeat": partial(_repeated, 0),
    "A tenth revised": partial(_repeated, 0.1),
    "A third at half": partial(_scaled, 1 / 3, 0.5),
    "A quarter at zero": partial(_scaled, 1 / 4, 0),
    "A third down 30%": partial(_scaled, 1 / 3, 0.7),
    "Half at half": partial(_scaled, 1 / 2, 0.5),
    "Three quarters at half": partial(_scaled, 3 / 4, 0.5),
    "All at a seventh": partial(_scaled, 1, 1 / 7),
    "All doubled": partial(_scaled, 1, 2),
    "All times 100": partial(_scaled, 1, 100),
}
_REAL: dict[str, Change] = {
    "As it is": partial(_scaled, 0, 1),
    "A lift of 10%": partial(_rolled_out, 0.1),
    "A lift of 15%": partial(_rolled_out, 0.15),
    "A harm of 10%": partial(_rolled_out, -0.1),
    "A harm of 15%": partial(_rolled_out, -0.15),
    "A quarter up 50%": partial(_scaled, 1 / 4, 1.5),
    "A third still at half": partial(_lasting, 1 / 3, 0.5),
    "All still tripled": partial(_lasting, 1, 3),
}


def study(bench: Bench) -> None:
    runs, panels = bench.scaled(0.5), bench.panels_for(20, 12)
    tables: dict[str, list[Row]] = {}
    caught: dict[str, Figure] = {}
    held: dict[str, Figure] = {}

    def measured(panel: Panel, change: Change, units: int, history: int, times: int = 1) -> Floats:
        return bench.runner.repeat(partial(_run, panel, change, units, history), times * runs)

    def add(caption: str, panel: Panel, cells: Row) -> None:
        tables.setdefault(caption, []).append({"Panel": panel.name, **cells})

    for panel in panels:
        faults = {name: measured(panel, each, _UNITS, _HISTORY) for name, each in _FAULTS.items()}
        noise, _, named = faults["A third at half"]
        quiet = {name: share(found[1, noise < _QUIET]) for name, found in faults.items()}
        caught |= {f"{panel.name}, {name}": quiet[name] for name in _BARRED}
        add("Faults held where noise is under 10%", panel, {"Runs": sum(noise < _QUIET), **quiet})
        add(
            "Faults held in all runs",
            panel,
            {
                "Noise": f"{np.median(noise):.1%}",
                **{name: f"{found[1].mean():.1%}" for name, found in faults.items()},
                "Halved units that are named": share(named),
            },
        )
        real = {name: measured(panel, each, _UNITS, _HISTORY)[1] for name, each in _REAL.items()}
        held[panel.name] = share(real["As it is"])
        add("Real periods held", panel, {name: share(found) for name, found in real.items()})
        others: Row = {}
        for name, units, history in (
            ("No history", _UNITS, 0),
            ("12 units", 12, _HISTORY),
            ("Up to 400", 400, _HISTORY),
        ):
            both = _REAL["As it is"], _FAULTS["A third at half"]
            shares = (measured(panel, each, units, history)[1].mean() for each in both)
            others[name] = ", ".join(f"{each:.1%}" for each in shares)
        add("Other sizes. Held as it is, and with a third at half", panel, others)
    for caption, rows in tables.items():
        bench.report.table(f"{caption}: {runs:,} runs", rows)
    bench.report.at_least("faults held where noise is under 10%", caught, 0.95)
    bench.report.at_most("real periods held", held, 0.02)


def _run(
    panel: Panel, change: Change, units: int, history: int, number: int
) -> tuple[float, bool, float]:
    """The block's noise, whether its last period is held, and the share of changed units named."""
    rng = generator("doubt", panel.name, number)
    history = min(history, panel.values.shape[1] // 2)
    live = int(rng.integers(2, min(_LIVE, panel.values.shape[1] - history) + 1))
    block = panel.block(panel.at_most(units), history + live, rng).copy()
    noise = _noise(block[:, :-1])
    changed = change(block, rng)
    found = doubt_about(FeedGuard(block[:, :history] if history else None), block[:, history:])
    return noise, found is not None, found.units[changed].mean() if found and changed.any() else nan


def _noise(past: Floats) -> float:
    """The middle unit's standard deviation of logarithms, less each period's level.

    It is taken from changes over one period or over seven, whichever are smaller, so that neither
    drift nor a weekly pattern counts as noise.
    """
    logs = np.log(np.maximum(past, 1e-9))
    changes = [logs[:, lag:] - logs[:, :-lag] for lag in (1, 7) if lag < past.shape[1]]
    spreads = (np.median((each - np.median(each, axis=0)).std(axis=1)) for each in changes)
    return float(min(spreads, default=nan)) / 2**0.5
