"""Amendments put the record right: withdrawals, corrected outcomes and reported launches.

Past decisions stand. If a closed period changes, `close.reassess` judges the data again.
"""

from collections import defaultdict

import numpy as np

from app.definition.population import refuse_duplicates
from app.errors import InvalidRequest, PeriodNotOpen
from app.experiments.reads.status import require_testing
from app.experiments.writes import launching
from app.experiments.writes.close import close, reassess
from app.experiments.writes.outcomes import stored_values
from app.experiments.writes.transaction import Change, changing, per_event
from app.method.arrays import Ints
from app.rollout.launches import NEVER
from app.schemas.events import ChangedOutcome, Corrected, Withdrawn
from app.store import launches, pending, periods
from app.store.database import Database
from app.store.notes import Facts
from pgae.quoting import listed
from pgae.schemas.requests import Correction, Corrections, Launches, Withdrawal
from pgae.schemas.responses import Status

_FEWEST_REMAINING = 3


def withdraw(database: Database, key: str, request: Withdrawal, actor: str | None) -> Status:
    """Stop awaiting these units. They keep their assignment, and their outcomes so far count."""
    ids = [str(unit) for unit in request.units]
    refuse_duplicates(ids)
    with changing(database, key, actor) as change:
        experiment, positions = change.experiment, change.positions(ids)
        leaving = np.flatnonzero(~launches.withdrawn_by(change, NEVER, positions))
        if len(leaving) == 0:
            return change.status()
        require_testing(experiment)
        drawn = leaving[positions[leaving] < experiment.drawn_count]
        if change.remaining() - len(drawn) < _FEWEST_REMAINING:
            raise InvalidRequest(
                f"units: fewer than {_FEWEST_REMAINING} would remain. Use POST /stop instead."
            )
        awaited = drawn[np.isnan(pending.at(change, positions[drawn])).any(axis=0)]
        launches.withdraw(change, positions[leaving])
        for names in per_event([ids[index] for index in leaving]):
            change.log(Withdrawn(units=names), experiment.progress.open_period, request.reason)
        change.update(withdrawn_count=experiment.withdrawn_count + len(leaving))
        launching.review(change)
        change.stop_awaiting([ids[index] for index in awaited])
        if change.experiment.awaiting_count == 0:
            close(change, pending.of_everyone(change))
        return change.status()


def correct(database: Database, key: str, request: Corrections, actor: str | None) -> Status:
    """Change stored outcomes, or fill missing ones. After the stop, that revises the result."""
    with changing(database, key, actor) as change:
        by_period = defaultdict(list)
        series = change.experiment.settings.series
        numbers = change.period_numbers(
            [row["period"] for row in request.corrections], "corrections"
        )
        for each, period in zip(request.corrections, numbers, strict=True):
            by_period[period, series.number(each.get("metric"), "corrections")].append(each)
        changed = [
            period
            for (period, metric), corrections in sorted(by_period.items())
            if _correct_period(change, period, metric, corrections, request.reason)
        ]
        experiment = change.experiment
        if not changed:
            return change.status()
        dates = experiment.facts.file_dates
        change.update(Facts(file_dates={each: dates[each] for each in dates.keys() - changed}))
        if changed[0] <= experiment.closed_periods:
            reassess(change, changed[0], request.reason)
        return change.status()


def record_launches(database: Database, key: str, request: Launches, actor: str | None) -> Status:
    ids = [str(each["unit"]) for each in request.launches]
    refuse_duplicates(ids, "Give one launch for each.")
    with changing(database, key, actor) as change:
        numbers = change.period_numbers([row["period"] for row in request.launches], "launches")
        if launching.report(change, ids, np.array(numbers), request.reason):
            reassess(change, change.experiment.closed_periods, request.reason)
        return change.status()


def _correct_period(
    change: Change, period: int, metric: int, corrections: list[Correction], reason: str
) -> bool:
    experiment = change.experiment
    if period > experiment.closed_periods + 1:
        raise PeriodNotOpen(f"Period {period} has no outcomes yet, so there is none to correct.")
    ids = [str(correction["unit"]) for correction in corrections]
    refuse_duplicates(ids, f"Give one correction for each in period {period}.")
    positions = change.positions(ids)
    new = np.array([correction["value"] for correction in corrections], dtype=float)
    old = stored_values(change, period, positions)[metric]
    differing = np.flatnonzero((old != new) & ~(np.isnan(old) & np.isnan(new)))
    if len(differing) == 0:
        return False
    _refuse_withdrawn(change, period, ids, differing[np.isnan(old[differing])], positions)

    if period <= experiment.closed_periods:
        periods.put(change, period, metric, positions, new)
    elif unfit := [ids[index] for index in differing if np.isnan(old[index] + new[index])]:
        raise InvalidRequest(
            f"corrections: period {period} is not closed, so a correction can only replace a "
            f"stored value by a number, and cannot for {listed(unfit)}. "
            "Send first values as outcomes."
        )
    else:
        pending.put(change, metric, positions[differing], new[differing])
    changes = [
        ChangedOutcome(
            unit=ids[index],
            old=None if np.isnan(old[index]) else old[index],
            new=corrections[index]["value"],
            metric=experiment.settings.series.name(metric),
        )
        for index in differing
    ]
    for some in per_event(changes):
        change.log(Corrected(changes=some), period, reason)
    return True


def _refuse_withdrawn(
    change: Change, period: int, ids: list[str], filling: Ints, positions: Ints
) -> None:
    """A withdrawn unit no longer follows the schedule, so a later value would be mislabelled."""
    gone = filling[launches.withdrawn_by(change, period, positions[filling])]
    if len(gone):
        raise InvalidRequest(
            f"corrections: {listed([ids[index] for index in gone])} had been withdrawn by period "
            f"{period}, and can have no outcome in it. Leave them out."
        )
