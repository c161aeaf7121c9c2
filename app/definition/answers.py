"""From the method's warnings to those of an answer."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from app.method.summary import Summary
from app.method.warnings import MethodWarning
from app.schemas.base import ApiWarning


def api_warnings(warnings: Iterable[MethodWarning]) -> list[ApiWarning]:
    return [ApiWarning(code=each.code, message=each.message) for each in warnings]


def findings(summary: Summary) -> dict[str, Any]:
    """The headline's `effect`, and the fields of `Findings`."""
    parts = asdict(summary) | {"unavailable": summary.unavailable}
    del parts["is_amount"]
    return parts
