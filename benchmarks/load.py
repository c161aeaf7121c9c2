"""python -m benchmarks.load: what waiting requests cost in memory, and cost other experiments.

It starts a Postgres and services of its own. It needs Linux, for their peak memory.
"""

import json
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import median

import httpx
import psycopg

from app.server.process import ServiceProcess
from app.store.embedded.server import embedded_postgres
from benchmarks.service import Experiment, megabytes
from benchmarks.timing import Figures, seconds

_BODY_BYTES = 50_000_000
_BUSY_WRITES = 32
_ARRIVAL_SECONDS = 1


def main() -> int:
    figures = Figures()
    with (
        tempfile.TemporaryDirectory(prefix="pgae-load-") as folder,
        embedded_postgres(Path(folder)) as url,
    ):
        peaks = []
        for count in (12, 48):
            with _service(url, Path(folder)) as (service, http):
                peaks.append(_queued_bodies(figures, url, service, http, count))
        figures.add("The peak with 48 over that with 12", peaks[1] / peaks[0], "times", at_most=1.2)
        with _service(url, Path(folder)) as (_, http):
            _beside_a_busy_experiment(figures, url, http)
    return 1 if figures.missed else 0


@contextmanager
def _service(url: str, folder: Path) -> Iterator[tuple[ServiceProcess, httpx.Client]]:
    with (
        ServiceProcess(folder / "service.log", database_url=url) as service,
        httpx.Client(base_url=service.url, timeout=600, trust_env=False) as http,
    ):
        yield service, http


@contextmanager
def _locked(url: str, key: str) -> Iterator[None]:
    """As a long write on another replica would hold it."""
    with psycopg.connect(url) as blocker:
        blocker.execute("SELECT FROM pgae.experiments WHERE key = %s FOR UPDATE", [key])
        yield


def _one_outcome(unit: str) -> bytes:
    return json.dumps({"outcomes": [{"unit": unit, "value": 1}]}).encode()


def _queued_bodies(
    figures: Figures, url: str, service: ServiceProcess, http: httpx.Client, count: int
) -> float:
    """The bodies are padded with spaces, so that the figure is the queue's and not the parser's."""
    key, sent = f"queued-{count}", []
    experiment = Experiment(http, key, 100, 10)
    body, idle = _one_outcome(experiment.ids[0]).ljust(_BODY_BYTES), megabytes(service, "VmRSS")

    def pieces() -> Iterator[bytes]:
        for start in range(0, len(body), 1 << 20):
            yield body[start : start + (1 << 20)]
        sent.append(True)

    with ThreadPoolExecutor(count) as pool:
        with _locked(url, key):
            route = f"{experiment.path}/periods/1/outcomes"
            writes = [pool.submit(http.post, route, content=pieces()) for _ in range(count)]
            while len(sent) < count and not any(write.done() for write in writes):
                time.sleep(0.05)
            time.sleep(_ARRIVAL_SECONDS)
        for write in writes:
            write.result().raise_for_status()
    peak = megabytes(service)
    figures.add(f"{count} queued bodies of 50 MB: peak memory", peak, "MB")
    figures.add("That above the idle service", peak - idle, "MB", at_most=250)
    return peak


def _beside_a_busy_experiment(figures: Figures, url: str, http: httpx.Client) -> None:
    busy, other = Experiment(http, "busy", 100, 10), Experiment(http, "other", 200, 10)

    def writes(units: list[str]) -> list[float]:
        return [seconds(partial(other.post, _one_outcome(unit))) for unit in units]

    alone = writes(other.ids[:99])
    with ThreadPoolExecutor(_BUSY_WRITES) as pool:
        with _locked(url, "busy"):
            waiting = [pool.submit(busy.post, _one_outcome(u)) for u in busy.ids[:_BUSY_WRITES]]
            time.sleep(_ARRIVAL_SECONDS)
            beside = writes(other.ids[99:198])
        failed = sum(write.exception() is not None for write in waiting)
    what = f"A one-unit batch while {_BUSY_WRITES} writes wait on another experiment's lock"
    figures.add(what, 1e3 * median(beside), "ms")
    figures.add("That over the same alone", median(beside) / median(alone), "times", at_most=2)
    figures.add("The slowest of 99", 1e3 * max(beside), "ms", at_most=1000)
    figures.add("Of the waiting writes, failed", failed, "writes", at_most=0)


if __name__ == "__main__":
    sys.exit(main())
