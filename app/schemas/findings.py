"""What results and analyses both say about an effect, beside their headline."""

from pydantic import BaseModel, Field

from app.schemas.base import ApiWarning, Estimate
from app.schemas.calendar import Dated, if_given


class SoFar(BaseModel):
    """Over all treated unit-periods in which the effect is identified. It assumes no shape."""

    effect: Estimate = Field(description="Their mean.")
    lift: Estimate | None = Field(description="The total, over what it would have been.")
    total: Estimate = Field(description="What the treatment added in all.")
    unit_periods: int


class PeriodTotal(Dated):
    """Of the treated units that reported."""

    period: int
    treated_units: int
    observed: float | None = Field(description="Their total; of a ratio, the ratio of totals.")
    counterfactual: Estimate | None = Field(
        description="What it would have been without treatment."
    )


class Findings(BaseModel):
    """All are null in a result that was stored before they existed."""

    lift: Estimate | None = Field(None, description="The headline as a fraction: 0.03 is 3%.")
    baseline: float | None = Field(
        None, description="The mean outcome without treatment: effect = lift x baseline."
    )
    so_far: SoFar | None = None
    effect_since_adoption: list[Estimate] | None = Field(
        None, description="The effect 0, 1, 2... periods after adoption."
    )
    lift_since_adoption: list[Estimate] | None = None
    by_period: list[PeriodTotal] | None = None
    unavailable: dict[str, str] = Field({}, description="For each figure that is null, the reason.")


class AsLaunched(BaseModel):
    """The headline for a unit that really has the change, and is not merely assigned it."""

    effect: Estimate | None
    lift: Estimate | None
    unavailable: str | None = if_given("Why the effect is null, if it is.")


class MetricFindings(Findings):
    unit: str | None = None
    better: str = Field("higher", description="`higher` or `lower`.")
    effect: Estimate | None = None
    as_launched: AsLaunched | None = None
    warnings: list[ApiWarning] = []


class StratumEffect(BaseModel):
    stratum: str
    units: int
    effect: Estimate | None = Field(description="null in a stratum of under 10 units.")
    lift: Estimate | None


class ByStratum(BaseModel):
    strata: list[StratumEffect]
    p_value: float | None = Field(
        description="Against equal lifts on the relative scale, and otherwise equal effects."
    )
    differ: bool | None = Field(description="Whether that is significant at the confidence.")
