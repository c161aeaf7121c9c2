"""What is known of the units in advance."""

from dataclasses import dataclass, replace

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.enrolment import history as past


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

    def with_summaries(self, filled: Floats, *, recent: bool) -> "Traits":
        """With the covariates that a complete history gives."""
        summary, size = past.select_covariates(past.history_covariates(filled, recent=recent))
        return replace(self, history_covariates=summary, size=size)

    def without_history(self) -> "Traits":
        return Traits(self.strata, self.covariates, members=self.members)

    def reordered(self, order: Ints) -> "Traits":
        known = {name: values for name, values in vars(self).items() if values is not None}
        return Traits(**{name: values[order] for name, values in known.items()})
