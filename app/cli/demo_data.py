"""What the demo plays over: untreated outcomes, an effect to lay on them, and fitting settings."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from app.definition.from_history import units_with_history
from app.files import Grid
from app.method.arrays import Floats
from app.tools.planner.plan import recommended_request
from pgae.schemas.tools import PlanOptions

_CITIES, _WEEKS = 60, 56
_PERSISTENCE = 0.6
_EFFECT_IN_ERRORS = 6  # large enough that the demo usually finds it


@dataclass(frozen=True)
class Scenario:
    request: dict[str, Any]  # the settings and the units
    untreated: dict[str, Floats]  # each unit's outcomes, from period 1
    effect: float  # from a unit's second treated period on; a share, on the relative scale

    def outcome(self, unit: str, period: int, treated_from: int | None) -> float:
        untreated = float(self.untreated[unit][period - 1])
        if treated_from is None or period <= treated_from:
            return untreated
        return untreated + self.effect * (untreated if self.request["scale"] == "relative" else 1)

    @property
    def headline(self) -> float:
        return self.effect * (1 - 1 / self.request["horizon"])


def simulated_cities(seed: int) -> Grid:
    """Weekly orders, with a level and a season for each city, and noise that lingers."""
    rng, weeks = np.random.default_rng(seed), np.arange(_WEEKS)
    noise = rng.normal(0, 12, (_CITIES, _WEEKS))
    for week in weeks[1:]:
        noise[:, week] += _PERSISTENCE * noise[:, week - 1]
    values = rng.lognormal(6, 0.4, (_CITIES, 1)) * (1 + 0.05 * np.sin(weeks / 4)) + noise
    cities = [f"city-{number:02}" for number in range(1, _CITIES + 1)]
    return Grid(cities, [str(week + 1) for week in weeks], {None: values.round(1)}, None)


def scenario(grid: Grid, seed: int) -> Scenario:
    """The experiment runs over the panel's last periods, and those before are its history."""
    periods = max(min(14, len(grid.periods) // 2), 2)
    past = Grid(grid.units, grid.periods[:-periods], {None: grid.values[:, :-periods]}, None)
    made = recommended_request(grid, PlanOptions(max_periods=periods, seed=seed))
    made.pop("calendar", None)  # The periods that it plays are in the past.
    request = made | {"units": units_with_history(past, None)}
    untreated = dict(zip(grid.units, grid.values[:, -periods:], strict=True))
    [error] = made["target"].values()
    return Scenario(request, untreated, _EFFECT_IN_ERRORS * error)
