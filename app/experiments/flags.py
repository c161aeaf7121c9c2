"""Each experiment as a flag that is on for its treated units."""

from app.experiments.assignments import decided_period, is_treated, only_member
from app.store import experiments, units
from app.store.database import Database
from app.store.units import Membership


def memberships(database: Database, unit: str, key: str | None = None) -> list[Membership]:
    """The unit's place in one experiment, which must have it, or in all that do."""
    with database.reading() as connection:
        if key is None:
            return units.memberships(connection, unit)
        experiments.get(connection, key)
        return [only_member(units.memberships(connection, unit, key), unit)]


def flag(member: Membership, period: int | None) -> tuple[int, bool]:
    """The period, by default the open one, and its assignment. After the stop, the last stays."""
    if member.stopped:
        period = min(period or member.decided_periods, member.decided_periods)
    period = decided_period(period or member.closed_periods + 1, member.decided_periods)
    return period, is_treated(member, period)
