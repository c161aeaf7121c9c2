"""With default settings the package is the paper's algorithm, decision for decision."""

import numpy as np
import pytest
from pytest import approx
from scipy.stats import norm

from app.method.experiment.conclusion import conclude
from benchmarks.known_effect import replay
from tests.method import plain
from tests.method.support import experiment, play

ROUNDING = 1e-9

# Recorded from the package, so that a change to the draw or to a decision cannot pass unseen.
RECORDED = [
    (11, 50, 50.0, [1, 2, 4, 10, 13], 0.6365849780, 0.2440522558),
    (12, 20, 30.0, [0, 1, 1, 5, 6], 0.6997893621, 0.3971137731),
    (13, 500, 1200.0, [7, 21, 36, 67, 89, 110, 132, 155, 176], 0.4801076844, 0.0534301766),
]


@pytest.mark.parametrize("history", [0, 6])
@pytest.mark.parametrize(
    ("seed", "units", "max_periods", "threshold", "min_periods"),
    [
        (1, 50, 14, 50.0, 3),
        (2, 50, 14, 120.0, 3),
        (3, 11, 10, 15.0, 3),
        (4, 15, 12, 5.0, 2),
        (5, 37, 7, 1000.0, 3),
        (6, 100, 9, 150.0, 4),
        (7, 24, 3, 10.0, 2),
        (8, 13, 20, 0.001, 2),
    ],
)
def test_every_decision_and_the_result_are_the_plain_algorithms(
    seed, units, max_periods, threshold, min_periods, history
):
    settings = {"max_periods": max_periods, "threshold": threshold, "min_periods": min_periods}
    setup, untreated = experiment(seed, units, history=history, **settings)
    expected = plain.run(untreated, 0.5, threshold, min_periods)
    decisions, observed = play(setup, untreated)

    assert observed.counts.T.tolist() == [expected.ntu_counts, *[expected.atu_counts] * 2]
    assert decisions[-1].stop_reason == ("precision_reached" if expected.reached else "max_periods")
    for period, precision in expected.precisions.items():
        assert decisions[period - 1].precision == approx(precision, rel=ROUNDING)
    for period, belief in expected.beliefs.items():
        found = decisions[period - 1].belief
        chances = np.bincount(found.periods, found.probabilities, max_periods + 1)[period + 1 :]
        assert chances == approx(list(belief.values()), abs=ROUNDING)

    split, law = conclude(observed).sample_split, norm(expected.tau, expected.variance**0.5)
    assert split.tau.estimate == approx(expected.tau, rel=ROUNDING)
    assert split.precision == approx(1 / expected.variance, rel=ROUNDING)
    assert (split.tau.lower, split.tau.upper) == approx(law.interval(0.95), rel=ROUNDING)


def test_without_history_the_effect_is_twice_the_papers_tau():
    conclusion = conclude(play(*experiment(9))[1])
    assert conclusion.effect.estimate == approx(2 * conclusion.sample_split.tau.estimate)


@pytest.mark.parametrize(("seed", "units", "threshold", "counts", "effect", "error"), RECORDED)
def test_a_seeded_run_is_what_it_always_was(seed, units, threshold, counts, effect, error):
    setup, untreated = experiment(seed, units, max_periods=14, threshold=threshold)
    observed, _ = replay(setup, untreated, np.array([0.5]))
    assert observed.counts[:, 1].tolist() == counts
    found = conclude(observed).effect
    assert (found.estimate, found.standard_error) == approx((effect, error), abs=ROUNDING)
