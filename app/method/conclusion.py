"""The result of a stopped experiment: the robust headline effect, and the paper's own estimate."""

from dataclasses import dataclass

import numpy as np

from app.method import cautions
from app.method.arrays import Floats
from app.method.cautions import ALARM_LEVEL, Caution
from app.method.criteria import information
from app.method.estimator import Fit, fit
from app.method.inference import Estimate, RobustInference, interval, robust_inference
from app.method.noise import noise_of
from app.method.observed import Observed
from app.method.partition import SetName
from app.method.settings import Settings, standard_error_at
from app.method.setup import EVERYONE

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
    cautions: list[Caution]


def conclude(observed: Observed) -> Conclusion:
    settings = observed.setup.settings
    notes = cautions.on_the_panel(observed)
    split = sample_split(observed) if settings.adaptive else None
    fitted, correlation = None, 0.0
    if observed.headline.possible:
        fitted, correlation = observed.headline.fit(EVERYONE)
    inference = robust_inference(fitted) if fitted else None
    if inference is None:
        return Conclusion(None, None, None, split, notes + why_no_estimate(fitted))
    del fitted  # The next fit is as large.

    notes += _target_missed(inference, settings)
    silent = cautions.silent_sets(observed, _set_fits(observed))
    notes += cautions.no_variation(silent)
    if split and split.tau is None and "atu2" not in silent:
        message = (
            "The paper's estimate is not available. It uses neither the history nor the first "
            "`lags` periods, and needs outcomes from atu2; too few were left. The effect stands."
        )
        notes.append(Caution("sample_split_unavailable", message))
    path, extended = None, _extended_inference(observed, correlation)
    if extended:
        sums = np.tril(np.ones((len(extended.taus),) * 2))
        path = [extended.effect(contrast, settings.confidence) for contrast in sums]
        notes += _builds_up(extended, settings)
    effect, by_lag = inference.effects(settings.confidence)
    return Conclusion(effect, by_lag, path, split, notes)


def sample_split(observed: Observed) -> SampleSplit:
    analysis, setup = observed.paper, observed.setup
    noise = noise_of(analysis.fit(setup.sets["atu2"])[0]) if analysis.possible else None
    if noise is None:
        return SampleSplit()
    whole, _ = analysis.fit(EVERYONE)
    if not whole.regressors.identified:
        return SampleSplit(sigma2=noise.variance)
    covariance = noise.variance * whole.regressors.inverse

    def estimate(contrast: Floats) -> Estimate:
        variance = float(contrast @ covariance @ contrast)
        return interval(float(contrast @ whole.taus), variance, np.inf, setup.settings.confidence)

    lags = np.eye(len(whole.taus))
    by_lag = [estimate(contrast) for contrast in lags]
    return SampleSplit(estimate(lags.sum(0)), by_lag, noise.variance, 1 / float(covariance.sum()))


def why_no_estimate(fitted: Fit | None) -> list[Caution]:
    if fitted and fitted.regressors.identified and fitted.unit_degrees >= 1:
        return cautions.no_variation(["all units"])
    message = (
        "The effect cannot be estimated: too few units and periods were observed in which some "
        "units changed to treatment while others did not (for every lag, if there are lags)."
    )
    silent = ["all units"] if fitted and fitted.flat and not fitted.saturated else []
    return [Caution("effect_unidentified", message), *cautions.no_variation(silent)]


def _set_fits(observed: Observed) -> dict[SetName, Fit]:
    analysis, setup = observed.paper, observed.setup
    if not (setup.settings.adaptive and analysis.possible):
        return {}
    return {name: analysis.fit(units)[0] for name, units in setup.sets.items()}


def _target_missed(inference: RobustInference, settings: Settings) -> list[Caution]:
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
    return [Caution("target_missed", message)]


def _extended_inference(observed: Observed, correlation: float) -> RobustInference | None:
    """The headline's fit with as many more lags as the data identify."""
    lags = observed.setup.settings.lags
    first_period = min(observed.headline.first_period, 1)
    for extended in range(min(max(_SHOWN_LAGS, lags + 3), observed.period - 1), lags - 1, -1):
        analysis = observed.adjusted(extended, first_period)
        if analysis.design(correlation).identified:
            treatment, basis = analysis.treatment(EVERYONE), analysis.basis(EVERYONE)
            return robust_inference(fit(analysis.outcomes, treatment, basis, correlation))
    return None


def _builds_up(extended: RobustInference, settings: Settings) -> list[Caution]:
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
    return [Caution("effect_builds_up", message)]
