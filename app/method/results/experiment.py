"""The result of a stopped experiment: the robust headline effect, and the paper's own estimate."""

from dataclasses import dataclass

import numpy as np

from app.method.enrolment.history import completed
from app.method.enrolment.partition import SetName
from app.method.estimation.estimator import Fit
from app.method.estimation.exposures import free_shapes
from app.method.estimation.inference import Estimate
from app.method.estimation.returns import per_extra
from app.method.estimation.treatment import Exposures
from app.method.exposure.summary import NOTHING, Headline, Summary, of_a_return
from app.method.panel import warnings
from app.method.panel.observed import Observed
from app.method.panel.warnings import MethodWarning
from app.method.paper.regression import Regression
from app.method.paper.sample_split import SampleSplit, sample_split, why_no_sample_split
from app.method.settings import Metric


@dataclass(frozen=True)
class Conclusion:
    summary: Summary
    effect_by_lag: list[Estimate] | None
    sample_split: SampleSplit | None
    warnings: list[MethodWarning]

    @property
    def effect(self) -> Estimate | None:
        return self.summary.effect


def conclude(observed: Observed) -> Conclusion:
    settings = observed.setup.settings
    split = sample_split(observed) if why_no_sample_split(settings) is None else None
    summary, by_lag, found = headline(observed)
    notes = warnings.on_the_panel(observed) + found
    if summary.effect is None:
        if observed.suspect_periods and all(note.code != "no_variation" for note in notes):
            notes += warnings.no_variation(warnings.silent_sets(observed, {}))
        return Conclusion(summary, None, split, notes)
    if (really := observed.as_launched) and (variance := really.aim()):
        notes = [note for note in notes if note.code != "target_missed"]
        notes += warnings.target_missed(variance.value / 4, settings)
    silent = warnings.silent_sets(observed, _set_fits(observed))
    notes += warnings.no_variation(silent)
    if (
        observed.setup.analysis.is_the_papers
        and split
        and split.tau is None
        and "atu2" not in silent
    ):
        message = (
            "The paper's estimate is not available. It uses neither the history nor the first "
            "`lags` periods, and needs outcomes from atu2; too few were left. The effect stands."
        )
        notes.append(MethodWarning("sample_split_unavailable", message))
    treated = observed.treated_from[:, None] <= np.arange(1, observed.period + 1)
    seen = (treated & ~np.isnan(observed.outcomes)).any(axis=1)
    notes += warnings.few_treated_units(int(seen.sum()))
    return Conclusion(summary, by_lag, split, notes)


def headline(observed: Observed) -> Headline:
    """The primary metric's figures, and the warnings about them."""
    if observed.is_empty:
        return Headline(NOTHING, None, warnings.why_no_estimate(None))
    return observed.setup.analysis.headline(observed)


def of_metric(observed: Observed, metric: Metric) -> Headline:
    """Of one that is not the primary."""
    settings = observed.setup.settings
    if not metric.per_extra:
        found = headline(observed.focused(metric.series))
        # A budget that was met exactly has no noise, and that is no fault.
        is_exact = found.summary.effect is None and metric.series[0] in settings.budgets
        return found._replace(warnings=[]) if is_exact else found
    parts = [observed.focused((each,)) for each in metric.series]
    guide = int(metric.series[0] in settings.budgets or metric.series[1] == 0)
    outcomes, other = [part.outcomes for part in parts], parts[1 - guide].setup.traits.history
    if other is not None:  # Only the guide's history is adjusted for.
        outcomes[1 - guide] = outcomes[1 - guide] - completed(other).mean(axis=1, keepdims=True)
    exposures, shapes = (
        Exposures.since(observed.treated_from, observed.period),
        free_shapes(max(observed.period, 1)),
    )
    specification = parts[guide].setup.specification
    return Headline(
        of_a_return(
            per_extra(outcomes, guide, exposures, shapes, specification, settings.confidence)
        ),
        None,
        [],
    )


def _set_fits(observed: Observed) -> dict[SetName, Fit | None]:
    regression, setup = Regression.plain(observed), observed.setup
    sets = setup.sets if setup.settings.adaptive else {}
    return {name: regression.fit_if_possible(units) for name, units in sets.items()}
