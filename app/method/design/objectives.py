"""Ways to sum up a precision matrix G in one number. Without lags they all equal G itself."""

from typing import Literal

import numpy as np

from app.method.arrays import Floats

Objective = Literal["trace", "cumulative", "average", "determinant"]


def information(matrix: Floats, objective: Objective) -> float:
    """The objective as a precision: concave in G, proportional to it, and better when larger."""
    if len(matrix) == 1:
        return max(matrix.item(), 0.0)
    if objective == "trace":
        return max(float(np.trace(matrix)), 0.0)
    values, vectors = np.linalg.eigh(matrix)
    if values[0] <= 1e-11 * abs(values[-1]):
        return 0.0
    if objective == "cumulative":
        return 1 / float((vectors.sum(axis=0) ** 2 / values).sum())
    if objective == "average":
        return 1 / float((1 / values).sum())
    return float(np.exp(np.log(values).mean()))
