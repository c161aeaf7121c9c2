"""The one decision function: from the settings and the panel so far, what happens next."""

from dataclasses import dataclass, replace

import numpy as np

from app.method.adaptive.belief import Belief, stopping_belief
from app.method.adaptive.guardrails import Breach
from app.method.adaptive.launches import noise_model
from app.method.adaptive.program import next_count
from app.method.adaptive.stopping import StopReason, look
from app.method.arrays import Floats, Ints
from app.method.design.limits import Limits
from app.method.design.objectives import information
from app.method.enrolment.partition import dealt
from app.method.enrolment.setup import Setup
from app.method.estimation.sequential import Look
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
    looks: tuple[Look, ...]


@dataclass(frozen=True)
class Decision(Choice):
    """A figure is None until there are enough periods, and noise, to compute it."""

    precision: float | None
    standard_error: float | None  # of the effect, as the rule sees it
    sigma2: float | None
    warnings: list[MethodWarning]


def choose(observed: Observed, noise: NoiseModel) -> Choice:
    """Stop, or decide the next period. A replay needs no more of a decision than this."""
    reason, breaches, looks = look(observed, noise)
    belief, counts = (None, observed.counts) if reason else look_ahead(observed, noise)
    return Choice(reason, belief, counts, breaches, looks)


def decide(observed: Observed) -> Decision:
    """Close the last period: the choice, with the figures and warnings behind it."""
    settings, noise = observed.setup.settings, noise_model(observed)
    choice, reading = choose(observed, noise), noise.reading
    precision = information(reading.now, settings.measure) if reading else None
    notes = panel_warnings(observed, noise)
    if not choice.stop_reason:
        notes += out_of_reach(observed, noise)
    error, sigma2 = (_error(reading.now), reading.sigma2) if reading else (None, None)
    return Decision(
        **vars(choice), precision=precision, standard_error=error, sigma2=sigma2, warnings=notes
    )


def out_of_reach(observed: Observed, noise: NoiseModel) -> list[MethodWarning]:
    settings = observed.setup.settings
    if not (reading := noise.reading) or not settings.threshold:
        return []
    at_end = reading.at_end()
    now, final = (information(each, settings.measure) for each in (reading.now, at_end))
    if max(now, final) >= settings.threshold:
        return []
    return [warnings.target_out_of_reach(observed.setup, final, _error(at_end))]


def panel_warnings(observed: Observed, noise: NoiseModel) -> list[MethodWarning]:
    silent = warnings.silent_sets(observed, {observed.setup.stopping_set: noise.stopping_fit})
    return warnings.on_the_panel(observed) + warnings.no_variation(silent)


def opening_counts(setup: Setup) -> Ints:
    """The periods decided before any outcome: the first, and one more for each of delay."""
    nothing = np.empty((len(setup.of_each_unit(setup.traits.strata)), 0))
    others = (nothing,) * len(setup.other_histories)
    observed = Observed(setup, np.empty((0, 3), dtype=np.int64), nothing, others)
    return look_ahead(observed, noise_model(observed))[1]


def look_ahead(observed: Observed, noise: NoiseModel) -> tuple[Belief | None, Ints]:
    """When it will stop, and the rollout with every period decided that is due."""
    settings = observed.setup.settings
    due = min(observed.period + settings.delay + 1, settings.max_periods)
    while True:
        outlook = noise.outlook() if settings.adaptive else None
        belief, counts = _belief(observed, outlook) if outlook else None, observed.counts
        if len(counts) >= due or len(counts := _extended(observed, outlook, belief)) == due:
            return belief, counts
        observed = replace(observed, counts=counts)
        noise = noise_model(observed)


def _belief(observed: Observed, outlook: Outlook) -> Belief:
    settings = observed.setup.settings
    assert settings.threshold is not None, "an adaptive design has a target"
    first = max(observed.period + 1, settings.min_periods)
    tolerated = outlook.information[first - 1 :] / settings.threshold
    return stopping_belief(outlook.noise, tolerated, first)


def _extended(observed: Observed, outlook: Outlook | None, belief: Belief | None) -> Ints:
    setup, counts = observed.setup, observed.counts
    if setup.limits:
        return np.vstack([counts, _within_limits(observed, setup.limits, outlook, belief)])
    ntu, adaptive, _ = setup.benchmark_counts[len(counts)]
    if outlook and belief:
        adaptive = next_count(outlook.model, belief, counts[:, 1], setup.adaptive_size)
    return np.vstack([counts, [ntu, adaptive, adaptive]])


def _within_limits(
    observed: Observed, limits: Limits, outlook: Outlook | None, belief: Belief | None
) -> Ints:
    """The next period's counts. NTU keeps to the benchmark, and the others share what is left."""
    setup, totals = observed.setup, observed.counts.sum(axis=1)
    ntu, treated = int(observed.counts[:, 0].max(initial=0)), int(totals.max(initial=0))
    planned, most = (
        setup.benchmark_counts[len(totals) :],
        limits.most_after(treated, len(totals) + 1),
    )
    least = min(treated + max(int(planned[0, 0]) - ntu, 0), most)
    ntu += least - treated
    kept_for_ntu = max(int(planned[-1, 0]) - ntu, 0)
    most = max(min(most, limits.treated - kept_for_ntu, ntu + 2 * setup.adaptive_size), least)
    if outlook and belief:
        total = next_count(outlook.model, belief, totals, setup.unit_count, range(least, most + 1))
    else:
        total = min(max(int(planned[0].sum()), least), most)
    return dealt(np.array([total]), np.array([ntu]))


def _error(precision: Floats) -> float | None:
    cumulative = information(precision, "cumulative")
    return standard_error_at(cumulative) if cumulative > 0 else None
