"""Who has the change, and when. Every answer about a unit comes from here.

A unit is *drawn* for a period, or set aside for the first or for none. It is *assigned* that one,
unless it was withdrawn or the period was cancelled first. It *launches* as assigned, unless a
report says otherwise. It *has the change* from its launch on, until a decision says otherwise.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from app.method.arrays import Bools, Ints
from app.method.estimation.treatment import NEVER
from app.store.experiments import ExperimentRow
from app.store.models import Tally
from app.store.units import UNREPORTED, Records

_FOR_ALL = {"ship": True, "roll_back": False}


def live_period(experiment: ExperimentRow) -> int:
    """The period whose assignments apply now. It never goes back, and stands still at the stop."""
    decided = experiment.decided_periods
    if experiment.stop_cause:
        return decided if experiment.last_live_period is None else experiment.last_live_period
    if timeline := experiment.settings.timeline:
        return min(timeline.period_at(experiment.now), decided)
    # Outcomes come a delay after their period, so once one has, the newest decided has begun.
    return decided if experiment.closed_periods else 1


def last_begun(experiment: ExperimentRow) -> int:
    """The last period that is known to have begun. Unlike the live one, it goes on after a stop."""
    if timeline := experiment.settings.timeline:
        return timeline.period_at(experiment.now)
    return experiment.decided_periods if experiment.stop_cause else live_period(experiment)


def is_called_off(experiment: ExperimentRow) -> bool:
    """Whether the launches that were still to come are cancelled. That is never undone."""
    held_back = experiment.decision is not None and experiment.decision.action != "ship"
    return experiment.notes.called_off or experiment.stop_cause == "harm" or held_back


def last_standing(experiment: ExperimentRow) -> int:
    """The decided periods after this one are cancelled. One that has outcomes never is."""
    if is_called_off(experiment):
        return max(live_period(experiment), experiment.closed_periods)
    return experiment.decided_periods


def for_all(experiment: ExperimentRow) -> bool | None:
    """Whether the decision gives the change to every unit, or to none."""
    return _FOR_ALL.get(experiment.decision.action) if experiment.decision else None


def with_change(experiment: ExperimentRow, tally: Tally, action: str | None = None) -> int:
    """How many have the change now, or would after this decision."""
    if (everyone := _FOR_ALL.get(action) if action else for_all(experiment)) is not None:
        return everyone * experiment.unit_count
    return tally.launched[live_period(experiment)]


@dataclass(frozen=True)
class Rollout:
    """Of all of an experiment's units by position, or of some. Periods are NEVER for none."""

    experiment: ExperimentRow
    records: Records

    @cached_property
    def assigned_from(self) -> Ints:
        return self._unless_cancelled(self.records.drawn_for)

    @cached_property
    def launched_from(self) -> Ints:
        """A launch that was reported ahead of its time can be cancelled too."""
        records = self.records
        if not self.experiment.notes.has_launches:
            return self.assigned_from
        reported = np.where(
            records.happened, records.reported, self._unless_cancelled(records.reported)
        )
        return np.where(records.reported == UNREPORTED, self.assigned_from, reported)

    @property
    def has_launched(self) -> Bools:
        return self._had_from <= live_period(self.experiment)

    @property
    def has_change(self) -> Bools:
        everyone = for_all(self.experiment)
        return self.has_launched if everyone is None else np.full(len(self._had_from), everyone)

    def flags(self, period: int | None = None) -> Bools:
        """Who is assigned the change in a decided period. Without one: who should have it now.

        While the experiment runs, that includes the units that are due but have not launched.
        """
        if period is not None:
            return self.assigned_from <= period
        if self.experiment.stop_cause:
            return self.has_change
        due = self.assigned_from <= live_period(self.experiment)
        return self.has_change | (due & (self.records.withdrawn_from == NEVER))

    def strays(self, periods: int) -> Ints:
        """The drawn units that did not launch as assigned, in any of the first `periods`."""
        found = differing(self.assigned_from, self.launched_from, periods)
        return found[found < self.experiment.drawn_count]

    def unconfirmed(self, periods: list[int]) -> Bools:
        """Who was drawn for one of these periods, and has no launch reported."""
        found = np.isin(self.assigned_from, periods) & (self.records.reported == UNREPORTED)
        found[self.experiment.drawn_count :] = False
        return found

    def tally(self) -> Tally:
        beyond = self.experiment.decided_periods + 1
        assigned, launched = (
            np.bincount(np.minimum(each, beyond), minlength=beyond)[:beyond].cumsum().tolist()
            for each in (self.assigned_from, self._had_from)
        )
        return Tally(
            assigned=assigned, launched=launched, withdrawn=self.experiment.withdrawn_count
        )

    @cached_property
    def _had_from(self) -> Ints:
        """The live period from which a unit has the change."""
        launched, records = self.launched_from, self.records
        return np.where(
            records.happened, 0, np.where(launched <= records.last_live, launched, NEVER)
        )

    def _unless_cancelled(self, periods: Ints) -> Ints:
        last = np.maximum(self.records.last_live, self.records.withdrawn_from - 1)
        if is_called_off(self.experiment):
            last = np.minimum(last, last_standing(self.experiment))
        return np.where(periods <= last, periods, NEVER)


def differing(one: Ints, other: Ints, periods: int) -> Ints:
    return np.flatnonzero(np.minimum(one, periods + 1) != np.minimum(other, periods + 1))
