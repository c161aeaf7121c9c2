"""The paper's kind of analysis: one set's noise decides the stop, and another's steers."""

from dataclasses import replace

import numpy as np

from app.method.analysis import Analysis
from app.method.arrays import Floats
from app.method.design.model import Model
from app.method.design.rollouts import best_fractions
from app.method.enrolment import history as past
from app.method.enrolment.checks import identifies_lags, refuse_unidentified
from app.method.enrolment.setup import EVERYONE, Prior, Setup
from app.method.enrolment.traits import Traits
from app.method.estimation.inference import Estimates
from app.method.estimation.noise import noise_of
from app.method.estimation.period_weights import Persistence
from app.method.exposure.analysis import BY_EXPOSURE
from app.method.exposure.summary import Headline
from app.method.panel.observed import Observed
from app.method.panel.precision import NoiseModel
from app.method.paper.correlated import CorrelatedNoise
from app.method.paper.headline import settled_estimates, settled_headline
from app.method.paper.independent import IndependentNoise
from app.method.paper.regression import Regression
from app.method.settings import MethodSettings


class ThePapers(Analysis):
    is_the_papers = True

    def of_metric(self, is_ratio: bool) -> Analysis:
        return BY_EXPOSURE if is_ratio else self

    def with_history(
        self, traits: Traits, given: Floats | None, settings: MethodSettings
    ) -> Traits:
        traits = replace(traits.without_history(), history=given)
        if given is None:
            return traits
        filled = past.completed(given)
        traits = traits.with_summaries(filled, recent=settings.correlated)
        if not settings.correlated:
            return traits
        # The baseline keeps its gaps: it is analysed as an outcome, and a made-up one is noise.
        baseline = None if np.isnan(given[:, -1]).all() else given[:, -1]
        return replace(
            traits, baseline=baseline, noisiness=past.relative_noise(filled, traits.size)
        )

    def model(self, setup: Setup, persistence: Persistence) -> Model:
        settings = setup.settings
        first_period = 0 if setup.traits.baseline is not None else settings.lags + 1
        return Model(settings.lags, first_period, settings.objective, persistence)

    def benchmark(self, setup: Setup, periods: int, released: tuple[float, ...] = ()) -> Floats:
        return best_fractions(periods, setup.paper_model, released)

    def prepared(self, setup: Setup) -> Setup:
        settings, history = setup.settings, setup.traits.history
        setup = replace(setup, benchmark=self.benchmark(setup, settings.max_periods))
        self.check(setup)
        if settings.correlated and settings.adaptive and history is not None:
            return replace(setup, prior=_noise_in_history(setup, past.completed(history)))
        return setup

    def check(self, setup: Setup) -> None:
        if not identifies_lags(setup, setup.settings.lags, setup.benchmark):
            refuse_unidentified(setup)

    def noise(self, observed: Observed) -> NoiseModel:
        correlated = observed.setup.settings.correlated
        return CorrelatedNoise(observed) if correlated else IndependentNoise(observed)

    def estimates(self, observed: Observed) -> Estimates:
        fitted = Regression.adjusted(observed).fit_if_possible(EVERYONE)
        return settled_estimates(fitted, observed.outcomes, observed.setup.settings.confidence)

    def headline(self, observed: Observed) -> Headline:
        return settled_headline(observed)


THE_PAPERS = ThePapers()


def _noise_in_history(setup: Setup, history: Floats) -> Prior | None:
    """Analyse the history's second half as an experiment that treats nobody, to see its noise."""
    if history.shape[1] < past.SHORTEST_FOR_NOISE:
        return None
    earlier, later = np.array_split(history, 2, axis=1)
    if (summary := setup.traits.history_covariates) is not None:
        summary = past.history_covariates(earlier, recent=True)[:, : summary.shape[1]]
    traits = replace(
        setup.traits.without_history(), history_covariates=summary, baseline=earlier[:, -1]
    )
    untreated = replace(setup, settings=replace(setup.settings, lags=0), traits=traits)
    nobody = np.zeros((later.shape[1], 3), dtype=np.int64)
    fitted = Regression.adjusted(Observed(untreated, nobody, later)).fit(EVERYONE)
    noise = noise_of(fitted, weighted=True)
    return Prior(noise.variance, fitted.persistence) if noise else None
