"""What a plan will replay: its defaults, and the work that it may take."""

from dataclasses import dataclass, replace

import numpy as np

from app import limits
from app.definition.from_history import check_unit_count
from app.definition.resolved import ResolvedSettings
from app.definition.resolving import resolve, threshold_of
from app.errors import InvalidRequest
from app.files import Grid
from app.method.arrays import Floats, centred
from app.method.design.objectives import information
from app.method.design.rollouts import best_fractions, precision_matrix
from app.method.settings import MethodSettings, standard_error_at
from app.schemas.requests import ExperimentSettings, Options, Target
from app.schemas.tools import PlanOptions

BOUNDED_SECONDS = 60
FEWEST_REPLAYS = 20
_USUAL_PERIODS = 14
_USUAL_REPLAYS = 500


@dataclass(frozen=True)
class Scope:
    resolved: ResolvedSettings
    settings: MethodSettings
    history_periods: int
    windows: int  # how many places in the history a replay can start at
    replays: int


def scope_of(grid: Grid, options: PlanOptions, *, bounded: bool) -> Scope:
    check_unit_count(grid)
    units, available = grid.values.shape
    usual = max(min(_USUAL_PERIODS, available // 2), options.lags + 2, options.min_periods or 0)
    periods = options.max_periods or usual
    history_periods = options.history_periods
    if history_periods is None:
        history_periods = min(_USUAL_PERIODS, max(available - periods, 0))
    if periods + history_periods > available:
        raise InvalidRequest(
            f"history: it has {available} periods, and a replay needs max_periods + "
            f"history_periods, which is {periods + history_periods}. Lower them, or send more."
        )
    if np.isnan(grid.values).all(axis=0).any():
        empty = grid.periods[np.isnan(grid.values).all(axis=0).argmax()]
        raise InvalidRequest(f"history: period {empty} has no value. Leave its rows out.")
    given = ExperimentSettings.model_construct(
        max_periods=periods, **{name: getattr(options, name) for name in Options.model_fields}
    )
    if given.target is None and given.design == "adaptive":
        trial = resolve(given.model_copy(update={"design": "fixed"}), units)
        given.target = _middling_target(grid.values, trial.for_method(None))
    resolved = resolve(given, units)
    settings = resolved.for_method(threshold_of(given.target, given.confidence))
    windows = available - periods - history_periods + 1
    scope = Scope(resolved, settings, history_periods, windows, options.replays or _USUAL_REPLAYS)
    return _within_bounds(scope, grid.values, options) if bounded else scope


def _middling_target(values: Floats, settings: MethodSettings) -> Target:
    """About what the paper's settings reach half way through, in a typical stretch of history."""
    length = max((settings.max_periods + settings.lags + 1) // 2, settings.lags + 2)
    analysed = length - settings.lags
    starts = np.linspace(0, values.shape[1] - analysed, 20).astype(int)
    squares = np.median([(centred(values[:, s : s + analysed]) ** 2).sum() for s in starts])
    sigma2 = squares / ((len(values) - 1) * (analysed - 1))
    model = settings.paper_model
    rollout = best_fractions(settings.max_periods, model)[:length]
    per_unit = information(precision_matrix(rollout, model), "cumulative")
    error = standard_error_at(len(values) * per_unit / sigma2) if sigma2 and per_unit else 0
    if not 1 / limits.MAX_MAGNITUDE < error < limits.MAX_MAGNITUDE:
        raise InvalidRequest("target: none can be suggested from this history. Give one.")
    return Target(standard_error=float(f"{error:.2g}"))


def _within_bounds(scope: Scope, values: Floats, options: PlanOptions) -> Scope:
    affordable = int(BOUNDED_SECONDS / _seconds_per_replay(scope, values))
    if affordable < (options.replays or FEWEST_REPLAYS):
        fits = f"{affordable} replays" if affordable >= FEWEST_REPLAYS else "less"
        raise InvalidRequest(
            f"replays: this plan is too much work for one request, which can take {fits}. Use "
            "fewer replays, units, periods or lags, or run `pgae plan`, which has no limit."
        )
    return replace(scope, replays=min(scope.replays, affordable))


def _seconds_per_replay(scope: Scope, values: Floats) -> float:
    """A generous guess from the sizes alone, so that a request is refused before any work."""
    settings = scope.settings
    periods, lags = settings.max_periods, settings.lags
    cells = len(values) * (periods + scope.history_periods / 4)
    fitting = (lags + 1) * (1e-2 + 5e-7 * cells if np.isnan(values).any() else 1e-7 * cells)
    steering = 2e-3 + 1e-5 * min(periods, 64) ** 2 * (1 + 3 * lags) * max(periods / 104, 1)
    return periods * (fitting + steering)
