"""What a workbook's sheets share, and with it the text of their cells."""

import io
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cache, partial
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.styles.stylesheet import Stylesheet
from openpyxl.utils.datetime import from_excel
from openpyxl.xml.constants import ARC_STYLE, SHARED_STRINGS
from openpyxl.xml.functions import fromstring

from app.files.cells import TEXT, Cells, as_flags, number_texts, replaced
from app.files.sources.sheet_xml import Merge, Stored, shared_strings, stored_cells
from app.files.sources.unpacking import check_unpacked

_ASKS_FOR_CALCULATION = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")
NUMBER, FORMULA, NO_VALUE = 1, 2, 4  # a cell's marks

# They are about styles and extensions, none of which is read.
warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")


@dataclass(frozen=True)
class Filled:
    """Cells that hold something."""

    rows: NDArray[np.int64]
    columns: NDArray[np.int64]
    marks: NDArray[np.int8]
    texts: Any  # Arrow's array


class Book:
    def __init__(self, data: bytes, max_bytes: int) -> None:
        reader: Any = ExcelReader(io.BytesIO(data), read_only=True, keep_links=False)
        reader.read_manifest()
        reader.read_workbook()
        self._archive = reader.archive
        self._strings, self._date = pa.array([], TEXT), cache(partial(_date, epoch=reader.wb.epoch))
        if (strings := reader.package.find(SHARED_STRINGS)) is not None:
            self._strings = shared_strings(self._archive.open(strings.PartName[1:]))
        self._lengths, self._size, self._max_bytes = pc.binary_length(self._strings), 0, max_bytes
        sheets = [each for each in reader.parser.find_sheets() if "chartsheet" not in each[1].Type]
        self.parts = {sheet.name: relation.target for sheet, relation in sheets}
        self.visible = [sheet.name for sheet, _ in sheets if sheet.state == "visible"]
        # A spreadsheet drops the request when it saves, so some program wrote this one.
        about = self._archive.read(reader.parser.workbook_part_name)
        self.awaits_calculation = _ASKS_FOR_CALCULATION.search(about) is not None
        self._formats: dict[int, str] = {}
        if ARC_STYLE in self._archive.namelist():
            tree: Any = fromstring(self._archive.read(ARC_STYLE))
            styles: Any = Stylesheet.from_tree(tree)
            codes = BUILTIN_FORMATS | styles.custom_formats
            self._formats = {n: codes.get(x.numFmtId, "") for n, x in enumerate(styles.cellXfs.xf)}

    def cells(self, title: str, merges: list[Merge]) -> Iterator[Filled]:
        with self._archive.open(self.parts[title]) as xml:
            yield from map(self._filled, stored_cells(xml, merges))

    def _filled(self, stored: Stored) -> Filled:
        """An error, such as #DIV/0!, comes as its text, and is refused where it matters."""
        readings = [self._reading(*kind) for kind in stored.kinds]
        has_value = as_flags(pc.not_equal(stored.values, ""))
        marks, texts = stored.is_formula * np.int8(FORMULA), stored.values
        for reading in {*readings}:
            own = np.array([each == reading for each in readings])[stored.kind]
            if reading != "str":  # A formula may well give the empty text.
                marks[own & stored.is_formula & ~has_value] |= NO_VALUE
            own &= has_value
            if not reading.strip("0"):
                marks[own] |= NUMBER
            shown = self._shown(stored.values.filter(own), reading)
            texts = replaced(texts, own, shown)
        kept = as_flags(pc.not_equal(texts, "")) | (marks & NO_VALUE > 0)
        return Filled(stored.rows[kept], stored.columns[kept], marks[kept], texts.filter(kept))

    def _reading(self, kind: str, style: int) -> str:
        """The type; or for a number `date`, or the zeros to which it is padded."""
        shown = self._formats.get(style, "")
        if kind != "n":
            return kind
        return "date" if is_date_format(shown) else "" if shown.strip("0") else shown

    def _shown(self, values: Any, reading: str) -> Any:
        if reading == "s":
            numbers = values.cast(pa.int64())  # A long text may be referred to very often.
            self._count(pc.sum(self._lengths.take(numbers)).as_py() or 0)
            return self._strings.take(numbers)
        if reading == "b":
            return pc.if_else(pc.equal(values, "0"), "False", "True").cast(TEXT)
        if reading == "date":
            distinct, codes = Cells(values).coded
            return Cells.of([self._date(each) for each in distinct]).take(codes).texts
        if reading.strip("0"):
            return values
        texts = number_texts(pc.ascii_trim_whitespace(values).cast(pa.float64()))
        if len(reading) < 2:
            return texts
        # As a postcode is shown.
        return pc.if_else(
            pc.ascii_is_decimal(texts), pc.ascii_lpad(texts, len(reading), "0"), texts
        )

    def _count(self, size: int) -> None:
        self._size += size
        check_unpacked(self._size, self._max_bytes)


def _date(serial: str, epoch: datetime) -> str:
    try:
        moment = from_excel(float(serial), epoch)
    except (OverflowError, ValueError):
        return "#VALUE!"
    return str(moment).removesuffix(" 00:00:00")
