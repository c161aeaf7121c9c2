"""The best rollout within limits, a cluster's total, a balanced draw, and alarms after a replan."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from app.method.design.limits import Limits
from app.method.design.model import Model
from app.method.design.objectives import information
from app.method.design.rollouts import best_fractions, precision_matrix
from app.method.enrolment.clusters import Clusters
from app.method.estimation.period_weights import Persistence
from app.method.scheduler.belief import Belief
from app.method.scheduler.program import next_count
from app.method.scheduler.replanning import replanned
from app.method.scheduler.start import start
from app.method.settings import MethodSettings
from tests.method.support import experiment, on_benchmark, population

MODELS = {
    "the paper's": Model(0, 1, "cumulative"),
    "a lag": Model(1, 2, "cumulative"),
    "average": Model(2, 3, "average"),
    "determinant": Model(1, 2, "determinant"),
    "trace": Model(1, 2, "trace"),
    "correlated": Model(0, 0, "cumulative", Persistence(0.6)),
    "a horizon": Model(0, 1, "cumulative", Persistence(0.5, 0.3), horizon=3),
}
SMALL = [
    Limits(12, (1,), 12),
    Limits(20, (3,), 8),
    Limits(30, (1, 2, 4), 9),
    Limits(14, (2, 0, 3), 7),
]


@pytest.mark.parametrize("limits", SMALL, ids=str)
@pytest.mark.parametrize("name", MODELS)
def test_the_rollout_is_within_a_percent_of_the_best_there_is(name, limits):
    model, periods, units = replace(MODELS[name], limits=limits), 5, limits.units

    def worth(counts):
        return information(precision_matrix(counts / units, model), model.objective)

    every = product(*(range(most + 1) for most in limits.by_period(periods)))
    allowed = [tuple(np.cumsum(each)) for each in every if sum(each) <= limits.treated]
    best = max(worth(np.array(each)) for each in allowed)
    steered, certain = np.empty(0, int), Belief(np.array([periods]), np.ones(1))
    for period in range(1, periods + 1):
        treated = int(steered.max(initial=0))
        room = range(treated, limits.most_after(treated, period) + 1)
        steered = np.append(steered, next_count(model, certain, steered, units, room))
    for counts in (np.rint(units * best_fractions(periods, model)), steered):
        assert tuple(counts) in allowed and worth(counts) >= 0.99 * best


def test_a_unit_that_is_missing_moves_as_the_rest_of_its_cluster():
    history = np.array([[10.0], [30], [60], [5], [95]])
    values = np.array([[11, np.nan], [np.nan, 36], [66, 72], [5, np.nan], [np.nan, 190]])
    totals = Clusters(np.array([3, 2]), (history,)).totals(values)
    np.testing.assert_allclose(totals, [[110, 120], [np.nan, 200]])
    net = Clusters(np.array([2]), (np.array([[-10.0], [30]]),)).totals(np.array([[-7], [np.nan]]))
    assert net.item() == -7 + 33


def test_a_balanced_draw_is_closer_in_its_history_and_treats_a_giant_as_often():
    settings = MethodSettings(8, None, adaptive=False, horizon=3, relative=True, max_treated=10)
    gaps, giant = {False: [], True: []}, {False: 0, True: 0}
    for seed, balance in product(range(40), gaps):
        rng = np.random.default_rng(seed)
        history = rng.lognormal(5, 0.3, (30, 1)) * rng.lognormal(0, 0.1, (30, 3))
        history[0] *= 20
        setup, order = start(
            replace(settings, balance=balance), population(30, history=history), seed
        )
        assert sorted(order) == list(range(30)) and (setup.traits.history == history[order]).all()
        giant[balance] += 0 in order[:10]
        if 0 not in order[:10]:
            gaps[balance].append(history[order[:10]].mean() / history[1:].mean() - 1)
    assert giant[True] == giant[False] > 5
    assert np.std(gaps[True]) < np.std(gaps[False])


def test_replans_spend_only_what_is_left_of_the_alarm_rate():
    setup, untreated = experiment(0, max_periods=5)
    for closed, periods in ((4, 10), (4, 8), (5, 20)):
        observed = on_benchmark(setup, untreated[:, :closed])
        setup = replanned(observed, replace(setup.settings, max_periods=periods))
        shares = [setup.settings.alarm_share(period + 1) for period in range(periods)]
        assert shares[:4] == [0.2] * 4 and sum(shares) == pytest.approx(1) and min(shares) > 0
