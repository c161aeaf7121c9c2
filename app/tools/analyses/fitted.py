"""What the two ways to analyse a panel have in common."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from app.definition.series import Series
from app.files import Grid
from app.method.arrays import Floats, Ints
from app.method.estimation.figures import Effects
from app.method.exposure.summary import Summary
from app.method.panel.warnings import (
    MethodWarning,
)
from app.method.results.comparability import Before
from app.method.results.finished import FinishedPanel
from app.method.settings import Metric
from pgae.quoting import listed
from pgae.schemas.base import ApiWarning
from pgae.schemas.findings import ByStratum
from pgae.schemas.tools import AnalysisOptions

RETURNS = "Some units return to control, so there is no path since adoption."


@dataclass
class Found:
    summary: Summary
    fields: dict[str, Any]  # of the analysis
    warnings: list[MethodWarning]
    unavailable: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Fitted(ABC):
    grid: Grid
    sound: list[Floats]  # by series, without the suspect periods
    series: Series
    options: AnalysisOptions

    @cached_property
    def treated_from(self) -> Ints | None:
        """None if a unit returns to control."""
        assert self.grid.treated is not None
        panel = FinishedPanel(self.sound[0], self.grid.treated, False, self.options.confidence)
        return replace(panel, treated_before=self.grid.treated_before).treated_from

    @property
    def primary(self) -> list[Floats]:
        return [self.sound[number] for number in self.series.for_method()[0].series]

    @abstractmethod
    def of_metric(self, metric: Metric) -> Found: ...

    @abstractmethod
    def by_stratum(self) -> ByStratum | None: ...

    @abstractmethod
    def pretended(self, before: Before) -> Effects | None:
        """The primary metric's fit to the periods before the launch, as if it had come earlier."""

    @abstractmethod
    def warnings(self) -> list[ApiWarning]: ...

    def full_rollout(self, metric: Metric) -> float | None:
        """How many treated units all the units amount to, if the effect grows with their size."""
        return None

    def left_out(self, rows: Ints, why: str, of: str) -> list[ApiWarning]:
        if not (ids := [self.grid.units[row] for row in rows]):
            return []
        message = f"Left out of {of}, because they {why}: {listed(ids)}."
        return [ApiWarning(code="units_left_out", message=message, units=ids[:100])]
