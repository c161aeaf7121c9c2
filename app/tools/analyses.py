"""The effect in a finished panel, under any pattern of treatment."""

from dataclasses import asdict
from itertools import pairwise

import numpy as np

from app import limits
from app.definition.answers import api_warnings
from app.definition.feed_warnings import feed_warnings
from app.definition.resolving import check_lags
from app.errors import InvalidRequest
from app.files import Grid
from app.method.arrays import Floats
from app.method.estimation import latent
from app.method.estimation.estimator import constant_basis, fit, fit_correlated
from app.method.estimation.inference import robust_inference
from app.method.estimation.treatment import from_indicators
from app.method.feed import FeedGuard, without
from app.method.result import why_no_estimate
from app.method.warnings import FEW_UNITS, unsettled_gaps
from app.schemas.base import ApiWarning
from app.schemas.tools import AnalysedEffect, Analysis, AnalysisOptions

_FEWEST_UNITS = 3
_MOST_CELLS = {"validated": 100_000, "penalised": 300_000, "other": 2 * limits.MAX_ROWS}


def analyse(grid: Grid, options: AnalysisOptions, *, bounded: bool = False) -> Analysis:
    """With `bounded`, work that would take more than about a minute is refused."""
    _check(grid, options)
    if bounded:
        _check_work(grid, options)
    assert grid.treated is not None
    suspects = FeedGuard().suspect_periods(grid.values)
    values = without(grid.values, suspects)
    outcomes = _usable_outcomes(values, grid.treated, options.lags)
    basis = constant_basis(len(outcomes))
    model = outcomes, from_indicators(grid.treated, options.lags), basis
    analysis = Analysis(
        estimator=options.estimator,
        unit_count=len(grid.units),
        periods=len(grid.periods),
        confidence=options.confidence,
        effect=None,
        effect_by_lag=None,
        warnings=_warnings(grid, options),
    )
    analysis.warnings += feed_warnings(
        FeedGuard(),
        suspects,
        values,
        lambda rows: [grid.units[row] for row in rows],
        lambda period: grid.periods[period - 1],
    )
    if options.estimator == "correlated":
        fitted, (analysis.correlation, *_) = fit_correlated(*model)
    else:
        fitted = fit(*model)
    analysis.warnings += api_warnings(unsettled_gaps(fitted))

    if options.estimator in ("factor_gls", "low_rank") and fitted.regressors.identified:
        if options.estimator == "factor_gls":
            taus = latent.factor_gls(*model, options.factors or 1)
        else:
            solution, analysis.penalty = latent.low_rank(*model, options.penalty)
            taus = solution.taus
            if not solution.converged:
                message = "The low-rank fit had not settled. Try a larger penalty."
                analysis.warnings.append(ApiWarning(code="not_converged", message=message))
        analysis.effect = AnalysedEffect(estimate=2 * taus.sum())
        analysis.effect_by_lag = [AnalysedEffect(estimate=2 * tau) for tau in taus]
    elif inference := robust_inference(fitted):
        effect, by_lag = inference.effects(options.confidence)
        analysis.effect = AnalysedEffect(**asdict(effect))
        analysis.effect_by_lag = [AnalysedEffect(**asdict(each)) for each in by_lag]
    else:
        analysis.warnings += api_warnings(why_no_estimate(fitted))
    return analysis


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
    if units < _FEWEST_UNITS or not limits.MIN_PERIODS <= periods <= limits.MAX_PERIODS:
        raise InvalidRequest(
            f"panel: it has {units:,} units and {periods:,} periods. An analysis needs at least "
            f"{_FEWEST_UNITS} units, and {limits.MIN_PERIODS} to {limits.MAX_PERIODS} periods."
        )
    check_lags(options.lags, periods)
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
    warnings = []
    if len(grid.units) < FEW_UNITS:
        message = f"There are only {len(grid.units)} units, so intervals are approximate."
        warnings.append(ApiWarning(code="too_few_units", message=message))
    if missing := int(np.isnan(grid.values).sum()):
        message = (
            f"Values are missing in {missing:,} of {grid.values.size:,} unit-periods, and are left "
            "out. If the treatment decides who reports, the effect is biased."
        )
        warnings.append(ApiWarning(code="missing_values", message=message))
    order_matters = options.lags or options.estimator == "correlated"
    if order_matters and all(label.isdigit() for label in grid.periods):
        steps = {int(later) - int(earlier) for earlier, later in pairwise(grid.periods)}
        if len(steps) > 1:
            message = "The periods are unevenly spaced, but each is taken to follow the one before."
            warnings.append(ApiWarning(code="uneven_periods", message=message))
    return warnings
