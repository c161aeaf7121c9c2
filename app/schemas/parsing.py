"""From JSON, or from flat settings, to a request; or to a refusal that names the field."""

import codecs
from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import from_json

from app import limits
from app.errors import InvalidRequest, TooLarge, quoted
from app.schemas.requests import Target

Request = TypeVar("Request", bound=BaseModel)

_SHOWN_ERRORS = 3
_MOST_EXAMINED = 1000
_UNION_MEMBERS = ("constrained-", "literal[", "list[", "json-or-python[", "function-")
_ADVICE = {
    "extra_forbidden": "there is no such field; check its spelling",
    "missing": "it is required",
    "finite_number": "it must be a finite number; send null for a value that is not known yet",
}


def refuse_too_many_values(data: bytes) -> None:
    # Counting punctuation is quick, and bounds what the parser will have to hold in memory.
    if len(data) > limits.MAX_JSON_CONTAINERS and (
        data.count(b"{") + data.count(b"[") > limits.MAX_JSON_CONTAINERS
        or data.count(b",") > limits.MAX_JSON_VALUES
    ):
        raise TooLarge(
            f"A body may hold at most {limits.MAX_JSON_VALUES:,} values, in at most "
            f"{limits.MAX_JSON_CONTAINERS:,} objects and lists. Send less at a time."
        )


def parse_json(model: type[Request], data: bytes) -> Request:
    refuse_too_many_values(data)
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return model.model_validate_json(data)
    except ValidationError as error:
        raise _refusal(error, data) from None


def parse_flat(model: type[Request], given: Mapping[str, object]) -> Request:
    """Settings from a query or from flags, where the target's fields stand beside the others."""
    fields = {name: value for name, value in given.items() if value is not None}
    if target := {name: fields.pop(name) for name in Target.model_fields if name in fields}:
        fields["target"] = target
    try:
        return model.model_validate(fields, strict=False)
    except ValidationError as error:
        raise _refusal(error, None) from None


def describe(errors: Sequence[Mapping[str, Any]], data: bytes | None = None) -> str:
    """Pydantic's errors as a few sentences. `data` lets them name the unit of a faulty row."""
    messages: dict[tuple[int | str, ...], list[str]] = {}
    for error in errors:
        path = tuple(error["loc"])
        unknown = path[-1:] if error["type"] == "extra_forbidden" else ()
        path = (*filter(_is_field, path[: len(path) - len(unknown)]), *unknown)
        message = _ADVICE.get(error["type"], error["msg"]).removeprefix("Value error, ")
        if error["type"] == "string_pattern_mismatch" and "x00" in message:
            message = "it may not hold a NUL character"
        messages.setdefault(path, []).append(message[0].lower() + message[1:])
    # Of a union's members, the one that got furthest is the one that the user meant.
    paths = [p for p in messages if not any(p == q[: len(p)] != q for q in messages)]
    return " ".join(
        f"{_spelled(path)}{_unit_at(path, data)}: {'; or '.join(messages[path][:2])}."
        for path in paths[:_SHOWN_ERRORS]
    )


def _refusal(error: ValidationError, data: bytes | None) -> InvalidRequest:
    if error.error_count() > _MOST_EXAMINED:
        return InvalidRequest(f"body: {error.error_count():,} fields are unknown or wrong.")
    return InvalidRequest(describe(error.errors(include_url=False, include_input=False), data))


def _is_field(step: int | str) -> bool:
    plain = ("int", "bool", "Unit", "[key]")
    return isinstance(step, int) or not (step in plain or step.startswith(_UNION_MEMBERS))


def _spelled(path: tuple[int | str, ...]) -> str:
    steps = (
        f"[{step}]"
        if isinstance(step, int)
        else f".{step if step.isidentifier() and len(step) < 80 else quoted(step)}"
        for step in path
    )
    return "".join(steps).removeprefix(".") or "body"


def _unit_at(path: tuple[int | str, ...], data: bytes | None) -> str:
    if data is None or len(path) < 3 or not isinstance(path[1], int):
        return ""
    row = from_json(data)[path[0]][path[1]]
    unit = row.get("unit", row.get("id")) if isinstance(row, dict) else None
    return f" (unit {quoted(str(unit))})" if isinstance(unit, str | int) else ""
