"""Warnings in plain words, where a user could otherwise be misled."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array
from scipy.special import ndtr

from app.method.arrays import is_amount
from app.method.enrolment.partition import SetName
from app.method.enrolment.setup import EVERYONE, Setup
from app.method.estimation.estimator import Fit
from app.method.panel.observed import Observed
from app.method.settings import MethodSettings, standard_error_at
from pgae.wording import figure

FEW_UNITS = 30
_FEW_IN_A_SET = 5
_FEW_CHANGING = 8
ALARM_LEVEL = 0.05


@dataclass(frozen=True)
class MethodWarning:
    code: str
    message: str


def at_start(setup: Setup) -> list[MethodWarning]:
    notes = _too_few_units(setup) + _unequal_weights(setup)
    return (
        notes + few_treated_units(int(setup.benchmark_counts[-1].sum())) if setup.limits else notes
    )


def no_horizon(settings: MethodSettings) -> list[MethodWarning]:
    if settings.horizon or settings.lags or not (settings.relative or settings.aims_at_lift):
        return []
    message = (
        "There is no horizon, so the lift assumes that the effect appears at once and never "
        "changes. One that starts a period late can come out as nothing. A horizon avoids that."
    )
    return [MethodWarning("no_horizon", message)]


def on_the_panel(observed: Observed) -> list[MethodWarning]:
    """Those of the start as they now stand, and those about gaps."""
    notes = _too_few_reporting(observed) + _unequal_weights(observed.setup)
    if observed.setup.settings.aims_at_lift and not is_amount(observed.outcomes):
        message = (
            "Much of the metric is below zero, so it has no lift, and a target in percent cannot "
            "be met. Check the values, or expect an effect in its own units after the last period."
        )
        notes.append(MethodWarning("no_lift", message))
    return notes + _uneven_missingness(observed)


def _unequal_weights(setup: Setup) -> list[MethodWarning]:
    if not setup.has_lopsided_covariate:
        return []
    message = (
        "A few units have extreme covariates, so they count for little in the effect. If their "
        "effect differs, the estimate is not the average. Logarithms of the covariates avoid that."
    )
    return [MethodWarning("unequal_weights", message)]


def _too_few_units(setup: Setup) -> list[MethodWarning]:
    smallest = min(units.stop - units.start for units in setup.sets.values())
    if setup.unit_count < FEW_UNITS:
        cause = f"There are only {setup.unit_count} {'clusters' if setup.clusters else 'units'}"
    elif setup.settings.adaptive and smallest < _FEW_IN_A_SET:
        cause = f"ntu_fraction leaves only {smallest} units in the smallest set"
    else:
        return []
    return [_rough_noise(cause)]


def _too_few_reporting(observed: Observed) -> list[MethodWarning]:
    """`too_few_units`, where it is gaps that leave too few. A unit's level takes up one value."""
    setup = observed.setup
    if observed.period < 2 or observed.gaps is None:
        return _too_few_units(setup)
    reporting = observed.period - observed.gaps.per_unit >= 2
    for name, units in [("the experiment", EVERYONE), *setup.sets.items()]:
        count, size = np.count_nonzero(reporting[units]), len(reporting[units])
        if count < min(FEW_UNITS if units is EVERYONE else _FEW_IN_A_SET, size):
            cause = f"Only {count} of the {size} units in {name} have outcomes in two periods"
            return [_rough_noise(cause)]
    return _too_few_units(setup)


def _rough_noise(cause: str) -> MethodWarning:
    message = (
        f"{cause}, so the noise is estimated roughly: an experiment may stop too early or too "
        "late, and intervals are approximate."
    )
    return MethodWarning("too_few_units", message)


def silent_sets(observed: Observed, fits: Mapping[SetName, Fit | None]) -> list[str]:
    """The sets whose units all moved alike in the last period, or whose fit has no noise."""
    silent = {name for name, fit in fits.items() if fit and fit.flat and not fit.saturated}
    for name, units in observed.setup.sets.items():
        outcomes = (observed.outcomes if observed.setup.clusters else observed.reported)[units]
        # A handful of counts often move alike once by chance, so they must always have done so.
        changes = np.diff(outcomes if len(outcomes) < _FEW_IN_A_SET else outcomes[:, -2:])
        changes = changes[~np.isnan(changes).any(axis=1)]
        enough = max(min(len(outcomes), _FEW_IN_A_SET), 2)
        if changes.size and len(changes) >= enough and (changes == changes[0]).all():
            silent.add(name)
    return sorted(silent) if observed.setup.settings.adaptive or not silent else ["all units"]


