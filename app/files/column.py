"""Cells that know where they came from, so that every message can name the place."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from app.errors import InvalidRequest
from pgae.quoting import quoted


@dataclass(frozen=True)
class Column:
    name: str
    cells: Sequence[str]
    positions: Sequence[int]
    counted_in: Literal["line", "row"] = "line"

    def distinct(self) -> list[str]:
        """In order of appearance, so that the first fault is the one reported."""
        return list(dict.fromkeys(self.cells))

    def place(self, index: int) -> str:
        return f"{self.counted_in} {self.positions[index]}"

    def mention(self, cell: str) -> str:
        return f"{quoted(cell)} on {self.place(self.cells.index(cell))}"

    def refusal(self, cell: str, problem: str) -> InvalidRequest:
        return InvalidRequest(f"The {self.name} {self.mention(cell)} {problem}")
