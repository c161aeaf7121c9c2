"""From the method's warnings to those of an answer."""

from collections.abc import Iterable

from app.method.warnings import MethodWarning
from app.schemas.base import ApiWarning


def api_warnings(warnings: Iterable[MethodWarning]) -> list[ApiWarning]:
    return [ApiWarning(code=each.code, message=each.message) for each in warnings]
