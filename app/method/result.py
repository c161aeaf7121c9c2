"""The result of a stopped experiment: the robust headline effect, and the paper's own estimate."""

from dataclasses import dataclass

import numpy as np

from app.method import warnings
from app.method.arrays import Floats
from app.method.enrolment.partition import SetName
from app.method.enrolment.setup import EVERYONE
from app.method.estimation.estimator import Fit
from app.method.estimation.inference import Estimate, interval
from app.method.estimation.noise import noise_of
from app.method.headline import headline
from app.method.observed import Observed
from app.method.summary import (
    Summary,
)
from app.method.warnings import MethodWarning


@dataclass(frozen=True)
class SampleSplit:
    """The within estimate on all units, with its variance from ATU2's sigma2."""

    tau: Estimate | None = None
    tau_by_lag: list[Estimate] | None = None
    sigma2: float | None = None
    precision: float | None = None


@dataclass(frozen=True)
class Conclusion:
    summary: Summary
    effect_by_lag: list[Estimate] | None
    sample_split: SampleSplit | None  # None in a fixed design, and of a ratio
    warnings: list[MethodWarning]

    @property
    def effect(self) -> Estimate | None:
        return self.summary.effect


def conclude(observed: Observed) -> Conclusion:
    settings = observed.setup.settings
    split = sample_split(observed) if settings.adaptive and not settings.is_ratio else None
    summary, by_lag, found = headline(observed)
    notes = warnings.on_the_panel(observed) + found
    if summary.effect is None:
        if observed.suspect_periods and all(note.code != "no_variation" for note in notes):
            notes += warnings.no_variation(warnings.silent_sets(observed, {}))
        return Conclusion(summary, None, split, notes)
    silent = warnings.silent_sets(observed, _set_fits(observed))
    notes += warnings.no_variation(silent)
    if settings.classic and split and split.tau is None and "atu2" not in silent:
        message = (
            "The paper's estimate is not available. It uses neither the history nor the first "
            "`lags` periods, and needs outcomes from atu2; too few were left. The effect stands."
        )
        notes.append(MethodWarning("sample_split_unavailable", message))
    treated = observed.treated_from[:, None] <= np.arange(1, observed.period + 1)
    seen = (treated & ~np.isnan(observed.outcomes)).any(axis=1)
    notes += warnings.few_treated_units(int(seen.sum()))
    return Conclusion(summary, by_lag, split, notes)


def sample_split(observed: Observed) -> SampleSplit:
    regression, setup = observed.paper, observed.setup
    noise = noise_of(regression.fit(setup.sets["atu2"])) if regression.possible else None
    if noise is None:
        return SampleSplit()
    whole = regression.fit(EVERYONE)
    if not whole.regressors.identified:
        return SampleSplit(sigma2=noise.variance)
    covariance = noise.variance * whole.regressors.inverse

    def estimate(contrast: Floats) -> Estimate:
        variance = float(contrast @ covariance @ contrast)
        return interval(float(contrast @ whole.taus), variance, np.inf, setup.settings.confidence)

    lags = np.eye(len(whole.taus))
    by_lag = [estimate(contrast) for contrast in lags]
    return SampleSplit(estimate(lags.sum(0)), by_lag, noise.variance, 1 / float(covariance.sum()))


def _set_fits(observed: Observed) -> dict[SetName, Fit]:
    regression, setup = observed.paper, observed.setup
    if not (setup.settings.adaptive and regression.possible):
        return {}
    return {name: regression.fit(units) for name, units in setup.sets.items()}
