"""The terms on which a table is taken: what its sender vouches for, and what is suspect already.

A *silence* is a day in the midst of a table that has no rows at all. Only the user knows whether
everything was shut then, so its period is suspect until the day is confirmed.
"""

from collections.abc import Collection
from dataclasses import dataclass, field, replace

import numpy as np

from app.experiments.writes import holds
from app.experiments.writes.tables import doubts
from app.experiments.writes.tables.reading import Table
from app.experiments.writes.transaction import Change
from app.method.arrays import Bools
from app.store import waiting
from app.store.notes import Facts


@dataclass(frozen=True)
class Terms:
    confirmed: Collection[int] = ()  # the periods whose values are accepted unchecked
    cleared: dict[int, Bools] = field(default_factory=dict)  # by period: cells to leave empty
    suspects: dict[int, doubts.Finding] = field(default_factory=dict)  # held without a check


def settle_silences(change: Change, table: Table, confirmed: Collection[int]) -> Table:
    """The table with only the silences that are still in doubt. None restates a closed period."""
    closed_periods, known = change.experiment.closed_periods, {*change.experiment.facts.shut_days}
    shut = known.union(*(table.silences.get(p, ()) for p in confirmed if p > closed_periods))
    if shut != known:
        change.update(Facts(shut_days=sorted(shut)))
    doubted = {period: days for period, days in table.silences.items() if not {*days} <= shut}
    closed = [period for period in doubted if period <= closed_periods]
    return replace(
        table,
        offers={period: offer for period, offer in table.offers.items() if period not in closed},
        incomplete=[*table.incomplete, *closed],
        silences={period: days for period, days in doubted.items() if period not in closed},
    )


def suspects_in(
    change: Change, table: Table, confirmed: Collection[int]
) -> dict[int, doubts.Finding]:
    """By period: the doubts that the check of the values alone would miss."""
    suspects = {
        period: doubts.in_silence(period, table.offers[period].values, days)
        for period, days in table.silences.items()
    }
    if (period := change.experiment.progress.open_period) is None:
        return suspects
    offer, is_held = table.offers.get(period), holds.held_period(change) == period
    if is_held and period in confirmed:
        return suspects
    if is_held and (hold := change.experiment.notices.held):
        held = waiting.load(change)[period].values
        # A table that says nothing of the held values cannot clear them.
        if offer is None or np.isnan(offer.values + held).all():
            suspects[period] = doubts.as_before(change, hold, held)
    # This must be held before it can be confirmed, or a request that is retried would close two.
    if table.is_undated and offer and (found := doubts.in_undated(change, offer.values)):
        suspects[period] = found
    return suspects
