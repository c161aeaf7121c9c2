"""What `correlated` and history gain on the paper's settings, and whether they keep the target."""

from collections.abc import Sequence
from dataclasses import replace

from benchmarks.validation.bench import Bench
from benchmarks.validation.experiment import (
    CORRELATED,
    CORRELATED_WITH_HISTORY,
    PAPER_AFTER_HISTORY,
    UNITS,
    Scenario,
)
from benchmarks.validation.figures import Figure, geometric_mean, mean, ratio, share
from benchmarks.validation.panels import Panel, normal_panel
from benchmarks.validation.report import Row
from benchmarks.validation.target import threshold

_PERIODS = "Periods / paper's"
_ERROR = "Squared error / paper's"
_VARIANCE = "True variance / target"
_COVERED = "Covers"
_COVERED_UNEVEN = "Covers, proportional effects"

Table = dict[str, dict[str, Figure]]  # by column, then by panel


def study(bench: Bench) -> None:
    main, report = CORRELATED_WITH_HISTORY, bench.report
    panels = bench.panels_for(main.units, main.span)
    table = _compare(bench, "with history", main, panels)
    for column, what, bar in ((_PERIODS, "periods", 0.7), (_ERROR, "squared error", 0.5)):
        overall = {"the geometric mean": _over(panels, table[column])}
        report.at_most(f"{what} over the paper's", overall, bar)
    report.at_most("true variance at precision stops over the target", table[_VARIANCE], 1.1)
    report.at_least("coverage with a constant effect", table[_COVERED], 0.93)
    report.at_least("coverage with proportional effects", table[_COVERED_UNEVEN], 0.92)

    _harder_target(bench, panels)
    _compare(bench, "without history", CORRELATED, panels)
    for units in (20, 500):
        resized = replace(main, units=units)
        _compare(bench, "with history", resized, bench.panels_for(units, main.span))


def _harder_target(bench: Bench, panels: Sequence[Panel]) -> None:
    """The usual target is often met at the first chance, which hardly tests the rule."""
    rows: list[Row] = []
    for panel in panels:
        usual = threshold(panel, UNITS, CORRELATED_WITH_HISTORY.settings)
        scenario = CORRELATED_WITH_HISTORY.but(threshold=4 * usual)
        found = bench.measure(panel, scenario, bench.runs)
        rows.append(
            {
                "Panel": panel.name,
                "Periods": mean(found.periods),
                "Precision stops": share(found.reached_target),
                _VARIANCE: mean(found.error_over_target),
                _COVERED: share(found.covered),
            }
        )
    title = "`correlated` with history, at half the target standard error"
    bench.report.table(f"{title}: {bench.runs:,} runs", rows)


def _compare(bench: Bench, title: str, scenario: Scenario, panels: Sequence[Panel]) -> Table:
    shown = [normal_panel(), *panels] if scenario == CORRELATED_WITH_HISTORY else panels
    rows = {panel.name: _figures(bench, panel, scenario) for panel in shown}
    table: Table = {}
    for name, row in rows.items():
        for column, figure in row.items():
            table.setdefault(column, {})[name] = figure
    if len(panels) > 1:
        overall = {column: _over(panels, table[column]) for column in (_PERIODS, _ERROR)}
        rows["Geometric mean, real panels"] = overall
    bench.report.table(
        f"`correlated` {title}, {scenario.units} units: {bench.runs:,} runs",
        [{"Panel": name, **row} for name, row in rows.items()],
    )
    return table


def _figures(bench: Bench, panel: Panel, scenario: Scenario) -> dict[str, Figure]:
    paper = bench.measure(panel, replace(PAPER_AFTER_HISTORY, units=scenario.units), bench.runs)
    own = bench.measure(panel, scenario, bench.runs)
    figures = {
        "Periods": mean(own.periods),
        _PERIODS: ratio(own.periods, paper.periods),
        _ERROR: ratio(own.squared_error, paper.squared_error),
        "Precision stops": share(own.reached_target),
        _VARIANCE: mean(own.error_over_target),
        _COVERED: share(own.covered),
    }
    if scenario.uses_history:
        uneven = bench.measure(panel, replace(scenario, effect="proportional"), bench.runs)
        figures[_COVERED_UNEVEN] = share(uneven.covered)
    return figures


def _over(panels: Sequence[Panel], column: dict[str, Figure]) -> Figure:
    return geometric_mean([column[panel.name] for panel in panels])
