"""The precision that is left when units do not launch as assigned."""

from dataclasses import dataclass, replace
from functools import cached_property

from app.method.design.objectives import information
from app.method.estimation.estimator import Fit
from app.method.exposure.noise import ReportedNoise
from app.method.panel.observed import Observed
from app.method.panel.precision import NoiseModel, Outlook, Reading


def noise_model(observed: Observed) -> NoiseModel:
    own = observed.setup.analysis.noise(observed)
    return _OfHaving(observed.as_launched, own) if observed.as_launched else own


@dataclass(frozen=True)
class _OfHaving:
    """No more precise than the effect of having the change, which is what a user decides on."""

    launched: Observed
    assigned: NoiseModel

    @property
    def stopping_fit(self) -> Fit | None:
        return self.assigned.stopping_fit

    @cached_property
    def reading(self) -> Reading | None:
        if (kept := self._kept) is None or (own := self.assigned.reading) is None:
            return None
        return replace(own, now=kept * own.now, at_end=lambda: kept * own.at_end())

    def outlook(self) -> Outlook | None:
        if (own := self.assigned.outlook()) is None:
            return None
        return replace(own, information=own.information * (self._kept or self.launched.uptake**2))

    @cached_property
    def _kept(self) -> float | None:
        own, real = self.assigned.reading, ReportedNoise(self.launched).reading
        if own is None or real is None or not (whole := information(own.now, "cumulative")):
            return None
        return min(real.now.item() / whole, 1.0)
