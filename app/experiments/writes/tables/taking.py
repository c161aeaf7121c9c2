"""The use case itself: compare a table with what is stored, and take what it changes.

All of it is one transaction. A table that changes nothing writes nothing, so a source may send the
same one every hour.
"""

from dataclasses import replace

import numpy as np

from app.experiments.writes import holds
from app.experiments.writes.tables import doubts, restating
from app.experiments.writes.tables.advancing import Terms, advance, fit_to_wait
from app.experiments.writes.tables.reading import Table, read
from app.experiments.writes.transaction import Change, changing
from app.experiments.writes.values import is_news, same, stored_values
from app.method.arrays import Bools, Floats
from app.store import experiments, pending, waiting
from app.store.database import Database
from app.store.notes import Facts
from app.store.waiting import Offer, Offers
from pgae.schemas.responses import Status
from pgae.schemas.tables import TableAnswer, TableOptions

_MOST_NAMED = 1000


def send_table(
    database: Database, key: str, data: bytes, options: TableOptions, actor: str | None
) -> TableAnswer:
    table = read(database, key, data, options)
    with changing(database, key, actor, dry_run=options.dry_run) as change:
        return take(change, table, options)


def confirm_held(
    database: Database, key: str, actor: str | None, *, dry_run: bool = False
) -> TableAnswer:
    """Accept the values that are held, as sending them again with `confirm` would."""
    with changing(database, key, actor, dry_run=dry_run) as change:
        offers = waiting.load(change) if change.experiment.notices.held else {}
        hold = change.experiment.notices.held
        silences = {hold.periods[0]: hold.days} if hold and hold.days else {}
        table = Table(change.experiment.token, offers, silences=silences)
        return take(change, table, TableOptions(confirm=True, dry_run=dry_run))


def discard_held(database: Database, key: str, actor: str | None) -> Status:
    with changing(database, key, actor) as change:
        if change.experiment.notices.held:
            holds.drop(change, "discarded")
            change.watch_deadline()
        return change.status()


def take(change: Change, table: Table, options: TableOptions) -> TableAnswer:
    before = change.experiment
    if table.token != before.token:  # It was deleted, and its key taken again.
        raise experiments.not_found(before.key)
    table = _with_silences_settled(change, table, confirmed=options.confirm)
    known = _known(change, list(table.offers))
    offers = restating.unless_overruled(change, table.offers, known)
    blanks = {
        period: table.listed & np.isnan(offer.values) & ~np.isnan(known[period])
        for period, offer in table.offers.items()
        if offer.has_values and before.progress.is_over(period)
    }
    _note_periods_over(change, table)
    _accept(change, offers, known, _terms(change, table, options, blanks))

    after = change.experiment
    stands = known if after is before else _known(change, list(offers))
    _remember(change, table, known, stands)
    progress = change.experiment.progress
    ignored = (
        [] if progress.is_measuring else [p for p in table.periods if p > after.closed_periods]
    )
    counted = [period for period in offers if period not in ignored]
    changed = {period: is_news(stands[period], known[period]) for period in counted}
    status = change.status()
    status.warnings += table.warnings
    return TableAnswer(
        added=sum(_count(changed[p] & np.isnan(known[p])) for p in counted),
        unchanged=sum(_count(same(offers[p].values, known[p])) for p in counted),
        restated=sum(_count(changed[p] & ~np.isnan(known[p])) for p in counted),
        overruled=sum(_count(is_news(table.offers[p].values, offers[p].values)) for p in counted),
        blanks=sum(_count(blanks[p]) for p in counted if p in blanks),
        periods=table.periods,
        closed=list(range(before.closed_periods + 1, after.closed_periods + 1)),
        corrected=[
            period
            for period in counted
            if period <= before.closed_periods
            and not np.array_equal(stands[period], known[period], equal_nan=True)
        ],
        incomplete=[
            period
            for period in table.periods
            if period not in ignored and (period not in offers or not progress.is_over(period))
        ],
        held=status.held,
        ignored_units=table.ignored_units[:_MOST_NAMED],
        ignored_periods=ignored,
        dry_run=options.dry_run,
        read_as=table.read_as,
        status=status,
    )


def _accept(change: Change, offers: Offers, known: dict[int, Floats], terms: Terms) -> None:
    progress = change.experiment.progress
    closed = {p: offer for p, offer in offers.items() if p <= progress.closed_periods}
    later = _with_waiting(change, {p: offers[p] for p in offers.keys() - closed}, terms)
    restated = restating.restated_values(change, closed, known)
    if restated and not terms.confirmed:
        later_over = fit_to_wait(change, later, terms)
        would_be = None
        if of_open := later_over.get(progress.closed_periods + 1):
            would_be = of_open.over(_as_offer(change, pending.of_everyone(change))).values
        if hold := doubts.hold_of_restatement(change, restated, would_be):
            apart = {period: _as_offer(change, values) for period, values in restated.items()}
            holds.keep(change, apart | later_over, hold)
            return
    restating.restate(change, closed, restated, known, terms.cleared)
    advance(change, later, terms)


