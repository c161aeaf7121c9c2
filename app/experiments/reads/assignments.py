"""Who is treated in a period, as a list or as one unit's flags."""

from collections.abc import Callable
from dataclasses import dataclass

from app.definition.dating import dated
from app.errors import PeriodNotOpen, UnitNotFound
from app.experiments import stored
from app.experiments.reads.status import require_running
from app.experiments.rollout import Rollout, for_all, last_standing, live_period
from app.store import experiments, units
from app.store.database import Database
from app.store.experiments import ExperimentRow
from pgae.quoting import quoted
from pgae.schemas.ofrep import FlagValue
from pgae.schemas.responses import Assignments, CurrentAssignments


def newest(experiment: ExperimentRow) -> int:
    require_running(experiment)
    return experiment.decided_periods


def of_period(name: int | str, experiment: ExperimentRow) -> int:
    period, last = experiment.settings.period_number(name, "period"), experiment.decided_periods
    if period > last:
        raise PeriodNotOpen(f"Period {period} has not been decided. The newest that has is {last}.")
    return period


@dataclass(frozen=True)
class Decided:
    """`version` is known before the assignments load."""

    version: str
    load: Callable[[], Assignments]


def decided(
    database: Database, key: str, which: Callable[[ExperimentRow], int] | None, unit: str | None
) -> Decided:
    """For one unit, or for all. Without `which`, those that apply right now."""
    if unit is not None:
        [own] = memberships(database, unit, key)
        period = which and which(own.experiment)
        one = _answer(own.experiment, period, [unit], own.flags(period).tolist())
        return Decided(f"{own.experiment.token} {one}", lambda: one)
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        period = which and which(experiment)
        heading = _answer(experiment, period, [], [])
        # A restored backup may decide a period anew, so the counts are part of the version.
        counts = experiments.counts(connection, experiment)[: heading.period].tolist()

    def load() -> Assignments:
        with database.reading() as connection:
            still = experiments.get(connection, key)
            if still.token != experiment.token:  # It was deleted, and its key taken again.
                raise experiments.not_found(key)
            roster, rollout = units.roster(connection, still), stored.rollout(connection, still)
        order = roster.alphabetical
        ids = [roster.ids[position] for position in order.tolist()]
        return _answer(still, period, ids, rollout.flags(period)[order].tolist())

    reports = experiment.notes.has_launches and period is None and experiment.updated_at
    stands = counts, experiment.withdrawn_count, reports
    return Decided(f"{experiment.token} {heading} {stands}", load)


def _answer(
    experiment: ExperimentRow, period: int | None, ids: list[str], flags: list[bool]
) -> Assignments:
    made = (Assignments if period else CurrentAssignments).model_construct(
        period=period or live_period(experiment),
        cancelled=period is not None and period > last_standing(experiment),
        decision=experiment.decision and experiment.decision.action,
        assignments=[
            {"unit": unit, "treated": flag} for unit, flag in zip(ids, flags, strict=True)
        ],
    )
    return dated(made, experiment.settings.timeline)


def memberships(database: Database, unit: str, key: str | None = None) -> list[Rollout]:
    """The unit's place in one experiment, which must have it, or in all that do."""
    with database.reading() as connection:
        found = [Rollout(*each) for each in units.memberships(connection, unit, key)]
        if key is not None and not found:
            experiments.get(connection, key)
            raise UnitNotFound(f"The experiment has no unit {quoted(unit)}. GET /units lists them.")
    return found


def flag(own: Rollout, period: int | None) -> FlagValue:
    """Of a decided period. Without one, or past the stop, the current."""
    experiment = own.experiment
    if period and not (experiment.stop_cause and period > experiment.decided_periods):
        period, decision = of_period(period, experiment), None
    else:
        period, decision = None, experiment.decision
    [treated] = own.flags(period).tolist()
    return FlagValue(
        key=experiment.key,
        value=treated,
        variant="treated" if treated else "control",
        reason="STATIC" if decision and for_all(experiment) is not None else "SPLIT",
        metadata={"period": period or live_period(experiment)}
        | ({"decision": decision.action} if decision else {}),
    )
