"""The analysis by exposure, which gives each period since adoption an effect of its own."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from app.method.analysis import Analysis
from app.method.arrays import Floats
from app.method.design.model import Model
from app.method.design.rollouts import best_fractions
from app.method.enrolment.checks import refuse_unidentified
from app.method.enrolment.history import SHORTEST_FOR_NOISE, completed
from app.method.enrolment.setup import EVERYONE, Prior, Setup
from app.method.enrolment.traits import Traits
from app.method.estimation.exposures import free_shapes, settling_shapes
from app.method.estimation.inference import Estimates
from app.method.estimation.period_weights import LARGE_LEVEL, Persistence
from app.method.estimation.regressors import regressors
from app.method.estimation.treatment import Exposures
from app.method.exposure.early import as_reported
from app.method.exposure.noise import ReportedNoise
from app.method.exposure.summary import Headline, denominator_moved, shape_warnings, summarise
from app.method.panel import warnings
from app.method.panel.observed import Observed
from app.method.settings import MethodSettings

_USUAL_REHEARSAL = 8
_USUAL_CORRELATION = 0.5


class ByExposure(Analysis):
    is_the_papers = False

    def with_history(
        self, traits: Traits, given: Floats | None, settings: MethodSettings
    ) -> Traits:
        traits = replace(traits.without_history(), history=given)
        if given is None or settings.relative:
            return traits
        return traits.with_summaries(completed(given), recent=True)

    def model(self, setup: Setup, persistence: Persistence) -> Model:
        settings = setup.settings
        return Model(settings.lags, 1, "cumulative", persistence, horizon=settings.horizon)

    def benchmark(self, setup: Setup, periods: int, released: tuple[float, ...] = ()) -> Floats:
        level = np.inf if setup.traits.history is None else 0.3
        expected = Persistence(_USUAL_CORRELATION if setup.settings.correlated else 0.0, level)
        if setup.prior:
            expected = setup.prior.persistence
        if setup.settings.horizon == periods:
            expected = expected._replace(level=min(expected.level, LARGE_LEVEL))
        return best_fractions(periods, setup.model(expected), released)

    def prepared(self, setup: Setup) -> Setup:
        setup = replace(setup, prior=self._rehearsed_noise(setup))
        setup = replace(setup, benchmark=self.benchmark(setup, setup.settings.max_periods))
        self.check(setup)
        return setup

    def check(self, setup: Setup) -> None:
        if not _is_identified(setup):
            refuse_unidentified(setup)

    def noise(self, observed: Observed) -> ReportedNoise:
        return ReportedNoise(observed)

    def estimates(self, observed: Observed) -> Estimates:
        return as_reported(observed)

    def headline(self, observed: Observed) -> Headline:
        settings, confidence = observed.setup.settings, observed.setup.settings.confidence
        effects = observed.headline_effects
        summary = summarise(observed.free_effects, effects, settings.headline_exposures, confidence)
        if observed.looks:
            summary = replace(summary, **as_reported(observed)._asdict())
        notes = warnings.unsettled_gaps(effects.fit) + denominator_moved(observed.free_effects)
        if summary.effect is None:
            return Headline(summary, None, notes + _why_no_headline(observed))
        if variance := observed.aim():
            notes += warnings.target_missed(variance.value / 4, settings)
        if settings.horizon or settings.picked:
            return Headline(summary, None, notes)
        path = [effects.headline(range(lag, lag + 1))[0] for lag in range(settings.lags + 1)]
        steps = [path[0], *(b and a and b - a for a, b in pairwise(path))]
        by_lag = [each for step in steps if (each := effects.estimate(step, confidence))]
        assumed = effects.estimate(effects.totals(slice(None)).effect, confidence)
        notes += shape_warnings(assumed, summary.so_far, settings.lags)
        return Headline(summary, by_lag if len(by_lag) == len(steps) else None, notes)

    def _rehearsed_noise(self, setup: Setup) -> Prior | None:
        """Analyse the history's end as an experiment with no effect, to see its error."""
        given, settings = setup.traits.history, setup.settings
        if given is None or given.shape[1] < SHORTEST_FOR_NOISE:
            return None
        wanted = max(2 * settings.headline_exposures.stop, _USUAL_REHEARSAL)
        periods = min(given.shape[1] // 2, wanted)
        earlier, later = given[:, :-periods], given[:, -periods:]
        if np.isnan(earlier).all() or np.isnan(later).all() or periods < settings.lags + 2:
            return None
        horizon = settings.horizon and min(settings.horizon, periods - 1)
        settings = replace(
            settings,
            max_periods=periods,
            horizon=horizon,
            max_launches=(),
            max_treated=None,
            balance=False,
        )
        trial = replace(
            setup,
            settings=settings,
            traits=self.with_history(setup.traits, earlier, settings),
            clusters=None,
        )
        below: tuple[Floats, ...] = ()
        if settings.is_ratio:
            if (denominator := setup.history(1)) is None or np.isnan(
                denominator[:, :-periods]
            ).all():
                return None
            trial = replace(trial, other_histories=(denominator[:, :-periods],))
            below = (denominator[:, -periods:],)
        counts = trial.counts_of(self.benchmark(trial, periods))
        found = ReportedNoise(Observed(trial, counts, later, below)).noise()
        return Prior(found[0].variance, found[1]) if found else None


BY_EXPOSURE = ByExposure()


def _is_identified(setup: Setup) -> bool:
    settings, periods = setup.settings, setup.settings.max_periods
    shapes = settling_shapes(periods, settings.lags)
    if settings.horizon:
        shapes = free_shapes(periods, settings.horizon)
    treatment = Exposures.since(setup.treated_from(setup.benchmark_counts), periods).shaped(shapes)
    basis = setup.basis(EVERYONE, with_history=False)
    design = regressors(treatment, basis, None, Persistence(level=LARGE_LEVEL))
    return design.identifies(shapes[settings.headline_exposures].mean(axis=0))


def _why_no_headline(observed: Observed) -> list[warnings.MethodWarning]:
    horizon, fitted = observed.setup.settings.horizon, observed.headline_effects.fit
    if horizon is None or observed.period > horizon or fitted.flat:
        return warnings.why_no_estimate(fitted if fitted.flat else None)
    message = (
        f"The mean over the first {horizon} treated periods cannot be estimated from the "
        f"{observed.period} that were observed. Read so_far and effect_since_adoption."
    )
    return [warnings.MethodWarning("effect_unidentified", message)]
