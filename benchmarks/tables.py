"""python -m benchmarks.tables: what a cumulative table costs, of which only one period is new.

It is set beside reading the same file in this process, plus closing a period from a JSON batch.
It needs Linux, for the service's peak memory.
"""

import json
import sys
from functools import partial
from statistics import median

import httpx
import numpy as np

from app.files import FileOptions, read_table
from app.server.process import throwaway_service
from benchmarks.service import megabytes
from benchmarks.timing import Figures, seconds
from pgae import limits

_PERIODS, _ROUNDS = 50, 7


def main() -> int:
    figures = Figures()
    small, large = (_measured(rows // _PERIODS) for rows in (100_000, 1_000_000))
    taking, reading, closing, memory = large
    figures.add("A table of a million rows with one new period", taking, "s")
    figures.add("Reading it", reading, "s")
    figures.add("One close", closing, "s")
    figures.add("The first over the other two", taking / (reading + closing), "times", at_most=1.5)
    figures.add(
        "Its time over that of a tenth as many rows", taking / small[0], "times", at_most=12
    )
    figures.add("The memory that it adds to an idle service", memory, "MB")
    figures.add("That over a tenth as many rows", memory / small[3], "times", at_most=12)
    return 1 if figures.missed else 0


def _measured(units: int) -> tuple[float, float, float, float]:
    """The median seconds to take the table, to read it and to close a period; and the memory."""
    rng, periods = np.random.default_rng(0), _PERIODS + _ROUNDS // 2
    ids = [f"store-{number}" for number in range(units)]
    values = (rng.lognormal(7, 0.5, units) * rng.normal(1, 0.05, (periods, units))).round(2)
    lines = [
        "".join(f"{unit},{period},{y}\n" for unit, y in zip(ids, row, strict=True))
        for period, row in enumerate(values.tolist(), start=1)
    ]
    with (
        throwaway_service() as service,
        httpx.Client(base_url=f"{service.url}/v1", timeout=600, trust_env=False) as http,
    ):

        def post(path: str, body: bytes, kind: str, period: int) -> None:
            answer = http.post(path, content=body, headers={"Content-Type": kind})
            found = answer.raise_for_status().json()
            assert found.get("status", found)["closed_periods"] == period

        idle, took = megabytes(service), []
        for key in ("by-table", "by-batch"):
            settings = {"max_periods": periods + 1, "target": {"standard_error": 1e-6}, "seed": 1}
            http.post("/experiments", json={"key": key, "units": ids} | settings).raise_for_status()
        for period, row in enumerate(values.tolist(), start=1):
            outcomes = [{"unit": unit, "value": y} for unit, y in zip(ids, row, strict=True)]
            batch = json.dumps({"outcomes": outcomes}).encode()
            path = f"/experiments/by-batch/periods/{period}/outcomes"
            closing = seconds(partial(post, path, batch, "application/json", period))
            is_timed = period > periods - _ROUNDS
            rows = lines[0 if is_timed else period - 1 : period]
            table = "".join(["store,period,sales\n", *rows]).encode()
            taking = seconds(
                partial(post, "/experiments/by-table/table", table, "text/csv", period)
            )
            if is_timed:
                took.append((taking, seconds(partial(_read, table)), closing))
        taking, reading, closing = map(median, zip(*took, strict=True))
        return taking, reading, closing, megabytes(service) - idle


def _read(table: bytes) -> None:
    bounds = {"max_rows": limits.MAX_ROWS, "max_bytes": limits.MAX_BODY_BYTES}
    read_table(table, FileOptions(), (), lambda _: True, **bounds)


if __name__ == "__main__":
    sys.exit(main())
