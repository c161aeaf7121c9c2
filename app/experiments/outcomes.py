"""Recording a batch of outcomes."""

from dataclasses import dataclass

import numpy as np

from app.definition.population import refuse_duplicates
from app.errors import InvalidRequest, OutcomeConflict, PeriodNotOpen, listed, quoted
from app.experiments.change import Change, changing, per_event
from app.experiments.closing import close, require_open
from app.experiments.reads import status_of
from app.files import plain_id
from app.method.arrays import Bools, Floats, Ints
from app.schemas.events import IgnoredOutcome, OutcomesIgnored, OutcomesRecorded
from app.schemas.responses import Status
from app.store import outcomes, pending, units
from app.store.database import Database


@dataclass(frozen=True)
class Batch:
    ids: list[str]
    values: list[float | None]  # None is not reported yet
    from_file: bool = False  # then an id may be padded, or guarded against spreadsheets


def record_outcomes(
    database: Database, key: str, period: int, batch: Batch, actor: str | None
) -> Status:
    """Store what is new, and close the period if that completes it. Repeats change nothing."""
    values = np.array(batch.values, dtype=float)
    with changing(database, key, actor) as change:
        experiment = change.experiment
        if period > experiment.closed_periods + 1:
            require_open(experiment, period)
        ids = _file_ids(change, batch.ids) if batch.from_file else batch.ids
        positions = change.positions(ids)
        if (np.diff(np.sort(positions)) == 0).any():
            refuse_duplicates(ids, "Send one value for each; they are never summed.")
        refuse_negatives(change, ids, values)
        known = stored_values(change, period, positions)
        _refuse_conflicts(ids, values, known, period)

        unseen = np.isnan(known) & ~np.isnan(values)
        ignored = unseen & withdrawn_by(change, period, positions)
        new = np.flatnonzero(unseen & ~ignored)
        if len(new) and period <= experiment.closed_periods:
            raise PeriodNotOpen(
                f"Period {period} was closed without {listed([ids[index] for index in new])}. "
                "Send late values to POST /corrections."
            )
        left_out = [IgnoredOutcome(unit=ids[i], value=values[i]) for i in np.flatnonzero(ignored)]
        for some in per_event(left_out):
            change.log_once(OutcomesIgnored(outcomes=some), period)
        if len(new):
            require_open(experiment, period)
            change.log(OutcomesRecorded(count=len(new)), period)
            if len(new) == experiment.awaiting_count:
                complete = pending.of_everyone(change.connection, experiment)
                complete[positions[new]] = values[new]
                close(change, complete)
            else:
                pending.put(change.connection, experiment, positions[new], values[new])
                change.stop_awaiting([ids[index] for index in new])
        return status_of(change.experiment)


def stored_values(change: Change, period: int, positions: Ints) -> Floats:
    """What is stored for a closed period or the one after, with NaN where nothing is."""
    if period > change.experiment.closed_periods:
        return pending.at(change.connection, change.experiment, positions)
    return outcomes.closed(change.connection, change.experiment, period)[0][positions]


def refuse_negatives(change: Change, ids: list[str], values: Floats) -> None:
    if change.experiment.settings.scale == "relative" and (values < 0).any():
        negative = listed([ids[index] for index in np.flatnonzero(values < 0)])
        raise InvalidRequest(
            f"value: it is negative for {negative}, but this experiment measures a lift, which is "
            "a share of an amount. Send the amount before deductions, or 0, or null if unknown."
        )


def _file_ids(change: Change, cells: list[str]) -> list[str]:
    """Our own export's guard is undone first; otherwise an id as written wins over a tidied one."""
    tidied = [plain_id(cell) for cell in cells]
    if tidied == cells:
        return cells
    exact, plain = (
        units.positions(change.connection, change.experiment, ids) != units.UNKNOWN
        for ids in (cells, tidied)
    )
    return [
        cell if is_exact and not (is_plain and cell.startswith("'")) else tidy
        for cell, tidy, is_exact, is_plain in zip(cells, tidied, exact, plain, strict=True)
    ]


def withdrawn_by(change: Change, period: int, positions: Ints) -> Bools:
    withdrawn = units.withdrawn(change.connection, change.experiment, positions)
    return np.isin(positions, withdrawn.positions[withdrawn.from_period <= period])


def _refuse_conflicts(ids: list[str], values: Floats, known: Floats, period: int) -> None:
    conflicts = np.flatnonzero((values != known) & ~np.isnan(values) & ~np.isnan(known))
    if len(conflicts):
        first = conflicts[0]
        others = f" {len(conflicts) - 1:,} more differ too." if len(conflicts) > 1 else ""
        raise OutcomeConflict(
            f"Unit {quoted(ids[first])} already has {known[first]} for period {period}, not "
            f"{values[first]}.{others} To change a stored value, use POST /corrections."
        )
