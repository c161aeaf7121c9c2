"""The guard on the feed: what it finds in real data as they are, and in feeds that break."""

from dataclasses import replace
from functools import partial
from math import nan

import numpy as np

from app.method.arrays import Floats, Ints, centred
from app.method.enrolment.population import Population
from app.method.experiment.conclusion import conclude
from app.method.experiment.replay import run
from app.method.scheduler.start import start
from app.method.screening.feed import FeedGuard, Screened
from app.method.settings import standard_error_at
from benchmarks.known_effect import with_effect
from benchmarks.validation.bench import Bench, with_target
from benchmarks.validation.experiment import (
    CORRELATED_WITH_HISTORY,
    HISTORY,
    PAPER_AFTER_HISTORY,
    UNITS,
    Scenario,
)
from benchmarks.validation.figures import Figure, share
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row
from benchmarks.validation.runner import generator

_MODES = {"paper's": PAPER_AFTER_HISTORY, "`correlated`": CORRELATED_WITH_HISTORY}
_FAULTS = ("dead", "constant", "sent again", "frozen")
_FACTORS = {"Too large": 10, "Too small": 0.1, "Promotion": 3}
_QUIET = 0.1
_BROKEN = 2  # the index of the period: the first that could earn a stop
_EFFECT = 4  # target standard errors


def study(bench: Bench) -> None:
    panels = bench.panels_for(UNITS, PAPER_AFTER_HISTORY.span, or_all_units=True)
    rows: list[Row] = []
    for panel in panels:
        row: Row = {"Panel": panel.name}
        for name, history in (("with history", HISTORY), ("without", 0)):
            periods, values = bench.runner.repeat(partial(_alarms, panel, history), bench.runs)
            row |= {f"Period, {name}": share(periods), f"Values, {name}": share(values)}
        rows.append(row)
    bench.report.table(f"Warned at any of 14 periods, data as they are: {bench.runs:,} runs", rows)

    _of_slips(bench, panels)
    runs, rows = bench.scaled(0.3), []
    warned: dict[str, Figure] = {}
    covered: dict[str, Figure] = {}
    for panel in panels:
        for mode, scenario in _MODES.items():
            scenario = with_target(panel, replace(scenario, units=panel.at_most(UNITS)))
            row = {"Panel": panel.name, "Noise": mode}
            for fault in _FAULTS:
                case = f"{panel.name}, {mode}, {fault}"
                found = bench.runner.repeat(partial(_broken, panel, scenario, fault), runs)
                warned[case], covered[case] = map(share, found)
                row[fault.capitalize()] = f"{warned[case].value:.1%}, {covered[case].value:.1%}"
            rows.append(row)
    bench.report.table(f"Period 3 is broken. Warned, and covers: {runs:,} runs", rows)
    bench.report.at_least("broken periods warned of", warned, 0.9)
    bench.report.at_least("coverage with a broken period", covered, 0.9)


def _of_slips(bench: Bench, panels: list[Panel]) -> None:
    rows: list[Row] = []
    named: dict[str, Figure] = {}
    for panel in panels:
        row: Row = {"Panel": panel.name}
        for name, factor in _FACTORS.items():
            live, finished = bench.runner.repeat(partial(_slip, panel, factor), bench.runs)
            row |= {f"{name}, at its close": share(live), f"{name}, later": share(finished)}
            if name != "Promotion":
                named |= {
                    f"{panel.name}, {name}, {when}": share(found)
                    for when, found in (("at its close", live), ("later", finished))
                }
        rows.append(row)
    bench.report.table(
        f"One value is off, where noise is under 10%. Named: {bench.runs:,} runs", rows
    )
    bench.report.at_least("slips of ten times named", named, 0.9)


def _slip(panel: Panel, factor: float, number: int) -> tuple[float, float]:
    """At its close, after a history; and in the finished periods alone. NaN if no unit is quiet."""
    rng = generator("slip", panel.name, number)
    block = panel.block(panel.at_most(UNITS), PAPER_AFTER_HISTORY.span, rng)
    whole = np.flatnonzero((block > 0).all(axis=1))
    quiet = whole[centred(np.log(block[whole])).std(axis=1) < _QUIET] if len(whole) > 9 else []
    if not len(quiet):
        return nan, nan
    unit, period = rng.choice(quiet), rng.integers(block.shape[1] - HISTORY)
    block[unit, HISTORY + period] *= factor
    history, outcomes = block[:, :HISTORY], block[:, HISTORY:]
    live, finished = (
        found is not None and bool(((found.units == unit) & (found.periods == period + 1)).any())
        for found in (
            FeedGuard(history).suspect_values(outcomes[:, : period + 1]),
            FeedGuard().suspect_values(outcomes),
        )
    )
    return live, finished


def _alarms(panel: Panel, history: int, number: int) -> tuple[bool, bool]:
    rng = generator("feed", panel.name, number)
    block = panel.block(panel.at_most(UNITS), PAPER_AFTER_HISTORY.span, rng)
    guard, periods, values = FeedGuard(block[:, :history] if history else None), False, False
    for last in range(HISTORY + 1, block.shape[1] + 1):
        screened = Screened(guard, block[:, HISTORY:last])
        periods |= bool(screened.suspects)
        values |= guard.suspect_values(screened.values) is not None
    return periods, values


def _broken(panel: Panel, scenario: Scenario, fault: str, number: int) -> tuple[bool, bool]:
    rng = generator("broken", panel.name, number)
    block = panel.block(scenario.units, scenario.span, rng)
    history = block[:, :HISTORY] if scenario.uses_history else None
    setup, order = start(scenario.settings, Population(len(block), history=history), number)
    effect = _EFFECT * standard_error_at(scenario.settings.threshold or 0)

    def platform(treated_from: Ints) -> Floats:
        sent = with_effect(block[order, HISTORY:], treated_from, np.array([effect]))
        if fault == "frozen":
            sent[:, _BROKEN:] = sent[:, _BROKEN - 1, None]
        else:
            sent[:, _BROKEN] = sent[:, 0] if fault == "sent again" else -(fault == "constant")
        return sent

    observed, _ = run(setup, platform)
    found = conclude(observed).effect
    warned = any(each.period == _BROKEN + 1 for each in observed.screened[0].suspects)
    return warned, found is not None and found.lower <= effect <= found.upper
