"""Launches: those that a decision assigns, and those that really took place."""

import numpy as np

from app.definition.population import refuse_duplicates
from app.errors import LaunchConflict
from app.experiments import stored
from app.experiments.reads.status import status_of
from app.experiments.rollout import differing
from app.experiments.writes.results import revise_result
from app.experiments.writes.transaction import Change, changing, per_event
from app.method.arrays import Floats, Ints
from app.method.estimation.treatment import NEVER
from app.schemas.events import LaunchesRecorded, ReportedLaunch
from app.store import experiments, units
from app.store.database import Database
from pgae.quoting import listed
from pgae.schemas.base import ApiWarning
from pgae.schemas.requests import Launches
from pgae.schemas.responses import Status
from pgae.wording import counted

_SHOWN_UNITS = 100


def release(change: Change, counts: Ints) -> None:
    """Store the periods of `counts` that are newly decided."""
    connection, experiment = change.connection, change.experiment
    rollout = stored.rollout(connection, experiment, counts)
    for period in range(experiment.decided_periods + 1, len(counts) + 1):
        treated = int(rollout.flags(period).sum())
        experiments.add_decided_period(connection, experiment, period, counts[period - 1], treated)
    change.update(decided_periods=len(counts), treated_count=int(rollout.flags(len(counts)).sum()))
    review(change)


def record_launches(database: Database, key: str, request: Launches, actor: str | None) -> Status:
    """After the stop, a launch that changes a closed period revises the result."""
    ids = [str(each["unit"]) for each in request.launches]
    refuse_duplicates(ids, "Give one launch for each.")
    with changing(database, key, actor) as change:
        experiment, positions = change.experiment, change.positions(ids)
        periods = np.array(
            change.period_numbers([row["period"] for row in request.launches], "launches")
        )
        before = stored.rollout(change.connection, experiment)
        if len(new := np.flatnonzero(before.records.launched_from[positions] != periods)):
            names = [ids[index] for index in new]
            _record(change, names, positions[new], periods[new], request.reason)
            moved = differing(before.launched_from[positions], periods, experiment.closed_periods)
            if experiment.stop_cause and len(moved):
                revise_result(change, request.reason)
        return status_of(change.experiment)


def record_treated(
    change: Change, period: int, ids: list[str], positions: Ints, treated: Floats
) -> None:
    """A batch may start a unit in the open period, or put that off. It cannot change the past."""
    experiment, rollout = change.experiment, stored.rollout(change.connection, change.experiment)
    assigned, known = rollout.assigned_from[positions], rollout.launched_from[positions]
    unreported = rollout.records.launched_from[positions] == units.UNREPORTED
    starts, stays_off = (treated == 1) & (known > period), (treated == 0) & (known <= period)
    at_odds = starts | stays_off
    if period == experiment.open_period:
        at_odds = stays_off & ~(unreported & (assigned == period))
    if at_odds.any():
        raise LaunchConflict(
            f"treated: for {listed([ids[index] for index in np.flatnonzero(at_odds)])}, it is at "
            f"odds with the launch that is on record for period {period}. Send the periods in "
            "which they really launched to POST /launches, and then this batch again."
        )
    if len(moved := np.flatnonzero(starts | stays_off)):
        periods = np.where(starts[moved], period, NEVER)
        _record(change, [ids[index] for index in moved], positions[moved], periods, None)


def _record(
    change: Change, ids: list[str], positions: Ints, periods: Ints, reason: str | None
) -> None:
    units.put_launches(change.connection, change.experiment, positions, periods)
    rows = [
        ReportedLaunch(unit=unit, period=None if period == NEVER else period)
        for unit, period in zip(ids, periods.tolist(), strict=True)
    ]
    for some in per_event(rows):
        change.log(LaunchesRecorded(launches=some), change.experiment.open_period, reason)
    change.note(has_launches=True)
    review(change)


def review(change: Change) -> None:
    """Renew the warning, whenever launches or assignments have changed."""
    connection, experiment = change.connection, change.experiment
    if not experiment.notes.has_launches:
        return
    periods = experiment.closed_periods if experiment.stop_cause else experiment.decided_periods
    strays = stored.rollout(connection, experiment).strays(periods)
    warning = None
    if len(strays):
        ids = sorted(units.ids_at(connection, experiment, strays[:_SHOWN_UNITS].tolist()))
        warning = ApiWarning(
            code="launches_differ",
            message=f"{counted(len(strays), 'unit')} did not launch as assigned, such as "
            f"{listed(ids[:3])}. The headline is the effect of being assigned the change, which "
            "such launches dilute. The result's as_launched is the effect of having it.",
            units=ids,
        )
    change.note(launches_differ=warning)
