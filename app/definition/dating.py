"""Putting dates beside the periods in an answer. They are never stored."""

from typing import Any, TypeVar

from pydantic import BaseModel

from app.definition.timeline import Timeline
from pgae.schemas.base import ApiWarning
from pgae.schemas.calendar import Dated

_Answer = TypeVar("_Answer", bound=BaseModel)


def dated(answer: _Answer, timeline: Timeline | None) -> _Answer:
    if timeline is None:
        return answer
    fields = {name: _within(value, timeline) for name, value in answer}
    if isinstance(answer, Dated) and fields["period"]:
        fields["dates"] = timeline.dates(fields["period"])
    if isinstance(answer, ApiWarning) and answer.periods:
        fields["dates"] = [timeline.dates(period) for period in answer.periods]
    return answer.model_copy(update=fields)


def _within(value: Any, timeline: Timeline) -> Any:
    if isinstance(value, BaseModel):
        return dated(value, timeline)
    if isinstance(value, list) and value and isinstance(value[0], BaseModel):
        return [dated(each, timeline) for each in value]
    if isinstance(value, dict):
        return {name: _within(each, timeline) for name, each in value.items()}
    return value
