"""Text for people. None of it changes a number."""

from typing import Annotated

from pydantic import AfterValidator, Field

from pgae.schemas.base import NO_NUL, Label, RequestBody, example

_Noun = Annotated[Label, Field(max_length=40)]
_Tags = Annotated[
    list[Label], Field(max_length=50), AfterValidator(lambda tags: list(dict.fromkeys(tags)))
]


class About(RequestBody):
    title: Label | None = None
    description: Annotated[str, Field(max_length=10_000, pattern=NO_NUL)] | None = None
    owner: Label | None = None
    tags: _Tags = Field([], description="Lists can be filtered by each.")
    unit_name: _Noun | None = Field(None, description="What the pages call a unit: `store`.")
    period_name: _Noun | None = Field(None, description="The same; the calendar's step if absent.")


class Description(About):
    """What is absent stays as it is, and null clears it."""

    model_config = example({"title": "Tips for drivers", "owner": "Pricing", "tags": ["2027"]})

    tags: _Tags | None = None  # type: ignore[assignment]
