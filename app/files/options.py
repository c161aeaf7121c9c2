"""How a user settles what a file leaves ambiguous."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class FileOptions:
    """The names are those of the query parameters, and of the flags of the commands."""

    encoding: str | None = None
    decimal: Literal["point", "comma"] | None = None
    date_order: Literal["dmy", "mdy"] | None = None