def _as_offer(change: Change, values: Floats) -> Offer:
    return Offer(values, np.full(change.experiment.unit_count, np.nan))


def _with_waiting(change: Change, offers: Offers, terms: Terms) -> Offers:
    """With what earlier tables left waiting, unless this one takes the place of what is held."""
    if not change.experiment.progress.is_measuring:
        return {}
    earlier, hold = waiting.load(change), change.experiment.notices.held
    if hold and (
        hold.is_restatement
        or (
            (new := offers.get(hold.periods[0]))
            and holds.replaces(earlier[hold.periods[0]], slice(None), new.values)
        )
    ):
        return offers
    for period in earlier.keys() & terms.cleared:
        left = np.where(terms.cleared[period], np.nan, earlier[period].values)
        earlier[period] = Offer(left, earlier[period].treated)
    return earlier | {period: offer.over(earlier.get(period)) for period, offer in offers.items()}


def _terms(change: Change, table: Table, options: TableOptions, blanks: dict[int, Bools]) -> Terms:
    suspects = {
        period: doubts.in_silence(period, table.offers[period].values, days)
        for period, days in table.silences.items()
    }
    open_period, hold = change.experiment.progress.open_period, change.experiment.notices.held
    if hold and not hold.is_restatement and not options.confirm:
        held, new = waiting.load(change)[hold.periods[0]], table.offers.get(hold.periods[0])
        # A table that says nothing of the held values cannot clear them.
        if new is None or np.isnan(new.values + held.values).all():
            suspects[hold.periods[0]] = doubts.as_before(change, hold, held.values)
    # Only what is already held can be confirmed, or a request that is retried would close two.
    is_accepted = options.confirm and holds.held_period(change)
    if table.is_undated and open_period and open_period in table.offers and not is_accepted:
        found = doubts.in_undated(change, table.offers[open_period].values)
        suspects |= {open_period: found} if found else {}
    return Terms(options.confirm, blanks if options.clear_blanks else {}, suspects)


def _with_silences_settled(change: Change, table: Table, *, confirmed: bool) -> Table:
    """A day with no rows is doubted until it is confirmed. It never restates a closed period."""
    experiment = change.experiment
    shut = {*experiment.facts.shut_days}
    if confirmed:
        later = (
            days for period, days in table.silences.items() if period > experiment.closed_periods
        )
        if (shut := shut.union(*later)) != {*experiment.facts.shut_days}:
            change.update(Facts(shut_days=sorted(shut)))
    silences = {period: days for period, days in table.silences.items() if not {*days} <= shut}
    closed = [period for period in silences if period <= experiment.closed_periods]
    offers = {period: offer for period, offer in table.offers.items() if period not in closed}
    silences = {period: days for period, days in silences.items() if period in offers}
    return replace(table, offers=offers, incomplete=[*table.incomplete, *closed], silences=silences)


def _known(change: Change, periods: list[int]) -> dict[int, Floats]:
    """What stands for these periods, as (series, units). Held values do not."""
    experiment, later = change.experiment, waiting.load(change)
    everyone, nothing = np.arange(experiment.unit_count), Offer.empty(experiment)
    return {
        period: stored_values(change, period, everyone)
        if period <= experiment.closed_periods + 1
        else later.get(period, nothing).values
        for period in periods
    }


def _note_periods_over(change: Change, table: Table) -> None:
    """Those that the table will not store, and for which nobody may be drawn all the same."""
    experiment, progress = change.experiment, change.experiment.progress
    unstored = table.periods if experiment.stop_cause == "harm" else table.incomplete
    change.note_over(max(filter(progress.is_over, unstored), default=0))


def _remember(
    change: Change, table: Table, known: dict[int, Floats], stands: dict[int, Floats]
) -> None:
    """How its periods were placed, once it has brought something."""
    if not any(is_news(stands[period], known[period]).any() for period in known):
        return
    if table.placing is not None:
        change.update(table.placing)
    if table.date and not {*table.periods} <= (dates := change.experiment.facts.file_dates).keys():
        change.update(Facts(file_dates=dates | {table.periods[0]: [table.date, table.date]}))


def _count(cells: Bools) -> int:
    return int(np.count_nonzero(cells))
