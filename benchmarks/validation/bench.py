"""What every study works with: the panels, the number of runs, and where the results go."""

from dataclasses import dataclass, field
from functools import partial

import numpy as np

from app.method.arrays import Floats
from benchmarks.validation.experiment import Measured, Scenario, measure
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Report
from benchmarks.validation.runner import Runner
from benchmarks.validation.target import threshold, typical_sigma2


@dataclass(frozen=True)
class Bench:
    panels: list[Panel]
    runs: int
    runner: Runner
    report: Report
    _done: dict[tuple[Panel, Scenario, int], Measured[Floats]] = field(default_factory=dict)

    def scaled(self, multiple: float) -> int:
        return max(round(multiple * self.runs), 2)

    def panels_for(self, units: int, periods: int, *, or_all_units: bool = False) -> list[Panel]:
        """Those that can supply such blocks. The others get a note.

        With `or_all_units`, a panel that has nearly enough units supplies all that it has.
        """
        usable, skipped = [], []
        for panel in self.panels:
            if (
                len(panel.values) < units * (0.9 if or_all_units else 1)
                or panel.values.shape[1] < periods
            ):
                skipped.append(f"{panel.name} (too small)")
            elif typical_sigma2(panel, panel.at_most(units)) == 0:
                skipped.append(f"{panel.name} (no noise)")
            else:
                usable.append(panel)
        if skipped:
            self.report.text(
                f"Skipped for {units} units by {periods} periods: {', '.join(skipped)}."
            )
        return usable

    def measure(self, panel: Panel, scenario: Scenario, runs: int) -> Measured[Floats]:
        key = (panel, scenario, runs)
        if key not in self._done:
            trial = partial(measure, panel, with_target(panel, scenario))
            self._done[key] = Measured(*self.runner.repeat(trial, runs))
            if lost := int(np.isnan(self._done[key].squared_error).sum()):
                self.report.text(
                    f"On {panel.name}, {lost} of {runs} runs of one setting gave no estimate. "
                    "They count as not covered, and have no error."
                )
        return self._done[key]


def with_target(panel: Panel, scenario: Scenario) -> Scenario:
    settings = scenario.settings
    if settings.threshold is not None or not settings.adaptive:
        return scenario
    return scenario.but(threshold=threshold(panel, scenario.units, settings))
