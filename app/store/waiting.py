"""What tables have brought, and no period has accepted yet.

A later period's values wait here for their turn, and doubtful ones until they are replaced or
confirmed. Nothing here reaches a figure, an export or the SQL views.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np
import sqlalchemy as sa

from app.method.arrays import Floats
from app.store.bulk import as_array, read_arrays
from app.store.experiments import ExperimentRow, Handle
from app.store.schema import waiting_outcomes


@dataclass(frozen=True)
class Offer:
    """What is put forward for one period, by position. NaN is no word on that cell."""

    values: Floats  # (series, units)
    treated: Floats  # (units,), with 1 or 0

    @classmethod
    def empty(cls, experiment: ExperimentRow) -> Self:
        cells = np.full((len(experiment.settings.series) + 1, experiment.unit_count), np.nan)
        return cls(cells[1:], cells[0])

    @classmethod
    def of(cls, values: Floats) -> Self:
        return cls(values, np.full(values.shape[1], np.nan))

    @property
    def has_values(self) -> bool:
        return not np.isnan(self.values).all()

    @property
    def has_figures(self) -> bool:
        """More than the blanks or zeros that a sheet has for the periods to come."""
        return bool((np.abs(self.values) > 0).any())

    def over(self, earlier: "Offer | None") -> "Offer":
        """With the earlier one's cells where this has none."""
        if earlier is None:
            return self
        pairs = (self.values, earlier.values), (self.treated, earlier.treated)
        return Offer(*(np.where(np.isnan(new), old, new) for new, old in pairs))

    def equals(self, other: "Offer") -> bool:
        pairs = (self.values, other.values), (self.treated, other.treated)
        return all(np.array_equal(own, theirs, equal_nan=True) for own, theirs in pairs)


Offers = dict[int, Offer]  # by period


def load(handle: Handle) -> Offers:
    experiment, table = handle.experiment, waiting_outcomes.c
    if not (periods := experiment.cached.waiting_periods):
        return {}
    values, treated = (
        list(read_arrays(handle.connection, handle.select(column).order_by(table.period)))
        for column in (table.by_position, table.treated)
    )
    shaped = (each.reshape(-1, experiment.unit_count) for each in values)
    return dict(zip(periods, map(Offer, shaped, treated), strict=True))


def replace(handle: Handle, offers: Offers) -> bool:
    """Keep just these, and say whether that changed anything. The caller notes their periods."""
    stored = load(handle)
    same = {each for each in offers.keys() & stored if offers[each].equals(stored[each])}
    if outdated := stored.keys() - same:
        query = sa.delete(waiting_outcomes).where(waiting_outcomes.c.period.in_(outdated))
        handle.connection.execute(query.filter_by(experiment_id=handle.experiment.id))
    for period in offers.keys() - same:
        values, treated = as_array(offers[period].values.ravel()), as_array(offers[period].treated)
        handle.insert(waiting_outcomes, period=period, by_position=values, treated=treated)
    return not same == stored.keys() == offers.keys()
