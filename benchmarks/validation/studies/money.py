"""The lift where shops shut or give refunds, and the return on spend."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.enrolment.population import Population
from app.method.experiment.conclusion import of_metric
from app.method.experiment.replay import run
from app.method.scheduler.start import start
from app.method.settings import Metric, precision_at
from benchmarks.validation.bench import Bench
from benchmarks.validation.figures import Figure, share
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row
from benchmarks.validation.runner import generator
from benchmarks.validation.shaped import (
    PERIODS,
    SHAPES,
    UNITS,
    Case,
    World,
    history_periods,
    target_error,
    usable_panels,
    varied,
)

_RETURN = Metric((0, 1), per_extra=True)
_PAYS = 3


def study(bench: Bench) -> None:
    runs = bench.scaled(0.0625)
    panels = usable_panels(bench.panels_for(UNITS, PERIODS + 5, or_all_units=True))
    trials: dict[str, Callable[[Panel, float, int], tuple[bool, bool]]] = {
        "Shut one day in seven, a horizon of 7": partial(_lift, "shut", 7, True),
        "The same, fixed, with a horizon of 14": partial(_lift, "shut", 14, False),
        "Seven fixed days; 1 or 2 units open on Sundays and holidays": _nearly_shut,
        "Refunds take 1% of the values below zero": partial(_lift, "refunds", 4, True),
        **{
            f"Return, where spend was {how}": partial(_return, how)
            for how in ("zero", "topped up", "cut")
        },
    }
    rows: list[Row] = []
    covered: dict[str, Figure] = {}
    for name, trial in trials.items():
        found = [
            bench.runner.repeat(partial(trial, p, target_error(p, True, UNITS)), runs)
            for p in panels
        ]
        given, covers = np.hstack(found)
        covered[name] = share(covers)
        rows.append(
            {"Case": name, "Gives a figure": f"{given.mean():.1%}", "Covers": covered[name]}
        )
    bench.report.table(f"Over all shapes: {runs:,} runs on each panel. No figure is a miss", rows)
    bench.report.at_least("coverage", covered, 0.93)


def _lift(
    kind: str, horizon: int, adaptive: bool, panel: Panel, error: float, number: int
) -> tuple[bool, bool]:
    rng, past, case = (
        generator(kind, panel.name, number),
        history_periods(panel),
        varied(Case(), number),
    )
    values = panel.block(panel.at_most(UNITS), past + PERIODS, rng).copy()
    if kind == "shut":
        values[:, number % 7 :: 7] = 0
    else:
        values[rng.random(values.shape) < 0.01] *= -0.3
    settings = replace(
        case.settings,
        threshold=precision_at(error),
        horizon=horizon,
        min_periods=horizon,
        adaptive=adaptive,
    )
    setup, order = start(settings, Population(len(values), history=values[:, :past]), number)
    untreated = values[order, past:]
    played = World(setup, untreated, min(4 * error, 0.2) * untreated, SHAPES[case.shape])
    observed, _ = played.play()
    if (found := observed.fit.estimates().lift) is None:
        return False, False
    # What a unit's first periods gain, over what they would have been, for the days on which units
    # really launched.
    starts = observed.treated_from[observed.treated_from <= observed.period - horizon + 1]
    days = untreated.sum(axis=0)[starts[:, None] - 1 + np.arange(horizon)]
    truth = min(4 * error, 0.2) * (days @ played.shape[:horizon]).sum() / days.sum()
    return True, found.lower <= truth <= found.upper


def _nearly_shut(panel: Panel, error: float, number: int) -> tuple[bool, bool]:
    """A day in 15 is a holiday. Every other run has a daily calendar."""
    rng, past = generator("nearly shut", panel.name, number), history_periods(panel)
    values = panel.block(panel.at_most(UNITS), past + 7, rng).copy()
    is_quiet = (np.arange(past + 7) % 7 == number % 7) | (rng.random(past + 7) < 1 / 15)
    values[rng.integers(1, 3) :, is_quiet] = 0
    case = Case().but(max_periods=7, horizon=7, adaptive=False, cycles=(7,) * (number % 2))
    setup, order = start(case.settings, Population(len(values), history=values[:, :past]), number)
    lift, days = min(4 * error, 0.2), np.arange(1, 8)
    trial, _ = run(
        setup, lambda since: values[order, past:] * (1 + lift * (since[:, None] <= days))
    )
    found = trial.fit.estimates().lift
    return found is not None, found is not None and found.lower <= lift <= found.upper


def _return(how: str, panel: Panel, error: float, number: int) -> tuple[bool, bool]:
    """Each unit has its own budget and its own return, and sales may follow the spend late."""
    rng, past, case = (
        generator("spend", panel.name, number),
        history_periods(panel),
        varied(Case(), number),
    )
    sales = panel.block(panel.at_most(UNITS), past + PERIODS, rng)
    sizes = sales[:, :past].mean(axis=1, keepdims=True)
    budgets = min(4 * error, 0.2) / _PAYS * sizes * rng.uniform(0.5, 1.5, sizes.shape)
    spend = (how != "zero") * budgets * rng.lognormal(0, 0.1, sales.shape)
    extra = -spend if how == "cut" else budgets * np.ones(sales.shape)
    pays = _PAYS * rng.uniform(0.5, 1.5, sizes.shape)
    settings = replace(
        case.settings,
        threshold=precision_at(error),
        metrics=(Metric(), Metric((1,), 0), _RETURN),
        budgets=(1,),
    )
    population = Population(len(sales), history=sales[:, :past], other_histories=(spend[:, :past],))
    setup, order = start(settings, population, number)
    sold = World(
        setup, sales[order, past:], (pays * extra)[order, past:], SHAPES[case.shape].clip(0, 1)
    )
    spent = World(setup, spend[order, past:], extra[order, past:], SHAPES["constant"])
    observed, _ = run(setup, sold.outcomes, spent.outcomes)
    if (found := of_metric(observed, _RETURN).summary.effect) is None:
        return False, False
    top, bottom = (_total(each, observed.treated_from, observed.period) for each in (sold, spent))
    return True, found.lower <= top / bottom <= found.upper


def _total(played: World, treated_from: Ints, periods: int) -> float:
    added: Floats = played.added(treated_from)[:, :periods]
    return float(added.sum())