def no_variation(sets: Sequence[str]) -> list[MethodWarning]:
    if not sets:
        return []
    message = (
        f"The outcomes of {' and '.join(sets)} show no variation beyond unit and period levels. "
        "That usually means a broken feed. Check the values sent."
    )
    return [MethodWarning("no_variation", message)]


def target_out_of_reach(
    setup: Setup, precision: float, standard_error: float | None
) -> MethodWarning:
    settings = setup.settings
    if settings.target_standard_error and standard_error:
        reach = _against_target(standard_error, settings)
    else:
        reach = (
            f"a precision of {figure(precision)}, against a target of {figure(settings.threshold)}"
        )
    message = (
        f"The target is unlikely to be met within {settings.max_periods} periods. "
        f"At the present noise the experiment will end with {reach}."
    )
    if settings.max_launches or settings.max_treated:
        message += " That is the best within its limits, which a replan can loosen."
    return MethodWarning("target_out_of_reach", message)


def few_treated_units(changed: int) -> list[MethodWarning]:
    """`changed` is how many units were seen under treatment, or in control if that is fewer."""
    if not 0 < changed < _FEW_CHANGING:
        return []
    message = (
        f"The comparison rests on only {changed} of the units, so the interval is not to be "
        "trusted. It assumes that they were picked at random, and are no noisier than the rest."
    )
    return [MethodWarning("few_treated_units", message)]


def unsettled_gaps(fit: Fit) -> list[MethodWarning]:
    completion = fit.regressors.completion
    if completion is None or completion.converged:
        return []
    message = (
        "So many outcomes are missing that the fit did not settle, and its figures are inexact. "
        "Send the missing values as corrections if you can."
    )
    return [MethodWarning("not_converged", message)]


def _uneven_missingness(observed: Observed) -> list[MethodWarning]:
    """Compare treated and control within each period, allowing for gaps that persist in a unit."""
    if (gaps := observed.gaps) is None:
        return []
    units, periods = gaps.shape
    adoption = np.minimum(observed.treated_from, periods + 1) - 1
    shares = np.bincount(adoption, minlength=periods)[:periods].cumsum() / units
    score = np.count_nonzero(adoption[gaps.units] <= gaps.periods) - shares @ gaps.per_period
    # The cross products over units of the two indicators, each centred within its period.
    treated = units * (np.minimum.outer(shares, shares) - np.outer(shares, shares))
    cells = csr_array((np.ones(len(gaps.units)), (gaps.units, gaps.periods)), gaps.shape)
    missing = (cells.T @ cells).toarray() - np.outer(gaps.per_period, gaps.per_period) / units
    variance = np.vdot(treated, missing) / (units - 1)
    if variance <= 1e-9 or 2 * ndtr(-abs(score) / variance**0.5) >= ALARM_LEVEL:
        return []
    gap = 100 * score / np.trace(treated)
    message = (
        f"Outcomes are missing {abs(gap):.2g} percentage points {'more' if gap > 0 else 'less'} "
        "often under treatment than in control. If the treatment decides who reports, the effect "
        "is biased. Send the missing values as corrections if you can."
    )
    return [MethodWarning("uneven_missingness", message)]


def why_no_estimate(fitted: Fit | None) -> list[MethodWarning]:
    if fitted and fitted.regressors.identified and fitted.unit_degrees >= 1:
        return no_variation(["all units"])
    message = (
        "The effect cannot be estimated: too few units and periods were observed in which some "
        "units changed to treatment while others did not (for every lag, if there are lags)."
    )
    silent = ["all units"] if fitted and fitted.flat and not fitted.saturated else []
    return [MethodWarning("effect_unidentified", message), *no_variation(silent)]


def target_missed(variance: float, settings: MethodSettings) -> list[MethodWarning]:
    """`variance` is on the scale of the threshold."""
    if settings.threshold is None or variance <= 1 / settings.threshold:
        return []
    found = (
        f"a precision of {figure(1 / variance)}, against a target of {figure(settings.threshold)}"
    )
    if settings.target_standard_error:
        found = _against_target(standard_error_at(1 / variance), settings)
    message = f"It ended with {found}. The interval is still valid; it is wider than was asked for."
    return [MethodWarning("target_missed", message)]


def _against_target(error: float, settings: MethodSettings) -> str:
    """In the form in which the target was given."""
    times, what = settings.detectable_at or 1, "standard error"
    if settings.detectable_at:
        what = f"least detectable {'lift' if settings.aims_at_lift else 'effect'}"
    found, asked = (settings.shown(times * e) for e in (error, settings.target_standard_error or 0))
    return f"a {what} of {found}, against a target of {asked}"
