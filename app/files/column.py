"""Cells that know where they came from, so that every message can name the place."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from app.errors import InvalidRequest
from app.files.cells import Cells
from pgae.quoting import quoted


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    cells: Sequence[str]
    positions: Sequence[int] | NDArray[np.int64]
    counted_in: Literal["line", "row"] | None = "line"  # None for the value of an option
    under: Sequence[str] = ()  # the columns of a wide sheet whose cells follow each other here

    @cached_property
    def coded(self) -> tuple[Sequence[str], NDArray[np.int64]]:
        """The distinct cells, and which of them each cell is."""
        if isinstance(self.cells, Cells):
            return self.cells.coded
        code = {cell: number for number, cell in enumerate(dict.fromkeys(self.cells))}
        return list(code), np.fromiter(map(code.__getitem__, self.cells), np.int64)

    def distinct(self) -> list[str]:
        """In order of appearance, so that the first fault is the one reported."""
        return list(self.coded[0])

    def each(self, read: Callable[[str], object], kind: type) -> NDArray[Any]:
        """What `read` makes of every cell. It sees each distinct one once."""
        return np.array([read(cell) for cell in self.coded[0]], kind)[self.coded[1]]

    def row_of(self, cell: str) -> int:
        return int(np.argmax(self.coded[1] == self.distinct().index(cell)))

    def place(self, index: int) -> str:
        place = f"{self.counted_in} {at}" if (at := self.positions[index]) else "the header"
        if not self.under:
            return place
        return f"{place}, under {quoted(self.under[index * len(self.under) // len(self.cells)])},"

    def take(self, rows: NDArray[np.int64]) -> "Column":
        cells, positions = Cells.of(self.cells).take(rows), np.asarray(self.positions)[rows]
        return replace(self, cells=cells, positions=positions)

    def without(self, rows: Sequence[int]) -> "Column":
        return self.take(np.delete(np.arange(len(self.cells)), rows))

    def once_each(self) -> "Column":
        """The first row of each distinct cell."""
        highest = np.maximum.accumulate(self.coded[1])
        return self.take(np.flatnonzero(np.diff(highest, prepend=-1)))

    def mention(self, cell: str) -> str:
        if self.counted_in is None:
            return quoted(cell)
        return f"{quoted(cell)} on {self.place(self.row_of(cell))}"

    def refusal(self, cell: str, problem: str) -> InvalidRequest:
        return InvalidRequest(f"The {self.name} {self.mention(cell)} {problem}")
