"""Moving an experiment on: the open period takes what is offered for it, and closes if it can.

The next period is then the open one, and so on. It halts at a period that is not over, lacks units
or looks doubtful. Whatever is left waits for the next table, batch or deadline.
"""

from dataclasses import dataclass, field, replace

import numpy as np

from app.experiments.writes import holds
from app.experiments.writes.close import close, require_open
from app.experiments.writes.launching import record_treated
from app.experiments.writes.tables import doubts
from app.experiments.writes.transaction import Change, changing, per_event
from app.experiments.writes.values import changed_outcomes, is_news, store_values, without_withdrawn
from app.method.arrays import Bools, Floats
from app.schemas.events import Corrected, OutcomesRecorded
from app.store import launches, pending, units, waiting
from app.store.database import Database
from app.store.models import Hold
from app.store.notes import Facts
from app.store.waiting import Offer, Offers
from pgae.schemas.responses import Status

BY_A_TABLE = "Restated by a table."
_PAST_THE_DEADLINE = "The time allowed by close_after had passed."


@dataclass(frozen=True)
class Terms:
    """On which a table is taken."""

    confirmed: bool = False
    cleared: dict[int, Bools] = field(default_factory=dict)  # by period: cells to leave empty
    suspects: dict[int, doubts.Finding] = field(default_factory=dict)  # known before any check


def advance(change: Change, offers: Offers, terms: Terms) -> None:
    """`offers` are all that there are for periods which are not closed."""
    offers, hold, held = dict(offers), None, None
    ending = "confirmed" if terms.confirmed else "replaced"
    while (period := change.experiment.progress.open_period) is not None:
        offer = offers.pop(period, None) or Offer.empty(change.experiment)
        values, hold, held = _take(change, period, offer, terms)
        is_complete = change.experiment.awaiting_count == 0
        if values is None or hold or not (is_complete or _is_due(change, period, values)):
            break
        if change.experiment.notices.held:
            holds.drop(change, ending)
        later = max(filter(change.experiment.progress.is_over, offers), default=0)
        close(change, values, None if is_complete else _PAST_THE_DEADLINE, over_until=later)
    kept = fit_to_wait(change, offers, terms)
    holds.keep(change, kept | ({period: held} if period and held else {}), hold, ending)


def fit_to_wait(change: Change, offers: Offers, terms: Terms) -> Offers:
    """The others have a part of their period, and would later pass for the whole of it."""
    progress = change.experiment.progress
    return {
        period: offer
        for period, offer in offers.items()
        if progress.is_measuring and progress.is_over(period) and period not in terms.suspects
    }


def close_and_go_on(change: Change, values: Floats, reason: str | None = None) -> None:
    """Close the open period unchecked, as a request asks, and then those that waited behind it."""
    if holds.held_period(change):
        holds.drop(change)
    if change.experiment.notices.held or not (offers := waiting.load(change)):
        close(change, values, reason)
        return
    close(change, values, reason, over_until=max(offers))
    advance(change, offers, Terms())


def close_period(
    database: Database, key: str, name: int | str, reason: str | None, actor: str | None
) -> Status:
    """Close the open period with the awaited units missing. A closed one is left as it is."""
    with changing(database, key, actor) as change:
        period = change.experiment.settings.period_number(name, "period")
        if period > change.experiment.closed_periods:
            require_open(change.experiment, period)
            close_and_go_on(change, pending.of_everyone(change), reason)
        return change.status()


def _take(
    change: Change, period: int, offer: Offer, terms: Terms
) -> tuple[Floats | None, Hold | None, Offer | None]:
    """Store what is sound. Gives the period's values, unless it is not over, and what is held."""
    everyone, old = np.arange(change.experiment.unit_count), pending.of_everyone(change)
    first = np.isnan(old) & ~np.isnan(offer.values)
    given = without_withdrawn(
        change, period, units.roster(change).ids, everyone, offer.values, first
    )
    values = np.where(is_news(given, old), given, old)
    if period in terms.cleared:
        values[terms.cleared[period]] = np.nan
    found = _doubt(change, period, old, values, terms)
    if not change.experiment.progress.is_over(period):
        # A part of a period is rightly low, but last period's file is worth telling about.
        if found and found.doubt.kind == "repeated":
            return None, doubts.hold_of_period(change, found, values, is_over=False), offer
        return None, None, None
    if found is None:
        record_offered_launches(change, period, offer.treated)
        _store(change, period, old, values)
        return values, None, None
    hold = doubts.hold_of_period(change, found, values, is_over=True)
    held = replace(offer, values=np.where(found.units, values, np.nan))
    _store(change, period, old, np.where(found.units, np.nan, values))
    return values, hold, held


def _doubt(
    change: Change, period: int, old: Floats, values: Floats, terms: Terms
) -> doubts.Finding | None:
    if period in terms.suspects:
        return terms.suspects[period]
    news, experiment = is_news(values, old), change.experiment
    if terms.confirmed:
        if news.any() and experiment.progress.is_over(period):
            change.update(Facts(confirmed_period=period))
        return None
    if experiment.facts.confirmed_period == period and np.isnan(old[news]).all():
        return None  # A late unit does not call the others into question again.
    if not (news.any() or _is_due(change, period, values)):
        return None
    return doubts.in_open_period(change, values)


def _is_due(change: Change, period: int, values: Floats) -> bool:
    """Whether `close_after` has passed, and no more than half of the units are missing."""
    experiment = change.experiment
    deadline = experiment.settings.closes_at(period)
    if deadline is None or experiment.now < deadline:
        return False
    return 2 * _awaited(change, period, values) <= change.remaining()


def _awaited(change: Change, period: int, values: Floats) -> int:
    lacking = np.flatnonzero(np.isnan(values[:, : change.experiment.drawn_count]).any(axis=0))
    return int(np.count_nonzero(~launches.withdrawn_by(change, period, lacking)))


def record_offered_launches(change: Change, period: int, treated: Floats) -> None:
    if len(positions := np.flatnonzero(~np.isnan(treated))):
        ids = list(map(units.roster(change).ids.__getitem__, positions.tolist()))
        record_treated(change, period, ids, positions, treated[positions])


def _store(change: Change, period: int, old: Floats, values: Floats) -> None:
    changed = (values != old) & ~(np.isnan(values) & np.isnan(old))
    if not changed.any():
        return
    if first := np.count_nonzero(changed & np.isnan(old)):
        change.log(OutcomesRecorded(count=first), period)
    ids, replaced = units.roster(change).ids, changed & ~np.isnan(old)
    for some in per_event(changed_outcomes(change, period, ids, old, values, replaced)):
        change.log(Corrected(changes=some, by_table=True), period, BY_A_TABLE)
    if awaited := _awaited(change, period, values):  # Otherwise the close stores them.
        store_values(change, period, np.arange(len(ids)), values, changed)
    change.await_afresh(awaited)
