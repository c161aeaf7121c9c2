"""The effect in a finished panel, under any pattern of treatment."""

from contextlib import suppress
from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from app.definition.answers import (
    add_full_rollout,
    api_warnings,
    by_stratum_answer,
    findings,
    metric_findings,
)
from app.definition.data_warnings import data_warnings
from app.definition.dated_history import calendar_after
from app.definition.feed_warnings import feed_warnings
from app.definition.from_history import by_series
from app.definition.resolving import check_horizon, check_lags
from app.definition.series import Series
from app.definition.timeline import timeline_of
from app.errors import InvalidRequest
from app.files import Grid
from app.method.arrays import Floats, Ints
from app.method.estimation import latent
from app.method.estimation.basis import constant_basis
from app.method.estimation.estimator import fit, fit_correlated
from app.method.estimation.figures import Effects
from app.method.estimation.inference import robust_inference
from app.method.estimation.treatment import from_indicators
from app.method.exposure.summary import Summary, denominator_moved, reach, shape_warnings
from app.method.feed import FeedGuard, without
from app.method.panel.warnings import (
    FEW_UNITS,
    MethodWarning,
    few_treated_units,
    unsettled_gaps,
    why_no_estimate,
)
from app.method.results.by_stratum import compared
from app.method.results.finished import FinishedPanel
from app.method.settings import Metric
from pgae import limits
from pgae.schemas.base import ApiWarning
from pgae.schemas.findings import ByStratum
from pgae.schemas.tools import AnalysedEffect, Analysis, AnalysisOptions

_FEWEST_UNITS = 3
_NEED_ADOPTION = ("so_far", "by_period", "effect_since_adoption", "lift_since_adoption")
_RETURNS = "Some units return to control, so there is no path since adoption."
_MOST_CELLS = {"validated": 100_000, "penalised": 300_000, "other": 2 * limits.MAX_ROWS}


def analyse(grid: Grid, options: AnalysisOptions, *, bounded: bool = False) -> Analysis:
    """With `bounded`, work that would take more than about a minute is refused."""
    series = Series(options.metrics)
    grid = by_series(grid, series, "panel", needed=len(series))
    grid = grid.without([row for row, role in enumerate(grid.roles or ()) if role != "drawn"])
    _check(grid, options)
    if bounded:
        _check_work(grid, options)
    notes, sound = _warnings(grid, options), []
    for number, (name, reported) in enumerate(grid.columns.items()):
        guard = FeedGuard(is_off=number in series.budgets)
        suspects = guard.suspect_periods(reported)
        sound.append(without(reported, suspects))
        notes += feed_warnings(
            guard,
            suspects,
            sound[-1],
            lambda rows: [grid.units[row] for row in rows],
            lambda period: grid.periods[period - 1],
            name,
        )
    found = [
        _of_metric(
            grid, [sound[number] for number in metric.series], options, metric, series.budgets
        )
        for metric in series.for_method()
    ]
    metrics = {
        metric.name: metric_findings(metric, each.summary, each.warnings).model_copy(
            update={"unavailable": each.unavailable}
        )
        for metric, each in zip(series.metrics, found, strict=False)
    }
    primary = found[0]
    parts = findings(primary.summary) | {"effect_by_lag": None, "unavailable": primary.unavailable}
    analysis = Analysis(
        estimator=options.estimator,
        unit_count=len(grid.units),
        periods=len(grid.periods),
        confidence=options.confidence,
        metrics=metrics or None,
        warnings=notes + api_warnings(primary.warnings),
        by_stratum=_by_stratum(grid, [sound[n] for n in series.for_method()[0].series], options),
        read_as=grid.read_as,
        **parts | primary.fields,
    )
    calendar = calendar_after(grid.periods)
    timeline = None
    with suppress(InvalidRequest):  # Dates that no calendar can hold are no fault here.
        timeline = timeline_of(calendar, 1) if calendar else None
    add_full_rollout(analysis, next(iter(series.metrics), None), len(grid.units), timeline)
    for metric in series.metrics:
        add_full_rollout(metrics[metric.name], metric, len(grid.units), timeline)
    return analysis


@dataclass
class _Headline:
    summary: Summary
    fields: dict[str, Any]  # of the analysis
    warnings: list[MethodWarning]
    unavailable: dict[str, str] = field(default_factory=dict)


def _of_metric(
    grid: Grid,
    parts: list[Floats],
    options: AnalysisOptions,
    metric: Metric,
    budgets: tuple[int, ...],
) -> _Headline:
    assert grid.treated is not None
    outcomes = _usable_outcomes(sum(parts[1:], parts[0]), grid.treated, options.lags)
    panel = _panel(parts, grid.treated, options)
    if metric.per_extra and panel.treated_from is not None:
        summary = panel.per_extra(guide=int(metric.series[0] in budgets))
        return _Headline(summary, {}, [], summary.unavailable)
    by_exposure = options.horizon or len(parts) > 1
    found = _by_exposure(panel, options.lags) if by_exposure else _settled(panel, outcomes, options)
    found.warnings += few_treated_units(panel.compared_units)
    if found.summary.effect is None and metric.series[0] in budgets:
        found.warnings = []  # A budget that was met exactly has no noise.
    found.unavailable = found.summary.unavailable
    if panel.treated_from is None:
        found.unavailable |= dict.fromkeys(_NEED_ADOPTION, _RETURNS)
    if "effect" in found.fields:
        found.unavailable |= {"lift": "This estimator gives no interval."}
        del found.unavailable["effect"]
    return found


