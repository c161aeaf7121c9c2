"""How well a plan made from a panel's first half forecasts experiments on its second."""

from dataclasses import replace

import numpy as np

from app.files import Grid
from app.method.settings import MethodSettings, precision_at
from app.tools.planner.plan import plan
from benchmarks.validation.bench import Bench
from benchmarks.validation.experiment import CORRELATED_WITH_HISTORY
from benchmarks.validation.figures import mean
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row
from pgae.schemas.tools import PlanOptions

_SCENARIO = CORRELATED_WITH_HISTORY
_FEWEST_REPLAYS = 20


def study(bench: Bench) -> None:
    runs = max(bench.scaled(0.5), _FEWEST_REPLAYS)
    # Each half must have room for as many different starts as a block has periods.
    rows = [
        _row(bench, panel, runs) for panel in bench.panels_for(_SCENARIO.units, 4 * _SCENARIO.span)
    ]
    bench.report.table(f"Planned on the first half, then found on the second: {runs:,} runs", rows)


def _row(bench: Bench, panel: Panel, runs: int) -> Row:
    first, second = np.array_split(panel.values[: _SCENARIO.units].astype(float), 2, axis=1)
    units, periods = ([str(number) for number in range(size)] for size in first.shape)
    options = PlanOptions(replays=runs, noise="correlated", objective="cumulative")
    planned = plan(Grid(units, periods, {None: first}, None), options)
    assert planned.target_standard_error
    forecast = next(each for each in planned.approaches if each.name == planned.recommended)
    assert forecast.error and forecast.target_reached is not None

    threshold = precision_at(planned.target_standard_error)
    settings = MethodSettings(planned.max_periods, threshold, correlated=True)
    later = Panel(f"{panel.name}, second half", second)
    found = bench.measure(later, replace(_SCENARIO, settings=settings), runs)
    error = mean(found.squared_error).value ** 0.5
    return {
        "Panel": panel.name,
        "Periods": f"{forecast.mean_periods:.1f}, then {mean(found.periods).value:.1f}",
        "Target met": f"{forecast.target_reached:.0%}, then {found.reached_target.mean():.0%}",
        "Error": f"{forecast.error:.3g}, then {error:.3g}",
        "False alarms": f"{forecast.false_alarms:.1%}, then {1 - found.covered.mean():.1%}",
    }
