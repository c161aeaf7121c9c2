"""The bodies of OpenFeature's remote evaluation protocol (OFREP), in its own spelling."""

from typing import Annotated, Literal

from pydantic import BaseModel, Field

from app import limits
from app.schemas.base import UnitId, example


class Context(BaseModel):
    """An SDK sends all that it knows of the caller, so other fields are ignored."""

    targetingKey: UnitId | None = Field(None, description="The unit's id.")
    period: Annotated[int, Field(ge=1, le=limits.MAX_PERIODS)] | None = Field(
        None, description="A decided period; the open one if absent."
    )


class FlagRequest(BaseModel):
    model_config = example({"context": {"targetingKey": "nyc"}})

    context: Context = Context()


class FlagValue(BaseModel):
    key: str
    value: bool = Field(description="Whether the unit is treated.")
    variant: Literal["treated", "control"]
    reason: Literal["SPLIT"] = "SPLIT"
    metadata: dict[str, int] = Field(description="The `period` that was answered for.")


class FlagFailure(BaseModel):
    key: str | None
    errorCode: Literal["PARSE_ERROR", "TARGETING_KEY_MISSING", "INVALID_CONTEXT", "FLAG_NOT_FOUND"]
    errorDetails: str


class Flags(BaseModel):
    flags: list[FlagValue | FlagFailure]
