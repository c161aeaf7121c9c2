"""What many replays add up to."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from app.method.estimation.inference import Estimate
from app.schemas.responses import Chance
from app.schemas.tools import Approach
from app.tools.planner.rehearsal import Run


def approach(name: str, runs: Sequence[Run], power: float) -> Approach:
    effects = [run.effect for run in runs if run.effect]
    stops = sorted(Counter(run.periods for run in runs).items())
    return Approach(
        name=name,
        mean_periods=np.mean([run.periods for run in runs]),
        stopping=[Chance(period=period, probability=count / len(runs)) for period, count in stops],
        target_reached=_mean(run.reached for run in runs if run.reached is not None),
        error=np.sqrt(np.mean([effect.estimate**2 for effect in effects])) if effects else None,
        detectable_effect=detectable_effect([run.effect for run in runs], power),
        false_alarms=_mean(not effect.lower <= 0 <= effect.upper for effect in effects),
    )


def detectable_effect(effects: Sequence[Estimate | None], power: float) -> float | None:
    """The least effect, of either sign, that would clear zero in this share of the replays."""
    needed = [(-effect.lower, effect.upper) if effect else (np.inf, np.inf) for effect in effects]
    least = float(np.quantile(needed, power, method="inverted_cdf"))
    return least if np.isfinite(least) else None


def _mean(outcomes: Iterable[bool]) -> float | None:
    values = list(outcomes)
    return sum(values) / len(values) if values else None
