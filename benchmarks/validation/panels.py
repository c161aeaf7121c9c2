"""Untreated panels, and the random blocks that experiments are played on."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from app.errors import Refusal
from app.files import FileOptions, read_panel
from app.method.arrays import Floats
from benchmarks.validation.runner import generator


class UnusableFolder(Exception):
    """The folder has no panel, or a file that cannot be read."""


@dataclass(frozen=True, eq=False)
class Panel:
    name: str
    values: Floats  # (units, periods), complete
    dropped: int = 0  # units with gaps
    denominator: Floats | None = None  # a second metric, from a fourth column

    def at_most(self, units: int) -> int:
        return min(units, len(self.values))

    def block(self, units: int, periods: int, rng: np.random.Generator) -> Floats:
        """Random units in random order, over a random stretch of consecutive periods."""
        first = rng.integers(self.values.shape[1] - periods + 1)
        rows = rng.choice(len(self.values), units, replace=False)
        return self.values[rows, first : first + periods]


def read_folder(folder: Path) -> list[Panel]:
    paths = sorted(path for path in folder.glob("*") if path.suffix.lower() == ".csv")
    if not paths:
        raise UnusableFolder(f"there is no CSV file in {folder}")
    return [_read(path) for path in paths]


def _read(path: Path) -> Panel:
    try:
        data = path.read_bytes()
        second = data.partition(b"\n")[0].decode(errors="replace").strip().split(",")[3:4]
        columns = list(read_panel(data, FileOptions(), metrics=["value", *second]).columns.values())
    except (Refusal, OSError) as error:
        raise UnusableFolder(f"{path.name}: {error}") from error
    complete = ~np.isnan(np.sum(columns, axis=0)).any(axis=1)
    first, *others = (values[complete] for values in columns)
    return Panel(path.stem, first, int((~complete).sum()), *others)


def normal_outcomes(units: int, periods: int, rng: np.random.Generator) -> Floats:
    """The paper's model: unit levels, period levels and noise, all standard normal."""
    levels = rng.normal(size=(units, 1)) + rng.normal(size=periods)
    return levels + rng.normal(size=(units, periods))


@cache
def normal_panel() -> Panel:
    """The reference case, large enough for two blocks to share next to nothing."""
    return Panel("independent normal", normal_outcomes(1000, 500, generator("normal panel")))
