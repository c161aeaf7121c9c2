"""Seeded trials, repeated in this process or in several."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from zlib import crc32

import numpy as np

from app.method.arrays import Floats
from app.tools.planner.replays import Mapper

Simulation = Callable[[int], Sequence[float]]  # from a run's number to its measurements


def generator(*key: object) -> np.random.Generator:
    """Randomness that depends on the key alone, so not on workers, order or other panels."""
    return np.random.default_rng([crc32(str(part).encode()) for part in key])


@dataclass(frozen=True)
class Runner:
    mapper: Mapper

    def repeat(self, trial: Simulation, runs: int) -> Floats:
        """One row per measurement, one column per run."""
        return np.array(list(self.mapper(trial, range(runs))), dtype=float).T
