"""Cells that know where they came from, so that every message can name the place."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import Literal

from app.errors import InvalidRequest
from pgae.quoting import quoted


@dataclass(frozen=True)
class Column:
    name: str
    cells: Sequence[str]
    positions: Sequence[int]
    counted_in: Literal["line", "row"] | None = "line"  # None for the value of an option
    under: Sequence[str] = ()  # the columns of a wide sheet whose cells follow each other here

    def distinct(self) -> list[str]:
        """In order of appearance, so that the first fault is the one reported."""
        return list(dict.fromkeys(self.cells))

    def place(self, index: int) -> str:
        place = f"{self.counted_in} {at}" if (at := self.positions[index]) else "the header"
        if not self.under:
            return place
        return f"{place}, under {quoted(self.under[index * len(self.under) // len(self.cells)])},"

    def without(self, rows: list[int]) -> "Column":
        kept = [True] * len(self.cells)
        for row in rows:
            kept[row] = False
        cells, positions = list(compress(self.cells, kept)), list(compress(self.positions, kept))
        return replace(self, cells=cells, positions=positions)

    def mention(self, cell: str) -> str:
        if self.counted_in is None:
            return quoted(cell)
        return f"{quoted(cell)} on {self.place(self.cells.index(cell))}"

    def refusal(self, cell: str, problem: str) -> InvalidRequest:
        return InvalidRequest(f"The {self.name} {self.mention(cell)} {problem}")
