"""A batch of outcomes from JSON. It is the largest usual body, so it has a quick decoder.

That accepts no more than `OutcomeBatch` does, which explains whatever is refused.
"""

from contextlib import suppress
from typing import Annotated

from msgspec import Meta, MsgspecError, Struct, json

from app import limits
from app.schemas.parsing import parse_json, refuse_too_many_values
from app.schemas.requests import OutcomeBatch


class _Outcome(Struct, forbid_unknown_fields=True, gc=False):
    unit: Annotated[str, Meta(min_length=1, max_length=limits.MAX_ID_LENGTH)] | int
    value: Annotated[float, Meta(ge=-limits.MAX_MAGNITUDE, le=limits.MAX_MAGNITUDE)] | None


class _Batch(Struct, forbid_unknown_fields=True):
    outcomes: Annotated[list[_Outcome], Meta(max_length=limits.MAX_UNITS)]


_decoder = json.Decoder(_Batch)


def parse_outcomes(data: bytes) -> tuple[list[str], list[float | None]]:
    refuse_too_many_values(data)
    if rb"\u0000" not in data:
        with suppress(MsgspecError, UnicodeError):
            quick = _decoder.decode(data).outcomes
            return [str(row.unit) for row in quick], [row.value for row in quick]
    rows = parse_json(OutcomeBatch, data).outcomes
    return [str(row["unit"]) for row in rows], [row["value"] for row in rows]
