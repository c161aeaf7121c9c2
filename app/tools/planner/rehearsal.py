"""One replay of an experiment over a window of history, in each way that it could be run.

No effect is laid on top. A constant one would move each estimate by exactly its size and change no
decision, so an estimate here is its own error, and a significant one is a false alarm.
"""

from dataclasses import dataclass, replace

import numpy as np

from app.method.adaptive.replay import replay
from app.method.arrays import Floats
from app.method.design.rollouts import best_fractions
from app.method.enrolment.setup import EVERYONE, Setup
from app.method.estimation.estimator import Fit, fit
from app.method.estimation.inference import Estimate, robust_inference
from app.method.estimation.treatment import NEVER, staggered
from app.method.observed import Observed
from app.method.settings import MethodSettings
from app.method.start import Population, start

NOISE_OF = {
    "paper": "independent",
    "history": "independent",
    "correlated": "correlated",
    "correlated_with_history": "correlated",
}
WITH_HISTORY = ("history", "correlated_with_history")


@dataclass(frozen=True)
class Run:
    periods: int
    reached: bool | None  # None if it has no rule to stop by
    effect: Estimate | None


class Rehearsal:
    def __init__(
        self,
        settings: MethodSettings,
        history: Floats | None,
        future: Floats,
        seed: int,
        only: str | None = None,
    ) -> None:
        """`only` names the one approach that will be asked for."""
        population = Population(len(future), history=history)
        self._setups: dict[str, Setup] = {}
        for plain, adjusted in (("paper", "history"), ("correlated", "correlated_with_history")):
            if only not in (None, plain, adjusted):
                continue
            chosen = replace(settings, correlated=NOISE_OF[plain] == "correlated")
            setup, order = start(chosen, population, seed)  # The seed alone settles the order.
            self._setups[plain] = replace(setup, traits=setup.traits.without_history(), prior=None)
            if history is not None:
                self._setups[adjusted] = setup
        self._future, self._seed = future[order], seed

    def runs(self) -> dict[str, Run]:
        runs, played = {}, {}
        for name, setup in self._setups.items():
            # Under independent noise, history changes the estimate and no decision.
            if name != "history":
                played[name] = replay(setup, self._future, np.zeros(1))
            observed, stop_reason = played.get(name) or played["paper"]
            reached = stop_reason == "precision_reached"
            effect = _headline(observed if name in played else replace(observed, setup=setup))
            runs[name] = Run(observed.period, reached if setup.settings.adaptive else None, effect)
        runs["fifty_fifty"] = self._fifty_fifty(self._setups["paper"])
        if adjusted := self._setups.get("correlated_with_history"):
            runs["fifty_fifty_with_history"] = self._fifty_fifty(adjusted)
        return runs

    def fixed(self, name: str, periods: int) -> Estimate | None:
        """The estimate from the best rollout for a length that is known from the start."""
        setup = self._setups[name]
        fractions = best_fractions(periods, setup.settings.paper_model)
        counts = replace(setup, benchmark=fractions).benchmark_counts
        return _headline(Observed(setup, counts, self._future[:, :periods]))

    def _fifty_fifty(self, setup: Setup) -> Run:
        """Half are treated throughout, and the groups' means over every period are compared."""
        settled = self._future[:, setup.settings.lags :]
        seen = (~np.isnan(settled)).sum(axis=1)
        means = np.nansum(settled, axis=1) / np.where(seen, seen, np.nan)
        treated = np.random.default_rng(self._seed).permutation(len(means)) % 2 == 0
        # Beside a first period of zeros, the within estimate is the difference in means.
        fitted = fit(
            np.column_stack([np.zeros(len(means)), means]),
            staggered(np.where(treated, 2, NEVER), 1, 2, 0),
            setup.basis(EVERYONE, with_history=True),
        )
        return Run(setup.settings.max_periods, None, _effect(fitted, setup.settings))


def _headline(observed: Observed) -> Estimate | None:
    if not observed.headline.possible:
        return None
    return _effect(observed.headline.fit(EVERYONE)[0], observed.setup.settings)


def _effect(fitted: Fit, settings: MethodSettings) -> Estimate | None:
    inference = robust_inference(fitted)
    if inference is None:
        return None
    return inference.effect(np.ones(len(inference.taus)), settings.confidence)
