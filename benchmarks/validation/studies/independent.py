"""What `correlated` costs when the paper's model is true, with the duration held equal."""

from benchmarks.validation.bench import Bench
from benchmarks.validation.experiment import (
    CORRELATED,
    CORRELATED_WITH_HISTORY,
    PAPER_AFTER_HISTORY,
)
from benchmarks.validation.figures import Figure, ratio
from benchmarks.validation.panels import normal_panel
from benchmarks.validation.report import Row

_OUT_OF_REACH = 1e12  # so that every run steers toward its last period, and ends there


def study(bench: Bench) -> None:
    runs, rows, costs = bench.runs, list[Row](), dict[str, Figure]()
    for periods in (4, 7, 14):
        scenarios = (
            scenario.but(max_periods=periods, threshold=_OUT_OF_REACH)
            for scenario in (PAPER_AFTER_HISTORY, CORRELATED_WITH_HISTORY, CORRELATED)
        )
        paper, informed, alone = (
            bench.measure(normal_panel(), scenario, runs).squared_error for scenario in scenarios
        )
        cost = costs[f"{periods} periods"] = ratio(informed, paper)
        rows.append(
            {"Periods": periods, "With history": cost, "Without history": ratio(alone, paper)}
        )
    bench.report.table(
        f"Squared error of `correlated` over the paper's, on independent noise: {runs:,} runs", rows
    )
    bench.report.at_most("squared error with history over the paper's", costs, 1.1)
