"""Seeded trials, repeated in this process or in several."""

from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from multiprocessing import get_context
from typing import Self
from zlib import crc32

import numpy as np
from threadpoolctl import threadpool_limits

from app.method.arrays import Floats

Trial = Callable[[int], Sequence[float]]  # from a run's number to its measurements

_CHUNKS_PER_WORKER = 4


def generator(*key: object) -> np.random.Generator:
    """Randomness that depends on the key alone, so not on workers, order or other panels."""
    return np.random.default_rng([crc32(str(part).encode()) for part in key])


class Runner(ExitStack):
    def __init__(self, workers: int) -> None:
        super().__init__()
        self._workers = workers
        self._pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> Self:
        self.enter_context(_one_thread())
        if self._workers > 1:
            pool = ProcessPoolExecutor(self._workers, get_context("spawn"), _one_thread)
            self._pool = self.enter_context(pool)
        return self

    def repeat(self, trial: Trial, runs: int) -> Floats:
        """One row per measurement, one column per run."""
        if self._pool is None:
            rows = [trial(run) for run in range(runs)]
        else:
            chunk = -(-runs // (_CHUNKS_PER_WORKER * self._workers))
            rows = list(self._pool.map(trial, range(runs), chunksize=chunk))
        return np.array(rows, dtype=float).T


def _one_thread() -> threadpool_limits:
    """The matrices are tiny, so more BLAS threads would only compete with the workers."""
    return threadpool_limits(1)
