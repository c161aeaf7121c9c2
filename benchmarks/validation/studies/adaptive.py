"""The paper's settings: do the intervals cover, and does steering beat the benchmark rollout?"""

from dataclasses import replace
from functools import partial
from math import nan

from app.method.arrays import Ints
from app.method.design.rollouts import best_fractions
from app.method.fit.lags import LagModel
from app.method.scheduler.trial import Trial
from benchmarks.known_effect import with_effect
from benchmarks.validation.bench import Bench, with_target
from benchmarks.validation.experiment import PAPER, Played, Scenario, play
from benchmarks.validation.figures import against_paper, mean, ratio, share
from benchmarks.validation.panels import Panel, normal_panel
from benchmarks.validation.report import Row


def study(bench: Bench) -> None:
    _coverage(bench)
    _steering(bench, PAPER, bench.scaled(2))
    _steering(bench, PAPER.but(max_periods=28), bench.runs)


def _coverage(bench: Bench) -> None:
    runs = bench.scaled(2)
    panels = [normal_panel(), *bench.panels_for(PAPER.units, PAPER.span)]
    results = {panel.name: bench.measure(panel, PAPER, runs) for panel in panels}
    covered = {name: share(result.covered) for name, result in results.items()}
    bench.report.table(
        f"Coverage under the paper's settings: {runs:,} runs",
        [
            {
                "Panel": name,
                "`effect` covers": covered[name],
                "`sample_split` covers": share(result.split_covered),
                "Precision stops": share(result.reached_target),
                "True variance / target": mean(result.error_over_target),
            }
            for name, result in results.items()
        ],
    )
    bench.report.at_least("coverage of `effect`", covered, 0.93)


def _steering(bench: Bench, scenario: Scenario, runs: int) -> None:
    rows: list[Row] = []
    for panel in [normal_panel(), *bench.panels_for(scenario.units, scenario.span)]:
        trial = partial(_three_rollouts, panel, with_target(panel, scenario))
        periods, adaptive, benchmark, oracle = bench.runner.repeat(trial, runs)
        rows.append(
            {
                "Panel": panel.name,
                "Periods": mean(periods),
                "Adaptive": f"{mean(adaptive).value:.3g}",
                "Benchmark": f"{mean(benchmark).value:.3g}",
                "Oracle": f"{mean(oracle).value:.3g}",
                "Adaptive / benchmark": against_paper(ratio(adaptive, benchmark)),
                "Oracle / adaptive": against_paper(ratio(oracle, adaptive)),
            }
        )
    bench.report.table(
        f"Squared error of tau, at most {scenario.span} periods: {runs:,} runs", rows
    )


def _three_rollouts(panel: Panel, scenario: Scenario, run: int) -> list[float]:
    """All end when the adaptive run did. The oracle knew that from the start."""
    played = play(panel, scenario, run)
    setup, periods = played.observed.setup, played.observed.period
    oracle = replace(setup, benchmark=best_fractions(periods, setup.settings.paper_model))
    rollouts = played.observed.counts, setup.benchmark_counts, oracle.benchmark_counts
    return [periods, *(_squared_error(played, counts[:periods]) for counts in rollouts)]


def _squared_error(played: Played, counts: Ints) -> float:
    setup, untreated = played.observed.setup, played.untreated[:, : len(counts)]
    outcomes = with_effect(untreated, setup.treated_from(counts), played.effects)
    fitted = LagModel.plain(Trial(setup, counts, outcomes).panel, setup.settings.lags).regress()
    return float(fitted.taus[0] - played.truth / 2) ** 2 if fitted.regressors.identified else nan
