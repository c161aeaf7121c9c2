"""The answer to a table. It compares the values that stood before it with those that stand now."""

from dataclasses import dataclass

import numpy as np

from app.experiments.writes.tables.reading import Table
from app.experiments.writes.transaction import Change
from app.experiments.writes.values import is_news, same
from app.method.arrays import Bools, Floats
from app.store.waiting import Offers
from pgae.schemas.tables import TableAnswer

_MOST_NAMED = 1000


@dataclass(frozen=True)
class Comparison:
    """Each is by period, and the arrays are (series, units)."""

    closed_before: int
    offers: Offers  # the table's, without the values that a correction by hand overrules
    blanks: dict[int, Bools]
    before: dict[int, Floats]
    after: dict[int, Floats]

    def changed(self, period: int) -> Bools:
        return is_news(self.after[period], self.before[period])


def answer(change: Change, table: Table, found: Comparison, *, dry_run: bool) -> TableAnswer:
    progress, offers, before = change.experiment.progress, found.offers, found.before
    ignored = [
        p for p in table.periods if p > progress.closed_periods and not progress.is_measuring
    ]
    counted = [period for period in offers if period not in ignored]
    status = change.status()
    status.warnings += table.warnings
    unstored = table.silences.keys() - (status.held.periods if status.held else ())
    whole = [period for period in counted if progress.is_over(period) and period not in unstored]
    return TableAnswer(
        added=sum(_count(found.changed(p) & np.isnan(before[p])) for p in counted),
        unchanged=sum(_count(same(offers[p].values, before[p])) for p in counted),
        restated=sum(_count(found.changed(p) & ~np.isnan(before[p])) for p in counted),
        overruled=sum(_count(is_news(table.offers[p].values, offers[p].values)) for p in counted),
        blanks=sum(_count(found.blanks[p]) for p in counted if p in found.blanks),
        periods=table.periods,
        closed=list(range(found.closed_before + 1, progress.closed_periods + 1)),
        corrected=[
            period
            for period in counted
            if period <= found.closed_before
            and not np.array_equal(found.after[period], before[period], equal_nan=True)
        ],
        incomplete=sorted({*table.periods} - {*whole, *ignored}),
        held=status.held,
        ignored_units=table.ignored_units[:_MOST_NAMED],
        ignored_periods=ignored,
        dry_run=dry_run,
        read_as=table.read_as,
        status=status,
    )


def _count(cells: Bools) -> int:
    return int(np.count_nonzero(cells))
