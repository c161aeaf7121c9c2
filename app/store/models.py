"""What is stored as JSON. A new field needs a default, so that earlier rows need no backfill."""

from math import inf
from typing import Self

from pydantic import BaseModel

from app.definition.resolved import ResolvedSettings
from app.method.enrolment.setup import Prior
from app.method.estimation.period_weights import Persistence
from app.method.estimation.sequential import Look
from pgae.schemas.base import ApiWarning, Estimate
from pgae.schemas.findings import AsLaunched, ByStratum, Findings, MetricFindings, SoFar
from pgae.schemas.responses import SampleSplit, StopReason

FORMAT = 3


class StoredSettings(ResolvedSettings):
    seed: int
    strata_count: int = 1
    covariates: tuple[str, ...] = ()
    history_periods: int = 0
    reported: tuple[str, ...] = ()  # the names of the series, for the SQL views
    pilot_count: int = 0
    control_only_count: int = 0
    format: int = 2  # the first stored format whose release can run it

    def stamped(self) -> Self:
        is_newer = self.for_method(None).limits(1) or self.cluster_count
        is_newer = is_newer or self.pilot_count or self.control_only_count or self.stop_early
        is_newer = is_newer or any(m.per_extra or m.better == "neither" for m in self.metrics or ())
        return self.model_copy(update={"format": FORMAT if is_newer else self.format})


class StoredPrior(BaseModel):
    variance: float
    correlation: float
    level: float | None = None  # None is infinite
    anchored: bool = False

    @classmethod
    def of(cls, prior: Prior) -> Self:
        found = prior.persistence._asdict()
        return cls(variance=prior.variance, **{k: v for k, v in found.items() if v != inf})

    def for_method(self) -> Prior:
        level = inf if self.level is None else self.level
        return Prior(self.variance, Persistence(self.correlation, level, self.anchored))


class Tally(BaseModel):
    """How many units are assigned the change, and have launched, by each period from 0."""

    assigned: list[int]
    launched: list[int]
    withdrawn: int  # how many were, when it was made


class Notes(BaseModel):
    """What the counts and the standing warnings rest on."""

    tally: Tally | None = None
    looks: tuple[Look, ...] = ()
    called_off: bool = False
    has_launches: bool = False
    launches_differ: ApiWarning | None = None
    late_periods: list[int] = []  # those that were over before they were decided
    decided_too_late: ApiWarning | None = None
    of_the_start: list[ApiWarning] = []
    history_marks: dict[int, str] = {}  # a file's labels for a few periods; its last period is 0
    other_changes: dict[int, ApiWarning] = {}  # by the other experiment's id
    harm_periods: list[int] = []  # those in which a guardrail was ever found breached
    harm_since_decision: bool = False
    # Without a calendar: what each period's file was dated, day first and month first.
    file_dates: dict[int, list[str | None]] = {}


class Headline(BaseModel):
    """As much of a result as a list shows."""

    effect: Estimate | None
    lift: Estimate | None
    so_far: SoFar | None
    as_launched: AsLaunched | None
    warnings: list[ApiWarning]


class StoredResult(Findings):
    periods: int
    stop_reason: StopReason
    confidence: float
    revision: int
    effect: Estimate | None
    effect_by_lag: list[Estimate] | None
    as_launched: AsLaunched | None = None
    metrics: dict[str, MetricFindings] | None = None
    by_stratum: ByStratum | None = None
    sample_split: SampleSplit | None
    warnings: list[ApiWarning]
