"""The one decision function: from the settings and the panel so far, what happens next."""

from dataclasses import dataclass

import numpy as np

from app.method.adaptive.belief import Belief, stopping_belief
from app.method.adaptive.guardrails import Breach
from app.method.adaptive.launches import noise_model
from app.method.adaptive.program import next_count
from app.method.adaptive.stopping import StopReason, look
from app.method.arrays import Floats, Ints
from app.method.design.objectives import information
from app.method.enrolment.setup import Setup
from app.method.panel import warnings
from app.method.panel.observed import Observed
from app.method.panel.precision import NoiseModel, Outlook
from app.method.panel.warnings import MethodWarning
from app.method.settings import standard_error_at


@dataclass(frozen=True)
class Choice:
    stop_reason: StopReason | None
    belief: Belief | None
    counts: Ints  # the rollout, with the newly decided period if there is one
    breaches: list[Breach]


@dataclass(frozen=True)
class Decision(Choice):
    """A figure is None until there are enough periods, and noise, to compute it."""

    precision: float | None
    standard_error: float | None  # of the effect, as the rule sees it
    sigma2: float | None
    warnings: list[MethodWarning]


def choose(observed: Observed, noise: NoiseModel) -> Choice:
    """Stop, or decide the next period. A replay needs no more of a decision than this."""
    settings = observed.setup.settings
    reason, breaches = look(observed, noise)
    if reason:
        return Choice(reason, None, observed.counts, breaches)
    outlook = noise.outlook() if settings.adaptive else None
    belief = _belief(observed, outlook) if outlook else None
    if len(observed.counts) == settings.max_periods:
        return Choice(None, belief, observed.counts, breaches)
    return Choice(None, belief, _extended(observed, outlook, belief), breaches)


def decide(observed: Observed) -> Decision:
    """Close the last period: the choice, with the figures and warnings behind it."""
    setup, settings, noise = observed.setup, observed.setup.settings, noise_model(observed)
    choice, reading = choose(observed, noise), noise.reading
    precision = information(reading.now, settings.measure) if reading else None
    notes = panel_warnings(observed, noise)
    if reading and not choice.stop_reason and settings.threshold:
        at_end = reading.at_end()
        final = information(at_end, settings.measure)
        if max(final, precision or 0) < settings.threshold:
            notes.append(warnings.target_out_of_reach(setup, final, _error(at_end)))
    error, sigma2 = (_error(reading.now), reading.sigma2) if reading else (None, None)
    return Decision(
        **vars(choice), precision=precision, standard_error=error, sigma2=sigma2, warnings=notes
    )


def panel_warnings(observed: Observed, noise: NoiseModel) -> list[MethodWarning]:
    silent = warnings.silent_sets(observed, {observed.setup.stopping_set: noise.stopping_fit})
    return warnings.on_the_panel(observed) + warnings.no_variation(silent)


def opening_counts(setup: Setup) -> Ints:
    """The periods decided before any outcome: the first, and one more for each of delay."""
    counts = np.empty((0, 2), dtype=np.int64)
    for _ in range(min(setup.settings.delay + 1, setup.settings.max_periods)):
        nothing = np.empty((setup.unit_count, 0))
        observed = Observed(setup, counts, nothing, (nothing,) * len(setup.other_histories))
        counts = choose(observed, noise_model(observed)).counts
    return counts


def _belief(observed: Observed, outlook: Outlook) -> Belief:
    settings = observed.setup.settings
    assert settings.threshold is not None, "an adaptive design has a target"
    first = max(observed.period + 1, settings.min_periods)
    tolerated = outlook.information[first - 1 :] / settings.threshold
    return stopping_belief(outlook.noise, tolerated, first)


def _extended(observed: Observed, outlook: Outlook | None, belief: Belief | None) -> Ints:
    setup, counts = observed.setup, observed.counts
    ntu, adaptive = setup.benchmark_counts[len(counts)]
    if outlook and belief:
        adaptive = next_count(outlook.model, belief, counts[:, 1], setup.adaptive_size)
    return np.vstack([counts, [ntu, adaptive]])


def _error(precision: Floats) -> float | None:
    cumulative = information(precision, "cumulative")
    return standard_error_at(cumulative) if cumulative > 0 else None
