"""Ways to judge how precise the estimate is now, and how precise it will become."""

from app.method.adaptive.noise_models.base import NoiseModel, Outlook, Reading
from app.method.adaptive.noise_models.correlated import CorrelatedNoise
from app.method.adaptive.noise_models.independent import IndependentNoise
from app.method.adaptive.noise_models.reported import ReportedNoise
from app.method.observed import Observed

__all__ = ["NoiseModel", "Outlook", "Reading", "noise_model"]


def noise_model(observed: Observed) -> NoiseModel:
    settings = observed.setup.settings
    if not settings.classic:
        return ReportedNoise(observed)
    return CorrelatedNoise(observed) if settings.correlated else IndependentNoise(observed)
