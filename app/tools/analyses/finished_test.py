"""A finished test as the method takes it: a panel and a specification for each metric.

The estimator `history` fits the periods from the first launch on, and adjusts for those before it.
The others fit all periods, and compare each unit with itself. From there on, all is the same.
"""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from app.definition.series import Series
from app.errors import InvalidRequest
from app.files import Grid
from app.method.arrays import Floats, Ints, has_sizes
from app.method.enrolment.population import check_amounts
from app.method.estimation.treatment import NEVER
from app.method.finished import history, launches
from app.method.finished.comparability import Before
from app.method.fit.fit import Fit
from app.method.fit.specification import Specification
from app.method.results.by_stratum import ByStratum, by_stratum
from app.method.screening.feed import Screened
from pgae import limits
from pgae.schemas.tools import AnalysisOptions
from pgae.wording import counted

RETURNS = "Some units return to control, so there is no path since adoption."
_FEWEST_UNITS = 6


@dataclass(frozen=True)
class FinishedTest:
    grid: Grid
    screened: list[Screened]  # by series
    treated: Floats  # (units, periods): 0, 1, or NaN where there is no row
    series: Series
    options: AnalysisOptions

    @property
    def values(self) -> list[Floats]:
        return [each.values for each in self.screened]

    @property
    def by_history(self) -> bool:
        return self.options.estimator == "history"

    @property
    def primary(self) -> tuple[int, ...]:
        return self.series.for_method()[0].series

    @cached_property
    def treated_from(self) -> Ints | None:
        """None if a unit returns to control."""
        return launches.first_treated(self.treated, self.grid.treated_before)

    def fit_of(self, series: tuple[int, ...]) -> Fit:
        """Of the metric that is made of these series."""
        if series not in self._fits:
            horizon, rows = self.options.horizon, self.rows
            if horizon and horizon > (left := len(self.grid.periods) - self.history_periods):
                has = counted(left, "period")
                raise InvalidRequest(f"horizon: the panel has only {has} from the first launch on.")
            values = [self.values[number][rows] for number in series]
            specification = replace(self._specification(series), horizon=horizon)
            strata = self._strata[1] if self.by_history else None
            fit = self._fit(
                series,
                values,
                self.treated[rows],
                self._launches[rows],
                rows,
                specification,
                strata,
            )
            self._fits[series] = fit
        return self._fits[series]

    def pretended(self, before: Before) -> Fit | None:
        """The primary metric's fit to the periods before the launch, as if it had come earlier."""
        values, since = [before.cut(self.values[n]) for n in self.primary], before.pretended_from
        kept = np.arange(len(since))
        if self.by_history:
            kept = np.flatnonzero(history.usable(sum(values[1:], values[0]), since))
            if len(kept) < _FEWEST_UNITS or since[kept].min() == NEVER:
                return None
        treated = 1.0 * (since[kept, None] <= np.arange(1, before.periods + 1))
        wanted = replace(self._specification(self.primary), correlated=self.by_history)
        with suppress(InvalidRequest):  # The earliest periods alone may show no sizes.
            values, rows = [each[kept] for each in values], before.rows[kept]
            fit = self._fit(self.primary, values, treated, since[kept], rows, wanted)
            return None if fit.panel.is_empty else fit
        return None

    def by_stratum(self) -> tuple[ByStratum, list[str]] | None:
        """And the strata's names."""
        if self.treated_from is None or not self._strata[0]:
            return None
        (names, numbers), fit = self._strata, self.fit_of(self.primary)
        labels = fit.panel.traits.strata if self.by_history or numbers is None else numbers
        return by_stratum(labels, fit.of_units), names

    @cached_property
    def rows(self) -> Ints:
        """The units that are fitted."""
        if not self.by_history:
            return np.arange(len(self.grid.units))
        first, *second = (self.values[number] for number in self.primary)
        rows = np.flatnonzero(history.usable(sum(second, first), self._launches))
        if len(rows) < _FEWEST_UNITS or self._launches[rows].min() == NEVER:
            raise InvalidRequest(
                f"estimator: history needs {_FEWEST_UNITS} units with {history.SHORTEST_HISTORY} "
                "periods before their launch, and a treated one among them. Add earlier periods "
                "to the panel, or use within. A column of who is treated must say so by period."
            )
        return rows

    @property
    def history_periods(self) -> int:
        return int(self._launches[self.rows].min()) - 1 if self.by_history else 0

    @cached_property
    def is_relative(self) -> bool:
        if self.options.scale or not self.by_history:
            return self.options.scale == "relative"
        return all(
            has_sizes(self.values[n][self.rows, : self.history_periods]) for n in self.primary
        )

    @property
    def _launches(self) -> Ints:
        if self.treated_from is None:
            raise InvalidRequest(
                f"estimator: {RETURNS} history needs one; within does not."
                if self.by_history
                else f"panel: {RETURNS} A horizon, a ratio and per_extra need one; lags do not."
            )
        return self.treated_from

    def _specification(self, series: tuple[int, ...]) -> Specification:
        options = self.options
        wanted = Specification(on_the_treated=True, confidence=options.confidence)
        if not self.by_history:
            correlated = options.estimator == "correlated"
            return replace(wanted, lags=options.lags, correlated=correlated, unit_effects="fixed")
        past = history.history_of(self.values[series[0]][self.rows], self.history_periods)
        is_budget = len(series) == 1 and series[0] in self.series.budgets
        relative = self.is_relative and (series == self.primary or has_sizes(past))
        return replace(wanted, relative=relative and not is_budget, unit_effects="bounded")

    def _fit(
        self,
        series: tuple[int, ...],
        values: list[Floats],
        treated: Floats,
        since: Ints,
        rows: Ints,
        specification: Specification,
        strata: Ints | None = None,
    ) -> Fit:
        if not self.by_history:
            return Fit(launches.whole_panel(values, treated, since), specification)
        clusters = self._clusters(rows)
        closures = [self.screened[number].closures for number in series]
        panel = history.panel_after_history(
            values, since, specification, strata, clusters, closures
        )
        if specification.relative:
            check_amounts(panel.traits.history)
        return Fit(panel, specification, "placebo")

    @cached_property
    def _strata(self) -> tuple[list[str], Ints | None]:
        """Their names and each row's number, unless there are too many to adjust for."""
        if self.grid.strata is None:
            return [], None
        names, numbers = np.unique(np.array(self.grid.strata)[self.rows], return_inverse=True)
        most = limits.MAX_STRATA
        if self.by_history:
            clusters = self._clusters(self.rows)
            units = len(self.rows) if clusters is None else int(clusters.max()) + 1
            most = min(most, units // _FEWEST_UNITS)
        return (names.tolist(), numbers) if 1 < len(names) <= most else ([], None)

    def _clusters(self, rows: Ints) -> Ints | None:
        if self.grid.clusters is None:
            return None
        numbers = np.unique(np.array(self.grid.clusters)[rows], return_inverse=True)[1]
        if numbers.max() + 1 < _FEWEST_UNITS:
            raise InvalidRequest(f"cluster: history needs {_FEWEST_UNITS} clusters or more.")
        if len({*zip(numbers, self._launches[rows], strict=True)}) > numbers.max() + 1:
            raise InvalidRequest("cluster: the units of a cluster must have launched together.")
        return numbers

    @cached_property
    def _fits(self) -> dict[tuple[int, ...], Fit]:
        return {}
