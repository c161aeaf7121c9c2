"""The bodies of the stateless tools: designs, analyses and plans."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field, with_config
from typing_extensions import TypedDict

from app import limits
from app.schemas.base import (
    STRICT,
    Confidence,
    Key,
    Label,
    Lags,
    Number,
    Objective,
    Periods,
    RequestBody,
    Seed,
    UnitId,
    Warning,
    example,
)
from app.schemas.requests import Options
from app.schemas.responses import Chance

Estimator = Literal["within", "correlated", "factor_gls", "low_rank"]
_ROWS = Field(min_length=1, max_length=limits.MAX_ROWS, fail_fast=True)
_EXAMPLE_CELLS = [(unit, period) for unit in range(10) for period in range(1, 5)]


class DesignRequest(RequestBody):
    model_config = example({"periods": 7, "lags": 2, "objective": "cumulative", "units": 20})

    periods: Periods
    lags: Lags = 0
    objective: Objective = "cumulative"
    fixed_effects: Literal["both", "unit", "period"] = "both"
    reversible: bool = Field(False, description="Whether a unit may return to control.")
    units: (
        Annotated[int, Field(ge=2, le=limits.MAX_UNITS)]
        | Annotated[list[UnitId], Field(min_length=2, max_length=limits.MAX_UNITS, fail_fast=True)]
        | None
    ) = Field(None, description="Ids, or a count, to draw a schedule for.")
    seed: Seed | None = Field(None, description="Of the schedule. Drawn if absent.")


class Variances(BaseModel):
    """Of the effect, for one unit and noise of variance 1: multiply by sigma2 / units."""

    cumulative: float
    by_lag: list[float]


class DesignFigures(BaseModel):
    fractions: list[float] = Field(description="The treated fraction in each period.")
    variances: Variances | None = Field(description="null if it cannot identify every lag.")
    loss: float | None = Field(description="The objective, per unit on the paper's scale.")


class ScheduledUnit(TypedDict):
    unit: str
    treated_from: int | None
    treated: list[bool]


class Design(DesignFigures):
    periods: int
    lags: int
    objective: Objective
    benchmarks: dict[str, DesignFigures]
    seed: int | None
    schedule: list[ScheduledUnit] | None
    warnings: list[Warning]


@with_config(STRICT)
class HistoryRow(TypedDict):
    unit: UnitId
    period: Annotated[int | Label, Field(description="An integer or a date.")]
    value: Number | None


@with_config(STRICT)
class PanelRow(HistoryRow):
    treated: bool | Literal[0, 1]


class AnalysisOptions(RequestBody):
    lags: Lags = 0
    estimator: Estimator = "within"
    confidence: Confidence = 0.95
    factors: int | None = Field(None, ge=1, le=20, description="For `factor_gls`; 1 if absent.")
    penalty: float | None = Field(
        None,
        gt=0,
        le=limits.MAX_MAGNITUDE,
        description="For `low_rank`; cross-validated if absent.",
    )


class AnalysisRequest(AnalysisOptions):
    model_config = example(
        {
            "panel": [
                {"unit": f"u{u}", "period": p, "treated": p > u % 5, "value": (u * p * 7) % 11}
                for u, p in _EXAMPLE_CELLS
            ]
        }
    )

    panel: Annotated[list[PanelRow], _ROWS]


class AnalysedEffect(BaseModel):
    """`factor_gls` and `low_rank` give the estimate alone."""

    estimate: float
    standard_error: float | None = None
    lower: float | None = None
    upper: float | None = None
    p_value: float | None = None


class Analysis(BaseModel):
    estimator: Estimator
    unit_count: int
    periods: int
    confidence: float
    effect: AnalysedEffect | None = Field(description="Treated minus control, over all lags.")
    effect_by_lag: list[AnalysedEffect] | None
    correlation: float | None = Field(None, description="Fitted by `correlated`.")
    penalty: float | None = Field(None, description="Used by `low_rank`.")
    warnings: list[Warning]


class PlanOptions(Options):
    key: Key = "my-experiment"
    max_periods: Periods | None = Field(None, description="14, or half the history, if absent.")
    history_periods: int | None = Field(
        None,
        ge=0,
        le=limits.MAX_PERIODS,
        description="How many periods before each replay serve as its history; up to 14 if absent.",
    )
    replays: int | None = Field(None, ge=20, le=100_000, description="Up to 500 if absent.")


class PlanRequest(PlanOptions):
    model_config = example(
        {
            "history": [
                {"unit": f"u{u}", "period": p, "value": (u * u * p * 7) % 11}
                for u, p in _EXAMPLE_CELLS
            ],
            "max_periods": 3,
            "replays": 20,
        }
    )

    history: Annotated[list[HistoryRow], _ROWS]


class Approach(BaseModel):
    """How one way of running the experiment fared over the replays."""

    name: str
    mean_periods: float
    stopping: list[Chance] = Field(description="How often it stopped at each period.")
    target_reached: float | None = Field(description="How often it stopped for precision.")
    error: float | None = Field(description="The effect's root mean squared error.")
    detectable_effect: float | None = Field(description="Found with the plan's power.")
    false_alarms: float | None = Field(description="How often it found an effect that was not.")


class Detectable(BaseModel):
    periods: int
    effect: float | None


class Plan(BaseModel):
    unit_count: int
    replays: int
    max_periods: int
    history_periods: int
    power: float
    target_standard_error: float | None
    approaches: list[Approach]
    recommended: str = Field(description="The name of the approach that `settings` follows.")
    detectable: list[Detectable] = Field(description="By a fixed design of each length.")
    warnings: list[Warning]
    settings: dict[str, Any] = Field(description="A body for `POST /v1/experiments`.")
