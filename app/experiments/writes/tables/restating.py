"""What a table says of closed periods, and of values that someone has corrected by hand."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from app.experiments.writes.close import reassess
from app.experiments.writes.tables.open_period import BY_A_TABLE, record_offered_launches
from app.experiments.writes.transaction import Change, per_event
from app.experiments.writes.values import (
    changed_outcomes,
    is_news,
    same,
    store_values,
    without_withdrawn,
)
from app.method.arrays import Bools, Floats
from app.schemas.events import ChangedOutcome, Corrected
from app.store import events, units
from app.store.waiting import Offers


def unless_overruled(change: Change, offers: Offers, known: dict[int, Floats]) -> Offers:
    """Without the very values that were corrected by hand, or each pull would bring them back."""
    news = {period: is_news(offer.values, known[period]) for period, offer in offers.items()}
    by_period: dict[int, list[ChangedOutcome]] = defaultdict(list)
    if differing := [period for period in offers if news[period].any()]:
        for period, corrected in events.corrections_by_hand(change, differing):
            by_period[period] += [each for each in corrected.changes if each.old is not None]
    offers, series = dict(offers), change.experiment.settings.series
    for period, changes in by_period.items():
        numbers = np.array([series.number(each.metric, "metric") for each in changes], int)
        positions = change.positions([each.unit for each in changes])
        values, rejected = offers[period].values.copy(), np.array([each.old for each in changes])
        again = same(values[numbers, positions], rejected) & news[period][numbers, positions]
        values[numbers[again], positions[again]] = np.nan
        offers[period] = replace(offers[period], values=values)
    return offers


def restated_values(change: Change, offers: Offers, known: dict[int, Floats]) -> dict[int, Floats]:
    """Of the closed periods that the offers would change: the new values, and NaN for the rest."""
    found, everyone = {}, np.arange(change.experiment.unit_count)
    for period, offer in offers.items():
        if (news := is_news(offer.values, known[period])).any():
            given, first = np.where(news, offer.values, np.nan), news & np.isnan(known[period])
            given = without_withdrawn(
                change, period, units.roster(change).ids, everyone, given, first
            )
            if not np.isnan(given).all():
                found[period] = given
    return found


def restate(
    change: Change,
    offers: Offers,
    restated: dict[int, Floats],
    known: dict[int, Floats],
    cleared: dict[int, Bools],
) -> None:
    """Store the changes to the closed periods as one correction, and reassess once."""
    experiment, ids = change.experiment, units.roster(change).ids
    changes: list[ChangedOutcome] = []
    assessed = []
    for period, offer in sorted(offers.items()):
        record_offered_launches(change, period, offer.treated)
        new = restated.get(period, np.full_like(offer.values, np.nan))
        where = ~np.isnan(new) | cleared.get(period, False)
        store_values(change, period, np.arange(len(ids)), new, where)
        changes += changed_outcomes(change, period, ids, known[period], new, where)
        if where[:, : experiment.drawn_count].any():  # No figure reads the other units.
            assessed.append(period)
    for some in per_event(changes):
        period_of_all = some[0].period if some[0].period == some[-1].period else None
        change.log(Corrected(changes=some, by_table=True), period_of_all, BY_A_TABLE)
    if assessed:
        reassess(change, assessed[0], BY_A_TABLE)
