"""python -m benchmarks.plans CHECKOUT: how long plans take, beside that checkout's default plan.

Each plan gets a new process with one thread, so nothing is cached. Times are of the processor.
"""

import argparse
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

_UNITS, _HISTORY = 50, 104
_ASKED = {"max_periods": 16, "target": {"detectable_lift": 0.03}}
_LIMITED = {"max_launches": 4, "max_treated": 25}
_QUICK = {"compare": False}
_HERE = Path(__file__).resolve().parents[1]


def main() -> int:
    from benchmarks.timing import Figures

    parser = argparse.ArgumentParser(prog="python -m benchmarks.plans")
    parser.add_argument("checkout", type=Path, help="of the release to compare with")
    parser.add_argument("--rounds", type=int, default=3, help="the median of so many is taken")
    options = parser.parse_args()
    if not (options.checkout / "app").is_dir() or options.rounds < 1:
        parser.error("give a checkout of this project, and 1 round or more")
    cases: dict[str, tuple[Path, dict[str, Any], int | None]] = {
        "The quick plan": (_HERE, _QUICK, 10),
        "The full plan": (_HERE, {}, 2),
        "The other checkout's plan": (options.checkout.resolve(), {}, None),
        "The full plan within limits": (_HERE, _LIMITED, 2),
        "The quick plan within limits": (_HERE, _LIMITED | _QUICK, 10),
    }
    rounds = [
        [_seconds_in(root, _ASKED | asked) for root, asked, _ in cases.values()]
        for _ in range(options.rounds)
    ]
    figures, took = Figures(), dict(zip(cases, map(median, zip(*rounds, strict=True)), strict=True))
    for name, (_, _, bar) in cases.items():
        figures.add(name, took[name], "s")
        if bar:
            ratio = took["The other checkout's plan"] / took[name]
            figures.add("Its speed over the other's", ratio, "times", at_least=bar)
    return 1 if figures.missed else 0


def _seconds_in(root: Path, asked: dict[str, Any]) -> float:
    work = f"import runpy; runpy.run_path({__file__!r})['time_a_plan']({json.dumps(asked)!r})"
    paths = {"PYTHONPATH": os.pathsep.join([str(root), str(root / "client")])}
    command = [sys.executable, "-c", work]
    return float(subprocess.check_output(command, cwd=root, env=os.environ | paths))


def time_a_plan(asked: str) -> None:
    """Of stores of unequal size, with noise of 5% that lingers."""
    from app.files import Grid
    from app.tools.planner.plan import plan
    from pgae.schemas.tools import PlanOptions

    rng = np.random.default_rng(0)
    noise = rng.normal(size=(_HISTORY, _UNITS))
    for period in range(1, _HISTORY):
        noise[period] += 0.6 * noise[period - 1]
    values = np.exp(rng.normal(6, 0.5, (_UNITS, 1))) * (1 + 0.04 * noise.T)
    labels = [str(number) for number in range(_HISTORY)]
    grid, options = Grid(labels[:_UNITS], labels, {None: values}, None), json.loads(asked)
    with threadpool_limits(1):
        started = time.process_time()
        plan(grid, PlanOptions(**options))
        print(time.process_time() - started)


if __name__ == "__main__":
    sys.exit(main())
