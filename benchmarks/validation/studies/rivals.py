"""Our lift against the usual estimators for staggered panels, on the same rollouts."""

from dataclasses import dataclass
from functools import partial
from importlib.util import find_spec
from math import nan

import numpy as np

from app.method.arrays import Floats
from benchmarks.validation.bench import Bench
from benchmarks.validation.figures import Figure, geometric_mean, mean, ratio
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Report, Row
from benchmarks.validation.rival_estimators import (
    SCALES,
    Estimator,
    Rollout,
    callaway_santanna,
    imputation,
    lifts,
    synthetic_did,
)
from benchmarks.validation.shaped import (
    HORIZON,
    PERIODS,
    Case,
    history_periods,
    target_error,
    world,
)

_UNITS = 50
_SHAPES = ("late", "building")
_RUNS_MULTIPLE = 0.2
_LEAST_SPAN = 2 * PERIODS + 1  # leaves a history as long as the experiment


@dataclass(frozen=True)
class Rival:
    name: str
    estimator: Estimator
    bar: float  # for our squared error over its own
    histories: tuple[int, ...]  # the most periods of history, in each attempt

    @property
    def variants(self) -> list[tuple[int, str]]:
        return [(history, scale) for history in self.histories for scale in SCALES]


_RIVALS = (
    # It weights all of the history alike, so where units drift it does better with less.
    Rival("imputation", imputation, 0.5, (42, 14, 4)),
    # It reads only the last period before a cohort's adoption.
    Rival("Callaway-Sant'Anna", callaway_santanna, 0.5, (1,)),
    Rival("synthetic DiD", synthetic_did, 1, (42,)),
)


def study(bench: Bench) -> None:
    if find_spec("diff_diff") is None:
        bench.report.text("Skipped: install the rivals with `pip install -e '.[judges]'`.")
        return
    runs = bench.scaled(_RUNS_MULTIPLE)
    rows: list[Row] = []
    ratios: dict[Rival, dict[str, Figure]] = {rival: {} for rival in _RIVALS}
    for panel in _usable_panels(bench):
        trial = partial(_errors, panel, target_error(panel, True, _UNITS))
        squared_errors = iter(bench.runner.repeat(trial, runs) ** 2)
        ours = next(squared_errors)
        row: Row = {"Panel": panel.name, "Our RMSE": f"{mean(ours).value ** 0.5:.2%}"}
        for rival in _RIVALS:
            theirs = {variant: next(squared_errors) for variant in rival.variants}
            (history, scale), best = min(theirs.items(), key=lambda each: _mean_or_worst(each[1]))
            figure = ratios[rival][panel.name] = ratio(ours, best)
            if len(rival.histories) > 1:
                scale += f", history {min(history, history_periods(panel))}"
            row[rival.name] = f"{figure} ({scale})"
            if lost := int(np.isnan(ours + best).sum()):
                bench.report.text(
                    f"On {panel.name}, {lost} of {runs} runs are left out against {rival.name}: "
                    f"{int(np.isnan(ours).sum())} lack our lift, "
                    f"and {int(np.isnan(best).sum())} its own."
                )
        rows.append(row)
    if not rows:
        return
    overall = {rival: geometric_mean(list(ratios[rival].values())) for rival in _RIVALS}
    rows.append({"Panel": "Geometric mean", **{rival.name: overall[rival] for rival in _RIVALS}})
    bench.report.table(
        f"Squared error of our lift over each rival's, at its best on that panel: {runs:,} runs",
        rows,
    )
    for rival in _RIVALS:
        _judge(bench.report, rival, overall[rival], ratios[rival])


def _usable_panels(bench: Bench) -> list[Panel]:
    panels = bench.panels_for(_UNITS, _LEAST_SPAN, or_all_units=True)
    if signed := [panel.name for panel in panels if panel.values.min() < 0]:
        bench.report.text(f"Skipped for negative values, which have no lift: {', '.join(signed)}.")
    return [panel for panel in panels if panel.name not in signed]


def _errors(panel: Panel, target: float, number: int) -> list[float]:
    """Of our lift, and then of each variant of each rival."""
    case = Case(_SHAPES[number % len(_SHAPES)], "proportional", units=_UNITS)
    played = world(panel, case, number, target)
    observed, _ = played.play()
    _, ours = observed.fit.free.over(range(HORIZON))
    estimates = [nan if ours is None else ours.value]
    for rival in _RIVALS:
        for history in rival.histories:
            estimates += lifts(rival.estimator, Rollout.of(observed, history))
    return [estimate - played.lift(observed.period) for estimate in estimates]


def _mean_or_worst(squared_errors: Floats) -> float:
    average = mean(squared_errors)
    return average.value if average.measured else np.inf


def _judge(report: Report, rival: Rival, overall: Figure, by_panel: dict[str, Figure]) -> None:
    report.at_most(f"Squared error against {rival.name}", {"geometric mean": overall}, rival.bar)
    above = [f"{name} ({figure})" for name, figure in by_panel.items() if figure.value > rival.bar]
    if above:
        report.text(f"Panel by panel, it is missed on {'; '.join(above)}.")
