"""Random legal settings over awkward data, and what must hold whatever they are."""

import json
from dataclasses import asdict, replace

import numpy as np

from app.method.experiment.conclusion import conclude
from app.method.scheduler.start import start
from app.method.scheduler.trial import Trial
from app.method.settings import MethodSettings, precision_at
from tests.method.support import panel, play, population, warnings_of, with_gaps


def awkward_values(rng, units, periods):
    values = panel(rng, units, periods, rng.choice([0, 0.9, -0.7]))
    shape = values.shape
    match rng.integers(14):
        case 0:
            values = np.zeros(shape)
        case 1:
            values = rng.normal(size=(units, 1)) + rng.normal(size=periods)
        case 2:
            values = (rng.random(shape) < rng.choice([0.01, 0.1, 0.5])).astype(float)
        case 3:
            values = rng.standard_cauchy(shape) ** 3
        case 4:
            values[rng.random(units) < 0.9] = 0
        case 5:
            values[:, rng.random(periods) < 0.7] = 0
        case 6:
            values = rng.normal(size=(units, 1)) * np.arange(periods)
        case 7:
            values = values[rng.integers(2, size=units)]
        case 8:
            values *= 10.0 ** rng.uniform(-150, 99, (units, 1))
        case 9:
            values = rng.normal(size=(units, 1)) * (-1.0) ** np.arange(periods)
    return values


def awkward_gaps(rng, values):
    units, periods = values.shape
    values = values.copy()
    match rng.integers(10):
        case 0:
            values = with_gaps(rng, values, rng.choice([0.02, 0.3, 0.8, 1.0]))
        case 1:
            values[:, rng.random(periods) < 0.4] = np.nan
        case 2:
            values[slice(*np.sort(rng.integers(units + 1, size=2)))] = np.nan
        case 3:
            values[rng.integers(periods + 2, size=(units, 1)) <= np.arange(periods)] = np.nan
    return values


def random_settings(rng, scale):
    periods = int(rng.choice([2, 3, 4, 5, 7, 10]))
    wild = rng.random() < 0.3
    error = 10.0 ** rng.choice([-100, -50, 50, 100]) if wild else scale * rng.lognormal(-1)
    adaptive = bool(rng.random() < 0.8)
    return MethodSettings(
        max_periods=periods,
        threshold=precision_at(float(np.clip(error, 1e-100, 1e100)))
        if adaptive or rng.random() < 0.5
        else None,
        measure=str(rng.choice(["cumulative", "trace"])),
        min_periods=int(rng.integers(2, min(periods, 4) + 1)),
        ntu_fraction=float(rng.choice([0.2, 0.2, 0.2, 0.3, 0.5, 0.7])),
        confidence=float(rng.choice([0.5, 0.95, 0.999999])),
        adaptive=adaptive,
        lags=int(min(rng.choice([0, 0, 0, 1, 2, 5]), periods - 2)),
        objective=str(rng.choice(["trace", "cumulative", "average", "determinant"])),
        strata=[None, None, None, None, 2, 3, "auto"][rng.integers(7)],
        correlated=bool(rng.random() < 0.5),
        delay=int(min(rng.choice([0, 0, 1, 3]), periods - 1)),
    )


def run_awkward_experiment(seed):
    """Play one, and check every figure. MethodSettings that cannot work raise InvalidRequest."""
    rng = np.random.default_rng(seed)
    scale = 10.0 ** rng.choice([0, 0, 0, 9, -9, 98, -100, -118, -160, -310])
    settings, units = random_settings(rng, scale), int(rng.choice([10, 11, 24, 40, 40, 60]))
    past = int(rng.choice([4, 7] if settings.strata else [0, 0, 0, 1, 2, 4, 7]))
    values = awkward_values(rng, units, past + settings.max_periods)
    values = (values.clip(-1e100, 1e100) + rng.choice([0, 0, 1e9])) * min(scale, 1.0)
    values = (values * max(scale, 1.0)).clip(-1e100, 1e100)
    history = awkward_gaps(rng, values[:, :past])
    if np.isnan(history).all():
        history = values[:, :past]
    covariates = awkward_values(rng, units, 2)[:, : rng.choice([0, 0, 0, 1, 2])]
    strata = np.arange(units) % 2 if settings.strata is None and rng.random() < 0.2 else None
    if units < 24 and rng.random() < 0.9:  # So few units can carry almost nothing.
        settings, covariates, strata = replace(settings, strata=None), covariates[:, :0], None
    setup, order = start(settings, population(units, covariates, history, strata), seed)

    effects = scale * rng.choice([0, 1]) * rng.normal(size=rng.integers(1, 4))
    decisions, observed = play(setup, awkward_gaps(rng, values[order, past:]), effects)
    assert decisions[-1].stop_reason
    assert (np.diff(observed.counts, axis=0, prepend=0) >= 0).all()
    assert (observed.counts[-1] <= [setup.sets["ntu"].stop, *[setup.adaptive_size] * 2]).all()
    for decision in decisions:
        assert_storable(decision)
        # Only chances under 1e-12 are left out.
        assert decision.belief is None or abs(decision.belief.probabilities.sum() - 1) < 1e-9
    by_hand = Trial(setup, observed.counts, observed.reported[:, : rng.integers(observed.period)])
    for conclusion in (conclude(observed), conclude(by_hand)):
        assert_storable(conclusion)
        codes = warnings_of(conclusion).keys()
        if effect := conclusion.effect:
            assert effect.standard_error > 0
            assert effect.lower <= effect.estimate <= effect.upper
            assert 0 <= effect.p_value <= 1
            if target := settings.target_standard_error:
                assert ("target_missed" in codes) == (effect.standard_error > target)
        else:
            assert {"effect_unidentified", "no_variation"} & codes


def assert_storable(result):
    json.dumps(asdict(result), allow_nan=False, default=np.ndarray.tolist)
    words = {word.strip(".,()") for each in result.warnings for word in each.message.split()}
    assert not words & {"nan", "inf"}
