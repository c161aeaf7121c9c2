"""From a query's rows to a Parquet file, so that the one reader of files does the rest."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from app.errors import SourceFailed
from app.sources.order import Order

_LESS = "Add the rows up by day in the query, and keep just the units and columns that you need."


def as_batch(names: Sequence[str], rows: Sequence[Sequence[Any]], time_zone: str) -> Any:
    columns = [_as_column(values, time_zone) for values in zip(*rows, strict=True)]
    return pa.RecordBatch.from_arrays(columns, list(names))


def _as_column(values: Sequence[Any], time_zone: str) -> Any:
    first = next((each for each in values if each is not None), None)
    with suppress(pa.ArrowException, OverflowError, ValueError, TypeError):
        if isinstance(first, Decimal):
            return _of_decimals(values)
        if isinstance(first, datetime) and first.tzinfo:
            # In any other zone, the calendar's midnights would fall on the day before.
            return pa.array(values, pa.timestamp("us", time_zone))
        if not isinstance((column := pa.array(values)).type, pa.BaseExtensionType):
            return column
    return pa.array([None if each is None else str(each) for each in values], pa.string())


def _of_decimals(values: Sequence[Decimal | None]) -> Any:
    """Each may have a scale of its own. Whole ones may be ids, and keep every digit."""
    given = [each for each in values if each is not None]
    if not all(each.is_finite() and each == each.to_integral_value() for each in given):
        return pa.array([None if each is None else float(each) for each in values], pa.float64())
    return pa.array([None if each is None else str(int(each)) for each in values], pa.string())


def as_parquet(batches: Iterable[Any], order: Order) -> bytes:
    """Empty if there is no row."""
    kept, rows, size = [], 0, 0
    for batch in batches:
        rows, size = rows + batch.num_rows, size + batch.nbytes
        if rows > order.max_rows:
            raise SourceFailed(f"The query gives more than {order.max_rows:,} rows. {_LESS}")
        if size > order.max_bytes:
            raise SourceFailed(f"The query gives more than {order.max_bytes >> 20} MB. {_LESS}")
        kept.append(batch)
    if not rows:
        return b""
    names = kept[0].schema.names
    [(name, count)] = Counter(names).most_common(1)
    if count > 1:
        raise SourceFailed(
            f'The query has {count} columns called "{name[:100]}". Name each with AS.'
        )
    columns = [_joined([batch.column(name) for batch in kept]) for name in names]
    pq.write_table(pa.table(columns, names), file := pa.BufferOutputStream())
    return file.getvalue().to_pybytes()


def _joined(parts: list[Any]) -> Any:
    """A column's type shows only in its values, and so may differ from batch to batch."""
    kinds = {part.type for part in parts} - {pa.null()}
    if len(kinds) == 1:
        kind = kinds.pop()
    else:
        kind = pa.float64() if pa.float64() in kinds else pa.string()
    return pa.chunked_array([part.cast(kind) for part in parts], kind)
