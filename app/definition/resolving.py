"""From the settings a user gives to those the method takes, and back for storage."""

import secrets
from typing import Any

from app import limits
from app.errors import InvalidRequest
from app.method.settings import MethodSettings, detectable_multiple, precision_at
from app.schemas.requests import ExperimentSettings, Target

DEFAULT_POWER = 0.8
_DEFAULT_MIN_PERIODS = 3


def resolve(given: ExperimentSettings, units: int) -> dict[str, Any]:
    """The settings with their defaults filled in, once they are known to fit together."""
    _check(given, units)
    resolved = {name: getattr(given, name) for name in ExperimentSettings.model_fields}
    resolved["min_periods"] = given.min_periods or min(_DEFAULT_MIN_PERIODS, given.max_periods)
    by_precision = given.target is not None and given.target.precision is not None
    resolved["objective"] = given.objective or ("trace" if by_precision else "cumulative")
    if given.target:
        resolved["target"] = given.target.model_dump(exclude_none=True)
        if given.target.detectable_effect:
            resolved["target"].setdefault("power", DEFAULT_POWER)
    return resolved


def draw_seed() -> int:
    return secrets.randbits(53)  # JavaScript reads it back exactly


def threshold_of(target: Target | None, confidence: float) -> float | None:
    if target is None:
        return None
    if target.detectable_effect:
        multiple = detectable_multiple(confidence, target.power or DEFAULT_POWER)
        return precision_at(target.detectable_effect / multiple)
    return precision_at(target.standard_error) if target.standard_error else target.precision


def method_settings(resolved: dict[str, Any], threshold: float | None) -> MethodSettings:
    return MethodSettings(
        max_periods=resolved["max_periods"],
        threshold=threshold,
        measure="trace" if "precision" in (resolved["target"] or {}) else "cumulative",
        min_periods=resolved["min_periods"],
        ntu_fraction=resolved["ntu_fraction"],
        confidence=resolved["confidence"],
        adaptive=resolved["design"] == "adaptive",
        lags=resolved["lags"],
        objective=resolved["objective"],
        strata=resolved["strata"],
        correlated=resolved["noise"] == "correlated",
        delay=resolved["reporting_delay"],
    )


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
