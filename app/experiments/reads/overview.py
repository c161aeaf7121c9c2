"""What an owner asks of one experiment: who launches when, and how the metrics have moved."""

from dataclasses import dataclass
from itertools import zip_longest

import numpy as np
import sqlalchemy as sa

from app.experiments import stored
from app.experiments.rollout import last_standing, live_period, with_change
from app.files.writing import naturally
from app.method.arrays import Floats, with_nulls
from app.store import experiments, outcomes, units
from app.store.cache import Cache
from app.store.database import Database
from app.store.experiments import ExperimentRow

_NAMED_NEWEST, _NAMED_EARLIER, _NAMED_COHORTS = 60, 20, 12
_NAMED_HOLDERS = 200
SHOWN_HISTORY = 26


@dataclass(frozen=True)
class Cohort:
    period: int
    size: int
    units: list[str]  # some of them


@dataclass(frozen=True)
class Trend:
    """A metric's total over the drawn units that reported, or its ratio of totals."""

    metric: str | None
    first_period: int  # the history's last is 0
    totals: list[float | None]
    incomplete: list[int]  # the periods in which some units did not report


_trends: Cache[list[Trend]] = Cache(10_000, len)


def cohorts(database: Database, key: str) -> list[Cohort]:
    """The units that are first treated in each period that stands, newest first."""
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        assigned = stored.rollout(connection, experiment).assigned_from
        last = last_standing(experiment)
        sizes = np.bincount(np.minimum(assigned, last + 1), minlength=last + 1)
        periods = [period for period in range(last, 0, -1) if sizes[period] or period == last]
        named = {
            period: np.flatnonzero(assigned == period)[: _NAMED_EARLIER if n else _NAMED_NEWEST]
            for n, period in enumerate(periods[:_NAMED_COHORTS])
        }
        wanted = [position for own in named.values() for position in own.tolist()]
        ids = dict(zip(wanted, units.ids_at(connection, experiment, wanted), strict=True))
    return [
        Cohort(period, int(sizes[period]), naturally(ids[each] for each in named.get(period, ())))
        for period in periods
    ]


def holders(database: Database, key: str) -> tuple[Cohort, Cohort]:
    """The units that have the change now, and those that launched in the experiment."""
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        rollout = stored.rollout(connection, experiment)
        had = rollout.has_launched | (rollout.launched_from <= experiment.closed_periods)
        now, launched = (
            Cohort(
                live_period(experiment),
                len(own),
                naturally(units.ids_at(connection, experiment, own[:_NAMED_HOLDERS].tolist())),
            )
            for own in map(np.flatnonzero, (rollout.has_change, had))
        )
    return now, launched


def with_change_after(database: Database, key: str, action: str) -> int:
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        return with_change(experiment, stored.tally(connection, experiment), action)


def history_marks(database: Database, key: str) -> dict[int, str]:
    with database.reading() as connection:
        return experiments.get(connection, key).notes.history_marks


def trends(database: Database, key: str) -> list[Trend]:
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        version = experiment.token, outcomes.version(connection, experiment)
        return _trends.get(version) or _trends.put(version, _of_all(connection, experiment))


def _of_all(connection: sa.Connection, experiment: ExperimentRow) -> list[Trend]:
    setup, series = stored.load_setup(connection, experiment), experiment.settings.series

    def columns(number: int) -> list[Floats]:
        history = setup.units_history(number)
        past = [] if history is None else list(history[:, -SHOWN_HISTORY:].T)
        closed = outcomes.closed(connection, experiment, number)
        return past + [each[: experiment.drawn_count] for each in closed]

    found = []
    for metric, own in zip_longest(series.metrics, series.for_method()):
        if own.per_extra:  # It is an effect, and has no level to plot.
            continue
        parts = [columns(number) for number in own.series]
        length = min(map(len, parts))
        periods = zip(*(part[len(part) - length :] for part in parts), strict=True)
        totals, missing = np.array([_total(*each) for each in periods]).reshape(-1, 2).T
        first = experiment.closed_periods - length + 1
        incomplete = (first + np.flatnonzero(missing)).tolist()
        found.append(Trend(metric.name if metric else None, first, with_nulls(totals), incomplete))
    return found


def _total(top: Floats, bottom: Floats | None = None) -> tuple[float, bool]:
    """And whether any unit is missing."""
    seen = ~np.isnan(top if bottom is None else top + bottom)
    divisor = 1.0 if bottom is None else float(bottom[seen].sum())
    return float(top[seen].sum()) / divisor if seen.any() and divisor else np.nan, not seen.all()
