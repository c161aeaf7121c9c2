"""The cells in a worksheet's XML, as they are stored.

A stretch of rows that is written as spreadsheets write them is cut up with arrays, which is many
times faster than parsing it. An XML parser reads everything else.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import IO, Any
from xml.parsers import expat

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray
from openpyxl.utils import coordinate_to_tuple, range_boundaries

from app.files.cells import TEXT, Cells

_FIRST_STRETCH, _STRETCH = 1 << 14, 1 << 19  # bytes
_ROW_END = b"</row>"
_CELL = (
    r'<c r="[A-Z]{1,3}[1-9]\d{0,6}"(?: [st]="\w+")*(?: ?/>|>'
    r"(?:<f(?: [^<>]*)?/>|<f(?: [^<>]*[^<>/])?>[^<>]*</f>)?"
    r'(?:<v>[^<>&\r]*</v>|<v ?/>|<is><t(?: xml:space="preserve")?>[^<>&\r]*</t></is>)?</c>)'
)
_PLAIN_ROWS = rf'^(?:\s*<row r="\d+"[^<>]*(?:/>|>(?:{_CELL})*</row>))+$'
_ATTRIBUTE = re.compile(r'(\w)="(\w+)"')

Merge = tuple[int, int, int]  # a column, and its first and last row


@dataclass(frozen=True)
class Stored:
    rows: NDArray[np.int64]  # from 1, as the columns are
    columns: NDArray[np.int64]
    kinds: list[tuple[str, int]]  # types and styles
    kind: NDArray[np.int64]  # each cell's, among those
    values: Any  # Arrow's array of text
    is_formula: NDArray[np.bool_]


def stored_cells(xml: IO[bytes], merges: list[Merge]) -> Iterator[Stored]:
    """At the end, `merges` has gained the cells that are merged down a column."""
    parser, rest, size = _Parser(merges), b"", _FIRST_STRETCH
    while more := xml.read(size):
        text, size = rest + more, _STRETCH
        end = text.rfind(_ROW_END) + len(_ROW_END) if _ROW_END in text else len(text)
        stretch, rest = text[:end], text[end:]
        if parser.between_rows and pc.match_substring_regex(stretch, _PLAIN_ROWS).as_py():
            yield (found := _cut(stretch))
            parser.row = int(found.rows.max(initial=parser.row))
        else:
            yield parser.read(stretch)
    yield parser.read(rest, is_last=True)


def shared_strings(xml: IO[bytes]) -> Any:
    """The texts that cells refer to by number, as Arrow's array."""
    texts: list[str] = []

    def start(path: list[str], _: dict[str, str]) -> None:
        if path[1:] == ["si"]:
            texts.append("")

    def text(path: list[str], more: str) -> None:
        if path[1:] in (["si", "t"], ["si", "r", "t"]):
            texts[-1] += more

    _parser([], start, text).ParseFile(xml)
    return pc.replace_substring(pa.array(texts, TEXT), "_x005F_", "_")


def _parser(
    path: list[str],
    start: Callable[[list[str], dict[str, str]], None],
    text: Callable[[list[str], str], None],
) -> expat.XMLParserType:
    """It keeps the names of the open elements in `path`."""

    def opened(name: str, attributes: dict[str, str]) -> None:
        path.append(name.rpartition(" ")[2])
        start(path, attributes)

    def refuse_entities(*_: object) -> None:
        raise ValueError("a workbook has no document type")

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = opened, lambda _: path.pop()
    parser.CharacterDataHandler = partial(text, path)
    parser.StartDoctypeDeclHandler = refuse_entities
    return parser


