"""The result of a stopped experiment: the robust headline effect, and the paper's own estimate."""

from dataclasses import dataclass

import numpy as np

from app.method.enrolment.partition import SetName
from app.method.estimation.estimator import Fit
from app.method.estimation.inference import Estimate
from app.method.exposure.summary import NOTHING, Headline, Summary
from app.method.panel import warnings
from app.method.panel.observed import Observed
from app.method.panel.warnings import MethodWarning
from app.method.paper.regression import Regression
from app.method.paper.sample_split import SampleSplit, sample_split, why_no_sample_split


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


def _set_fits(observed: Observed) -> dict[SetName, Fit | None]:
    regression, setup = Regression.plain(observed), observed.setup
    sets = setup.sets if setup.settings.adaptive else {}
    return {name: regression.fit_if_possible(units) for name, units in sets.items()}
