"""What `stop_early` makes of replays that ran on to their target, for a gain of any size.

An early stop changes no launch before it, and a lasting gain moves every look's estimate by its
size. So one replay's looks serve for all sizes.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from app.method.arrays import Bools, Floats, Ints
from app.method.estimation.sequential import Look
from app.method.experiment.looks import estimates_at, take_look
from app.method.experiment.stopping import StopReason, may_stop
from app.method.scheduler.trial import Trial
from app.method.settings import MethodSettings

_DRAWS = 100  # for each replay, where its errors are drawn
_HALVINGS = 14


class ReplayedLook(NamedTuple):
    """One look at the target's figure."""

    period: int
    information: float = np.inf
    error: float = 0.0  # towards the better
    standard_error: float = 0.0
    margin: float = np.inf  # the interval's margin


class Ends(NamedTuple):
    """Each is (replays, draws)."""

    periods: Ints
    found: Bools
    errors: Floats


def replayed_looks(
    closed: Iterable[tuple[Trial, StopReason | None]],
) -> tuple[Trial, StopReason | None, tuple[ReplayedLook, ...]]:
    """How a replay ends, and the looks that it would have taken on the way."""
    looks: tuple[Look, ...] = ()
    taken = []
    for trial, reason in closed:
        is_last, replayed = reason is not None, None
        if (is_last or may_stop(trial)) and (
            look := take_look(trial.after(looks), is_last=is_last)
        ):
            looks, replayed = (*looks, look), _replayed_look(trial, look)
        if replayed or is_last:
            taken.append(replayed or ReplayedLook(trial.period))
    return trial, reason, tuple(taken)


def _replayed_look(trial: Trial, look: Look) -> ReplayedLook | None:
    settings = trial.setup.settings
    found = estimates_at(trial, trial.fit, look)[settings.aims_at_lift]
    if found is None:
        return None
    return ReplayedLook(
        look.period,
        look.information,
        settings.metrics[0].direction * found.estimate,
        found.standard_error,
        found.upper - found.estimate,
    )


class EarlyStops:
    def __init__(
        self,
        replays: Sequence[tuple[ReplayedLook, ...]],
        settings: MethodSettings,
        matters: float,
        level: float,
        rng: np.random.Generator | None,
    ) -> None:
        """With `rng`, errors are drawn from the reported variances, as suits few replays."""
        most = max(map(len, replays))
        padded = np.array([[*each, *each[-1:] * (most - len(each))] for each in replays])
        # Each is (replays, 1, looks), with a replay's last look repeated.
        periods, information, self._errors, spread, self._margin = np.moveaxis(
            padded[:, None], 3, 0
        )
        self._periods, self.matters = periods.astype(np.int64), matters
        if rng is not None:
            information = np.where(np.isfinite(information), information, 0)
            steps = np.diff(information, prepend=0).clip(0) ** 0.5
            sums = (steps * rng.normal(size=(len(replays), _DRAWS, most))).cumsum(axis=2)
            self._errors = spread * sums / np.where(information > 0, information, 1) ** 0.5
        # On the relative scale the noise grows with the outcome.
        share = 1 if settings.aims_at_lift else 1 / level if level > 0 else 0
        self._growth = settings.metrics[0].direction * share * settings.relative

    def ends(self, size: float) -> Ends:
        growth = max(1 + self._growth * size, 1e-3)
        errors = growth * self._errors
        found = np.abs(size + errors) > growth * self._margin
        stops = found | (size + errors + growth * self._margin < self.matters)
        stops[:, :, -1] = True
        first = stops.argmax(axis=2)[:, :, None]
        periods = np.broadcast_to(self._periods, stops.shape)
        return Ends(*(np.take_along_axis(e, first, 2)[:, :, 0] for e in (periods, found, errors)))

    def detectable(self, power: float, guess: float) -> float | None:
        """The least gain that is found so often, unless even 16 times the guess is not."""
        low, high = guess / 4, 16 * max(guess, self.matters)
        if self.ends(high).found.mean() < power:
            return None
        for _ in range(_HALVINGS):
            middle = (low * high) ** 0.5
            low, high = (low, middle) if self.ends(middle).found.mean() >= power else (middle, high)
        return float(high)
