"""Who has the change, and when. Every answer about a unit comes from here."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from app.method.arrays import Bools, Ints
from app.method.estimation.treatment import NEVER
from app.store.experiments import ExperimentRow
from app.store.units import UNREPORTED, Records

_FOR_ALL = {"ship": True, "roll_back": False}


def live_period(experiment: ExperimentRow) -> int:
    """The period whose assignments apply now. It never goes back, and stands still at the stop."""
    closed, decided = experiment.closed_periods, experiment.decided_periods
    if experiment.stop_cause:
        return decided if experiment.last_live_period is None else experiment.last_live_period
    if timeline := experiment.settings.timeline:
        return min(max(timeline.period_at(experiment.now), closed), decided)
    # Outcomes come a delay after their period, so once one has, the newest decided has begun.
    return decided if closed else 1


def for_all(experiment: ExperimentRow) -> bool | None:
    """Whether the decision gives the change to every unit, or to none."""
    return _FOR_ALL.get(experiment.decision.action) if experiment.decision else None


@dataclass(frozen=True)
class Rollout:
    """Of all of an experiment's units by position, or of some. Periods are NEVER for none."""

    experiment: ExperimentRow
    records: Records

    @cached_property
    def assigned_from(self) -> Ints:
        """A unit that was withdrawn before its turn is never assigned the change."""
        drawn = self.records.drawn_for
        return np.where(drawn <= self.records.last_assigned, drawn, NEVER)

    @cached_property
    def launched_from(self) -> Ints:
        """As reported, or else as assigned."""
        reported = self.records.launched_from
        return np.where(reported == UNREPORTED, self.assigned_from, reported)

    def flags(self, period: int | None = None) -> Bools:
        """Who should have the change in a decided period, or without one, right now."""
        if period is None and (everyone := for_all(self.experiment)) is not None:
            return np.full(len(self.assigned_from), everyone)
        return self.assigned_from <= (period or live_period(self.experiment))

    def strays(self, periods: int) -> Ints:
        """The units that did not launch as assigned, in any of the first `periods`."""
        return differing(self.assigned_from, self.launched_from, periods)


def differing(one: Ints, other: Ints, periods: int) -> Ints:
    return np.flatnonzero(np.minimum(one, periods + 1) != np.minimum(other, periods + 1))
