"""Guardrails: how often they cry wolf, and how soon they stop a real harm."""

from dataclasses import replace
from functools import partial

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.experiment.replay import run
from app.method.settings import Guardrail, Metric
from benchmarks.validation.bench import Bench
from benchmarks.validation.figures import Figure, share
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row
from benchmarks.validation.shaped import PERIODS, SHAPES, Case, World, target_error, world

_RATE = 0.05
_HARM = 6  # target standard errors
_MOST_HARM = 0.9
_STOP = Guardrail(0.0, stops=True)


def study(bench: Bench) -> None:
    panels = [
        p for p in bench.panels_for(50, PERIODS + 5, or_all_units=True) if p.values.min() >= 0
    ]
    runs = bench.scaled(0.5)
    alarms: dict[str, Figure] = {}
    rows: list[Row] = []
    for panel in panels:
        rows.append({"Panel": panel.name})
        for units in (20, 50):
            error = target_error(panel, True, units)
            for count in (1, 3):
                [raised] = bench.runner.repeat(partial(_harmless, panel, units, error, count), runs)
                rows[-1][f"{units} units, {count}"] = alarms[f"{panel.name}, {units}, {count}"] = (
                    share(raised)
                )
    bench.report.table(f"False alarms, by units and number of guardrails: {runs:,} runs", rows)
    bench.report.near("false alarms", alarms, 0, _RATE)

    runs, rows = bench.scaled(0.2), []
    stopped: dict[str, Figure] = {}
    for panel in panels:
        for shape in ("constant", "late"):
            trial = partial(_harmful, panel, target_error(panel, True, 50), shape)
            caught, *spent = bench.runner.repeat(trial, runs)
            periods, treated, free_periods, free_treated = (each.mean() for each in spent)
            stopped[f"{panel.name}, {shape}"] = share(caught)
            rows.append(
                {
                    "Panel": panel.name,
                    "Harm": shape,
                    "Stopped": share(caught),
                    "Periods, and unguarded": f"{periods:.1f}, {free_periods:.1f}",
                    "Treated, and unguarded": f"{treated:.0%}, {free_treated:.0%}",
                }
            )
    bench.report.table(f"A harm of {_HARM} target standard errors: {runs:,} runs", rows)
    bench.report.at_least("harms stopped", stopped, 0.95)


def _harmless(panel: Panel, units: int, error: float, count: int, number: int) -> tuple[bool]:
    """Further metrics are other blocks of the panel: independent ones are the hardest case."""
    first, *others = (world(panel, Case(units=units), 3 * number + n, error) for n in range(count))
    metrics = tuple(Metric((n,), 1 if (number + n) % 2 else -1, _STOP) for n in range(count))
    setup = replace(
        first.setup,
        settings=replace(first.setup.settings, metrics=metrics, harm_alarm_rate=_RATE),
        other_histories=tuple(each.setup.traits.history for each in others),
    )
    return (run(setup, *(partial(_untouched, each) for each in (first, *others)))[1] == "harm",)


def _untouched(played: World, _: Ints) -> Floats:
    return played.untreated


def _harmful(panel: Panel, error: float, shape: str, number: int) -> list[float]:
    played = world(panel, Case(), number, error)
    harm = -min(_HARM * error, _MOST_HARM) * played.untreated
    free = replace(played, plateau=harm, shape=SHAPES[shape])
    settings = replace(free.setup.settings, metrics=(Metric(guardrail=_STOP),))
    observed, reason = run(replace(free.setup, settings=settings), free.outcomes)
    found: list[float] = [reason == "harm"]
    for each in (observed, free.play()[0]):
        found += [each.period, float(np.mean(each.treated_from <= each.period))]
    return found
