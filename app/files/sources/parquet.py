"""Parquet."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
from pyarrow.parquet import ParquetFile

from app.errors import InvalidRequest
from app.files.sources.sheet import Row, Sheet, unmistakable
from app.files.sources.unpacking import check_unpacked

_BATCH_CELLS = 200_000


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

    def below(_: int) -> Iterator[Row]:
        first, size = 1, 0
        with _as_refusal():
            step = max(_BATCH_CELLS // max(len(names), 1), 1)
            for batch in file.iter_batches(step, columns=names, use_threads=False):
                columns = [_texts(column) for column in batch.columns]
                size += sum(sum(map(len, column)) for column in columns)
                check_unpacked(size, max_bytes)
                yield from enumerate(map(list, zip(*columns, strict=True)), start=first)
                first += batch.num_rows

    header = ["" if name.startswith("__index_level_") else name for name in names]
    return Sheet([(0, header)], below, header_is_first=True)


def _texts(column: Any) -> list[str]:
    if pa.types.is_dictionary(column.type):  # A long text is held once, however often it comes.
        used = pc.dictionary_encode(column.indices)
        texts = _texts(column.dictionary.take(used.dictionary))
        return ["" if index is None else texts[index] for index in used.indices.to_pylist()]
    try:
        texts = pc.cast(column, pa.large_string()).fill_null("").to_pylist()
    except (pa.ArrowNotImplementedError, pa.ArrowInvalid):
        return ["" if value is None else str(value) for value in column.to_pylist()]
    is_number = pa.types.is_floating(column.type) or pa.types.is_decimal(column.type)
    return list(map(unmistakable, texts)) if is_number else texts


@contextmanager
def _as_refusal() -> Iterator[None]:
    try:
        yield
    except (pa.ArrowException, OSError, ValueError, OverflowError):
        raise InvalidRequest("The Parquet file is damaged or cut off. Write it again.") from None
