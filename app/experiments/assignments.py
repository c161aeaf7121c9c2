"""Who is treated in a period."""

from collections.abc import Callable
from dataclasses import dataclass

from app.errors import PeriodNotOpen, UnitNotFound, quoted
from app.experiments import stored
from app.experiments.change import require_running
from app.schemas.responses import Assignment, Assignments
from app.store import experiments, units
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
        number = decided_period(period, experiment.decided_periods)
        version = f"{experiment.token} {number} {unit!r}"
        if unit is not None:
            member = only_member(units.memberships(connection, unit, key), unit)
            one: Assignment = {"unit": unit, "treated": is_treated(member, number)}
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


def decided_period(period: int | None, newest: int) -> int:
    if period is not None and period > newest:
        raise PeriodNotOpen(
            f"Period {period} has not been decided. The newest that has is {newest}."
        )
    return period or newest


def only_member(members: list[Membership], unit: str) -> Membership:
    if not members:
        raise UnitNotFound(f"The experiment has no unit {quoted(unit)}. GET /units lists them.")
    return members[0]


def is_treated(member: Membership, period: int) -> bool:
    return member.treated_from is not None and member.treated_from <= period
