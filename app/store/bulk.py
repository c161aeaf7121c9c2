"""These helpers move many values to or from Postgres at once, mostly in its binary format.

The driver would convert them one by one, which is too slow for arrays of 100,000 outcomes.
"""

import struct
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import psycopg
import sqlalchemy as sa
from psycopg.adapt import Dumper
from psycopg.pq import Format

from app.method.arrays import Floats, Ints
from app.store.connection import driver_of

_FLOAT8, _FLOAT8_ARRAY = 701, 1022
_HEADER = struct.Struct("!5i")  # dimensions, has nulls, element type, length, first index
_ELEMENT = np.dtype([("size", ">i4"), ("value", ">f8")])


class FloatArray:
    """A query parameter that travels as a binary float8[]."""

    def __init__(self, values: Floats) -> None:
        self.values = values


class _FloatArrayDumper(Dumper):
    format, oid = Format.BINARY, _FLOAT8_ARRAY

    def dump(self, obj: FloatArray) -> bytes:
        elements = np.empty(len(obj.values), _ELEMENT)
        elements["size"], elements["value"] = 8, obj.values
        return _HEADER.pack(1, 0, _FLOAT8, len(elements), 1) + elements.tobytes()


psycopg.adapters.register_dumper(FloatArray, _FloatArrayDumper)


class _Untouched(sa.types.TypeEngine[FloatArray]):
    """Keeps SQLAlchemy from walking the array as it would a list."""


def as_array(values: Floats) -> sa.BindParameter[FloatArray]:
    return sa.literal(FloatArray(values), _Untouched())


def read_arrays(connection: sa.Connection, query: sa.Select[Any]) -> Iterator[Floats]:
    """Each row's only column, a float8[] without nulls, as a read-only array."""
    sent = query.with_only_columns(sa.func.array_send(query.selected_columns[0]))
    with driver_of(connection).cursor(binary=True) as cursor:
        for (data,) in cursor.stream(_as_text(connection, sent)):
            values = np.frombuffer(data, _ELEMENT, offset=_HEADER.size)["value"].astype(float)
            values.flags.writeable = False
            yield values


def read_numbered_arrays(
    connection: sa.Connection, query: sa.Select[Any], length: int
) -> tuple[Ints, Floats]:
    """Many rows of an integer and a short float8[] of this length: (rows,) and (rows, length)."""
    number, array = query.selected_columns
    joined = sa.func.string_agg(sa.func.int4send(number).concat(sa.func.array_send(array)), None)
    with driver_of(connection).cursor(binary=True) as cursor:
        [(data,)] = cursor.execute(_as_text(connection, query.with_only_columns(joined)))
    layout = [("number", ">i4"), ("header", f"V{_HEADER.size}"), ("elements", _ELEMENT, length)]
    rows = np.frombuffer(data or b"", layout)
    return rows["number"].astype(np.int64), rows["elements"]["value"]


def copy_rows(connection: sa.Connection, table: sa.Table, rows: Iterable[Sequence[object]]) -> None:
    """Insert rows that have every column of the table, in order."""
    statement = f"COPY {table.fullname} ({', '.join(table.columns.keys())}) FROM STDIN"
    with driver_of(connection).cursor() as cursor, cursor.copy(statement.encode()) as copy:
        for row in rows:
            copy.write_row(row)


def integers(values: Ints) -> sa.Cast[Any]:
    # As one text, which is many times quicker than a list that is adapted item by item.
    return sa.cast(sa.literal(f"{{{','.join(map(str, values.tolist()))}}}"), sa.ARRAY(sa.Integer))


def _as_text(connection: sa.Connection, query: sa.Select[Any]) -> bytes:
    return str(query.compile(connection, compile_kwargs={"literal_binds": True})).encode()
