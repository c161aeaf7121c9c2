"""The final analysis of a stopped experiment: each metric, each stratum, and the warnings."""

from dataclasses import dataclass, replace

import numpy as np

from app.method.arrays import Ints
from app.method.design.objectives import information
from app.method.estimation.inference import Estimate, Estimates
from app.method.experiment.looks import as_reported
from app.method.fit.fit import Fit
from app.method.panel import Panel
from app.method.results.by_exposure import by_exposure, of_a_return, with_lags
from app.method.results.by_lag import by_lag
from app.method.results.by_stratum import ByStratum, by_stratum
from app.method.results.summary import MetricResult, Summary
from app.method.results.warnings import MethodWarning, few_treated_units, no_variation
from app.method.scheduler import warnings
from app.method.scheduler.sample_split import SampleSplit, sample_split, why_no_sample_split
from app.method.scheduler.trial import Trial
from app.method.screening.feed import FeedGuard, Screened
from app.method.settings import Metric


@dataclass(frozen=True)
class FinalAnalysis:
    """Of the primary metric."""

    summary: Summary
    effect_by_lag: list[Estimate] | None
    sample_split: SampleSplit | None
    warnings: list[MethodWarning]

    @property
    def effect(self) -> Estimate | None:
        return self.summary.effect


def conclude(trial: Trial) -> FinalAnalysis:
    settings, panel = trial.setup.settings, trial.panel
    split = sample_split(trial) if why_no_sample_split(settings) is None else None
    result, notes = _result_of(trial.fit), warnings.on_the_panel(trial)
    if (summary := result.summary).effect is None:
        notes += result.warnings
        if trial.screened[0].suspects and all(note.code != "no_variation" for note in notes):
            notes += no_variation(warnings.silent_sets(trial, {}))
        return FinalAnalysis(summary, None, split, notes)
    if trial.looks:
        summary = replace(summary, **as_reported(trial, trial.fit)._asdict())
    silent = warnings.silent_sets(trial, warnings.set_regressions(trial))
    notes += _target_missed(trial, result) + result.warnings + no_variation(silent)
    if settings.is_the_papers and split and split.tau is None and "atu2" not in silent:
        notes.append(warnings.NO_SAMPLE_SPLIT)
    treated = panel.treated_from[:, None] <= np.arange(1, trial.period + 1)
    notes += few_treated_units(int((treated & ~np.isnan(panel.outcomes)).any(axis=1).sum()))
    return FinalAnalysis(summary, result.by_lag, split, notes)


def of_metric(trial: Trial, metric: Metric) -> MetricResult:
    """Of one that is not the primary."""
    is_budget = metric.series[0] in trial.setup.settings.budgets
    if metric.per_extra:
        return of_a_return(trial.fit_of, metric.series, is_budget)
    result = _result_of(trial.fit_of(metric.series))
    # A budget that was met exactly has no noise, and that is no fault.
    return replace(result, warnings=[]) if is_budget and not result.summary.effect else result


def as_launched(trial: Trial, metric: Metric) -> Estimates | None:
    """The headline for a unit that really has the change. None if all launched as assigned."""
    if (fit := trial.as_launched(metric.series)) is None:
        return None
    return as_reported(trial, fit) if metric == trial.setup.settings.metrics[0] else fit.estimates()


def of_strata(trial: Trial) -> ByStratum | None:
    """Of those that the user gave."""

    def fit_of(rows: Ints) -> Fit:
        """A stratum's feed may break while the others' does not."""
        fit = trial.fit.of_units(rows)
        parts, traits = fit.panel.parts, [part.traits for part in fit.panel.parts]
        values = [Screened(FeedGuard(p.traits.history), p.outcomes).values for p in parts]
        return replace(fit, panel=Panel.of(values, fit.panel.exposures, traits))

    labels = trial.setup.traits.strata
    return (
        by_stratum(labels, fit_of) if trial.setup.settings.strata is None and labels.any() else None
    )


def _result_of(fit: Fit) -> MetricResult:
    return by_lag(fit) if fit.specification.by_lag else with_lags(fit, by_exposure(fit))


def _target_missed(trial: Trial, result: MetricResult) -> list[MethodWarning]:
    settings, launched = trial.setup.settings, trial.as_launched()
    variance = trial.target_variance(launched) if launched else None
    if variance is None and (robust := result.robust):
        # The jackknife may be singular, so nothing is inverted: "average" is 1 / trace(inverse).
        sizes = (
            information(each, "average") if settings.measure == "trace" else each.sum()
            for each in (robust.pooled, robust.jackknife)
            if each is not None
        )
        return warnings.target_missed(float(max(sizes)), settings)
    variance = variance or trial.target_variance(trial.fit)
    return warnings.target_missed(variance.value / 4, settings) if variance else []
