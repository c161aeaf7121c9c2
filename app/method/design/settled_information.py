"""What rollouts tell about an effect that has settled after the lags, for many stops at once."""

import numpy as np

from app.method.arrays import Floats
from app.method.design.model import Model, cohorts_of

_RIDGE = 1e-10
_ROUNDING = 1e-8  # less information than this is none


class SettledInformation:
    """As `HorizonInformation`, under the model's objective."""

    def __init__(self, model: Model, stops: tuple[int, ...]) -> None:
        self.stops, self.periods = np.array(stops), max(stops)
        self._objective = model.objective if model.lags else "trace"
        adoption = np.arange(1, self.periods + 2)
        each = {stop: cohorts_of(model, stop, adoption) for stop in stops}
        self._own = np.array([each[stop].own for stop in stops])  # (stops, cohorts, lags, lags)
        width = max(one.means.shape[2] for one in each.values())
        self._paths = np.zeros((len(stops), model.lags + 1, len(adoption), width))
        for target, stop in zip(self._paths, stops, strict=True):
            target[:, :, : each[stop].means.shape[2]] = each[stop].means
        self.nbytes = self._paths.nbytes + self._own.nbytes

    def at(self, shares: Floats) -> tuple[Floats, Floats]:
        """The information, (stops,), and each cohort's gain, whose average that is."""
        stops, size = self._paths.shape[:2]
        own = self._own.reshape(stops, -1, size * size)
        mean = (shares[:, None, None] @ self._paths)[:, :, 0]
        between = mean @ mean.mT
        slope = self._slope((shares[:, None] @ own).reshape(stops, size, size) - between)
        gains = (own @ slope.reshape(stops, -1, 1))[:, :, 0] + (slope * between).sum((1, 2))[
            :, None
        ]
        gains -= 2 * (self._paths @ (slope @ mean)[..., None]).sum(axis=(1, 3))
        information = (shares * gains).sum(axis=1)
        return information * (information > _ROUNDING), np.maximum(gains, _RIDGE)

    def _slope(self, matrix: Floats) -> Floats:
        """The objective's derivative in G."""
        size = matrix.shape[1]
        if self._objective == "trace":
            return np.ones((len(matrix), 1, 1)) * np.eye(size)
        inverse = np.linalg.inv(matrix + _RIDGE * np.eye(size))
        if self._objective == "determinant":
            return inverse * np.abs(np.linalg.det(inverse))[:, None, None] ** (-1 / size) / size
        if self._objective == "average":
            return inverse @ inverse / np.trace(inverse, axis1=1, axis2=2)[:, None, None] ** 2
        aim = inverse.sum(axis=2, keepdims=True)
        return aim @ aim.mT / aim.sum(axis=1, keepdims=True) ** 2
