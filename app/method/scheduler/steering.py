"""How many units launch next.

The precision model says how the precision would grow. That gives a belief about when the experiment
will stop, and the program finds the count that makes the most of that time.
"""

from dataclasses import replace

import numpy as np

from app.method.arrays import Ints
from app.method.design.limits import Limits
from app.method.scheduler.belief import Belief, stopping_belief
from app.method.scheduler.by_exposure import AsLaunched, ReportedPrecision
from app.method.scheduler.correlated import CorrelatedNoise
from app.method.scheduler.independent import IndependentNoise
from app.method.scheduler.precision import Outlook, PrecisionModel
from app.method.scheduler.program import next_count
from app.method.scheduler.sets import dealt
from app.method.scheduler.setup import Setup
from app.method.scheduler.trial import Trial


def precision_model(trial: Trial) -> PrecisionModel:
    """The one that the settings call for."""
    settings = trial.setup.settings
    model: PrecisionModel = ReportedPrecision(trial, trial.fit)
    if settings.is_the_papers:
        model = CorrelatedNoise(trial) if settings.correlated else IndependentNoise(trial)
    launched = trial.as_launched()
    return AsLaunched(model, ReportedPrecision(trial, launched)) if launched else model


def opening_counts(setup: Setup) -> Ints:
    """The periods decided before any outcome: the first, and one more for each of delay."""
    nothing = np.empty((len(setup.of_each_unit(setup.traits.strata)), 0))
    others = (nothing,) * len(setup.other_histories)
    trial = Trial(setup, np.empty((0, 3), dtype=np.int64), nothing, others)
    return look_ahead(trial, precision_model(trial))[1]


def look_ahead(trial: Trial, model: PrecisionModel) -> tuple[Belief | None, Ints]:
    """When it will stop, and the rollout with every period decided that is due."""
    settings = trial.setup.settings
    due = min(trial.period + settings.delay + 1, settings.max_periods)
    while True:
        outlook = model.outlook() if settings.adaptive else None
        belief, counts = _belief(trial, outlook) if outlook else None, trial.counts
        if len(counts) >= due or len(counts := _extended(trial, outlook, belief)) == due:
            return belief, counts
        trial = replace(trial, counts=counts)
        model = precision_model(trial)


def _belief(trial: Trial, outlook: Outlook) -> Belief:
    settings = trial.setup.settings
    assert settings.threshold is not None, "an adaptive design has a target"
    first = max(trial.period + 1, settings.min_periods)
    tolerated = outlook.information[first - 1 :] / settings.threshold
    return stopping_belief(outlook.noise, tolerated, first)


def _extended(trial: Trial, outlook: Outlook | None, belief: Belief | None) -> Ints:
    setup, counts = trial.setup, trial.counts
    if len(counts) < trial.idle_until:
        return np.vstack([counts, counts[-1]])
    if setup.limits:
        return np.vstack([counts, _within_limits(trial, setup.limits, outlook, belief)])
    ntu, adaptive, _ = setup.benchmark_counts[len(counts)]
    if outlook and belief:
        adaptive = next_count(outlook.model, belief, counts[:, 1], setup.adaptive_size)
    return np.vstack([counts, [ntu, adaptive, adaptive]])


def _within_limits(
    trial: Trial, limits: Limits, outlook: Outlook | None, belief: Belief | None
) -> Ints:
    """The next period's counts. NTU keeps to the benchmark, and the others share what is left."""
    setup, totals = trial.setup, trial.counts.sum(axis=1)
    ntu, treated = int(trial.counts[:, 0].max(initial=0)), int(totals.max(initial=0))
    planned = setup.benchmark_counts[len(totals) :]
    most = limits.most_after(treated, len(totals) + 1)
    least = min(treated + max(int(planned[0, 0]) - ntu, 0), most)
    ntu += least - treated
    kept_for_ntu = max(int(planned[-1, 0]) - ntu, 0)
    most = max(min(most, limits.treated - kept_for_ntu, ntu + 2 * setup.adaptive_size), least)
    if outlook and belief:
        total = next_count(outlook.model, belief, totals, setup.unit_count, range(least, most + 1))
    else:
        total = min(max(int(planned[0].sum()), least), most)
    return dealt(np.array([total]), np.array([ntu]))
