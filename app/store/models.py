"""What is stored as JSON. A new field needs a default, so that earlier rows need no backfill."""

from pydantic import BaseModel

from app.definition.resolved import ResolvedSettings
from app.schemas.base import ApiWarning, Estimate
from app.schemas.responses import SampleSplit, StopReason


class StoredSettings(ResolvedSettings):
    seed: int
    strata_count: int = 1
    covariates: tuple[str, ...] = ()
    history_periods: int = 0


class StoredPrior(BaseModel):
    variance: float
    correlation: float


class StoredResult(BaseModel):
    periods: int
    stop_reason: StopReason
    confidence: float
    revision: int
    effect: Estimate | None
    effect_by_lag: list[Estimate] | None
    effect_since_adoption: list[Estimate] | None
    sample_split: SampleSplit | None
    warnings: list[ApiWarning]
