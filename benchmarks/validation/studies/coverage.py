"""Whether `effect` still covers with lags, strata, missing outcomes and late outcomes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from benchmarks.validation.bench import Bench
from benchmarks.validation.experiment import CORRELATED_WITH_HISTORY, HISTORY, PAPER, Scenario
from benchmarks.validation.figures import Figure, share
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row


def study(bench: Bench) -> None:
    for title, base, runs in (
        ("under the paper's settings", PAPER, bench.runs),
        ("with `correlated` and history", CORRELATED_WITH_HISTORY, bench.scaled(0.5)),
    ):
        scenarios = {
            "2 lags": base.but(lags=2),
            "3 strata": replace(base, lead=HISTORY, uses_history=True).but(strata=3),
            "History, proportional effects": replace(
                base, lead=HISTORY, uses_history=True, effect="proportional"
            ),
            "10% missing": replace(base, missing=0.1),
            "Delay of 2": base.but(delay=2),
        }
        coverage_table(bench, title, bench.panels_for(base.units, base.span), scenarios, runs)


def coverage_table(
    bench: Bench, title: str, panels: Sequence[Panel], scenarios: Mapping[str, Scenario], runs: int
) -> None:
    rows: list[Row] = []
    covered: dict[str, Figure] = {}
    for panel in panels:
        row: Row = {"Panel": panel.name}
        for name, scenario in scenarios.items():
            row[name] = "too short"
            if scenario.span <= panel.values.shape[1]:
                result = bench.measure(panel, scenario, runs)
                row[name] = covered[f"{panel.name}, {name}"] = share(result.covered)
        rows.append(row)
    bench.report.table(f"Coverage {title}: {runs:,} runs", rows)
    bench.report.at_least(f"coverage {title}", covered, 0.93)
