"""What a user chooses about an experiment, in the method's terms."""

from dataclasses import dataclass
from typing import Literal

from scipy.special import ndtri

from app.method.design.objectives import Objective
from app.method.design.rollouts import Model


@dataclass(frozen=True)
class MethodSettings:
    max_periods: int  # Tmax
    threshold: float | None  # c; only a fixed design may do without
    measure: Literal["cumulative", "trace"] = "cumulative"  # what the threshold applies to
    min_periods: int = 3  # t0
    ntu_fraction: float = 0.2  # p
    confidence: float = 0.95
    adaptive: bool = True
    lags: int = 0
    objective: Objective = "cumulative"
    strata: int | Literal["auto"] | None = None
    correlated: bool = False
    delay: int = 0

    @property
    def paper_model(self) -> Model:
        return Model(self.lags, self.lags + 1, self.objective)

    @property
    def target_standard_error(self) -> float | None:
        """Of the effect. A threshold on the trace bounds no effect's error if there are lags."""
        if self.threshold is None or (self.measure == "trace" and self.lags):
            return None
        return standard_error_at(self.threshold)


def standard_error_at(precision: float) -> float:
    """The effect's standard error at a given precision of tau."""
    return float(2 / precision**0.5)


def precision_at(standard_error: float) -> float:
    return 4 / standard_error**2


def detectable_multiple(confidence: float, power: float) -> float:
    """How many standard errors an effect must span to be found with this power."""
    return float(ndtri((1 + confidence) / 2) + ndtri(power))
