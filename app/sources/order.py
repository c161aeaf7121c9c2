"""What the service hands to the process that runs a query."""

from dataclasses import dataclass, field
from datetime import date

REFUSED = 3  # the process's exit code when it has written a message in place of a file


@dataclass(frozen=True)
class Span:
    """The time that is asked for. Whole days are dates, and other times have their zone."""

    start: date
    end: date  # the first that is no longer part of it
    time_zone: str


@dataclass(frozen=True)
class Order:
    connection: str
    url: str = field(repr=False)
    query: str
    span: Span
    seconds: int
    max_rows: int
    max_bytes: int
