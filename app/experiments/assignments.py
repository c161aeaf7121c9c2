"""Who is treated: in a period, unit by unit, and beside the outcomes."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import isnan

import numpy as np

from app.errors import PeriodNotOpen, UnitNotFound, quoted
from app.experiments import stored
from app.experiments.change import require_running
from app.method.enrolment.partition import set_slices
from app.method.estimation.treatment import NEVER
from app.schemas.responses import Assignment, Assignments, Units, UnitState
from app.store import experiments, outcomes, units
from app.store.database import Database
from app.store.units import Membership


@dataclass(frozen=True)
class Decided:
    """A decided period's assignments. They never change, so `version` is known before they load."""

    version: str
    load: Callable[[], Assignments]


def decided(database: Database, key: str, period: int | None, unit: str | None) -> Decided:
    """A period's assignments, or without one the newest decided period's, for one unit or all."""
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        if period is None:
            require_running(experiment)
        number = _decided_period(period, experiment.decided_periods)
        version = f"{experiment.token} {number} {unit!r}"
        if unit is not None:
            member = _only(units.memberships(connection, unit, key), unit)
            one: Assignment = {"unit": unit, "treated": _treated(member, number)}
            return Decided(
                f"{version} {one}", lambda: Assignments(period=number, assignments=[one])
            )
        # A restored backup may decide a period anew, so the counts are part of the version.
        version += str(experiments.counts(connection, experiment)[:number].tolist())

    def load() -> Assignments:
        with database.reading() as connection:
            roster = units.roster(connection, experiment)
            treated = (stored.treated_from(connection, experiment) <= number).tolist()
        rows: list[Assignment] = [
            {"unit": roster.ids[position], "treated": treated[position]}
            for position in roster.alphabetical.tolist()
        ]
        return Assignments.model_construct(period=number, assignments=rows)

    return Decided(version, load)


def memberships(database: Database, unit: str, key: str | None = None) -> list[Membership]:
    """The unit's place in one experiment, which must have it, or in all that do."""
    with database.reading() as connection:
        if key is None:
            return units.memberships(connection, unit)
        experiments.get(connection, key)
        return [_only(units.memberships(connection, unit, key), unit)]


def flag(member: Membership, period: int | None) -> tuple[int, bool]:
    """The period, by default the open one, and its assignment. After the stop, the last stays."""
    if member.stopped:
        period = min(period or member.decided_periods, member.decided_periods)
    period = _decided_period(period or member.closed_periods + 1, member.decided_periods)
    return period, _treated(member, period)


def unit_states(database: Database, key: str) -> Units:
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        roster, strata = (
            units.roster(connection, experiment),
            units.stratum_names(connection, experiment),
        )
        adoption = stored.treated_from(connection, experiment).tolist()
        withdrawn = units.withdrawn(connection, experiment)
    left = dict(zip(withdrawn.positions.tolist(), withdrawn.from_period.tolist(), strict=True))
    sets = set_slices(experiment.unit_count, experiment.adaptive_size)
    partitions = [name for name, part in sets.items() for _ in range(part.start, part.stop)]
    rows: list[UnitState] = [
        {
            "id": roster.ids[position],
            "partition": partitions[position],
            "treated_from": None if adoption[position] == NEVER else adoption[position],
            "stratum": strata[position],
            "withdrawn_from": left.get(position),
        }
        for position in roster.alphabetical.tolist()
    ]
    return Units.model_construct(units=rows)


def panel(database: Database, key: str) -> Iterator[tuple[str, int, bool, float | None]]:
    """Unit, period, treated and value: every cell of the closed periods, then what else came."""
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        roster, adoption = (
            units.roster(connection, experiment),
            stored.treated_from(connection, experiment),
        )
        columns = [
            *outcomes.closed(connection, experiment),
            outcomes.all_pending(connection, experiment),
        ]

    def rows() -> Iterator[tuple[str, int, bool, float | None]]:
        for period, column in enumerate(columns, start=1):
            order = roster.alphabetical
            if period > experiment.closed_periods:
                order = order[~np.isnan(column[order])]
            cells = order.tolist(), (adoption[order] <= period).tolist(), column[order].tolist()
            for position, treated, value in zip(*cells, strict=True):
                yield roster.ids[position], period, treated, None if isnan(value) else value

    return rows()


def _decided_period(period: int | None, newest: int) -> int:
    if period is not None and period > newest:
        raise PeriodNotOpen(
            f"Period {period} has not been decided. The newest that has is {newest}."
        )
    return period or newest


def _only(members: list[Membership], unit: str) -> Membership:
    if not members:
        raise UnitNotFound(f"The experiment has no unit {quoted(unit)}. GET /units lists them.")
    return members[0]


def _treated(member: Membership, period: int) -> bool:
    return member.treated_from is not None and member.treated_from <= period
