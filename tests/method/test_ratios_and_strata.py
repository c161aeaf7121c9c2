"""A ratio's standard error, and the test of whether strata differ, against outside answers."""

import numpy as np
from pytest import approx
from scipy.stats import f_oneway

from app.method.estimation.basis import by_whole_history
from app.method.estimation.effects import Specification
from app.method.estimation.exposures import free_shapes
from app.method.estimation.period_weights import Persistence
from app.method.estimation.ratios import fit_metric
from app.method.estimation.treatment import Exposures
from app.method.results.by_stratum import _welch
from tests.method.support import random_adoption

UNITS, PAST, PERIODS, RUNS = 150, 4, 4, 400


def lift_of_a_rate(rng):
    """Both parts share a noise that is several times the rate's own. The rate rises by 10%."""
    shape = UNITS, PAST + PERIODS
    visits = rng.lognormal(7, 0.4, (UNITS, 1)) * rng.lognormal(0, 0.15, shape)
    orders = 0.2 * visits * rng.lognormal(0, 0.03, shape)
    treated_from = random_adoption(rng, UNITS, PERIODS)
    orders[:, PAST:] *= 1 + 0.1 * (treated_from[:, None] <= np.arange(1, PERIODS + 1))
    parts = [
        (
            each[:, PAST:],
            Specification(
                by_whole_history(each[:, :PAST], np.empty((UNITS, 0))), Persistence(level=1)
            ),
        )
        for each in (orders, visits)
    ]
    effects = fit_metric(parts, Exposures.since(treated_from, PERIODS), free_shapes(PERIODS))
    found = effects.estimate(effects.headline(range(2))[1], 0.95)
    return found.estimate, found.standard_error


def test_a_ratios_standard_error_is_the_spread_of_its_estimates():
    rng = np.random.default_rng(0)
    estimates, errors = np.array([lift_of_a_rate(rng) for _ in range(RUNS)]).T
    assert estimates.mean() == approx(0.1, abs=3 * estimates.std() / RUNS**0.5)
    # Three simulation errors. Parts taken as independent would be several times too wide.
    assert np.sqrt(np.mean(errors**2)) == approx(estimates.std(), rel=3 / (2 * RUNS) ** 0.5)


def test_strata_are_compared_by_welchs_analysis_of_variance():
    rng = np.random.default_rng(0)
    groups = [rng.normal(*each) for each in [(0, 1, 8), (1, 3, 20), (0.5, 0.4, 12), (0, 2, 5)]]
    summaries = [(each.mean(), each.var(ddof=1) / len(each), len(each) - 1) for each in groups]
    assert _welch(summaries) == approx(f_oneway(*groups, equal_var=False).pvalue)
