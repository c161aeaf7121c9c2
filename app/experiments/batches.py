"""A batch of outcomes, and what it says beside its values: when it is from, and who was treated."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from app.definition.timeline import Timeline
from app.errors import InvalidRequest, LaunchConflict
from app.experiments import launched, stored
from app.experiments.change import Change
from app.files.column import Column
from app.files.periods import readings_of
from app.method.arrays import Floats, Ints
from app.method.estimation.treatment import NEVER
from app.store import launches
from pgae.quoting import listed


@dataclass(frozen=True)
class Batch:
    ids: list[str]
    columns: Mapping[str | None, Floats]  # by metric, with None for `value`; NaN is not reported
    treated: Floats | None = None  # 1, 0, or NaN where it does not say
    from_file: bool = False  # then an id may be padded, or guarded against spreadsheets
    dates: Sequence[Column] = ()
    date_order: str | None = None


def refuse_other_dates(batch: Batch, timeline: Timeline, period: int) -> None:
    for column in batch.dates:
        for cell in filter(str.strip, column.distinct()):
            labels = [label for label in readings_of(cell, batch.date_order) if label]
            if timeline.seconds:  # A lone timestamp at midnight is labelled as its day.
                labels += [
                    f"{label}T00:00" for label in labels if "00:00" in cell and len(label) == 10
                ]
            problems = [_why_not(label, timeline, period) for label in labels or [""]]
            if all(problems):
                raise column.refusal(cell, f"{problems[0]} Nothing was stored.")


def _why_not(label: str, timeline: Timeline, period: int) -> str | None:
    try:
        found = timeline.period_of(label)
    except InvalidRequest as problem:
        return str(problem)
    if found == period:
        return None
    return (
        f"is in period {found}, but the file was sent for period {period}, which starts on "
        f"{timeline.label(period)}."
    )


def note_date(change: Change, batch: Batch, period: int) -> None:
    """Without a calendar, all that can be checked is that the files' dates advance."""
    known = change.experiment.notes.file_dates
    # A column whose dates differ between units is about something else.
    cells = [column.cells[0] for column in batch.dates if len(column.distinct()) == 1]
    if cells and period not in known:
        readings = readings_of(cells[-1], batch.date_order)
        if any(readings):
            change.note(file_dates=known | {period: readings})


def record_treated(
    change: Change, period: int, ids: list[str], positions: Ints, treated: Floats
) -> None:
    """A batch may start a unit in the open period, or put that off. It cannot change the past."""
    connection, experiment = change.connection, change.experiment
    assigned = stored.treated_from(connection, experiment)[positions]
    reported = launches.reported(connection, experiment)[positions]
    unreported = reported == launches.UNREPORTED
    known = np.where(unreported, assigned, reported)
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
        launched.record(change, [ids[index] for index in moved], positions[moved], periods, None)
