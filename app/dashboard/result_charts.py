"""The charts of a stopped experiment's effect."""

from collections.abc import Sequence

from app.dashboard.charts import FREE, PERCENT, Chart, PeriodAxis, Series, line
from app.dashboard.verdicts import Subject, as_launched, metric_name
from pgae.schemas.base import Estimate
from pgae.schemas.responses import Result
from pgae.schemas.tools import Analysis


def of_result(subject: Subject, result: Result | Analysis, axis: PeriodAxis) -> list[Chart]:
    found = (_against_no_change(subject, result, axis), _path(subject, result))
    return [chart for chart in found if chart]


def by_lag(result: Result) -> list[Chart]:
    if len(path := result.effect_by_lag or []) < 2:
        return []
    data = [_intervals("Effect", range(len(path)), path, 0)]
    axis = {"title": {"text": "Lag"}, "dtick": 1}
    return [Chart("Effect by lag", "What each lag adds, with intervals.", data, axis)]


def before_launch(analysis: Analysis, axis: PeriodAxis) -> list[Chart]:
    if not (gaps := analysis.before_launch):
        return []
    lifts = [each.lift for each in gaps if each.lift]
    in_percent, periods = len(lifts) == len(gaps), [each.period for each in gaps]
    caption = "The treated units' gap to their prediction, with intervals. It should be near zero."
    data = [_intervals("Gap", periods, lifts if in_percent else gaps, 0)]
    span = axis.over(periods[0], periods[-1])
    return [Chart("Before the launch", caption, data, span, PERCENT if in_percent else {})]


def _against_no_change(
    subject: Subject, result: Result | Analysis, axis: PeriodAxis
) -> Chart | None:
    metric = subject.primary
    is_ratio = bool(metric and metric.ratio)
    # Totals would mostly show that more and more units are treated.
    rows = [
        (row.period, row.observed, row.counterfactual, 1 if is_ratio else 1 / row.treated_units)
        for row in result.by_period or ()
        if row.counterfactual and row.observed is not None and row.treated_units
    ]
    if not rows:
        return None
    periods, observed, untreated, scales = zip(*rows, strict=True)
    data = [
        line(
            "Observed", periods, [y * scale for y, scale in zip(observed, scales, strict=True)], 0
        ),
        _intervals("Without the change", periods, untreated, 1, scales) | {"line": {"dash": "dot"}},
    ]
    caption = (
        f"The average of {metric_name(metric.name if metric else None)} in the units that "
        f"{'were assigned' if as_launched(result) else 'had'} the change by then, so both lines "
        "also move as units join. The bars are intervals."
    )
    title = "Observed, and what would have been"
    return Chart(title, caption, data, axis.over(periods[0], max(result.periods, 2)), FREE)


def _path(subject: Subject, result: Result | Analysis) -> Chart | None:
    if not (path := result.lift_since_adoption or result.effect_since_adoption):
        return None
    name, word = "Lift" if result.lift_since_adoption else "Effect", subject.period
    caption = "With intervals. Fewer units have had it for long, so the later points are less sure."
    if subject.horizon and len(path) > subject.horizon:
        caption += f" The headline is the average of the first {subject.horizon}."
    since, whose = "adoption", f"A unit's {word} with the change"
    if as_launched(result):
        since, whose = "assignment", f"A unit's {word} since it was assigned the change"
        caption = "With intervals. It counts the units that did not launch too, which dilute it."
    axis = {"title": {"text": whose}, "range": [0.5, len(path) + 0.5]}
    return Chart(
        f"{name} since {since}",
        caption,
        [_intervals(name, range(1, len(path) + 1), path, 0)],
        axis | ({"dtick": 1} if len(path) <= 14 else {}),
        PERCENT if result.lift_since_adoption else {},
    )


def _intervals(
    name: str, x: Sequence[int], path: Sequence[Estimate], shade: int, scales: Sequence[float] = ()
) -> Series:
    scaled = list(zip(path, scales or [1] * len(path), strict=True))
    points = line(name, x, [each.estimate * scale for each, scale in scaled], shade)
    margins = [(each.upper - each.estimate) * scale for each, scale in scaled]
    return points | {"error_y": {"array": margins, "width": 3, "thickness": 1.25}}
