"""Parquet, and what pandas keeps beside it."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow.parquet import ParquetFile

from app.errors import InvalidRequest
from app.files.cells import TEXT, number_texts, rounded_among
from app.files.sources.sheet import BLOCK_CELLS, Block, Sheet
from app.files.sources.unpacking import check_unpacked

_EPOCH = datetime(1970, 1, 1)
_WEEK_ENDS = ["SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"]
_SECONDS = {"D": 86_400, "h": 3600, "H": 3600, "min": 60, "T": 60, "s": 1, "S": 1}


def sheet_of(data: bytes, max_bytes: int) -> Sheet:
    with _as_refusal():
        plain = ParquetFile(pa.BufferReader(data))
        about, fields = plain.metadata, [f for f in plain.schema_arrow if not f.type.num_fields]
        groups = map(about.row_group, range(about.num_row_groups))
        # A run of equal values is stored as one, but takes a byte a cell in any other form.
        cells = about.num_rows * about.num_columns
        check_unpacked(max(sum(group.total_byte_size for group in groups), cells), max_bytes)
        names = [field.name for field in fields]
        file = ParquetFile(pa.BufferReader(data), metadata=about, read_dictionary=names)
        of_pandas = plain.schema_arrow.pandas_metadata or {}
        ranges = _ranges(of_pandas, about.num_rows)
        frequencies = {
            each["field_name"]: found[1]
            for each in of_pandas.get("columns", ())
            if (found := re.fullmatch(r"period\[\d*(.+)\]", str(each["numpy_type"])))
        }
    if not names:
        raise InvalidRequest("The Parquet file has no column of plain values. Flatten it.")
    size, rounded = 0, set[str]()

    def count(more: int) -> None:
        nonlocal size
        check_unpacked(size := size + more, max_bytes)

    def below(_: int) -> Iterator[Block]:
        done = 0
        with _as_refusal():
            step = max(BLOCK_CELLS // max(len(names), 1), 1)
            for batch in file.iter_batches(step, columns=names, use_threads=False):
                parts = [each[done : done + batch.num_rows] for each in ranges.values()]
                ids = [pa.array(np.arange(p.start, p.stop, p.step)).cast(TEXT) for p in parts]
                floats = (each for each in batch.columns if pa.types.is_floating(each.type))
                rounded.update(*map(rounded_among, floats))
                own = zip(batch.schema.names, batch.columns, strict=True)
                yield Block(done + 1, ids + [_texts(c, frequencies.get(n), count) for n, c in own])
                done += batch.num_rows

    header = ["" if name.startswith("__index_level_") else name for name in names]
    return Sheet([(0, [*ranges, *header])], below, header_is_first=True, rounded=rounded)


def _ranges(of_pandas: dict[str, Any], rows: int) -> dict[str, range]:
    """An index of evenly spaced ids is stored as its ends alone. Row numbers are left out."""
    found = {
        str(each["name"] or ""): range(each["start"], each["stop"], each["step"])
        for each in of_pandas.get("index_columns", ())
        if isinstance(each, dict) and each["kind"] == "range"
    }
    return {n: ids for n, ids in found.items() if len(ids) == rows and (n or ids != range(rows))}


def _texts(column: Any, frequency: str | None, count: Callable[[int], None]) -> Any:
    """`count` learns of their size before they are made."""
    column = getattr(column, "storage", column) if frequency else column
    if pa.types.is_floating(column.type) or pa.types.is_decimal(column.type):
        texts = number_texts(column)
        count(pc.sum(pc.binary_length(texts)).as_py() or 0)
        return texts
    if pa.types.is_temporal(column.type) or frequency:
        column = pc.dictionary_encode(column)
    if not pa.types.is_dictionary(column.type):
        texts = _cast(column)
        count(pc.sum(pc.binary_length(texts)).as_py() or 0)
        return texts
    used = pc.dictionary_encode(column.indices)
    values = column.dictionary.take(used.dictionary)
    if frequency:
        texts = pa.array([_period(each, frequency) for each in values.to_pylist()], TEXT)
    else:
        texts = number_texts(values) if pa.types.is_floating(values.type) else _cast(values)
    count(pc.sum(pc.binary_length(texts).take(used.indices)).as_py() or 0)
    return texts.take(used.indices).fill_null("")


def _cast(column: Any) -> Any:
    try:
        return pc.cast(column, TEXT).fill_null("")
    except (pa.ArrowNotImplementedError, pa.ArrowInvalid):
        return pa.array(["" if each is None else str(each) for each in column.to_pylist()], TEXT)


def _period(ordinal: int, frequency: str) -> str:
    """A Period of pandas is stored as its count from 1970."""
    kind, _, end = frequency.partition("-")
    if kind in _SECONDS:
        return str(_EPOCH + timedelta(seconds=ordinal * _SECONDS[kind]))
    if kind == "W":
        return str(_EPOCH + timedelta(7 * ordinal - 10 + _WEEK_ENDS.index(end)))
    if kind == "M":
        return f"{1970 + ordinal // 12}-M{ordinal % 12 + 1}"
    if kind == "Q":
        return f"{'' if end == 'DEC' else 'FY'}{1970 + ordinal // 4}-Q{ordinal % 4 + 1}"
    return str(1970 + ordinal) if kind in ("Y", "A") else f"Period {ordinal}"


@contextmanager
def _as_refusal() -> Iterator[None]:
    try:
        yield
    except (pa.ArrowException, OSError, ValueError, OverflowError, LookupError, TypeError):
        raise InvalidRequest("The Parquet file is damaged or cut off. Write it again.") from None
