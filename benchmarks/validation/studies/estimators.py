"""Analyses of a finished panel: the coverage of those with an interval, and the error of all."""

from functools import partial

from app.method.arrays import Floats
from app.method.design.rollouts import best_fractions
from app.method.estimation.estimator import regress, regress_correlated
from app.method.estimation.latent import factor_gls, low_rank
from benchmarks.validation.bench import Bench
from benchmarks.validation.experiment import UNITS, Scenario
from benchmarks.validation.figures import ratio
from benchmarks.validation.fixed import FACTORS, SETTINGS, finished
from benchmarks.validation.panels import Panel, normal_panel
from benchmarks.validation.report import Row
from benchmarks.validation.runner import generator
from benchmarks.validation.studies.coverage import coverage_table

_WITHIN = Scenario(SETTINGS)
_INTERVALS = {
    "`within`": _WITHIN.but(lags=0),
    "`correlated`": _WITHIN.but(lags=0, correlated=True),
    "`within`, 2 lags": _WITHIN,
    "`correlated`, 2 lags": _WITHIN.but(correlated=True),
}


def study(bench: Bench) -> None:
    panels = [normal_panel(), *bench.panels_for(UNITS, SETTINGS.max_periods)]
    coverage_table(bench, "on a fixed design", panels, _INTERVALS, bench.runs)

    runs, rows = bench.scaled(0.2), list[Row]()
    fractions = best_fractions(SETTINGS.max_periods, SETTINGS.paper_model)
    for panel in panels:
        within, *others = bench.runner.repeat(partial(_errors, panel, fractions), runs)
        names = "`correlated`", "`factor_gls`", "`low_rank`"
        ratios = {name: ratio(errors, within) for name, errors in zip(names, others, strict=True)}
        rows.append({"Panel": panel.name, **ratios})
    bench.report.table(f"Total squared error over that of `within`, 2 lags: {runs:,} runs", rows)


def _errors(panel: Panel, fractions: Floats, run: int) -> list[float]:
    block = panel.block(UNITS, SETTINGS.max_periods, generator("estimators", panel.name, run))
    experiment = finished(block, fractions)
    estimates = (
        regress(*experiment.inputs).taus,
        regress_correlated(*experiment.inputs).taus,
        factor_gls(*experiment.inputs, FACTORS),
        low_rank(*experiment.inputs, penalty=None)[0].taus,
    )
    return [experiment.squared_error(taus) for taus in estimates]
