"""The kind of analysis: the paper's, or the one by exposure. `start` chooses it, once."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from app.method.arrays import Floats
    from app.method.design.model import Model
    from app.method.enrolment.setup import Setup
    from app.method.enrolment.traits import Traits
    from app.method.estimation.inference import Estimates
    from app.method.estimation.period_weights import Persistence
    from app.method.exposure.summary import Headline
    from app.method.panel.observed import Observed
    from app.method.panel.precision import NoiseModel
    from app.method.settings import MethodSettings


class Analysis(ABC):
    is_the_papers: bool

    def of_metric(self, is_ratio: bool) -> Analysis:
        """That of another metric in the same experiment."""
        return self

    @abstractmethod
    def with_history(
        self, traits: Traits, given: Floats | None, settings: MethodSettings
    ) -> Traits:
        """The traits with what it uses of this history, in place of any that they have."""

    @abstractmethod
    def model(self, setup: Setup, persistence: Persistence) -> Model:
        """What the rollout is to be best for."""

    @abstractmethod
    def benchmark(self, setup: Setup, periods: int, released: tuple[float, ...] = ()) -> Floats:
        """The best treated fractions for a length that is known from the start."""

    @abstractmethod
    def prepared(self, setup: Setup) -> Setup:
        """With its benchmark and the noise to expect."""

    @abstractmethod
    def check(self, setup: Setup) -> None:
        """Refuse a benchmark that could give no answer."""

    @abstractmethod
    def noise(self, observed: Observed) -> NoiseModel: ...

    @abstractmethod
    def estimates(self, observed: Observed) -> Estimates:
        """The effect and the lift alone, which is all that a replay needs."""

    @abstractmethod
    def headline(self, observed: Observed) -> Headline:
        """Of a panel that is not empty."""
