"""When units really launched, and where that differs from their assignments."""

import numpy as np
import sqlalchemy as sa

from app.experiments import stored
from app.experiments.change import Change, per_event
from app.method.arrays import Ints
from app.method.estimation.treatment import NEVER
from app.schemas.events import LaunchesRecorded, ReportedLaunch
from app.store import launches, units
from app.store.experiments import ExperimentRow
from pgae.quoting import listed
from pgae.schemas.base import ApiWarning
from pgae.wording import counted

_SHOWN_UNITS = 100


def launched_from(connection: sa.Connection, experiment: ExperimentRow, assigned: Ints) -> Ints:
    """Each position's first period with the change: as reported, or else as assigned."""
    reported = launches.reported(connection, experiment)
    return np.where(reported == launches.UNREPORTED, assigned, reported)


def differing(assigned: Ints, launched: Ints, periods: int) -> Ints:
    """The positions at which the two differ in any of the first `periods`."""
    return np.flatnonzero(np.minimum(assigned, periods + 1) != np.minimum(launched, periods + 1))


def record(
    change: Change, ids: list[str], positions: Ints, periods: Ints, reason: str | None
) -> None:
    launches.put(change.connection, change.experiment, positions, periods)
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
    assigned = stored.treated_from(connection, experiment)
    periods = experiment.closed_periods if experiment.stop_reason else experiment.decided_periods
    strays = differing(assigned, launched_from(connection, experiment, assigned), periods)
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
