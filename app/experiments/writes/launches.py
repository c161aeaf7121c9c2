"""Launches: those that a decision assigns, and those that really took place."""

from dataclasses import replace

import numpy as np

from app.errors import LaunchConflict
from app.experiments import stored
from app.experiments.rollout import Rollout, differing, last_begun, last_standing
from app.experiments.writes.transaction import Change, per_event
from app.method.arrays import Floats, Ints
from app.method.estimation.treatment import NEVER
from app.schemas.events import Cancelled, LaunchesRecorded, ReportedLaunch
from app.store import experiments, units
from pgae.quoting import listed
from pgae.schemas.base import ApiWarning
from pgae.wording import counted

_SHOWN_UNITS = 100


def release(change: Change, counts: Ints) -> None:
    """Store the periods of `counts` that are newly decided."""
    connection, experiment = change.connection, change.experiment
    new = range(experiment.decided_periods + 1, len(counts) + 1)
    rollout = stored.rollout(connection, replace(experiment, decided_periods=len(counts)), counts)
    assigned = rollout.tally().assigned
    for period in new:
        experiments.add_decided_period(
            connection, experiment, period, counts[period - 1], assigned[period]
        )
    if experiment.settings.timeline and (late := [p for p in new if p < last_begun(experiment)]):
        change.note(late_periods=[*experiment.notes.late_periods, *late])
    review(change, rollout)


def call_off(change: Change) -> None:
    """Cancel the decided periods that had not begun at the stop."""
    if not change.experiment.notes.called_off:
        change.note(called_off=True)
        first, last = last_standing(change.experiment) + 1, change.experiment.decided_periods
        if first <= last:
            change.log(Cancelled(periods=list(range(first, last + 1))))
        review(change)


def report(change: Change, ids: list[str], periods: Ints, reason: str | None) -> bool:
    """Whether it changes who had the change in a closed period."""
    experiment, positions = change.experiment, change.positions(ids)
    before = stored.rollout(change.connection, experiment)
    overlooked = (periods <= last_begun(experiment)) & ~before.has_launched[positions]
    if len(new := np.flatnonzero((before.records.reported[positions] != periods) | overlooked)):
        _record(change, [ids[index] for index in new], positions[new], periods[new], reason)
    return len(differing(before.launched_from[positions], periods, experiment.closed_periods)) > 0


def record_treated(
    change: Change, period: int, ids: list[str], positions: Ints, treated: Floats
) -> None:
    """A batch may start a unit in the open period, or put that off. It cannot change the past."""
    experiment, rollout = change.experiment, stored.rollout(change.connection, change.experiment)
    assigned, known = rollout.assigned_from[positions], rollout.launched_from[positions]
    unreported = rollout.records.reported[positions] == units.UNREPORTED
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
    confirms = (treated == 1) & rollout.unconfirmed(experiment.notes.late_periods)[positions]
    if len(moved := np.flatnonzero(starts | stays_off | (confirms & (assigned == period)))):
        periods = np.where(stays_off[moved], NEVER, period)
        _record(change, [ids[index] for index in moved], positions[moved], periods, None)


def _record(
    change: Change, ids: list[str], positions: Ints, periods: Ints, reason: str | None
) -> None:
    units.put_launches(
        change.connection, change.experiment, positions, periods, last_begun(change.experiment)
    )
    rows = [
        ReportedLaunch(unit=unit, period=None if period == NEVER else period)
        for unit, period in zip(ids, periods.tolist(), strict=True)
    ]
    for some in per_event(rows):
        change.log(LaunchesRecorded(launches=some), change.experiment.open_period, reason)
    change.note(has_launches=True)
    review(change)


def review(change: Change, rollout: Rollout | None = None) -> None:
    """Renew the counts and the warnings, whenever launches or assignments have changed."""
    rollout = rollout or stored.rollout(change.connection, change.experiment)
    experiment, tally = rollout.experiment, rollout.tally()
    notes = {
        "tally": tally,
        "launches_differ": _differ(change, rollout),
        "decided_too_late": _too_late(change, rollout),
    }
    change.update(
        decided_periods=experiment.decided_periods,
        treated_count=tally.assigned[-1],
        notes=change.experiment.notes.model_copy(update=notes),
    )


def _differ(change: Change, rollout: Rollout) -> ApiWarning | None:
    experiment = rollout.experiment
    periods = experiment.closed_periods if experiment.stop_cause else experiment.decided_periods
    if not experiment.notes.has_launches or not len(strays := rollout.strays(periods)):
        return None
    ids = _named(change, strays)
    message = (
        f"{counted(len(strays), 'unit')} did not launch as assigned, such as {listed(ids[:3])}. "
        "That dilutes the effect of being assigned the change. The result's as_launched is the "
        "effect of having it, and the experiment is precise enough only once that is."
    )
    return ApiWarning(code="launches_differ", message=message, units=ids)


def _too_late(change: Change, rollout: Rollout) -> ApiWarning | None:
    late = change.experiment.notes.late_periods
    if not late or not len(unconfirmed := np.flatnonzero(rollout.unconfirmed(late))):
        return None
    periods = np.unique(rollout.assigned_from[unconfirmed]).tolist()
    message = (
        f"The launches of period {', '.join(map(str, periods))} were decided when it was already "
        f"over, so {counted(len(unconfirmed), 'unit')} cannot have launched on time, and the "
        "effect will come out too small. Report when they really launched."
    )
    return ApiWarning(
        code="decided_too_late", message=message, periods=periods, units=_named(change, unconfirmed)
    )


def _named(change: Change, positions: Ints) -> list[str]:
    wanted = positions[:_SHOWN_UNITS].tolist()
    return sorted(units.ids_at(change.connection, change.experiment, wanted))