def _by_stratum(grid: Grid, parts: list[Floats], options: AnalysisOptions) -> ByStratum | None:
    if grid.strata is None or grid.treated is None:
        return None
    names, numbers = np.unique(grid.strata, return_inverse=True)
    whole = _panel(parts, grid.treated, options)
    if whole.treated_from is None or not 1 < len(names) <= limits.MAX_STRATA:
        return None

    def fitted(rows: Ints) -> Effects | None:
        own = _panel([each[rows] for each in parts], whole.treated[rows], options)
        return None if np.isnan(own.dated_values).all() else own.headline_effects(options.lags)

    found = compared(numbers, fitted, whole.exposures(options.lags), options.confidence, False)
    return by_stratum_answer(found, names.tolist(), options.confidence)


def _panel(parts: list[Floats], treated: Floats, options: AnalysisOptions) -> FinishedPanel:
    correlated = options.estimator == "correlated"
    return FinishedPanel(
        parts[0], treated, correlated, options.confidence, options.horizon, *parts[1:]
    )


def _by_exposure(panel: FinishedPanel, lags: int) -> _Headline:
    if panel.free_effects is None:
        raise InvalidRequest(
            f"panel: {_RETURNS} A horizon, a ratio and per_extra need one; lags do not."
        )
    summary, fitted = panel.by_exposure(lags), panel.free_effects.fit
    notes = unsettled_gaps(fitted) + denominator_moved(panel.free_effects)
    if summary.effect is None:
        notes += why_no_estimate(fitted if fitted.flat else None)
    fields = {"correlation": fitted.persistence.correlation} if panel.correlated else {}
    return _Headline(summary, fields, notes)


def _settled(panel: FinishedPanel, outcomes: Floats, options: AnalysisOptions) -> _Headline:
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
        return _Headline(panel.beside(None), fields, notes)
    if (inference := robust_inference(fitted)) is None:
        return _Headline(panel.beside(None), fields, notes + why_no_estimate(fitted))
    effect, by_lag = inference.effects(options.confidence)
    summary, fields["effect_by_lag"] = panel.beside(effect), [asdict(each) for each in by_lag]
    if panel.treated_from is not None:
        shares = reach(panel.values, panel.treated_from, options.lags)
        assumed = inference.effect(shares, options.confidence)
        notes += shape_warnings(assumed, summary.so_far, options.lags)
    return _Headline(summary, fields, notes)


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


def _check(grid: Grid, options: AnalysisOptions) -> None:
    units, periods = grid.values.shape
    if units < _FEWEST_UNITS or not limits.MIN_PERIODS <= periods <= limits.MAX_PANEL_PERIODS:
        raise InvalidRequest(
            f"panel: it has {units:,} units and {periods:,} periods. An analysis needs at least "
            f"{_FEWEST_UNITS} units, and {limits.MIN_PERIODS} to "
            f"{limits.MAX_PANEL_PERIODS:,} periods."
        )
    check_lags(options.lags, periods)
    check_horizon(options.horizon, options.lags, periods)
    for name in ("horizon", "metrics"):
        if getattr(options, name) and options.estimator not in ("within", "correlated"):
            raise InvalidRequest(f"{name}: it goes with the estimators within and correlated only.")
    for name, estimator in (("factors", "factor_gls"), ("penalty", "low_rank")):
        if getattr(options, name) is not None and options.estimator != estimator:
            raise InvalidRequest(f"{name}: it goes with the estimator {estimator} only.")
    most = min(units, periods - options.lags) - 2
    if options.estimator == "factor_gls" and (options.factors or 1) > most:
        raise InvalidRequest(f"factors: this panel can carry at most {max(most, 0)}.")


def _check_work(grid: Grid, options: AnalysisOptions) -> None:
    kind = "other"
    if options.estimator == "low_rank":
        kind = "penalised" if options.penalty else "validated"
    if grid.values.size > _MOST_CELLS[kind]:
        raise InvalidRequest(
            f"panel: over HTTP this estimator takes at most {_MOST_CELLS[kind]:,} unit-periods, "
            f"not {grid.values.size:,}. `pgae analyze` has no such limit."
        )


def _warnings(grid: Grid, options: AnalysisOptions) -> list[ApiWarning]:
    warnings = data_warnings(grid, "Their values count as they are.")
    if grid.clusters:
        message = (
            "The units are analysed one by one, and not by cluster. If those of a cluster launched "
            "together and move together, the intervals are too narrow. Send each cluster's totals."
        )
        warnings.append(ApiWarning(code="clusters_ignored", message=message))
    if len(grid.units) < FEW_UNITS:
        message = f"There are only {len(grid.units)} units, so intervals are approximate."
        warnings.append(ApiWarning(code="too_few_units", message=message))
    if missing := int(np.isnan(grid.values).sum()) - len(grid.absent) * len(grid.units):
        message = (
            f"Values are missing in {missing:,} of {grid.values.size:,} unit-periods, and are left "
            "out. If the treatment decides who reports, the effect is biased."
        )
        warnings.append(ApiWarning(code="missing_values", message=message))
    return warnings
