"""The result of a stopped experiment: the robust headline effect, and the paper's own estimate."""

from dataclasses import dataclass

import numpy as np

from app.method import warnings
from app.method.arrays import Floats
from app.method.design.objectives import information
from app.method.enrolment.partition import SetName
from app.method.enrolment.setup import EVERYONE
from app.method.estimation.estimator import Fit, fit
from app.method.estimation.inference import Estimate, RobustInference, interval, robust_inference
from app.method.estimation.noise import noise_of
from app.method.estimation.period_weights import FRESH, Persistence
from app.method.observed import Observed
from app.method.settings import MethodSettings, standard_error_at
from app.method.warnings import ALARM_LEVEL, MethodWarning

_SHOWN_LAGS = 7
_BUILD_UP_DECAY = 0.7  # the test looks hardest for growth that fades at about this rate


@dataclass(frozen=True)
class SampleSplit:
    """The within estimate on all units, with its variance from ATU2's sigma2."""

    tau: Estimate | None = None
    tau_by_lag: list[Estimate] | None = None
    sigma2: float | None = None
    precision: float | None = None


@dataclass(frozen=True)
class Conclusion:
    effect: Estimate | None
    effect_by_lag: list[Estimate] | None
    effect_since_adoption: list[Estimate] | None  # from 0 periods on; the last is "or more"
    sample_split: SampleSplit | None  # None in a fixed design
    warnings: list[MethodWarning]


def conclude(observed: Observed) -> Conclusion:
    settings = observed.setup.settings
    notes = warnings.on_the_panel(observed)
    split = sample_split(observed) if settings.adaptive else None
    fitted, persistence = None, FRESH
    if observed.headline.possible:
        fitted, persistence = observed.headline.fit(EVERYONE)
    inference = robust_inference(fitted) if fitted else None
    if fitted:
        notes += warnings.unsettled_gaps(fitted)
    if inference is None:
        notes += why_no_estimate(fitted)
        if observed.suspect_periods and all(note.code != "no_variation" for note in notes):
            notes += warnings.no_variation(warnings.silent_sets(observed, {}))
        return Conclusion(None, None, None, split, notes)
    del fitted  # The next fit is as large.

    notes += _target_missed(inference, settings)
    silent = warnings.silent_sets(observed, _set_fits(observed))
    notes += warnings.no_variation(silent)
    if split and split.tau is None and "atu2" not in silent:
        message = (
            "The paper's estimate is not available. It uses neither the history nor the first "
            "`lags` periods, and needs outcomes from atu2; too few were left. The effect stands."
        )
        notes.append(MethodWarning("sample_split_unavailable", message))
    path, extended = None, _extended_inference(observed, persistence)
    if extended:
        sums = np.tril(np.ones((len(extended.taus),) * 2))
        path = [extended.effect(contrast, settings.confidence) for contrast in sums]
        notes += _builds_up(extended, settings)
    effect, by_lag = inference.effects(settings.confidence)
    return Conclusion(effect, by_lag, path, split, notes)


def sample_split(observed: Observed) -> SampleSplit:
    regression, setup = observed.paper, observed.setup
    noise = noise_of(regression.fit(setup.sets["atu2"])[0]) if regression.possible else None
    if noise is None:
        return SampleSplit()
    whole, _ = regression.fit(EVERYONE)
    if not whole.regressors.identified:
        return SampleSplit(sigma2=noise.variance)
    covariance = noise.variance * whole.regressors.inverse

    def estimate(contrast: Floats) -> Estimate:
        variance = float(contrast @ covariance @ contrast)
        return interval(float(contrast @ whole.taus), variance, np.inf, setup.settings.confidence)

    lags = np.eye(len(whole.taus))
    by_lag = [estimate(contrast) for contrast in lags]
    return SampleSplit(estimate(lags.sum(0)), by_lag, noise.variance, 1 / float(covariance.sum()))


def why_no_estimate(fitted: Fit | None) -> list[MethodWarning]:
    if fitted and fitted.regressors.identified and fitted.unit_degrees >= 1:
        return warnings.no_variation(["all units"])
    message = (
        "The effect cannot be estimated: too few units and periods were observed in which some "
        "units changed to treatment while others did not (for every lag, if there are lags)."
    )
    silent = ["all units"] if fitted and fitted.flat and not fitted.saturated else []
    return [MethodWarning("effect_unidentified", message), *warnings.no_variation(silent)]


def _set_fits(observed: Observed) -> dict[SetName, Fit]:
    regression, setup = observed.paper, observed.setup
    if not (setup.settings.adaptive and regression.possible):
        return {}
    return {name: regression.fit(units)[0] for name, units in setup.sets.items()}


def _target_missed(inference: RobustInference, settings: MethodSettings) -> list[MethodWarning]:
    # The jackknife may be singular, so nothing is inverted. "average" is 1 / trace of the inverse.
    variance = max(
        information(covariance, "average") if settings.measure == "trace" else covariance.sum()
        for covariance in (inference.pooled, inference.jackknife)
        if covariance is not None
    )
    if settings.threshold is None or variance <= 1 / settings.threshold:
        return []
    precision = 1 / float(variance)
    if settings.target_standard_error:
        found = f"standard error is {standard_error_at(precision):.3g}"
        target = settings.target_standard_error
    else:
        found, target = f"precision is {precision:.3g}", settings.threshold
    message = (
        f"The effect's robust {found}, which misses the target of {target:.3g}. "
        "The interval is still valid; it is wider than was asked for."
    )
    return [MethodWarning("target_missed", message)]


def _extended_inference(observed: Observed, persistence: Persistence) -> RobustInference | None:
    """The headline's fit with as many more lags as the data identify."""
    lags = observed.setup.settings.lags
    first_period = min(observed.headline.first_period, 1)
    for extended in range(min(max(_SHOWN_LAGS, lags + 3), observed.period - 1), lags - 1, -1):
        regression = observed.adjusted(extended, first_period)
        if regression.design(persistence).identified:
            treatment, basis = regression.treatment(EVERYONE), regression.basis(EVERYONE)
            return robust_inference(fit(regression.outcomes, treatment, basis, persistence))
    return None


def _builds_up(extended: RobustInference, settings: MethodSettings) -> list[MethodWarning]:
    beyond = slice(settings.lags + 1, None)
    shape = _BUILD_UP_DECAY ** np.arange(len(extended.taus[beyond]))
    if len(shape) == 0:
        return []
    contrast = np.zeros(len(extended.taus))
    weights = np.linalg.solve(extended.pooled[beyond, beyond], shape)
    contrast[beyond] = weights / (weights @ shape)
    growth = extended.effect(contrast, settings.confidence)
    if growth.p_value >= ALARM_LEVEL:
        return []
    message = (
        f"The effect seems to keep {'rising' if growth.estimate > 0 else 'falling'} for longer "
        f"than lags = {settings.lags} allows (p = {growth.p_value:.2g}). If so, the headline is "
        "closer to the early effect than to the lasting one: read effect_since_adoption."
    )
    return [MethodWarning("effect_builds_up", message)]
