"""Ways to judge how precise the estimate is now, and how precise it will become."""

from app.method.adaptive.noise_models.base import NoiseModel, Outlook, Reading
from app.method.adaptive.noise_models.correlated import CorrelatedNoise
from app.method.adaptive.noise_models.independent import IndependentNoise
from app.method.observed import Observed

__all__ = ["NoiseModel", "Outlook", "Reading", "noise_model"]


def noise_model(observed: Observed) -> NoiseModel:
    correlated = observed.setup.settings.correlated
    return CorrelatedNoise(observed) if correlated else IndependentNoise(observed)
