"""How often `effect_builds_up` fires: in vain on a constant effect, rightly on a growing one."""

from dataclasses import replace

from benchmarks.validation.bench import Bench
from benchmarks.validation.experiment import CORRELATED_WITH_HISTORY, PAPER_AFTER_HISTORY
from benchmarks.validation.figures import share
from benchmarks.validation.panels import normal_panel
from benchmarks.validation.report import Row

_SCENARIOS = {"Paper's": PAPER_AFTER_HISTORY, "`correlated`": CORRELATED_WITH_HISTORY}


def study(bench: Bench) -> None:
    rows: list[Row] = []
    usable = bench.panels_for(PAPER_AFTER_HISTORY.units, PAPER_AFTER_HISTORY.span)
    for panel in [normal_panel(), *usable]:
        row: Row = {"Panel": panel.name}
        for name, scenario in _SCENARIOS.items():
            constant = bench.measure(panel, scenario, bench.runs)
            building = bench.measure(panel, replace(scenario, effect="building"), bench.scaled(0.5))
            row[f"{name}: constant"] = share(constant.warned_of_build_up)
            row[f"{name}: building"] = share(building.warned_of_build_up)
            row[f"{name}: covers the lasting effect"] = share(building.covered)
        rows.append(row)
    bench.report.table(
        f"Runs warned of build-up: {bench.runs:,} with a constant effect, "
        f"{bench.scaled(0.5):,} with a building one",
        rows,
    )
