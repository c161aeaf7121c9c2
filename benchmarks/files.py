"""python -m benchmarks.files: what a file costs against JSON and against its size, and refusing
one that unpacks too far. It starts a throwaway service of its own, and needs Linux.

With the argument `tables`, it only measures how reading an experiment's table grows with its rows.
"""

import gzip
import io
import json
import os
import subprocess
import sys
import tempfile
import tracemalloc
from collections import defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from time import process_time
from zipfile import ZIP_DEFLATED, ZipFile

import httpx
import numpy as np
import pandas as pd

from app.errors import TooLarge
from app.files import FileOptions, read_panel, read_table
from app.server.process import throwaway_service
from benchmarks.timing import Figures, seconds
from pgae import limits

_PERIODS, _ROWS, _ROUNDS = 100, 1_000_000, 9
_MOST_OVER_JSON = {"CSV": 1.5, "Parquet": 1.5, "Workbook": 5}
# Its own peak: what the system reports of a child starts from its parent's.
_COMMAND = """
import atexit, re, sys
from app.cli.main import main
status = lambda: open("/proc/self/status").read()
atexit.register(lambda: print(re.findall(r"VmHWM:\\s+(\\d+)", status())[0], file=sys.stderr))
main()
"""


def _saved(write: Callable[..., None], **options: object) -> bytes:
    write(buffer := io.BytesIO(), **options)
    return buffer.getvalue()


def _sales(rows: int) -> pd.DataFrame:
    """The columns' roles have to be worked out."""
    ids = [f"store-{n}" for n in range(rows // _PERIODS)]
    days = pd.date_range("2024", periods=_PERIODS)
    index = pd.MultiIndex.from_product([ids, days], names=["geo", "date"])
    sales = np.random.default_rng(0).normal(500, 50, rows).round(2)
    return pd.Series(sales, index, name="sales").reset_index()


def _against_json(figures: Figures) -> None:
    """The forms take turns, and the first round only warms the service up."""
    frame = _sales(_ROWS)
    histories = frame.sales.to_numpy().reshape(-1, _PERIODS).tolist()
    units = [{"id": u, "history": h} for u, h in zip(frame.geo.unique(), histories, strict=True)]
    files = {
        "CSV": _saved(frame.to_csv, index=False),
        "Parquet": _saved(frame.to_parquet),
        "Workbook": _saved(frame.to_excel, index=False, engine="xlsxwriter"),
    }
    times = defaultdict(list)
    with (
        throwaway_service() as service,
        httpx.Client(base_url=service.url, timeout=600, trust_env=False) as http,
    ):

        def start(name: str, key: str) -> float:
            """Each is deleted again, so that none has the others' units to be compared with."""
            settings, target = {"key": key, "max_periods": "10"}, {"standard_error": "1"}
            if name == "JSON":
                fixed = {"max_periods": 10, "target": {"standard_error": 1}, "units": units}
                send = partial(http.post, content=json.dumps(settings | fixed).encode())
            else:
                kind = {"Content-Type": "text/csv"}
                send = partial(
                    http.post, content=files[name], params=settings | target, headers=kind
                )
            took = seconds(lambda: send("/v1/experiments").raise_for_status())
            http.delete(f"/v1/experiments/{key}").raise_for_status()
            return took

        for turn in range(_ROUNDS + 1):
            for name in ("JSON", *files):
                times[name].append(start(name, f"{name.lower()}-{turn}"))
    plain = median(times["JSON"][1:])
    figures.add(f"Starting from {_ROWS:,} values in JSON", plain, "s")
    for name, most in _MOST_OVER_JSON.items():
        figures.add(f"{name} over that", median(times[name][1:]) / plain, "times", at_most=most)


def _against_size(figures: Figures) -> None:
    """A sheet holds little more than a million rows, so workbooks are left out."""
    costs = {}
    with tempfile.TemporaryDirectory() as folder:
        for rows in (_ROWS, 10 * _ROWS):
            frame, path = _sales(rows), Path(folder, "panel")
            numbers = np.arange(rows)
            frame["treated"] = (numbers % _PERIODS >= numbers // _PERIODS % 120).astype(int)
            for name, write in (("CSV", frame.to_csv), ("Parquet", frame.to_parquet)):
                write(path, index=False)
                costs[name, rows] = _analysing(path)
    for name in ("CSV", "Parquet"):
        for what, unit, small, large in zip(
            ("CPU time", "peak memory"),
            ("s", "MB"),
            costs[name, _ROWS],
            costs[name, 10 * _ROWS],
            strict=True,
        ):
            figures.add(f"`pgae analyze`, {name} of {10 * _ROWS:,} rows: {what}", large, unit)
            figures.add("That over a tenth as many", large / small, "times", at_most=12)


def _analysing(path: Path) -> tuple[float, float]:
    before = os.times()
    command = [sys.executable, "-c", _COMMAND, "analyze", str(path)]
    done = subprocess.run(command, capture_output=True, check=True)
    after = os.times()
    return sum(after[2:4]) - sum(before[2:4]), int(done.stderr.split()[-1]) * 1024 / 1e6


def _tables(figures: Figures, rows: int) -> None:
    """Daily rows of two metrics, each size read in a process of its own."""
    for name in ("CSV", "Parquet"):
        costs = []
        for size in (rows // 10, rows):
            frame = _sales(size).assign(orders=lambda frame: frame.sales // 10)
            data = _saved(frame.to_csv if name == "CSV" else frame.to_parquet, index=False)
            with ProcessPoolExecutor(1, get_context("spawn")) as process:
                costs.append(process.submit(_reading_a_table, data).result())
        for what, unit, small, large in zip(
            ("CPU time", "memory"), ("s", "MB"), *costs, strict=True
        ):
            figures.add(f"Reading a table, {name} of {rows:,} rows: {what}", large, unit)
            figures.add("That over a tenth as many", large / small, "times", at_most=12)


def _reading_a_table(data: bytes) -> tuple[float, float]:
    """The time, and by how much the process grew at its peak."""

    def megabytes(field: str) -> float:
        status = Path("/proc/self/status").read_text()
        return int(status.partition(f"{field}:")[2].split()[0]) * 1024 / 1e6

    held, started = megabytes("VmRSS"), process_time()
    read_table(
        data,
        FileOptions(),
        ["sales", "orders"],
        lambda ids: ids[0].startswith("store-"),
        max_rows=limits.MAX_ROWS,
        max_bytes=limits.MAX_BODY_BYTES,
    )
    return process_time() - started, megabytes("VmHWM") - held


def _bombs() -> Iterator[tuple[str, bytes]]:
    yield "gzip", gzip.compress(bytes(1 << 20)) * 10_000
    with ZipFile(buffer := io.BytesIO(), "w", ZIP_DEFLATED) as book:
        book.writestr("xl/worksheets/sheet1.xml", bytes(1 << 30))
    yield "Workbook", buffer.getvalue()
    same = pd.Categorical.from_codes(np.zeros(100_000, int), ["x" * 100_000])
    yield "Parquet", _saved(pd.DataFrame({"unit": same, "period": 1, "value": 1}).to_parquet)


def main() -> int:
    figures = Figures()
    _tables(figures, _ROWS)
    if sys.argv[1:] == ["tables"]:
        return 1 if figures.missed else 0
    _against_json(figures)
    _against_size(figures)
    read = partial(
        read_panel, options=FileOptions(), max_rows=limits.MAX_ROWS, max_bytes=limits.MAX_BODY_BYTES
    )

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
