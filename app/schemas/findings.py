"""What results and analyses both say about an effect, beside their headline."""

from pydantic import BaseModel, Field

from app.schemas.base import Estimate


class SoFar(BaseModel):
    """Over all treated unit-periods in which the effect is identified. It assumes no shape."""

    effect: Estimate = Field(description="Their mean.")
    lift: Estimate | None = Field(description="The total, over what it would have been.")
    total: Estimate = Field(description="What the treatment added in all.")
    unit_periods: int


class PeriodTotal(BaseModel):
    """Of the treated units that reported."""

    period: int
    treated_units: int
    observed: float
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
