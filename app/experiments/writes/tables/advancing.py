"""Moving an experiment on: the open period takes what is offered for it, and closes if it can.

The next period is then the open one, and so on. It halts at a period that is not over, lacks units
or looks doubtful. Whatever is left waits for the next table, batch or deadline.
"""

from app.experiments.writes import holds
from app.experiments.writes.close import close, require_open
from app.experiments.writes.tables.open_period import Doubted, take_offer
from app.experiments.writes.tables.terms import Terms
from app.experiments.writes.transaction import Change, changing
from app.method.arrays import Floats
from app.store import pending, waiting
from app.store.database import Database
from app.store.waiting import Offer, Offers
from pgae.schemas.responses import Status

_PAST_THE_DEADLINE = "The time allowed for late values had passed."


def advance(change: Change, offers: Offers, terms: Terms) -> None:
    """`offers` are all that there are for periods which are not closed."""
    later, earlier_hold = dict(offers), change.experiment.notices.held
    is_confirmed = earlier_hold and earlier_hold.periods[0] in terms.confirmed
    ending = "confirmed" if is_confirmed else "replaced"
    while (period := change.experiment.progress.open_period) is not None:
        offer = later.pop(period, None) or Offer.empty(change.experiment)
        taken = take_offer(change, period, offer, terms)
        if isinstance(taken, Doubted):
            kept = fit_to_wait(change, later, terms) | {period: taken.offer}
            holds.keep(change, kept, taken.hold, ending)
            return
        if taken is None:
            break
        if change.experiment.notices.held:
            holds.drop(change, ending)
        reason = _PAST_THE_DEADLINE if change.experiment.awaiting_count else None
        change.note_offered(later)
        close(change, taken, reason)
    holds.keep(change, fit_to_wait(change, later, terms), None, ending)


def fit_to_wait(change: Change, offers: Offers, terms: Terms) -> Offers:
    """Without those that have only a part of their period, and would later pass for all of it."""
    progress = change.experiment.progress
    return {
        period: offer
        for period, offer in offers.items()
        if progress.is_measuring and progress.is_over(period) and period not in terms.suspects
    }


def close_and_go_on(change: Change, values: Floats, reason: str | None = None) -> None:
    """Close the open period unchecked, as a request asks, and then those that waited behind it."""
    holds.drop_held_period(change)
    later = waiting.load(change)
    change.note_offered(later)
    close(change, values, reason)
    if later and not change.experiment.notices.held:  # Behind a held restatement they wait on.
        advance(change, later, Terms())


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
