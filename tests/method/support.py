"""Simulated panels, and experiments in every mode."""

from dataclasses import replace

import numpy as np

from app.method.design.ramp import RampOutlook
from app.method.enrolment.population import Population
from app.method.enrolment.traits import Traits
from app.method.estimation.basis import covariate_basis
from app.method.estimation.treatment import NEVER
from app.method.experiment.decision import decide
from app.method.fit.fit import Fit
from app.method.fit.lags import LagModel
from app.method.fit.specification import Specification
from app.method.panel import Panel
from app.method.scheduler.start import start
from app.method.scheduler.steering import opening_counts
from app.method.scheduler.trial import Trial
from app.method.settings import MethodSettings
from benchmarks.known_effect import with_effect

# Each threshold is one that 40 units of unit noise reach in mid-experiment.
MODES = {
    "paper": {},
    "lags": {"lags": 1, "threshold": 25.0},
    "lags by trace": {"lags": 2, "objective": "trace", "measure": "trace"},
    "strata": {"strata": 2, "covariates": 1},
    "covariates": {"covariates": 2},
    "correlated": {"correlated": True},
    "history": {"history": 6, "strata": "auto"},
    "correlated with history": {"correlated": True, "history": 6},
    "unequal sizes": {"correlated": True, "history": 6, "skew": 2.0, "threshold": 30.0},
    "horizon": {"horizon": 3, "correlated": True, "threshold": 20.0},
    "horizon with all": {
        "horizon": 3,
        "correlated": True,
        "strata": 2,
        "covariates": 1,
        "history": 8,
        "skew": 2.0,
        "delay": 1,
        "gaps": 0.1,
        "threshold": 8.0,
    },
    "delay": {"delay": 2},
    "gaps": {"gaps": 0.1},
    "fixed": {"adaptive": False},
    "all at once": {
        "correlated": True,
        "lags": 1,
        "strata": 2,
        "covariates": 1,
        "history": 6,
        "delay": 1,
        "gaps": 0.1,
        "threshold": 50.0,
    },
}


def panel(rng, units, periods, correlation=0.0):
    """Unit levels, period levels and stationary AR(1) noise with innovations of variance 1."""
    noise = rng.normal(size=(units, periods))
    noise[:, 0] /= np.sqrt(1 - correlation**2)
    for period in range(1, periods):
        noise[:, period] += correlation * noise[:, period - 1]
    return 3 * rng.normal(size=(units, 1)) + 2 * rng.normal(size=periods) + noise


def with_gaps(rng, outcomes, share):
    return np.where(rng.random(outcomes.shape) < share, np.nan, outcomes)


def random_adoption(rng, units, periods):
    """Every adoption time, and never, about equally often."""
    times = np.append(np.arange(1, periods + 1), NEVER)
    return rng.permutation(np.resize(times, units))


def constant_only(units):
    return covariate_basis(np.empty((units, 0)))


def fit_of(outcomes, exposures, history=None, size=None, **specification):
    """With a history it is a lift. Without one, the units' levels are swept out."""
    wanted = (
        Specification(relative=True) if history is not None else Specification(unit_effects="fixed")
    )
    traits = Traits(np.zeros(len(outcomes), int), size=size, history=history)
    return Fit(Panel(outcomes, exposures, traits), replace(wanted, **specification))


def lag_design(trial):
    return LagModel.plain(trial.panel, trial.setup.settings.lags).design()


def population(units, covariates=None, history=None, strata=None):
    covariates, history = (a if a is not None and a.size else None for a in (covariates, history))
    names = () if covariates is None else tuple(f"x{n}" for n in range(covariates.shape[1]))
    return Population(units, covariates, history, strata, names)


def experiment(seed, units=40, scale=1.0, offset=0.0, **options):
    """A started experiment and its untreated outcomes. `options` are a mode's, or settings."""
    rng = np.random.default_rng(seed)
    past, gaps = options.pop("history", 0), options.pop("gaps", 0.0)
    skew = options.pop("skew", 0.0)
    covariates = rng.normal(size=(units, options.pop("covariates", 0)))
    settings = MethodSettings(**{"max_periods": 10, "threshold": 60.0} | options)
    if settings.threshold:
        settings = replace(settings, threshold=settings.threshold / scale**2)
    values = panel(rng, units, past + settings.max_periods, 0.5 * settings.correlated)
    if skew:
        values += 10 * rng.lognormal(0, skew, (units, 1))
    values = with_gaps(rng, values, gaps) * scale + offset
    setup, order = start(settings, population(units, covariates, values[:, :past]), seed)
    return setup, values[order, past:]


def play(setup, untreated, effects=(0.5,)):
    """Every decision up to the stop, and what had been observed by then."""
    counts, decisions = opening_counts(setup), []
    for period in range(1, setup.settings.max_periods + 1):
        treated_from = setup.treated_from(counts)
        outcomes = with_effect(untreated[:, :period], treated_from, np.array(effects))
        decisions.append(decide(Trial(setup, counts, outcomes)))
        if decisions[-1].stop_reason:
            break
        counts = decisions[-1].counts
    return decisions, Trial(setup, counts, outcomes)


def on_benchmark(setup, untreated, effects=(0.5,)):
    """What is observed if every set keeps to the benchmark."""
    counts = setup.benchmark_counts[: untreated.shape[1]]
    outcomes = with_effect(untreated, setup.treated_from(counts), np.array(effects))
    return Trial(setup, counts, outcomes)


def warnings_of(result):
    """The messages of a decision's or a conclusion's warnings, by code."""
    return {warning.code: warning.message for warning in result.warnings}


def ramp_reach(released, stops, following):
    """The closed form's best information at each stop, with the part that no choice changes."""
    past = 2 * released[:, None] - (2 * np.arange(1, len(released) + 1)[:, None] - 1) / stops
    lost = len(released) * past.var(axis=0) if len(released) else 0
    shortfall = RampOutlook(released, stops).shortfall(np.array([following]))[0]
    return (stops - 1 / stops) / 3 - lost - shortfall
