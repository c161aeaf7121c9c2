"""The usual estimators for staggered panels, as `diff-diff` implements them, turned into lifts.

The package is optional, so it is imported only where it is called.
"""

import warnings
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.scheduler.trial import Trial
from benchmarks.validation.shaped import HORIZON

SCALES = ("levels", "logs", "log1p")
_COLUMNS = {"outcome": "outcome", "unit": "unit", "time": "period"}


@dataclass(frozen=True)
class Rollout:
    """The history and the experiment side by side. Both arrays are (units, periods)."""

    outcomes: Floats
    exposures: Ints  # periods since adoption, negative before it

    @classmethod
    def of(cls, observed: Trial, most_history: int) -> "Rollout":
        """Without the periods that our own analysis sets aside as suspect."""
        history = observed.setup.traits.history
        assert history is not None
        outcomes = np.hstack([history[:, -most_history:], observed.panel.outcomes])
        periods = np.arange(-outcomes.shape[1], 0) + observed.period + 1
        kept = ~np.isnan(outcomes).any(axis=0)
        return cls(outcomes[:, kept], periods[kept] - observed.treated_from[:, None])

    @property
    def first_treated(self) -> Ints:
        """Each unit's first treated column. 0 is the package's mark for never."""
        return (self.exposures >= 0).argmax(axis=1)

    def frame(self, **by_unit: Ints) -> Any:
        import pandas as pd

        units, periods = np.indices(self.outcomes.shape).reshape(2, -1)
        columns = {"unit": units, "period": periods, "outcome": self.outcomes.ravel()}
        return pd.DataFrame(columns | {name: values[units] for name, values in by_unit.items()})


Estimator = Callable[[Rollout], Floats]  # each cell's effect, or NaN where it gives none


def imputation(rollout: Rollout) -> Floats:
    from diff_diff import ImputationDiD

    frame = rollout.frame(cohort=rollout.first_treated)
    cells = ImputationDiD().fit(frame, first_treat="cohort", **_COLUMNS).treatment_effects
    effects = np.full(rollout.outcomes.shape, np.nan)
    effects[cells["unit"], cells["period"]] = cells["tau_hat"]
    return effects


def callaway_santanna(rollout: Rollout) -> Floats:
    from diff_diff import CallawaySantAnna

    cohorts = rollout.first_treated
    # Without covariates, regression gives the doubly robust default's estimate, sooner.
    estimator = CallawaySantAnna(control_group="not_yet_treated", estimation_method="reg")
    fit = estimator.fit(rollout.frame(cohort=cohorts), first_treat="cohort", **_COLUMNS)
    effects = np.full(rollout.outcomes.shape, np.nan)
    for (cohort, period), cell in fit.group_time_effects.items():
        effects[cohorts == cohort, period] = cell["effect"]
    return effects


def synthetic_did(rollout: Rollout) -> Floats:
    """Each cohort's first periods, against the units that stay untreated through them."""
    cohorts = rollout.first_treated
    effects = np.full(rollout.outcomes.shape, np.nan)
    for first in np.unique(cohorts[cohorts > 0]):
        members = cohorts == first
        end = int((rollout.exposures[members].min(axis=0) < HORIZON).sum())
        controls = rollout.exposures[:, end - 1] < 0
        if end > first and controls.any():
            units = members | controls
            block = Rollout(rollout.outcomes[units, :end], rollout.exposures[units, :end])
            effects[members, first:end] = synthetic_effects(block)
    return effects


def synthetic_effects(block: Rollout) -> Floats:
    """One cohort's estimate, split by period.

    A late cohort is seen at the early exposures only, so its mean alone would overweight them.
    """
    from diff_diff import SyntheticDiD

    cohorts = block.first_treated
    # The variance cannot be switched off. The jackknife's is the cheapest, and refits nothing.
    fit = SyntheticDiD(variance_method="jackknife", n_bootstrap=0, seed=0).fit(
        block.frame(treated=np.sign(cohorts)),
        treatment="treated",
        post_periods=list(range(cohorts.max(), block.outcomes.shape[1])),
        **_COLUMNS,
    )
    gap_before = fit.time_weights_array @ (
        fit.treated_pre_trajectory - fit.synthetic_pre_trajectory
    )
    return fit.treated_post_trajectory - fit.synthetic_post_trajectory - gap_before


def lifts(estimator: Estimator, rollout: Rollout) -> tuple[float, float, float]:
    """The mean lift over the horizon, with the estimator run on each of the `SCALES`."""
    outcomes = rollout.outcomes
    effects, treated = _by_exposure(estimator, rollout)
    on_levels = float((effects / (treated - effects)).mean())

    def on(logarithms: Floats) -> float:
        effects, _ = _by_exposure(estimator, replace(rollout, outcomes=logarithms))
        return float(np.expm1(effects).mean())

    on_logs = on(np.log(outcomes.clip(outcomes[outcomes > 0].min() / 2)))
    # Either way to take the logarithm of a zero is arbitrary, so both are tried.
    on_log1p = on_logs if outcomes.all() else on(np.log1p(outcomes))
    return on_levels, on_logs, on_log1p


def _by_exposure(estimator: Estimator, rollout: Rollout) -> tuple[Floats, Floats]:
    """The mean effect and outcome. Means over cells weight the cohorts by their size."""
    with warnings.catch_warnings():
        # The package warns of small cohorts and of its variances, on almost every run.
        warnings.simplefilter("ignore")
        effects = estimator(rollout)
        cells = (rollout.exposures == np.arange(HORIZON)[:, None, None]) & ~np.isnan(effects)
        effect, outcome = (
            np.where(cells, values, 0).sum(axis=(1, 2)) / cells.sum(axis=(1, 2))
            for values in (effects, rollout.outcomes)
        )
    return effect, outcome
