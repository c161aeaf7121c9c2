"""The live experiment's estimator, with the periods before the first launch as its history."""

from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from app.definition.answers import (
    by_stratum_answer,
)
from app.errors import InvalidRequest
from app.method.arrays import Floats, Ints, has_sizes
from app.method.estimation.figures import Effects
from app.method.estimation.treatment import NEVER
from app.method.panel.observed import Observed
from app.method.results import experiment, picked
from app.method.results.by_stratum import by_stratum
from app.method.results.comparability import FEWEST_BEFORE, Before
from app.method.settings import MethodSettings, Metric
from app.tools.analyses.fitted import RETURNS, Fitted, Found
from pgae import limits
from pgae.schemas.base import ApiWarning
from pgae.schemas.findings import ByStratum
from pgae.wording import counted

_FEWEST_UNITS = 6
_FEW_TREATED = 3


class ByHistory(Fitted):
    @cached_property
    def observed(self) -> Observed:
        rows, horizon = self._rows, self.options.horizon
        if horizon and horizon > (left := len(self.grid.periods) - self._history_periods):
            raise InvalidRequest(
                f"horizon: the panel has only {counted(left, 'period')} from the first launch on."
            )
        return picked.as_observed(
            [each[rows] for each in self.sound],
            self._launches[rows],
            replace(self._settings, horizon=horizon),
            _numbered(self.grid.strata, rows) if self._strata else None,
            self._clusters(rows),
        )

    def of_metric(self, metric: Metric) -> Found:
        summary, _, notes = experiment.of_metric(self.observed, metric)
        if summary.by_period:
            later = [replace(r, period=r.period + self._history_periods) for r in summary.by_period]
            summary = replace(summary, by_period=later)
        fields = {
            "scale": "relative" if self._settings.relative else "absolute",
            "history_periods": self._history_periods,
        }
        return Found(summary, fields, notes, summary.unavailable)

    def by_stratum(self) -> ByStratum | None:
        found = by_stratum(self.observed)
        return by_stratum_answer(found, self._strata, self.options.confidence) if found else None

    def pretended(self, before: Before) -> Effects | None:
        series, launches = list(map(before.cut, self.sound)), before.pretended_from
        rows = np.flatnonzero(picked.usable(before.cut(self._reported), launches))
        if len(rows) >= _FEWEST_UNITS and launches[rows].min() < NEVER:
            with suppress(InvalidRequest):  # The earliest periods alone may show no sizes.
                own, clusters = [each[rows] for each in series], self._clusters(before.rows[rows])
                found = picked.as_observed(own, launches[rows], self._settings, None, clusters)
                return None if found.is_empty else found.free_effects
        return None

    def warnings(self) -> list[ApiWarning]:
        others = np.setdiff1d(np.arange(len(self.grid.units)), self._rows)
        why = "launched too early to have a history, or have no value in it"
        notes = self.left_out(others, why, "the analysis")
        if self._history_periods < FEWEST_BEFORE:
            message = (
                f"With only {self._history_periods} periods before the launch, nothing could show "
                "whether the treated units were already on another course. Add earlier periods."
            )
            notes.append(ApiWarning(code="short_history", message=message))
        treated = int(np.count_nonzero(self.observed.treated_from <= self.observed.period))
        if treated <= _FEW_TREATED:
            noun = "treated cluster" if self.grid.clusters else "treated unit"
            message = (
                f"The result rests on {counted(treated, noun)}, so the interval comes from "
                "placebo launches in the controls. Whatever else happened to the treated alone "
                "counts as the effect."
            )
            notes.append(ApiWarning(code="few_treated_units", message=message))
        return notes

    def full_rollout(self, metric: Metric) -> float | None:
        own = self.observed.focused(metric.series[:1])
        if (sizes := own.setup.specification.adjustment.sizes) is None:
            return None
        cells = np.maximum(own.period + 1 - own.treated_from, 0)
        treated = float(own.setup.of_each_unit(cells).sum())
        return treated * float(sizes.sum()) / total if (total := float(cells @ sizes)) else None

    @property
    def _launches(self) -> Ints:
        if self.treated_from is None:
            raise InvalidRequest(f"estimator: {RETURNS} history needs one; within does not.")
        return self.treated_from

    @property
    def _reported(self) -> Floats:
        """With a gap wherever a part of the primary metric has one."""
        return sum(self.primary[1:], self.primary[0])

    @cached_property
    def _rows(self) -> Ints:
        rows = np.flatnonzero(picked.usable(self._reported, self._launches))
        if len(rows) < _FEWEST_UNITS or self._launches[rows].min() == NEVER:
            raise InvalidRequest(
                f"estimator: history needs {_FEWEST_UNITS} units with {picked.SHORTEST_HISTORY} "
                "periods before their launch, and a treated one among them. Add earlier periods "
                "to the panel, or use within. A column of who is treated must say so by period."
            )
        return rows

    @property
    def _history_periods(self) -> int:
        return int(self._launches[self._rows].min()) - 1

    @cached_property
    def _settings(self) -> MethodSettings:
        pasts = [each[self._rows, : self._history_periods] for each in self.primary]
        scale = self.options.scale
        return MethodSettings(
            len(self.grid.periods),
            None,
            confidence=self.options.confidence,
            relative=scale == "relative" if scale else all(map(has_sizes, pasts)),
            metrics=self.series.for_method(),
            budgets=self.series.budgets,
            clustered=self.grid.clusters is not None,
        )

    @cached_property
    def _strata(self) -> list[str]:
        """Their names, unless there are too many to adjust for."""
        names = sorted({self.grid.strata[row] for row in self._rows}) if self.grid.strata else []
        clusters = self._clusters(self._rows)
        units = len(self._rows) if clusters is None else int(clusters.max()) + 1
        return names if 1 < len(names) <= min(limits.MAX_STRATA, units // _FEWEST_UNITS) else []

    def _clusters(self, rows: Ints) -> Ints | None:
        if (numbers := _numbered(self.grid.clusters, rows)) is None:
            return None
        if numbers.max() + 1 < _FEWEST_UNITS:
            raise InvalidRequest(f"cluster: history needs {_FEWEST_UNITS} clusters or more.")
        if len({*zip(numbers, self._launches[rows], strict=True)}) > numbers.max() + 1:
            raise InvalidRequest("cluster: the units of a cluster must have launched together.")
        return numbers


def _numbered(labels: list[str] | None, rows: Ints) -> Ints | None:
    return None if labels is None else np.unique(np.array(labels)[rows], return_inverse=True)[1]
