"""What many replays add up to."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from app.method.estimation.inference import Estimate
from app.tools.planner.rehearsal import Run
from pgae.schemas.responses import Chance
from pgae.schemas.tools import Approach, CaughtHarm, EarlyStop


def approach(name: str, runs: Sequence[Run], power: float) -> Approach:
    effects = [run.found.effect for run in runs if run.found.effect]
    lifts = [run.found.lift for run in runs]
    stops = sorted(Counter(run.periods for run in runs).items())
    return Approach(
        name=name,
        mean_periods=np.mean([run.periods for run in runs]),
        stopping=[Chance(period=period, probability=count / len(runs)) for period, count in stops],
        target_reached=_mean(run.reached for run in runs if run.reached is not None),
        error=_error(effects),
        lift_error=_error(lifts),
        detectable_lift=detectable_effect(lifts, power),
        late_effect=_mean(run.late for run in runs if run.late is not None),
        detectable_effect=detectable_effect([run.found.effect for run in runs], power),
        false_alarms=_mean(not effect.lower <= 0 <= effect.upper for effect in effects),
    )


def out_of_reach(tried: Approach) -> bool:
    return tried.target_reached is not None and tried.target_reached < 0.5


def detectable_effect(effects: Sequence[Estimate | None], power: float) -> float | None:
    """The least effect, of either sign, that would clear zero in this share of the replays."""
    needed = [(-effect.lower, effect.upper) if effect else (np.inf, np.inf) for effect in effects]
    least = float(np.quantile(needed, power, method="inverted_cdf"))
    return least if np.isfinite(least) else None


def _error(estimates: Sequence[Estimate | None]) -> float | None:
    squares = _mean(each.estimate**2 for each in estimates if each)
    return None if squares is None else float(np.sqrt(squares))


def _mean(outcomes: Iterable[float]) -> float | None:
    values = list(outcomes)
    return sum(values) / len(values) if values else None


def caught_harm(size: float, alarms: Sequence[tuple[int, int] | None]) -> CaughtHarm:
    """Each alarm is its period, and how many units were treated by then."""
    raised = [each for each in alarms if each]
    return CaughtHarm(
        size=size,
        caught=len(raised) / len(alarms),
        periods=_mean(period for period, _ in raised),
        treated_units=_mean(treated for _, treated in raised),
    )


def early_stop(size: float, stops: Sequence[tuple[int, bool]]) -> EarlyStop:
    periods, found = np.mean(stops, axis=0)
    return EarlyStop(size=size, mean_periods=periods, found=found)
