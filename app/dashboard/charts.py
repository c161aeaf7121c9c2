"""Charts, as plotly.js takes them.

Plotly reads markup in labels, so no user's text ever goes into one: titles and captions are HTML.
A series differs from the others by its dashes and markers as well as by its colour, which charts.js
takes from the theme.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape
from math import ceil
from typing import Any

from app.dashboard.verdicts import metric_name
from app.definition.timeline import Timeline
from app.experiments.reads.overview import Trend
from pgae.schemas.base import ApiWarning
from pgae.schemas.responses import Chance, ClosedPeriod, Experiment
from pgae.schemas.tools import Plan
from pgae.wording import APPROACHES

Series = dict[str, Any]
PERCENT = {"tickformat": ".3~%"}
FREE = {"rangemode": "normal"}  # A small move of a large total would not show from zero.
_MARKERS = ("circle", "square-open")
_TICKS = 5


@dataclass(frozen=True)
class Chart:
    title: str
    caption: str
    data: list[Series]
    xaxis: dict[str, Any]
    yaxis: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class PeriodAxis:
    timeline: Timeline | None
    max_periods: int
    labels: Sequence[str] = ()  # of a finished panel's periods

    def over(self, first: int = 1, last: int | None = None) -> dict[str, Any]:
        """The history, up to period 0, has no dates: it need not have ended at the start."""
        last = last or self.max_periods
        ticks = list(range(max(first, 1), last + 1, ceil((last - first + 1) / _TICKS)))
        axis: dict[str, Any] = {"range": [first - 0.5, last + 0.5], "tickvals": ticks}
        if self.labels:
            return axis | {"ticktext": [escape(self.labels[period - 1]) for period in ticks]}
        if self.timeline is None:
            return axis | {"title": {"text": "Period"}}
        starts = [self.timeline.dates(period).start for period in ticks]
        form = "%b<br>%H:%M" if self.timeline.seconds else "%b<br>%Y"
        return axis | {"ticktext": [f"{start.day} {start:{form}}" for start in starts]}


def trend(
    found: Trend, experiment: Experiment, warnings: list[ApiWarning], axis: PeriodAxis
) -> Chart:
    metric = next((each for each in experiment.metrics or () if each.name == found.metric), None)
    parts = metric.ratio if metric and metric.ratio else [found.metric]
    suspect = [
        period
        for each in warnings
        if each.code.startswith("suspect_") and each.metric in parts
        for period in each.periods or ()
    ]
    totals = dict(enumerate(found.totals, start=found.first_period))

    def at(periods: Sequence[int]) -> tuple[Sequence[int], list[float | None]]:
        return periods, [totals.get(period) for period in periods]

    def marks(name: str, periods: list[int], symbol: str) -> Series:
        marker = {"symbol": symbol, "size": 13, "line": {"width": 1.5}}
        return line(name, *at(periods), 1) | {"mode": "markers", "marker": marker}

    data = [
        reference("History", *at([period for period in totals if period < 1])),
        line("Experiment", *at([period for period in totals if period > 0]), 0),
        marks("Units missing", found.incomplete, "circle-open"),
        marks("Suspect", suspect, "x"),
    ]
    caption = "The ratio of all units' totals." if len(parts) > 1 else "The total of all units."
    span = axis.over(found.first_period, max(*totals, 2) if experiment.status.stop_reason else None)
    return Chart(metric_name(found.metric), caption, [s for s in data if s["x"]], span, FREE)


def rollout(experiment: Experiment, counts: list[list[int]], axis: PeriodAxis) -> Chart:
    sizes, every = experiment.set_sizes, range(1, experiment.max_periods + 1)
    ntu = [treated / sizes["ntu"] for treated, *_ in counts]
    if experiment.design == "fixed":
        lines = [line("All units", every, ntu, 0)]
        caption = "The share of units treated. A fixed design follows the benchmark."
    else:
        adaptive = [sum(treated) / (2 * sizes["atu1"]) for _, *treated in counts]
        lines = [line("ATU1 and ATU2", every, adaptive, 0), line("NTU", every, ntu, 1)]
        caption = (
            "The share treated. The non-adaptive units (NTU) keep to the benchmark, the best "
            "schedule for the full length. The adaptive ones (ATU) follow the forecast of the stop."
        )
    data = [reference("Benchmark", every, experiment.benchmark), *lines]
    return Chart("Rollout", caption, data, axis.over(), PERCENT)


def precision(periods: Sequence[ClosedPeriod], axis: PeriodAxis) -> Chart | None:
    rules = [each.termination for each in periods if each.termination.precision]
    if not rules:
        return None
    if rules[0].threshold and not rules[0].target_standard_error:
        name, target, values = "Precision", rules[0].threshold, [r.precision for r in rules]
    else:
        name, values = "Standard error", [rule.standard_error for rule in rules]
        target = rules[0].target_standard_error or 0
    data = [line(name, [rule.period for rule in rules], values, 0)]
    if target:
        data.append(reference("Target", [0.5, axis.max_periods + 0.5], [target, target]))
    caption = "How sure the estimate is." + " It stops once this meets the target." * bool(target)
    return Chart(name, caption, data, axis.over(), PERCENT if rules[0].of == "lift" else {})


def forecast(chances: Sequence[Chance] | None, axis: PeriodAxis) -> Chart | None:
    if not chances:
        return None
    bars = {"type": "bar", "name": "Chance", "shade": 0, "width": 0.7}
    bars |= {"x": [each.period for each in chances], "y": [each.probability for each in chances]}
    caption = "The chance that each period is the last."
    return Chart("When it will stop", caption, [bars], axis.over(), PERCENT)


def of_plan(plan: Plan) -> list[Chart]:
    every = range(1, plan.max_periods + 1)
    shown = [each for each in plan.approaches if each.name in ("paper", plan.recommended)]
    stopped = [
        line(
            APPROACHES[each.name],
            every,
            [sum(c.probability for c in each.stopping if c.period <= period) for period in every],
            shade,
        )
        for shade, each in enumerate(reversed(shown))
    ]
    relative, lengths = plan.scale == "relative", [each.periods for each in plan.detectable]
    least = [each.lift if relative else each.effect for each in plan.detectable]
    name, axis = "Lift" if relative else "Effect", PeriodAxis(None, plan.max_periods).over()
    return [
        Chart("How long it runs", "The share of replays that had stopped.", stopped, axis, PERCENT),
        Chart(
            "What it can detect",
            f"The least {name.lower()} that each fixed length finds.",
            [line(name, lengths, least, 0)],
            axis,
            PERCENT if relative else {},
        ),
    ]


def line(name: str, x: Sequence[float], y: Sequence[float | None], shade: int) -> Series:
    marker = {"symbol": _MARKERS[shade], "size": 7 if len(y) < 40 else 4}
    points = {"x": list(x)[: len(y)], "y": list(y)}
    return {"name": name, **points, "mode": "lines+markers", "marker": marker, "shade": shade}


def reference(name: str, x: Sequence[float], y: Sequence[float | None]) -> Series:
    return line(name, x, y, 0) | {"mode": "lines", "line": {"dash": "dot"}, "shade": "reference"}
