"""The paper's ranking of fixed designs, by the total squared error of feasible GLS."""

from dataclasses import replace
from functools import partial
from math import nan

from app.errors import InvalidRequest
from app.method.arrays import Floats
from app.method.design.schedules import benchmark_designs, optimal_design
from app.method.enrolment.population import Population
from app.method.enrolment.traits import EVERYONE
from app.method.estimation.latent import factor_gls
from app.method.scheduler.start import start
from benchmarks.validation.bench import Bench
from benchmarks.validation.experiment import HISTORY, UNITS
from benchmarks.validation.figures import against_paper, ratio
from benchmarks.validation.fixed import FACTORS, SETTINGS, finished
from benchmarks.validation.panels import Panel, normal_panel
from benchmarks.validation.report import Row
from benchmarks.validation.runner import generator

_STRATA = 3
_SPAN = HISTORY + SETTINGS.max_periods


def study(bench: Bench) -> None:
    periods, model, runs = SETTINGS.max_periods, SETTINGS.paper_model, bench.scaled(2)
    designs = benchmark_designs(periods, model)
    designs["optimal"] = optimal_design(periods, model, reversible=False)
    fractions = {name: design.fractions for name, design in designs.items()}
    rows: list[Row] = []
    for panel in [normal_panel(), *bench.panels_for(UNITS, _SPAN)]:
        errors = bench.runner.repeat(partial(_errors, panel, fractions), runs)
        halved, combined, linear, optimal, stratified, adjusted = errors
        rows.append(
            {
                "Panel": panel.name,
                "Optimal at 25 / combined at 50": against_paper(ratio(halved, combined)),
                "Linear / combined": against_paper(ratio(linear, combined)),
                "Optimal / linear": against_paper(ratio(optimal, linear)),
                "Stratified / optimal": against_paper(ratio(stratified, optimal)),
                "Strata in the fit too / optimal": ratio(adjusted, optimal),
            }
        )
    bench.report.table(f"Ratios of total squared error: {runs:,} runs", rows)


def _errors(panel: Panel, fractions: dict[str, Floats], run: int) -> list[float]:
    block = panel.block(UNITS, _SPAN, generator("designs", panel.name, run))
    history, untreated = block[:, :HISTORY], block[:, HISTORY:]
    plain = [_error(untreated[: UNITS // 2], fractions["optimal"])]
    plain += [_error(untreated, fractions[name]) for name in ("combined", "linear", "optimal")]
    try:
        population = Population(len(block), history=history)
        setup, order = start(replace(SETTINGS, strata=_STRATA), population, run)
    except InvalidRequest:  # The block is too uniform to stratify.
        return [*plain, nan, nan]
    bases = None, setup.traits.basis(EVERYONE, with_history=False)
    return plain + [_error(untreated[order], setup.benchmark, basis) for basis in bases]


def _error(untreated: Floats, fractions: Floats, basis: Floats | None = None) -> float:
    experiment = finished(untreated, fractions, basis)
    return experiment.squared_error(factor_gls(*experiment.inputs, FACTORS))
