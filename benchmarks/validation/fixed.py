"""A finished experiment with lagged effects, on a schedule that was fixed in advance."""

from dataclasses import dataclass

from app.method.arrays import Floats
from app.method.design.rollouts import rounded_counts
from app.method.estimation.basis import covariate_basis
from app.method.estimation.treatment import Treatment, adoption_periods, staggered
from app.method.settings import MethodSettings
from benchmarks.known_effect import with_effect
from benchmarks.validation.experiment import fading_effects

# The paper's comparison of designs, whose optimal design maximises the trace.
SETTINGS = MethodSettings(max_periods=7, threshold=None, adaptive=False, lags=2, objective="trace")
FACTORS = 1


@dataclass(frozen=True)
class Finished:
    inputs: tuple[Floats, Treatment, Floats]  # outcomes, treatment and basis, for any estimator
    taus: Floats

    def squared_error(self, estimates: Floats) -> float:
        """Summed over the lags."""
        return float(((estimates - self.taus) ** 2).sum())


def finished(untreated: Floats, fractions: Floats, basis: Floats | None = None) -> Finished:
    """Units adopt in the order of their rows."""
    units, lags = len(untreated), SETTINGS.lags
    adoption = adoption_periods(rounded_counts(fractions, units), units)
    effects = fading_effects(untreated, lags)
    outcomes = with_effect(untreated, adoption, effects)[:, lags:]
    treatment = staggered(adoption, lags + 1, SETTINGS.max_periods, lags)
    basis = covariate_basis(untreated[:, :0]) if basis is None else basis
    return Finished((outcomes, treatment, basis), effects / 2)
