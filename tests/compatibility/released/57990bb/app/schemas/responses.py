"""What the service says about an experiment."""

from datetime import datetime
from typing import Any, Literal

from pydantic import BaseModel, Field
from typing_extensions import TypedDict

from app.schemas.base import Estimate, Objective, Warning

State = Literal["running", "stopped"]
StopReason = Literal["precision_reached", "max_periods", "manual"]


class Termination(BaseModel):
    """The stopping rule as of a closed period. A figure is null until it can be computed."""

    period: int
    stop: bool
    precision: float | None = Field(description="Of tau, as the rule sees it.")
    threshold: float | None = Field(description="The precision at which it stops.")
    standard_error: float | None = Field(description="Of the effect, as the rule sees it.")
    target_standard_error: float | None
    sigma2: float | None = Field(description="The noise variance in the set that decides the stop.")


class Chance(BaseModel):
    period: int
    probability: float


class Awaiting(BaseModel):
    count: int
    units: list[str] = Field(description="At most 100 of them.")


class Status(BaseModel):
    """Where an experiment stands. It never shows the effect, so that nobody stops on a peek."""

    key: str
    state: State
    stop_reason: StopReason | None
    closed_periods: int
    open_period: int | None = Field(description="The period whose outcomes are awaited.")
    decided_periods: int = Field(description="Assignments exist up to this period.")
    max_periods: int
    unit_count: int
    treated_count: int = Field(description="In the newest decided period.")
    withdrawn_count: int
    awaiting: Awaiting
    termination: Termination | None
    forecast: list[Chance] | None = Field(description="Of the period at which it will stop.")
    warnings: list[Warning]
    updated_at: datetime


class StatusPage(BaseModel):
    experiments: list[Status] = Field(description="Newest first.")
    next_cursor: str | None


class Experiment(BaseModel):
    """The settings, with every default filled in, and the status."""

    key: str
    design: Literal["adaptive", "fixed"]
    max_periods: int
    min_periods: int
    target: dict[str, float] | None
    ntu_fraction: float
    confidence: float
    seed: int
    lags: int
    objective: Objective
    noise: Literal["independent", "correlated"]
    reporting_delay: int
    strata: int | Literal["auto"] | None
    strata_count: int
    covariates: list[str]
    history_periods: int
    unit_count: int
    set_sizes: dict[str, int]
    benchmark: list[float] = Field(description="The benchmark's treated fraction in each period.")
    created_at: datetime
    status: Status


class UnitState(TypedDict):
    id: str
    partition: Literal["ntu", "atu1", "atu2"]
    treated_from: int | None
    stratum: str | None
    withdrawn_from: int | None


class Units(BaseModel):
    units: list[UnitState]


class Assignment(TypedDict):
    unit: str
    treated: bool


class Assignments(BaseModel):
    period: int
    assignments: list[Assignment]


class TreatedCounts(BaseModel):
    """As scheduled; `total` leaves out units that were withdrawn before their turn."""

    ntu: int
    atu1: int
    atu2: int
    total: int


class ClosedPeriod(BaseModel):
    period: int
    termination: Termination
    forecast: list[Chance] | None = Field(description="The belief that steered the next decision.")
    treated: TreatedCounts
    missing_count: int
    closed_at: datetime


class ClosedPeriods(BaseModel):
    periods: list[ClosedPeriod]


class SampleSplit(BaseModel):
    """The paper's output, on its scale: tau is half the effect. It assumes independent noise."""

    tau: Estimate | None
    tau_by_lag: list[Estimate] | None
    sigma2: float | None
    precision: float | None


class Result(BaseModel):
    """An estimate is null, with a warning, when the data cannot identify it."""

    periods: int
    stop_reason: StopReason
    confidence: float
    revision: int = Field(description="0 at the stop, and one more with each later correction.")
    effect: Estimate | None = Field(
        description="Treated minus control, with the robust interval. Cumulative if there are lags."
    )
    effect_by_lag: list[Estimate] | None = Field(description="What each lag adds, lag 0 first.")
    effect_since_adoption: list[Estimate] | None = Field(
        description="The effect 0, 1, 2... periods after adoption. The last also covers later ones."
    )
    sample_split: SampleSplit | None = Field(description="null in a fixed design.")
    warnings: list[Warning]


class Observation(TypedDict):
    unit: str
    period: int
    treated: bool
    value: float | None


class Panel(BaseModel):
    panel: list[Observation]


class Event(BaseModel):
    id: int
    at: datetime
    kind: str = Field(description="Such as `created`, `period_closed`, `corrected` or `stopped`.")
    actor: str | None = Field(description="The name of the key; null without keys.")
    period: int | None
    reason: str | None
    detail: dict[str, Any]


class EventPage(BaseModel):
    events: list[Event]
    next_cursor: str | None
