"""When an experiment's periods begin and end."""

from datetime import datetime
from typing import Annotated, Any, Literal, get_args

from pydantic import BaseModel, Field

DATE_PATTERN = r"^[0-9]{4}-[0-9WQ][0-9T:.+Z-]{0,35}$"
DateText = Annotated[str, Field(pattern=DATE_PATTERN, description="With a calendar: a date.")]
_Text = Annotated[str, Field(max_length=64)]
Weekday = Literal["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]
WEEKDAYS: tuple[Weekday, ...] = get_args(Weekday)


def if_given(description: str | None = None) -> Any:
    """A field that is left out of an answer while it is null."""
    return Field(None, exclude_if=lambda value: value is None, description=description)


class Calendar(BaseModel):
    """With a dated history, `start` and `every` follow from it if they are absent."""

    model_config = {"extra": "forbid", "strict": True}

    start: _Text | None = Field(None, description="Of period 1: 2027-01-04, or 2027-01-04T06:00.")
    every: _Text | None = Field(
        None, description="`hour`, `day`, `week`, `month`, or an ISO 8601 duration such as `P2W`."
    )
    time_zone: _Text = Field("UTC", description="Such as `Europe/Paris`.")
    skip: Annotated[list[Weekday], Field(max_length=7)] | None = if_given(
        "Weekdays that are no period, such as `sunday`. In longer periods, their rows are not "
        "awaited."
    )


class Dates(BaseModel):
    start: datetime
    end: datetime = Field(description="The first moment that is no longer part of it.")


class Dated(BaseModel):
    """It has a `period`, whose dates are filled in as it is served."""

    dates: Dates | None = if_given("Of the period, if there is a calendar.")
