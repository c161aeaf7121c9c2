"""The bounds of an early stop, and that its cause, interval and p-value agree."""

from dataclasses import replace

import numpy as np
import pytest

from app.method.estimation.sequential import Look, bound
from app.method.experiment.conclusion import conclude
from app.method.experiment.replay import run
from app.method.scheduler.start import start
from app.method.settings import MethodSettings, Metric, precision_at
from tests.method.support import population

# From gsDesign 3.9.0: test.type = 2, alpha halved, sfu = sfPower, sfupar = 2.
PUBLISHED = [
    (0.05, [0.2, 0.4, 0.6, 0.8, 1], [3.0902, 2.7141, 2.4728, 2.2799, 2.114]),
    (0.05, [0.3, 0.65, 0.68, 0.8, 1], [2.8408, 2.3588, 2.4477, 2.3118, 2.1142]),
    (0.1, [0.5, 1], [2.2414, 1.6997]),
    (0.2, [0.1, 0.25, 0.9, 1], [3.0902, 2.5394, 1.419, 1.4106]),
    (
        0.01,
        np.arange(3, 15) / 14,
        np.array(
            [35035, 34752, 33834, 32984, 32218, 31522, 30883, 30292, 29741, 29224, 28735, 28272]
        )
        / 10_000,
    ),
]


def bounds(alpha, fractions):
    looks = []
    for period, fraction in enumerate(fractions):
        spent = alpha * fraction**2
        looks.append(Look(period, fraction, spent, bound(looks, fraction, spent)))
    return [look.bound for look in looks]


@pytest.mark.parametrize(("alpha", "fractions", "expected"), PUBLISHED)
def test_the_bounds_are_those_of_an_outside_package(alpha, fractions, expected):
    assert bounds(alpha, fractions) == pytest.approx(expected, abs=1e-3)


def test_random_walks_cross_the_bounds_as_often_as_is_spent():
    fractions, paths = np.array([0.3, 0.65, 0.68, 0.8, 1]), 400_000
    steps = np.random.default_rng(0).normal(size=(paths, 5)) * np.diff(fractions, prepend=0) ** 0.5
    crossed = np.abs(steps.cumsum(axis=1)) / fractions**0.5 > bounds(0.05, fractions)
    found = np.logical_or.accumulate(crossed, axis=1).mean(axis=0)
    assert found == pytest.approx(0.05 * fractions**2, abs=4 * (0.05 / paths) ** 0.5)


def test_the_cause_the_interval_and_the_p_value_never_contradict_each_other():
    causes = set()
    for seed in range(60):
        rng = np.random.default_rng(seed)
        relative, by_lift, direction = rng.random() < 0.5, rng.random() < 0.5, rng.choice([-1, 1])
        confidence, matters = rng.choice([0.8, 0.95]), rng.uniform(3, 6) / (100 if by_lift else 1)
        settings = MethodSettings(
            8,
            precision_at(matters / 2.8),
            horizon=3,
            relative=relative,
            aims_at_lift=by_lift,
            adaptive=seed % 4 > 0,
        )
        settings = replace(
            settings,
            early_stop=matters,
            confidence=confidence,
            metrics=(Metric(direction=direction),),
        )
        values = rng.normal(100, 10, (24, 1)) + rng.normal(0, 5, (24, 16))
        setup, order = start(settings, population(24, history=values[:, :8]), seed)
        added, later = rng.normal(0, 3), values[order, 8:]
        observed, cause = run(
            setup, lambda t, y=later, a=added: y + a * (t[:, None] <= np.arange(1, 9))
        )
        summary = conclude(observed).summary
        causes.add(cause)
        for found in (summary.effect, summary.lift):
            is_clear = not found.lower <= 0 <= found.upper
            assert is_clear == (found.p_value < 1 - confidence)
            if cause in ("clear_gain", "clear_loss", "too_small"):
                gain = "clear_gain" if direction * found.estimate > 0 else "clear_loss"
                assert cause == (gain if is_clear else "too_small")
    assert causes == {"clear_gain", "clear_loss", "too_small", "precision_reached", "max_periods"}
