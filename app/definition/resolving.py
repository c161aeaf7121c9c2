"""Checking that the settings a user gives fit together, and filling in the rest."""

import secrets

from app import limits
from app.definition.resolved import ResolvedSettings
from app.errors import InvalidRequest
from app.method.settings import detectable_multiple, precision_at
from app.schemas.requests import ExperimentSettings, Target

DEFAULT_POWER = 0.8
_DEFAULT_MIN_PERIODS = 3


def resolve(given: ExperimentSettings, units: int) -> ResolvedSettings:
    """The settings with their defaults filled in, once they are known to fit together."""
    _check(given, units)
    target = given.target
    if target and target.detectable_effect:
        target = target.model_copy(update={"power": target.power or DEFAULT_POWER})
    defaults = {
        "target": target,
        "min_periods": given.min_periods or min(_DEFAULT_MIN_PERIODS, given.max_periods),
        "objective": given.objective or ("trace" if target and target.precision else "cumulative"),
    }
    return ResolvedSettings.model_validate(dict(given) | defaults)


def draw_seed() -> int:
    return secrets.randbits(53)  # JavaScript reads it back exactly


def threshold_of(target: Target | None, confidence: float) -> float | None:
    if target is None:
        return None
    if target.detectable_effect:
        multiple = detectable_multiple(confidence, target.power or DEFAULT_POWER)
        return precision_at(target.detectable_effect / multiple)
    return precision_at(target.standard_error) if target.standard_error else target.precision


def check_lags(lags: int, periods: int) -> None:
    if lags > periods - 2:
        raise InvalidRequest(
            f"lags: {lags} lags need at least {lags + 2} periods. "
            f"With {periods} periods, at most {max(periods - 2, 0)} would work."
        )


def _check(given: ExperimentSettings, units: int) -> None:
    periods = given.max_periods
    if given.target is None and given.design == "adaptive":
        raise InvalidRequest(
            'target: an adaptive experiment needs one, such as {"standard_error": 0.5}.'
        )
    if given.min_periods and given.min_periods > periods:
        raise InvalidRequest(f"min_periods: it can be at most max_periods, which is {periods}.")
    if given.reporting_delay >= periods:
        raise InvalidRequest(f"reporting_delay: it must be below max_periods, which is {periods}.")
    if units * periods > limits.MAX_UNIT_PERIODS:
        raise InvalidRequest(
            f"max_periods: the limit is {limits.MAX_UNIT_PERIODS:,} unit-periods, so {units:,} "
            f"units can run for at most {limits.MAX_UNIT_PERIODS // units} periods."
        )
    check_lags(given.lags, periods)
