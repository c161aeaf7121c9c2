"""A workbook's zip archive, measured and packed again before calamine is let near it.

Calamine holds a sheet as a full rectangle, with a copy of its text in every cell. An allocation
that fails there ends the process, so what it would need is worked out here first.
"""

import io
import re
from collections.abc import Iterable
from zipfile import ZipFile

import numpy as np
import pyarrow.compute as pc

from app.errors import InvalidRequest, TooLarge
from app.files.sources.markup import PREFIX, as_shown, attribute, padded_styles
from app.files.sources.sheet import MAX_BLANK_ROWS
from app.files.sources.unpacking import check_unpacked

_MOST_EMPTY = 4 * MAX_BLANK_ROWS  # cells; a far-off one widens every row at no cost in bytes
_LEAST_CELL = 10  # bytes of the limit that each cell counts for
_SHORT_TEXT = 100  # bytes, with its markup, that a cell may hold without being counted

_ASKS_FOR_CALCULATION = re.compile(attribute(b"fullCalcOnLoad", b"(?:1|true)"))
_ANNOUNCED_COUNT = re.compile(attribute(b"uniqueCount", b"[^\"']*"))
_ROW, _CELL, _TEXT = (re.compile(rb"<%s%s[\s/>]" % (PREFIX, n)) for n in (b"row", b"c", b"si"))
_EMPTY = re.compile(rb"<%s(?:c|row)\s[^<>]*/>" % PREFIX)
_PLACE = rb"""r(?<!\wr)\s*=\s*["']"""
_LETTERS, _ROW_NUMBER = (
    re.compile(_PLACE + end) for end in (rb"([A-Za-z]+)\d", rb"[A-Za-z]*(\d+)")
)
_UNPLACED = r"<(?:\w+:)?(?:c|row)(?:[/>]|\s(?:[^r]|r[^=]))"  # its first attribute is not its place
_SHARED = re.compile(rb"%s[^<>]*>\s*<%sv>\s*(\d{1,9})" % (attribute(b"t", b"s"), PREFIX))
_STRETCH = 1 << 22  # bytes


def repacked(data: bytes, max_bytes: int) -> io.BytesIO:
    """With only the parts that cells are read from, and those cells as a spreadsheet shows them."""
    archive = ZipFile(io.BytesIO(data))
    # No more than its declared size is ever read of a part. Half of a sheet is markup.
    sizes = (part.file_size // (1 + ("worksheets/" in part.filename)) for part in archive.filelist)
    check_unpacked(sum(sizes), max_bytes)
    names = [name for name in dict.fromkeys(archive.namelist()) if name.endswith((".xml", ".rels"))]
    if not any(name.startswith("xl/") and name.endswith(".xml") for name in names):
        raise InvalidRequest(
            "The file is a zip archive, or a workbook of another kind than .xlsx. Save the "
            "table as .xlsx or CSV."
        )

    def part(ending: str) -> bytes:
        return b"".join(archive.read(name) for name in names if name.lower().endswith(ending))

    # A spreadsheet drops the request when it saves, so some program wrote this one.
    awaits_calculation = _ASKS_FOR_CALCULATION.search(part("/workbook.xml")) is not None
    padding = padded_styles(part("/styles.xml"))
    lengths = [len(text) for text in _TEXT.split(part("/sharedstrings.xml"))[1:]]
    with ZipFile(packed := io.BytesIO(), "w") as copy:
        for name in names:
            xml = archive.read(name)
            if b"<!DOCTYPE" in xml:
                raise ValueError("a workbook has no document type")
            if b"sheetData" in xml:
                _check_extent(xml, max_bytes)
                check_unpacked(_size_of_long_texts(xml, lengths), max_bytes)
                xml = as_shown(xml, padding, awaits_calculation)
            else:  # Room would be set aside for as many texts as are announced.
                xml = _ANNOUNCED_COUNT.sub(b"", xml)
            copy.writestr(name, xml)
    packed.seek(0)
    return packed


def _check_extent(xml: bytes, max_bytes: int) -> None:
    filled = xml.count(b"v>") // 2 + xml.count(b"is>") // 2
    most = min(2 * filled, max_bytes // _LEAST_CELL) + _MOST_EMPTY
    height, width, all_placed = _extent(xml)
    if height * width > most and all_placed:  # Cells with nothing but a style take no room.
        height, width, _ = _extent(_EMPTY.sub(b"", xml))
    if height > 2 * filled + MAX_BLANK_ROWS:
        raise TooLarge(f"The file has over {MAX_BLANK_ROWS:,} blank rows. Drop them.")
    if height * width > most:
        raise TooLarge(
            f"A sheet spans {height:,} rows by {width:,} columns, which is too many cells. Drop "
            "any that lie far from the table."
        )


def _extent(xml: bytes) -> tuple[int, int, bool]:
    """The most rows and columns that it can span, and whether each says its own place."""
    height = width = 0
    for stretch in _stretches(xml):
        width = max([width, *map(_column_number, {*_LETTERS.findall(stretch)})])
        height = max([height, *map(int, {*_ROW_NUMBER.findall(stretch)})])
    if not any(pc.match_substring_regex(each, _UNPLACED).as_py() for each in _stretches(xml)):
        return height, width, True
    # One that does not say follows the one before.
    rows = [len(_CELL.findall(row)) for row in _ROW.split(xml)]
    return height + len(rows), width + max(rows), False


def _stretches(xml: bytes) -> Iterable[bytes]:
    """Of whole tags."""
    start = 0
    while (end := xml.find(b"<", start + _STRETCH)) > 0:
        yield xml[start:end]
        start = end
    yield xml[start:]


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters.upper()[:10]:
        number = 26 * number + letter - ord("A") + 1
    return number


def _size_of_long_texts(xml: bytes, lengths: list[int]) -> int:
    """A long text is stored once, and may be referred to very often."""
    if max(lengths, default=0) <= _SHORT_TEXT:
        return 0
    used = np.fromiter((int(found[1]) for found in _SHARED.finditer(xml)), np.int64)
    return int(np.maximum(np.array(lengths) - _SHORT_TEXT, 0).take(used, mode="clip").sum())
