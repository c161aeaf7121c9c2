"""What can be done to an experiment from its page. Each has a small form of its own."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from app.dashboard import pages
from app.dashboard.forms.filled import Filled, Shown
from app.dashboard.forms.uploads import columns_in, target_in
from app.dashboard.sentences import DECISIONS
from app.dashboard.words import Words
from app.errors import InvalidRequest, NotFound, Refusal
from app.experiments.reads import exports, overview, records
from app.experiments.writes import amend, close, manage
from app.experiments.writes.outcome_files import record_file
from app.experiments.writes.replan import replan
from app.experiments.writes.tables import advancing
from app.schemas.parsing import parse_flat
from app.store.database import Database
from app.store.experiments import reading
from pgae.schemas.base import PeriodName, RequestBody
from pgae.schemas.requests import (
    Close,
    Corrections,
    Launches,
    NewDecision,
    Replan,
    Stop,
    Withdrawal,
)
from pgae.schemas.responses import Experiment, Status
from pgae.wording import counted


class _OfAPeriod(RequestBody):
    period: PeriodName


@dataclass(frozen=True)
class Action:
    database: Database
    key: str
    name: str
    form: Filled
    actor: str | None = None

    def __post_init__(self) -> None:
        if self.name not in _WRITES:
            raise NotFound("There is no such page.")

    def page(self) -> Shown:
        with reading(self.database, self.key) as handle:
            found = records.configuration(handle)
            after = overview.with_change_after(handle, self.name)
        content = {
            "action": self.name,
            "experiment": found,
            "status": found.status,
            "words": Words.of(found, found.calendar),
            "timeline": handle.experiment.settings.timeline,
            "form": self.form.with_defaults(
                **(_as_planned(found) if self.name == "replan" else {})
            ),
            "columns": columns_in(self.form),
            "after": after,
            "seen": manage.standing(found.status),
        }
        return Shown("action.html", content)

    def carried_out(self) -> Shown | None:
        """A page only if there is something to say that the experiment's own would not."""
        try:
            status = _WRITES[self.name](self)
        except Refusal as refusal:
            return self.page().refused(refusal)
        if self.name != "outcomes":
            return None
        content = pages.experiment(self.database, self.key)
        of_the_file = [each for each in status.warnings if each not in content["status"].warnings]
        taken = "was taken"
        if status.open_period == self._period:
            taken = f"was read, but leaves {counted(status.awaiting.count, 'unit')} without a value"
        received = f"The file for period {self._period} {taken}. {status.read_as or ''}"
        return Shown("experiment.html", content | {"done": received, "of_the_file": of_the_file})

    def outcomes(self) -> Status:
        data, options = self.form.required_file(), self.form.file_options
        why = self.form["reason"] or None
        return record_file(self.database, self.key, self._period, data, options, self.actor, why)

    def close(self) -> Status:
        reason = parse_flat(Close, self._reason).reason
        return advancing.close_period(self.database, self.key, self._period, reason, self.actor)

    def launches(self) -> Status:
        period = None if self.form["period"] == "not yet" else self._period
        given = {"launches": [{"unit": unit, "period": period} for unit in self._units]}
        request = parse_flat(Launches, given | self._reason)
        return amend.record_launches(self.database, self.key, request, self.actor)

    def correct(self) -> Status:
        if bool(self.form["value"]) == bool(self.form["missing"]):
            raise InvalidRequest("Give the right value, or else say that it is not known.")
        cell = {"unit": self.form["unit"], "period": self._period, **self.form.given("metric")}
        given = {"corrections": [cell | {"value": self.form["value"] or None}]}
        request = parse_flat(Corrections, given | self._reason)
        return amend.correct(self.database, self.key, request, self.actor)

    def withdraw(self) -> Status:
        request = parse_flat(Withdrawal, {"units": self._units} | self._reason)
        return amend.withdraw(self.database, self.key, request, self.actor)

    def replan(self) -> Status:
        limits = ("max_launches", "max_treated")
        given = self.form.given("max_periods", "power", *limits) | target_in(self.form)
        request = parse_flat(Replan, given | self._reason)
        request = request.model_copy(update={name: None for name in limits if name not in given})
        return replan(self.database, self.key, request, self.actor)

    def stop(self) -> Status:
        reason = parse_flat(Stop, self._reason).reason
        return close.stop_by_hand(self.database, self.key, reason, self.actor)

    def decide(self) -> Status:
        request = parse_flat(NewDecision, {"action": self.name} | self._reason)
        return manage.decide(self.database, self.key, request, self.actor, self.form["seen"])

    @property
    def _reason(self) -> dict[str, Any]:
        return self.form.given("reason")

    @property
    def _period(self) -> int | str:
        return parse_flat(_OfAPeriod, self.form.given("period")).period

    @property
    def _units(self) -> list[str]:
        known = {each["id"] for each in exports.unit_states(self.database, self.key).units}
        return self.form.ids("units", known)


_WRITES: dict[str, Callable[[Action], Status]] = {
    "outcomes": Action.outcomes,
    "close": Action.close,
    "launches": Action.launches,
    "correct": Action.correct,
    "withdraw": Action.withdraw,
    "replan": Action.replan,
    "stop": Action.stop,
    **dict.fromkeys(DECISIONS, Action.decide),
}


def _as_planned(found: Experiment) -> dict[str, object]:
    target, launches = dict(found.target or {}), found.max_launches
    power = target.pop("power", None)
    name, size = next(iter(target.items()), ("", None))
    return {
        "max_periods": found.max_periods,
        "max_launches": ", ".join(map(str, launches)) if isinstance(launches, list) else launches,
        "max_treated": found.max_treated,
        "power": power,
        "target_is": name,
        "target": size and f"{size * (100 if 'lift' in name else 1):.15g}",
    }
