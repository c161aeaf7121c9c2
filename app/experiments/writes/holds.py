"""A hold keeps doubtful values apart, so that no period closes on them and nothing is drawn.

It lasts until they are confirmed, or until other values take their place. The later periods that
came with them wait behind them, and go when they go.
"""

import numpy as np

from app.experiments.writes.transaction import Change
from app.experiments.writes.values import is_news
from app.method.arrays import Floats, Ints
from app.schemas.events import DataHeld, HarmDetected, HoldEnded
from app.store import experiments, waiting
from app.store.models import Hold
from app.store.notes import Cached, Notices
from app.store.waiting import Offer, Offers


def keep(change: Change, offers: Offers, hold: Hold | None, ending: str = "replaced") -> None:
    """Keep just these values waiting, under this hold if any. The same again changes nothing."""
    earlier = change.experiment.notices.held
    if waiting.replace(change, offers):
        change.update(Cached(waiting_periods=sorted(offers)))
    if offers:  # Release 0.3.0 would pass them over.
        experiments.require_format(change, 4)
    if hold == earlier:
        return
    change.update(Notices(held=hold))
    if earlier and (hold is None or hold.periods != earlier.periods):
        change.log(HoldEnded(how=ending), earlier.periods[0])
    if hold:
        change.log(DataHeld(periods=hold.periods, why=hold.reason), hold.periods[0])
        known = {(each.metric, each.period) for each in (earlier.breaches if earlier else ())}
        for breach in hold.breaches:
            if (breach.metric, breach.period) not in known:
                change.log(HarmDetected(breach=breach.model_dump()), breach.period)


def drop(change: Change, ending: str = "replaced") -> None:
    keep(change, {}, None, ending)


def held_period(change: Change) -> int | None:
    """The open period, if the hold is on it and not on a restatement."""
    hold = change.experiment.notices.held
    return hold.periods[0] if hold and not hold.is_restatement else None


def replaces(held: Offer, positions: Ints | slice, given: Floats) -> bool:
    """Whether these values differ from any held one. Then none of the others is trusted either."""
    old = held.values[:, positions]
    return bool((is_news(given, old) & ~np.isnan(old)).any())
