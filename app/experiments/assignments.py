"""Who is treated in a period."""

from collections.abc import Callable
from dataclasses import dataclass

from app.definition.dating import dated
from app.errors import PeriodNotOpen, UnitNotFound
from app.experiments import stored
from app.experiments.change import require_running
from app.experiments.timing import live_period
from app.method.estimation.treatment import NEVER
from app.store import experiments, units
from app.store.database import Database
from app.store.experiments import ExperimentRow
from app.store.units import Membership
from pgae.quoting import quoted
from pgae.schemas.responses import Assignment, Assignments

_FOR_ALL = {"ship": True, "roll_back": False}


@dataclass(frozen=True)
class Rule:
    """Who has the change: those assigned it by `period`, unless the decision says otherwise."""

    period: int
    decision: str | None = None

    @property
    def for_all(self) -> bool | None:
        return _FOR_ALL.get(self.decision or "")

    def treats(self, treated_from: int | None) -> bool:
        return (treated_from or NEVER) <= self.period if self.for_all is None else self.for_all


def current(experiment: ExperimentRow) -> Rule:
    decision = experiment.decision
    return Rule(live_period(experiment), decision.action if decision else None)


def newest(experiment: ExperimentRow) -> Rule:
    require_running(experiment)
    return Rule(experiment.decided_periods)


def of_period(name: int | str, experiment: ExperimentRow) -> Rule:
    period, last = experiment.settings.period_number(name, "period"), experiment.decided_periods
    if period > last:
        raise PeriodNotOpen(f"Period {period} has not been decided. The newest that has is {last}.")
    return Rule(period)


@dataclass(frozen=True)
class Decided:
    """Under one rule the assignments never change, so `version` is known before they load."""

    version: str
    load: Callable[[], Assignments]


def decided(
    database: Database,
    key: str,
    which: Callable[[ExperimentRow], Rule],
    unit: str | None,
    model: type[Assignments] = Assignments,
) -> Decided:
    """For one unit, or for all."""

    def answer(rows: list[Assignment]) -> Assignments:
        made = model.model_construct(period=rule.period, decision=rule.decision, assignments=rows)
        return dated(made, experiment.settings.timeline)

    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        rule = which(experiment)
        version = f"{experiment.token} {rule} {unit!r}"
        if unit is not None:
            member = only_member(units.memberships(connection, unit, key), unit)
            one: Assignment = {"unit": unit, "treated": rule.treats(member.treated_from)}
            return Decided(f"{version} {one}", lambda: answer([one]))
        # A restored backup may decide a period anew, so the counts are part of the version.
        version += str(experiments.counts(connection, experiment)[: rule.period].tolist())

    def load() -> Assignments:
        with database.reading() as connection:
            still = experiments.get(connection, key)
            if still.token != experiment.token:  # It was deleted, and its key taken again.
                raise experiments.not_found(key)
            roster = units.roster(connection, experiment)
            assigned = stored.treated_from(connection, experiment) <= rule.period
        if rule.for_all is not None:
            assigned[:] = rule.for_all
        treated = assigned.tolist()
        return answer(
            [
                {"unit": roster.ids[position], "treated": treated[position]}
                for position in roster.alphabetical.tolist()
            ]
        )

    return Decided(version, load)


def only_member(members: list[Membership], unit: str) -> Membership:
    if not members:
        raise UnitNotFound(f"The experiment has no unit {quoted(unit)}. GET /units lists them.")
    return members[0]
