"""The estimators that compare each unit with itself, and take any pattern of treatment."""

from dataclasses import asdict, replace
from typing import Any

import numpy as np

from app.definition.answers import (
    by_stratum_answer,
)
from app.errors import InvalidRequest
from app.method.arrays import Floats, Ints
from app.method.enrolment.setup import EVERYONE
from app.method.estimation import latent
from app.method.estimation.basis import constant_basis
from app.method.estimation.estimator import fit, fit_correlated
from app.method.estimation.figures import Effects
from app.method.estimation.inference import robust_inference
from app.method.estimation.treatment import from_indicators
from app.method.exposure.summary import denominator_moved, reach, shape_warnings
from app.method.panel.warnings import (
    MethodWarning,
    few_treated_units,
    unsettled_gaps,
    why_no_estimate,
)
from app.method.results.by_stratum import compared
from app.method.results.comparability import Before
from app.method.results.finished import FinishedPanel
from app.method.settings import Metric
from app.tools.analyses.fitted import RETURNS, Fitted, Found
from pgae import limits
from pgae.schemas.base import ApiWarning
from pgae.schemas.findings import ByStratum
from pgae.schemas.tools import AnalysedEffect, AnalysisOptions

_NEED_ADOPTION = ("so_far", "by_period", "effect_since_adoption", "lift_since_adoption")


class Within(Fitted):
    def of_metric(self, metric: Metric) -> Found:
        options, budgets = self.options, self.series.budgets
        parts = [self.sound[number] for number in metric.series]
        panel = self._panel(parts)
        outcomes = _usable_outcomes(sum(parts[1:], parts[0]), panel.treated, options.lags)
        if metric.per_extra and panel.treated_from is not None:
            summary = panel.per_extra(guide=int(metric.series[0] in budgets))
            return Found(summary, {}, [], summary.unavailable)
        by_exposure = options.horizon or len(parts) > 1
        found = (
            _by_exposure(panel, options.lags) if by_exposure else _settled(panel, outcomes, options)
        )
        found.warnings += few_treated_units(panel.compared_units)
        if found.summary.effect is None and metric.series[0] in budgets:
            found.warnings = []  # A budget that was met exactly has no noise.
        found.unavailable = found.summary.unavailable
        if panel.treated_from is None:
            found.unavailable |= dict.fromkeys(_NEED_ADOPTION, RETURNS)
        if "effect" in found.fields:
            found.unavailable |= {"lift": "This estimator gives no interval."}
            del found.unavailable["effect"]
        return found

    def by_stratum(self) -> ByStratum | None:
        if self.grid.strata is None or self.treated_from is None:
            return None
        names, numbers = np.unique(self.grid.strata, return_inverse=True)
        if not 1 < len(names) <= limits.MAX_STRATA:
            return None
        lags, confidence = self.options.lags, self.options.confidence

        def fitted(rows: Ints) -> Effects | None:
            own = self._panel(self.primary, rows)
            return None if np.isnan(own.dated_values).all() else own.headline_effects(lags)

        exposures = self._panel(self.primary).exposures(lags)
        found = compared(numbers, fitted, exposures, confidence, False)
        return by_stratum_answer(found, names.tolist(), confidence)

    def pretended(self, before: Before) -> Effects | None:
        treated = before.pretended_from[:, None] <= np.arange(1, before.periods + 1)
        top, *below = map(before.cut, self.primary)
        panel = FinishedPanel(top, treated * 1.0, False, self.options.confidence)
        return replace(panel, denominator=below[0] if below else None).free_effects

    def warnings(self) -> list[ApiWarning]:
        notes = []
        if self.grid.clusters:
            message = (
                "The units are analysed one by one, and not by cluster. If those of a cluster "
                "launched together and move together, the intervals are too narrow. Send each "
                "cluster's totals, or use the estimator history."
            )
            notes.append(ApiWarning(code="clusters_ignored", message=message))
        if self.treated_from is not None:
            early = np.flatnonzero(self._panel(self.primary).long_treated)
            why = "had the change long before the first period"
            notes += self.left_out(early, why, "the horizon, the path and the totals")
        return notes

    def _panel(self, parts: list[Floats], rows: Ints | slice = EVERYONE) -> FinishedPanel:
        grid, options = self.grid, self.options
        assert grid.treated is not None
        return FinishedPanel(
            parts[0][rows],
            grid.treated[rows],
            options.estimator == "correlated",
            options.confidence,
            options.horizon,
            parts[1][rows] if len(parts) > 1 else None,
            None if grid.treated_before is None else grid.treated_before[rows],
        )


def _by_exposure(panel: FinishedPanel, lags: int) -> Found:
    if panel.free_effects is None:
        raise InvalidRequest(
            f"panel: {RETURNS} A horizon, a ratio and per_extra need one; lags do not."
        )
    summary, fitted = panel.by_exposure(lags), panel.free_effects.fit
    notes = unsettled_gaps(fitted) + denominator_moved(panel.free_effects)
    if summary.effect is None:
        notes += why_no_estimate(fitted if fitted.flat else None)
    fields = {"correlation": fitted.persistence.correlation} if panel.correlated else {}
    return Found(summary, fields, notes)


def _settled(panel: FinishedPanel, outcomes: Floats, options: AnalysisOptions) -> Found:
    model = outcomes, from_indicators(panel.treated, options.lags), constant_basis(len(outcomes))
    fitted = fit_correlated(*model) if panel.correlated else fit(*model)
    fields: dict[str, Any] = (
        {"correlation": fitted.persistence.correlation} if panel.correlated else {}
    )
    notes = unsettled_gaps(fitted)
    if options.estimator in ("factor_gls", "low_rank") and fitted.regressors.identified:
        if options.estimator == "factor_gls":
            taus = latent.factor_gls(*model, options.factors or 1)
        else:
            solution, fields["penalty"] = latent.low_rank(*model, options.penalty)
            taus = solution.taus
            if not solution.converged:
                message = "The low-rank fit had not settled. Try a larger penalty."
                notes.append(MethodWarning("not_converged", message))
        fields["effect"] = AnalysedEffect(estimate=2 * taus.sum())
        fields["effect_by_lag"] = [AnalysedEffect(estimate=2 * tau) for tau in taus]
        return Found(panel.beside(None), fields, notes)
    if (inference := robust_inference(fitted)) is None:
        return Found(panel.beside(None), fields, notes + why_no_estimate(fitted))
    effect, by_lag = inference.effects(options.confidence)
    summary, fields["effect_by_lag"] = panel.beside(effect), [asdict(each) for each in by_lag]
    if panel.treated_from is not None:
        shares = reach(panel.values, panel.treated_from, options.lags)
        assumed = inference.effect(shares, options.confidence)
        notes += shape_warnings(assumed, summary.so_far, options.lags)
    return Found(summary, fields, notes)


def _usable_outcomes(values: Floats, treated: Floats, lags: int) -> Floats:
    """From period `lags + 1` on, without cells whose earlier treatment is unknown."""
    windows = np.lib.stride_tricks.sliding_window_view(np.isnan(treated), lags + 1, axis=1)
    outcomes = np.where(windows.any(axis=2), np.nan, values[:, lags:])
    if np.isnan(outcomes).all():
        raise InvalidRequest(
            f"panel: no value can be used. One needs its unit's rows for the {lags} periods before."
            if lags
            else "panel: it holds no value."
        )
    return outcomes
