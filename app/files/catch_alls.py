"""Ids such as "(not set)", under which an export gathers what belongs to no unit."""

import re
from collections.abc import Iterable, Sequence

import pyarrow as pa
import pyarrow.compute as pc

from pgae.quoting import listed
from pgae.schemas.base import ApiWarning

# A bare NA may be Namibia, or North America.
_NAME = (
    r"not[ _](?:set|provided|available|applicable|specified|assigned|known)|#?n/a|null|none|blank"
    r"|(?:unknown|unassigned|unspecified|undefined|unmapped|unallocated|(?:all )?others?)"
    r"(?:[ _](?:city|cities|(?:store|region|market|location|state|dma|geo)s?|country|countries))?"
)
_CATCH_ALL = re.compile(rf"[(\[<]?(?:{_NAME})[)\]>]?|.*\(not set\).*", re.IGNORECASE)


def is_catch_all(unit: str) -> bool:
    return _CATCH_ALL.fullmatch(unit) is not None


def among(ids: Iterable[str]) -> set[str]:
    """The same test, in one pass for a million ids."""
    texts = pa.array(ids, pa.large_string())
    found = pc.match_substring_regex(texts, f"^(?:{_CATCH_ALL.pattern})$", ignore_case=True)
    return {*texts.filter(found).to_pylist()}


def left_out(ids: Sequence[str]) -> ApiWarning:
    message = (
        f"Left out, since such a name gathers what belongs to no unit: {listed(ids)}. If it is a "
        "real unit, give it another name."
    )
    return ApiWarning(code="not_a_unit", message=message, units=list(ids[:100]))
