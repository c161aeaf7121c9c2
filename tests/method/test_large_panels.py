"""The short cuts that large panels take change no figure that matters."""

import numpy as np
import pytest

from app.method.enrolment.population import Population
from app.method.estimation import regressors
from app.method.fit import amounts
from app.method.scheduler.start import start
from app.method.scheduler.trial import Trial
from app.method.settings import MethodSettings

UNITS, PERIODS = 20_000, 6


@pytest.mark.parametrize("lost", [None, "a period", "the first cohort's last"])
def test_a_sample_and_a_rough_completion_agree_with_the_long_way(monkeypatch, lost):
    rng = np.random.default_rng(0)
    noise = rng.normal(0, 0.05, (UNITS, 8 + PERIODS)).cumsum(axis=1)
    values = rng.lognormal(4, 0.5, (UNITS, 1)) * np.exp(noise)
    settings = MethodSettings(PERIODS, 1e18, horizon=3, relative=True, correlated=True)
    setup, order = start(settings, Population(UNITS, history=values[:, :8]), 0)
    since = setup.treated_from(setup.benchmark_counts)
    sent = values[order, 8:] * (1 + 0.1 * (since[:, None] <= np.arange(1, PERIODS + 1)))
    sent[rng.random(sent.shape) < 0.05] = np.nan
    if lost:
        sent[slice(None) if lost == "a period" else since == 1, -1] = np.nan

    def found():
        fitted = Trial(setup, setup.benchmark_counts, sent).fit.free
        lift = fitted.estimate(fitted.over(range(3))[1], 0.95)
        return fitted.regression.regressors.rank, lift

    rank, quick = found()
    monkeypatch.setattr(amounts, "_LARGE", np.inf)
    monkeypatch.setattr(regressors, "_MANY_GAPS", np.inf)
    exact_rank, exact = found()
    assert rank == exact_rank == PERIODS - bool(lost)
    assert quick.estimate == pytest.approx(exact.estimate, abs=0.01 * exact.standard_error)
    assert quick.standard_error == pytest.approx(exact.standard_error, rel=0.01)
