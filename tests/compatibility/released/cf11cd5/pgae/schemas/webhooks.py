"""Webhooks that have not reached the receiver."""

from datetime import datetime
from typing import Annotated, Any

from pydantic import BaseModel, Field

from pgae.schemas.base import RequestBody, example

ID_PREFIX = "msg_"
_Ids = Annotated[
    list[Annotated[str, Field(pattern=f"^{ID_PREFIX}[0-9a-f]{{32}}$")]], Field(max_length=1000)
]


class SetAside(BaseModel):
    id: str = Field(description="Its `webhook-id`, which it keeps when it is sent again.")
    payload: dict[str, Any]
    attempts: int
    failure: str = Field(description="Of the last attempt, such as `HTTP 400`.")
    set_aside_at: datetime


class Webhooks(BaseModel):
    receiver_gone: bool = Field(description="It answered 410, so nothing is sent until a resend.")
    waiting: int = Field(description="How many are still being tried, or are behind those.")
    set_aside: list[SetAside] = Field(description="Oldest first.")
    next_cursor: str | None


class Resend(RequestBody):
    model_config = example({})

    ids: _Ids | None = Field(None, description="All that are set aside, if absent.")


class Discard(RequestBody):
    model_config = example({"ids": [f"{ID_PREFIX}3f2b8c1e9d7a4b6c8e0f1a2b3c4d5e6f"]})

    ids: _Ids


class Handled(BaseModel):
    count: int = Field(description="An id that is not set aside, or no longer, is passed over.")
