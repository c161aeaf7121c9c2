"""What is known of the units in advance, and the adjustments that a fit makes of it."""

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from app.method.arrays import Floats, Ints, has_sizes
from app.method.enrolment.history import completed
from app.method.estimation.basis import Adjustment, by_whole_history, covariate_basis
from app.method.estimation.leverage import effective_units, tilted

EVERYONE = slice(None)
# Fewer would remove more noise, but leave too few degrees to measure the rest by.
_UNITS_PER_COVARIATE = 3


@dataclass(frozen=True)
class Traits:
    """Every array has one row per unit."""

    strata: Ints  # (units,), numbered from 0
    covariates: Floats | None = None  # (units, covariates), standardised
    history_covariates: Floats | None = None  # (units, summaries), the most useful first
    baseline: Floats | None = None  # (units,): the history's last period, analysed as a control
    size: Floats | None = None  # (units,), centred, if the effect is given a slope on it
    noisiness: Floats | None = None  # (units,): noise variance over the average, if very uneven
    history: Floats | None = None  # (units, periods) as given, with its gaps
    members: Ints | None = None  # (units,): how many each stands for, if they are clusters

    def columns(self, units: slice) -> Floats:
        """The strata and the given covariates of these units."""
        strata = self.strata[units]
        columns = (strata[:, None] == np.arange(1, strata.max() + 1)).astype(float)
        return columns if self.covariates is None else np.hstack([columns, self.covariates[units]])

    def basis(self, units: slice = EVERYONE, *, with_history: bool = True) -> Floats:
        """The covariates of these units, with as many from the history as they can carry."""
        history = self.history_covariates if with_history else None
        key = (units.start, units.stop, history is not None)
        if key not in self._bases:
            columns = self.columns(units)
            if self.members is not None:
                columns = np.column_stack([columns, self.members[units]])
            if history is not None:
                room = len(columns) // _UNITS_PER_COVARIATE - columns.shape[1] - 1
                columns = np.hstack([columns, history[units, : max(room, 0)]])
            self._bases[key] = covariate_basis(columns)
        return self._bases[key]

    def adjustment(self, relative: bool) -> Adjustment:
        """What a fit by exposure removes from each period. A lift needs the units' sizes."""
        return self._by_history if relative and self.has_sizes else Adjustment(self.basis())

    @cached_property
    def has_sizes(self) -> bool:
        return has_sizes(self.history)

    @cached_property
    def effective_units(self) -> float:
        """N, less what the covariates and a slope on size are expected to cost the headline."""
        return 1 + effective_units(self.basis(), self.size, self.noisiness)

    @cached_property
    def has_lopsided_covariate(self) -> bool:
        return self.covariates is not None and bool(tilted(self.covariates).any())

    def without_history(self) -> "Traits":
        return Traits(self.strata, self.covariates, members=self.members)

    def reordered(self, order: Ints) -> "Traits":
        known = {each.name: getattr(self, each.name) for each in fields(self)}
        return Traits(**{name: each[order] for name, each in known.items() if each is not None})

    @cached_property
    def _by_history(self) -> Adjustment:
        assert self.history is not None
        return by_whole_history(completed(self.history), self.columns(EVERYONE))

    @cached_property
    def _bases(self) -> dict[tuple[int | None, int | None, bool], Floats]:
        return {}
