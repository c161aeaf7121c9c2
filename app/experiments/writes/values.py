"""The rules for single values, which batches of outcomes, corrections and tables all share."""

from collections.abc import Sequence

import numpy as np

from app.experiments.writes.transaction import Change, per_event
from app.method.arrays import Bools, Floats, Ints
from app.schemas.events import ChangedOutcome, IgnoredOutcome, OutcomesIgnored
from app.store import launches, pending, periods

# A warehouse that adds in another order moves the last digits, and that is no restatement.
_SAME_WITHIN = 1e-9


def same(one: Floats, other: Floats) -> Bools:
    """Where both have a value, and it is the same but for rounding."""
    return np.abs(one - other) <= _SAME_WITHIN * np.maximum(np.abs(one), np.abs(other))


def is_news(given: Floats, stored: Floats) -> Bools:
    """Where a value is given that is not the stored one."""
    return ~np.isnan(given) & ~same(given, stored)


def differ(one: Floats, other: Floats) -> Bools:
    """Where they are not exactly alike. Two gaps are alike."""
    return (one != other) & ~(np.isnan(one) & np.isnan(other))


def stored_values(change: Change, period: int, positions: Ints) -> Floats:
    """(series, positions) of a closed period or the one after, with NaN where nothing is."""
    if period > change.experiment.closed_periods:
        return pending.at(change, positions)
    every = range(len(change.experiment.settings.series))
    return np.array([periods.outcomes(change, n, period)[0][positions] for n in every])


def store_values(change: Change, period: int, positions: Ints, new: Floats, where: Bools) -> None:
    """Write these cells of (series, positions) to a closed period or the one after."""
    for number in np.flatnonzero(where.any(axis=1)).tolist():
        at, values = positions[where[number]], new[number, where[number]]
        if period > change.experiment.closed_periods:
            pending.put(change, number, at, values)
        else:
            periods.put(change, period, number, at, values)


def awaited_count(change: Change, values: Floats) -> int:
    """How many units the open period would await, if it had these values of (series, units)."""
    experiment = change.experiment
    lacking = np.flatnonzero(np.isnan(values[:, : experiment.drawn_count]).any(axis=0))
    gone = launches.withdrawn_by(change, experiment.closed_periods + 1, lacking)
    return int(np.count_nonzero(~gone))


def without_withdrawn(
    change: Change, period: int, ids: Sequence[str], positions: Ints, given: Floats, first: Bools
) -> Floats:
    """A withdrawn unit no longer follows the schedule, so its `first` values are only logged."""
    ignored = first & launches.withdrawn_by(change, period, positions)
    name = change.experiment.settings.series.name
    left_out = [
        IgnoredOutcome(unit=ids[index], value=given[number, index], metric=name(number))
        for number, index in np.argwhere(ignored).tolist()
    ]
    for some in per_event(left_out):
        change.log_once(OutcomesIgnored(outcomes=some), period)
    return np.where(ignored, np.nan, given)


def changed_outcomes(
    change: Change, period: int | None, ids: Sequence[str], old: Floats, new: Floats, where: Bools
) -> list[ChangedOutcome]:
    """These cells of (series, ids), for the log. Those of a table name their period."""
    name = change.experiment.settings.series.name
    return [
        ChangedOutcome(
            unit=ids[index],
            old=_or_none(old[number, index]),
            new=_or_none(new[number, index]),
            metric=name(number),
            period=period,
        )
        for number, index in np.argwhere(where).tolist()
    ]


def _or_none(value: float) -> float | None:
    return None if np.isnan(value) else value
