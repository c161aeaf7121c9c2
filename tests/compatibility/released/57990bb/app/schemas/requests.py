"""What a platform sends to run an experiment."""

from typing import Annotated, Literal, NotRequired, Self

from pydantic import Field, model_validator, with_config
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
    Reason,
    RequestBody,
    Seed,
    UnitId,
    example,
)

_Positive = Annotated[float, Field(ge=1 / limits.MAX_MAGNITUDE, le=limits.MAX_MAGNITUDE)]
_ROWS = Field(min_length=1, max_length=limits.MAX_UNITS, fail_fast=True)
_CITIES = [
    "austin",
    "boston",
    "chicago",
    "denver",
    "houston",
    "miami",
    "nyc",
    "reno",
    "sf",
    "tampa",
]


class Target(RequestBody):
    """How precise the estimate must be. Give one of the three forms."""

    standard_error: _Positive | None = Field(None, description="Of the effect, in its own units.")
    precision: _Positive | None = Field(None, description="The paper's c, which is 4 / se^2.")
    detectable_effect: _Positive | None = Field(None, description="The least effect to detect.")
    power: float | None = Field(
        None, ge=0.5, le=0.999999, description="For `detectable_effect`; 0.8 if absent."
    )

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if [self.standard_error, self.precision, self.detectable_effect].count(None) != 2:
            raise ValueError("give exactly one of standard_error, precision and detectable_effect")
        if self.power is not None and self.detectable_effect is None:
            raise ValueError("power goes with detectable_effect only")
        return self


class Options(RequestBody):
    """The settings that have a default."""

    target: Target | None = Field(None, description="Required, unless the design is fixed.")
    min_periods: Periods | None = Field(
        None, description="The first period at which it may stop; 3 if absent."
    )
    ntu_fraction: float = Field(0.2, gt=0, lt=1, description="The share of units that steer.")
    confidence: Confidence = 0.95
    seed: Seed | None = Field(None, description="Of the assignment. Drawn and stored if absent.")
    design: Literal["adaptive", "fixed"] = Field(
        "adaptive", description="A fixed design follows the optimal schedule to its last period."
    )
    lags: Lags = 0
    objective: Objective | None = Field(
        None,
        description="What the rollout optimises if there are lags. "
        "`trace` for a `precision` target, and otherwise `cumulative`, if absent.",
    )
    strata: Annotated[int, Field(ge=1, le=limits.MAX_STRATA)] | Literal["auto"] | None = Field(
        None, description="How many strata to make from the covariates, or else the history."
    )
    noise: Literal["independent", "correlated"] = Field(
        "independent", description="`independent` is the paper's; `correlated` suits most data."
    )
    reporting_delay: int = Field(
        0,
        ge=0,
        lt=limits.MAX_PERIODS,
        description="How many periods the assignments run ahead of the outcomes.",
    )


class ExperimentSettings(Options):
    max_periods: Periods = Field(description="It stops after this many periods at the latest.")


class HistorySettings(ExperimentSettings):
    """The settings that go with a file of history."""

    key: Key
    history_periods: int | None = Field(
        None, ge=0, le=limits.MAX_PERIODS, description="How many of its last periods to use."
    )


@with_config(STRICT)
class Unit(TypedDict):
    """A unit with what is known of it in advance. What one unit has, all must have."""

    id: UnitId
    stratum: NotRequired[UnitId]
    covariates: NotRequired[Annotated[dict[Label, Number], Field(max_length=limits.MAX_COVARIATES)]]
    history: NotRequired[
        Annotated[
            list[Number | None],
            Field(
                max_length=limits.MAX_PERIODS,
                fail_fast=True,
                description="Its outcomes up to the start, oldest first; null where unknown.",
            ),
        ]
    ]


class NewExperiment(ExperimentSettings):
    model_config = example(
        {
            "key": "driver-tips",
            "units": list(_CITIES),
            "max_periods": 4,
            "target": {"standard_error": 0.5},
        }
    )

    key: Key
    units: list[UnitId | Unit] = Field(
        min_length=limits.MIN_UNITS, max_length=limits.MAX_UNITS, fail_fast=True
    )


@with_config(STRICT)
class Outcome(TypedDict):
    unit: UnitId
    value: Annotated[Number | None, Field(description="null means not reported yet.")]


class OutcomeBatch(RequestBody):
    model_config = example(
        {"outcomes": [{"unit": city, "value": 10 + n * 7 % 5} for n, city in enumerate(_CITIES)]}
    )

    outcomes: list[Outcome] = Field(max_length=limits.MAX_UNITS, fail_fast=True)


class Stop(RequestBody):
    model_config = example({"reason": "The feature is being withdrawn."})

    reason: Reason


class Close(RequestBody):
    model_config = example({"reason": "Reno's export is lost."})

    reason: Reason | None = None


class Withdrawal(RequestBody):
    model_config = example({"units": ["reno"], "reason": "We left this market."})

    units: Annotated[list[UnitId], _ROWS]
    reason: Reason


@with_config(STRICT)
class Correction(TypedDict):
    unit: UnitId
    period: Annotated[int, Field(ge=1, le=limits.MAX_PERIODS)]
    value: Annotated[Number | None, Field(description="null marks a closed period's as missing.")]


class Corrections(RequestBody):
    model_config = example(
        {
            "corrections": [{"unit": "nyc", "period": 1, "value": 12.25}],
            "reason": "Refunds were counted twice.",
        }
    )

    corrections: Annotated[list[Correction], _ROWS]
    reason: Reason
