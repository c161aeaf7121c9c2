"""Charts, as plotly.js takes them.

Plotly reads markup in labels, so no user's text ever goes into one. A series differs from the
others by its dashes and markers as well as by its colour, which charts.js takes from the theme.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from pgae.schemas.base import Estimate
from pgae.schemas.responses import Chance, ClosedPeriod, Experiment, Result
from pgae.schemas.tools import Plan
from pgae.wording import APPROACHES

Series = dict[str, Any]
_MARKERS = ("circle", "square-open", "diamond", "triangle-up-open")
_PERCENT = {"tickformat": ".0%"}


@dataclass(frozen=True)
class Chart:
    title: str
    caption: str
    data: list[Series]
    xaxis: dict[str, Any]
    yaxis: dict[str, Any] = field(default_factory=dict)


def rollout(experiment: Experiment, counts: list[list[int]]) -> Chart:
    sizes, every = experiment.set_sizes, range(1, experiment.max_periods + 1)
    ntu = [treated / sizes["ntu"] for treated, _ in counts]
    if experiment.design == "fixed":
        lines = [_line("All units", every, ntu, 0)]
        caption = "The share of units treated. A fixed design follows the benchmark."
    else:
        adaptive = [treated / sizes["atu1"] for _, treated in counts]
        lines = [_line("ATU1 and ATU2", every, adaptive, 0), _line("NTU", every, ntu, 1)]
        caption = (
            "The share of each set that is treated. NTU stays on the benchmark, and the two "
            "adaptive sets move ahead of it when an early stop is likely."
        )
    data = [_reference("Benchmark", every, experiment.benchmark), *lines]
    return Chart("Rollout", caption, data, _periods(experiment.max_periods), _PERCENT)


def precision(experiment: Experiment, periods: Sequence[ClosedPeriod]) -> Chart | None:
    rules = [each.termination for each in periods if each.termination.precision]
    if not rules:
        return None
    if rules[0].threshold and not rules[0].target_standard_error:
        name, target, values = "Precision", rules[0].threshold, [r.precision for r in rules]
    else:
        name, values = "Standard error", [rule.standard_error for rule in rules]
        target = rules[0].target_standard_error or 0
    data = [_line(name, [rule.period for rule in rules], values, 0)]
    if target:
        data.append(_reference("Target", [0.5, experiment.max_periods + 0.5], [target, target]))
    caption = "As the stopping rule saw it when each period closed."
    return Chart(name, caption, data, _periods(experiment.max_periods))


def forecast(chances: Sequence[Chance] | None, max_periods: int) -> Chart | None:
    if not chances:
        return None
    bars = {"type": "bar", "name": "Chance", "shade": 0, "width": 0.7}
    bars |= {"x": [each.period for each in chances], "y": [each.probability for each in chances]}
    caption = "The chance of stopping after each period."
    return Chart("Forecast", caption, [bars], _periods(max_periods), _PERCENT)


def of_result(result: Result) -> list[Chart]:
    since = "With intervals. The last point also stands for all later periods."
    paths = (
        ("Effect since adoption", since, "Periods since adoption", result.effect_since_adoption),
        ("Effect by lag", "What each lag adds, with intervals.", "Lag", result.effect_by_lag),
    )
    return [
        Chart(title, caption, [_intervals(path)], {"title": {"text": axis}, "dtick": 1})
        for title, caption, axis, path in paths
        if path and len(path) > 1
    ]


def of_plan(plan: Plan) -> list[Chart]:
    every = range(1, plan.max_periods + 1)
    adaptive = [each for each in plan.approaches if not each.name.startswith(("fifty", "history"))]
    stopped = [
        _line(
            APPROACHES[each.name],
            every,
            [sum(c.probability for c in each.stopping if c.period <= period) for period in every],
            shade,
        )
        for shade, each in enumerate(reversed(adaptive))
    ]
    lengths = [each.periods for each in plan.detectable]
    least = _line("Effect", lengths, [each.effect for each in plan.detectable], 0)
    axis = _periods(plan.max_periods)
    return [
        Chart(
            "How long it runs", "The share of replays that had stopped.", stopped, axis, _PERCENT
        ),
        Chart("What it can detect", "The least effect that each length finds.", [least], axis),
    ]


def _periods(last: int) -> dict[str, Any]:
    axis = {"title": {"text": "Period"}, "range": [0.5, last + 0.5]}
    return axis | ({"dtick": 1 if last <= 10 else 2} if last <= 20 else {})


def _line(name: str, x: Sequence[float], y: Sequence[float | None], shade: int) -> Series:
    marker = {"symbol": _MARKERS[shade], "size": 8 if len(y) < 40 else 4}
    points = {"x": list(x)[: len(y)], "y": list(y)}
    return {"name": name, **points, "mode": "lines+markers", "marker": marker, "shade": shade}


def _reference(name: str, x: Sequence[float], y: Sequence[float]) -> Series:
    return _line(name, x, y, 0) | {"mode": "lines", "line": {"dash": "dash"}, "shade": "reference"}


def _intervals(path: Sequence[Estimate]) -> Series:
    points = _line("Effect", range(len(path)), [each.estimate for each in path], 0)
    margins = [each.upper - each.estimate for each in path]
    return points | {"mode": "markers", "error_y": {"array": margins, "width": 4}}
