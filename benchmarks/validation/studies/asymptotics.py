"""The paper's simulations: on normal noise, its standardised estimates have variance 1."""

from functools import partial

import numpy as np

from app.method.design.rollouts import best_fractions, rounded_counts
from app.method.enrolment.population import Population
from app.method.estimation.basis import covariate_basis
from app.method.estimation.estimator import regress
from app.method.estimation.noise import noise_of
from app.method.estimation.treatment import adoption_periods, staggered
from app.method.scheduler.sample_split import sample_split
from app.method.scheduler.start import start
from app.method.settings import MethodSettings
from benchmarks.known_effect import replay, with_effect
from benchmarks.validation.bench import Bench
from benchmarks.validation.figures import mean
from benchmarks.validation.panels import normal_outcomes
from benchmarks.validation.runner import generator

_TAU = 1.0
_TAU_UNITS = 500
_SIGMA2_UNITS = 10_000


def study(bench: Bench) -> None:
    cases = (
        ("tau", _tau, _TAU_UNITS, "max_periods", range(5, 36, 5), bench.runs, (0.93, 1.07)),
        ("sigma2", _sigma2, _SIGMA2_UNITS, "periods", range(2, 5), bench.scaled(10), (0.99, 1.01)),
    )
    for name, trial, units, label, lengths, runs, published in cases:
        # The mean square, rather than the variance, so that a bias would show too.
        squares = {
            f"{label} = {length}": mean(bench.runner.repeat(partial(trial, length), runs)[0] ** 2)
            for length in lengths
        }
        bench.report.table(
            f"Standardised {name}: {units:,} units, {runs:,} runs",
            [{"Case": case, "Variance": figure} for case, figure in squares.items()],
        )
        bench.report.near(f"variance of the standardised {name}", squares, *published)


def _tau(max_periods: int, run: int) -> list[float]:
    untreated = normal_outcomes(_TAU_UNITS, max_periods, generator("tau", max_periods, run))
    setup, order = start(MethodSettings(max_periods, _TAU_UNITS), Population(_TAU_UNITS), run)
    observed, _ = replay(setup, untreated[order], np.array([2 * _TAU]))
    tau = sample_split(observed).tau
    assert tau is not None, "normal noise is never flat"
    return [(tau.estimate - _TAU) / tau.standard_error]


def _sigma2(periods: int, run: int) -> list[float]:
    untreated = normal_outcomes(_SIGMA2_UNITS, periods, generator("sigma2", periods, run))
    fractions = best_fractions(periods, MethodSettings(periods, None).paper_model)
    adoption = adoption_periods(rounded_counts(fractions, _SIGMA2_UNITS), _SIGMA2_UNITS)
    outcomes = with_effect(untreated, adoption, np.array([2 * _TAU]))
    treatment = staggered(adoption, 1, periods, 0)
    noise = noise_of(regress(outcomes, treatment, covariate_basis(untreated[:, :0])))
    assert noise is not None, "normal noise is never flat"
    return [(noise.variance - 1) / noise.standard_error]
