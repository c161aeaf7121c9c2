"""What the speed benchmarks share: a clock, the machine's description, and bars."""

import os
import platform
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

import numpy as np


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def median_seconds(work: Callable[[], object], repeats: int) -> float:
    return median(seconds(work) for _ in range(repeats))


def machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    return (
        f"{names[0] if names else platform.machine()}, {os.cpu_count()} cores; "
        f"Python {platform.python_version()}, numpy {np.__version__}"
    )


class Figures:
    """A Markdown table on standard output, a row at a time."""

    def __init__(self) -> None:
        self.missed = 0
        print(f"{machine()}\n\n| What | Measured | Bar |\n| --- | --- | --- |", flush=True)

    def add(
        self,
        what: str,
        value: float,
        unit: str,
        *,
        at_most: float | None = None,
        at_least: float | None = None,
    ) -> None:
        bar, met = "", True
        if at_most is not None:
            bar, met = f"at most {at_most:,}", value <= at_most
        if at_least is not None:
            bar, met = f"at least {at_least:,}", value >= at_least
        self.missed += not met
        shown = f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
        print(f"| {what} | {shown} {unit} | {bar}{'' if met else ': MISSED'} |", flush=True)
