"""Each experiment as a flag that is on for its treated units."""

from app.experiments.assignments import Rule, current, of_period, only_member
from app.store import experiments, units
from app.store.database import Database
from app.store.experiments import ExperimentRow
from app.store.units import Membership


def memberships(database: Database, unit: str, key: str | None = None) -> list[Membership]:
    """The unit's place in one experiment, which must have it, or in all that do."""
    with database.reading() as connection:
        if key is None:
            return units.memberships(connection, unit)
        experiments.get(connection, key)
        return [only_member(units.memberships(connection, unit, key), unit)]


def rule_for(experiment: ExperimentRow, period: int | None) -> Rule:
    """That of a decided period. Without one, or past the stop, the current."""
    if period is None or (experiment.stop_reason and period > experiment.decided_periods):
        return current(experiment)
    return of_period(period, experiment)
