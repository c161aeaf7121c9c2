"""The panel: one metric's outcomes, with who had the change and what was known beforehand.

It is plain data, and all that a fit sees. A live experiment, a finished test and one stratum of
either differ only in their panels.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.enrolment.traits import Traits
from app.method.estimation.exposures import Exposures
from app.method.estimation.gaps import Gaps, find_gaps
from app.method.screening.cycles import Closures


@dataclass(frozen=True)
class Panel:
    outcomes: Floats  # (units, periods), with NaN where a value is missing
    exposures: Exposures  # for each cell, how long its unit had had the change
    traits: Traits  # the units' strata, covariates and history
    closures: Closures = field(default_factory=Closures)
    denominator: "Panel | None" = None  # the second series of a ratio or a return

    @classmethod
    def of(cls, parts: Iterable["Panel"]) -> "Panel":
        """From one series, or from a numerator and its denominator."""
        first, *second = parts
        return replace(first, denominator=second[0]) if second else first

    @property
    def parts(self) -> list["Panel"]:
        return [self, self.denominator] if self.denominator else [self]

    @property
    def periods(self) -> int:
        return int(self.outcomes.shape[1])

    @cached_property
    def is_empty(self) -> bool:
        """Whether no cell has a value in every part."""
        return bool(np.logical_or.reduce([np.isnan(part.outcomes) for part in self.parts]).all())

    @cached_property
    def gaps(self) -> Gaps | None:
        return find_gaps(self.outcomes)

    @cached_property
    def treated_from(self) -> Ints:
        """Each unit's first treated period. For a control it is the one after the last."""
        launched = np.logical_or.accumulate(self.exposures.cells("treated"), axis=1)
        return (self.periods + 1 - launched.sum(axis=1))[self.exposures.group]
