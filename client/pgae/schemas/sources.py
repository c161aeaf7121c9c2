"""Queries on a warehouse: one that an experiment pulls, or one that stands in for a file."""

from datetime import date, datetime
from typing import Annotated, Self

from pydantic import BaseModel, Field, model_validator

from pgae import limits
from pgae.schemas.base import NO_NUL, RequestBody, example
from pgae.schemas.files import FileOptions
from pgae.schemas.requests import HistorySettings
from pgae.schemas.tables import TableAnswer, TableOptions, TableReport
from pgae.schemas.tools import AnalysisOptions, PlanOptions

_Connection = Annotated[
    str,
    # So that a URL, sent by mistake, is not repeated in the refusal.
    Field(pattern=r"^[A-Za-z0-9_]{1,100}$", description="Its name, from `GET /v1/connections`."),
]
_Sql = Annotated[
    str,
    Field(
        min_length=1,
        max_length=limits.MAX_QUERY_LENGTH,
        pattern=NO_NUL,
        description="One SELECT, which may say `day >= :start AND day < :end`.",
    ),
]
_EXAMPLE = {
    "connection": "warehouse",
    "query": "SELECT store, day, sales FROM daily_sales WHERE day >= :start AND day < :end",
}


class Connections(BaseModel):
    connections: list[str] = Field(description="The names that the operator has given.")


class NewSource(TableOptions):
    model_config = example(_EXAMPLE | {"every": "PT1H"})

    connection: _Connection
    query: _Sql
    every: str = Field("PT1H", max_length=64, description="How often to pull, such as PT6H or P1D.")

    @model_validator(mode="after")
    def _never_confirms(self) -> Self:
        if self.confirm:
            raise ValueError(
                "confirm: a source never accepts doubtful values by itself. Confirm them when "
                "they are held"
            )
        return self


class PullOptions(RequestBody):
    model_config = example({"dry_run": True})

    dry_run: bool = Field(False, description="Say what would happen, and store nothing.")
    confirm: bool = Field(
        False, description="Accept this pull's values, though they look doubtful."
    )


class LastPull(BaseModel):
    at: datetime
    answer: TableReport | None = Field(None, description="As of `/table`, without the status.")
    error: str | None = None


class Source(BaseModel):
    connection: str
    query: str
    every: str
    options: dict[str, str | bool] = Field(description="Those of `/table` that were given.")
    next_pull_at: datetime | None = Field(description="null once it has ended, or is archived.")
    last_pull: LastPull | None


class TriedSource(Source):
    trial: TableAnswer = Field(description="What a pull would do now. None of it was stored.")


class Query(FileOptions):
    """It stands in for a file, and so takes a file's options."""

    connection: _Connection
    query: _Sql
    since: date | None = Field(None, strict=False, description="`:start`; 1970-01-01 if absent.")
    until: date | None = Field(
        None,
        strict=False,
        description="`:end`. If absent it is today, or the calendar's start if that is earlier.",
    )
    time_zone: str | None = Field(
        None, max_length=64, description="Of the query's days; the calendar's or UTC if absent."
    )


class FromSource(RequestBody):
    source: Query


class PlanFromSource(FromSource, PlanOptions):
    model_config = example({"source": _EXAMPLE, "target": {"detectable_lift": 0.03}})


class AnalysisFromSource(FromSource, AnalysisOptions):
    model_config = example({"source": _EXAMPLE, "treated_units": ["leeds"], "start": "2027-01-04"})


class ExperimentFromSource(FromSource, HistorySettings):
    model_config = example(
        {"key": "tips", "source": _EXAMPLE, "max_periods": 12, "target": {"detectable_lift": 0.03}}
    )
