"""Answers as tables: HTML in a notebook, and frames to compute with."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from html import escape
from importlib.util import find_spec
from textwrap import fill
from typing import Any, Literal, Protocol

from pydantic import BaseModel

HARM = "harm_detected"
Backend = Literal["pandas", "polars", "pyarrow"]
_BACKENDS: tuple[Backend, ...] = ("pandas", "polars", "pyarrow")
_WIDTH = 88


class _Warning(Protocol):
    code: str
    message: str
    metric: str | None


class Tabular(ABC):
    @abstractmethod
    def rows(self) -> list[dict[str, Any]]:
        """For programs."""

    @abstractmethod
    def table(self) -> list[list[str]]:
        """For people, with the header first."""

    @abstractmethod
    def caption(self) -> str: ...

    def to_frame(self, backend: Backend | None = None) -> Any:
        return to_frame(self.rows(), backend)

    def __str__(self) -> str:
        rows = self.table()
        first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
        lines = [
            "  ".join([name.ljust(first), *map(str.rjust, rest, widths)]) for name, *rest in rows
        ]
        before = [fill(text, _WIDTH) for text in (*self._harms(), self.caption())]
        after = [fill(f"Warning: {text}", _WIDTH) for text in self._other_warnings()]
        return "\n\n".join([*before, "\n".join(lines), *after])

    def _repr_html_(self) -> str:
        header, *rows = self.table()
        lines = [_html_row("th", header), *(_html_row("td", row) for row in rows)]
        return "".join(
            [
                *(f"<p><b>{escape(text)}</b></p>" for text in self._harms()),
                f"<p>{escape(self.caption())}</p><table>{''.join(lines)}</table>",
                *(f"<p><b>Warning.</b> {escape(text)}</p>" for text in self._other_warnings()),
            ]
        )

    def _warnings(self) -> list[_Warning]:
        return getattr(self, "warnings", [])

    def _harms(self) -> list[str]:
        """They come first, or a gain in the table would be read as the answer."""
        return [each.message for each in self._warnings() if each.code == HARM]

    def _other_warnings(self) -> list[str]:
        return [each.message for each in self._warnings() if each.code != HARM]


def _html_row(tag: str, cells: list[str]) -> str:
    return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"


def to_frame(rows: Iterable[Mapping[str, Any] | BaseModel], backend: Backend | None = None) -> Any:
    """Any list that the client returns, in the first of pandas, polars and pyarrow that is there.

    Each metric gets a column, and other nested fields get names such as `treated.total`.
    """
    import narwhals.stable.v2 as nw

    chosen = backend or next((name for name in _BACKENDS if find_spec(name)), None)
    if chosen is None:
        raise ImportError("A frame needs pandas, polars or pyarrow. Install one of them.")
    flat = [_flattened(row.model_dump() if isinstance(row, BaseModel) else row) for row in rows]
    names = dict.fromkeys(name for row in flat for name in row)
    columns = {name: [row.get(name) for row in flat] for name in names}
    return nw.from_dict(columns, backend=chosen).to_native()


def _flattened(row: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for name, value in row.items():
        if isinstance(value, Mapping):
            flat |= _flattened(value, prefix if name == "values" else f"{prefix}{name}.")
        else:
            flat[prefix + name] = value
    return flat
