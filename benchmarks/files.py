"""python -m benchmarks.files: reading time against size, and refusing what unpacks too far."""

import gzip
import io
import sys
import tracemalloc
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np
import pandas as pd

from app.errors import TooLarge
from app.files import FileOptions, read_panel
from benchmarks.timing import Figures, seconds
from pgae import limits

_PERIODS = 100
_SHEET_ROWS = 1_000_000  # a workbook holds little more


def _saved(write: Callable[..., None], **options: object) -> bytes:
    write(buffer := io.BytesIO(), **options)
    return buffer.getvalue()


def _forms(rows: int) -> Iterator[tuple[str, bytes]]:
    ids, days = (
        [f"store-{n}" for n in range(rows // _PERIODS)],
        pd.date_range("2024", periods=_PERIODS),
    )
    index = pd.MultiIndex.from_product([ids, days], names=["geo", "date"])
    sales = pd.Series(np.random.default_rng(0).normal(500, 50, rows).round(2), index, name="sales")
    long, wide = sales.reset_index(), sales.unstack()
    yield "CSV", (text := _saved(long.to_csv, index=False))
    yield "CSV, wide", _saved(wide.to_csv)
    yield "gzip", gzip.compress(text, 1)
    yield "Parquet", _saved(long.to_parquet)
    yield "Workbook, wide", _saved(wide.to_excel, engine="xlsxwriter")
    half = long[: rows * _SHEET_ROWS // limits.MAX_ROWS]
    yield "Workbook, half as many", _saved(half.to_excel, index=False, engine="xlsxwriter")


def _bombs() -> Iterator[tuple[str, bytes]]:
    yield "gzip", gzip.compress(bytes(1 << 20)) * 10_000
    with ZipFile(buffer := io.BytesIO(), "w", ZIP_DEFLATED) as book:
        book.writestr("xl/worksheets/sheet1.xml", bytes(1 << 30))
    yield "Workbook", buffer.getvalue()
    same = pd.Categorical.from_codes(np.zeros(100_000, int), ["x" * 100_000])
    yield "Parquet", _saved(pd.DataFrame({"unit": same, "period": 1, "value": 1}).to_parquet)


def main() -> int:
    figures, times = Figures(), {}
    read = partial(
        read_panel, options=FileOptions(), max_rows=limits.MAX_ROWS, max_bytes=limits.MAX_BODY_BYTES
    )
    for rows in (limits.MAX_ROWS // 4, limits.MAX_ROWS):
        for name, data in _forms(rows):
            times[name, rows] = seconds(partial(read_panel, data, FileOptions()))
    for name in dict.fromkeys(name for name, _ in times):
        whole, quarter = times[name, limits.MAX_ROWS], times[name, limits.MAX_ROWS // 4]
        figures.add(f"{name}: {limits.MAX_ROWS:,} values", whole, "s")
        figures.add(f"{name}: over a quarter as many", whole / quarter, "times", at_most=6)

    def refuse(data: bytes) -> None:
        with suppress(TooLarge):
            read(data)
            raise AssertionError("it was read")

    for name, data in _bombs():
        figures.add(
            f"{name}: refusing 1 GB or more", seconds(partial(refuse, data)), "s", at_most=2
        )
        tracemalloc.start()
        refuse(data)
        figures.add(f"{name}: allocated meanwhile", tracemalloc.get_traced_memory()[1] / 1e6, "MB")
        tracemalloc.stop()
    return 1 if figures.missed else 0


if __name__ == "__main__":
    sys.exit(main())