def _cut(stretch: bytes) -> Stored:
    codes = np.frombuffer(stretch, np.uint8)
    # < and > differ in one bit, and here they take turns.
    opens, closes = np.flatnonzero(codes | 2 == ord(">")).reshape(-1, 2).T
    initial = codes[opens + 1]  # tells the tags apart
    is_cell = initial == ord("c")
    owner = np.cumsum(is_cell) - 1

    def number(at: NDArray[np.int64], digits: str, base: int) -> tuple[Any, Any]:
        value, low, high = np.zeros(len(at), np.int64), ord(digits[0]), ord(digits[1])
        while (goes_on := ((code := codes[at]) >= low) & (code <= high)).any():
            value = np.where(goes_on, value * base + (code - low) + (base == 26), value)
            at = at + goes_on
        return value, at

    def between(starts: NDArray[np.int64], ends: NDArray[np.int64]) -> Any:
        offsets = np.append(np.column_stack([starts, ends]).ravel(), len(stretch))
        buffers = [None, pa.py_buffer(offsets), pa.py_buffer(stretch)]
        return pa.Array.from_buffers(TEXT, 2 * len(starts), buffers).take(
            np.arange(0, 2 * len(starts), 2)
        )

    columns, at = number(opens[is_cell] + len('<c r="'), "AZ", 26)
    rows, at = number(at, "09", 10)
    attributes, kind = Cells(between(at, closes[is_cell])).coded
    holders = np.flatnonzero((initial == ord("v")) | (initial == ord("t")))
    starts, ends = closes[is_cell], closes[is_cell]
    starts[owner[holders]], ends[owner[holders]] = closes[holders] + 1, opens[holders + 1]
    (values := between(starts, ends)).validate(full=True)
    is_formula = np.zeros(len(rows), bool)
    is_formula[owner[initial == ord("f")]] = True
    kinds = [_kind(dict(_ATTRIBUTE.findall(each))) for each in attributes]
    return Stored(rows, columns, kinds, kind, values, is_formula)


def _kind(attributes: dict[str, str]) -> tuple[str, int]:
    return attributes.get("t", "n"), int(attributes.get("s") or 0)


class _Parser:
    def __init__(self, merges: list[Merge]) -> None:
        self.row, self._column, self._merges, self.between_rows = 0, 0, merges, False
        self._open: list[str] = []
        self._cells: list[list[Any]] = []  # row, column, kind, text and whether it is a formula
        self._parser = _parser(self._open, self._start, self._text)

    def read(self, stretch: bytes, *, is_last: bool = False) -> Stored:
        self._parser.Parse(stretch, is_last)
        self.between_rows = self._open[1:] == ["sheetData"] and stretch.endswith(_ROW_END)
        whole = len(self._cells) - (self._open[1:4] == ["sheetData", "row", "c"])
        cells, self._cells = self._cells[:whole], self._cells[whole:]
        rows, columns, kind, values, is_formula = ([cell[n] for cell in cells] for n in range(5))
        code = {each: number for number, each in enumerate(dict.fromkeys(kind))}
        return Stored(
            np.array(rows, np.int64),
            np.array(columns, np.int64),
            list(code),
            np.array([code[each] for each in kind], np.int64),
            pa.array(values, TEXT),
            np.array(is_formula, bool),
        )

    def _start(self, path: list[str], attributes: dict[str, str]) -> None:
        match path[1:6]:
            case ["sheetData", "row"]:
                self.row, self._column = int(float(attributes.get("r", self.row + 1))), 0
            case ["sheetData", "row", "c"]:
                row, self._column = self.row, self._column + 1
                if "r" in attributes:
                    row, self._column = coordinate_to_tuple(attributes["r"])
                self._cells.append([row, self._column, _kind(attributes), "", False])
            case ["sheetData", "row", "c", "f"]:
                self._cells[-1][4] = True
            case ["mergeCells", "mergeCell"]:
                left, top, right, bottom = range_boundaries(attributes["ref"])
                if left and top and bottom and left == right:
                    self._merges.append((left, top, bottom))

    def _text(self, path: list[str], text: str) -> None:
        if path[3:7] in (["c", "v"], ["c", "is", "t"], ["c", "is", "r", "t"]):
            self._cells[-1][3] += text
