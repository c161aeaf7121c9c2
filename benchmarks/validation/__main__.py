"""python -m benchmarks.validation FOLDER: run the studies and say whether their bars are met."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from threadpoolctl import threadpool_limits

from app.tools.planner.replays import mapping
from benchmarks.validation.bench import Bench
from benchmarks.validation.panels import UnusableFolder, read_folder
from benchmarks.validation.report import Report
from benchmarks.validation.runner import Runner
from benchmarks.validation.studies import STUDIES


def main(arguments: Sequence[str] | None = None) -> int:
    """0 if every bar that could be measured is met, 1 if one is missed, 2 for bad input."""
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks.validation",
        description="Lay known effects over untreated panels and measure what PGAE finds.",
    )
    parser.add_argument("folder", type=Path, help="holds CSV files of unit,period,outcome")
    parser.add_argument("--runs", type=int, default=1000, help="each table takes a multiple of it")
    parser.add_argument("--only", choices=STUDIES, action="append", help="may be repeated")
    parser.add_argument("--workers", type=int, default=1, help="processes; changes no result")
    parser.add_argument(
        "--margin",
        type=float,
        default=0,
        help="standard errors by which a figure may miss its bar, as it will by chance in few runs",
    )
    options = parser.parse_args(arguments)
    if options.runs < 2 or options.workers < 1 or options.margin < 0:
        parser.error("--runs must be 2 or more, --workers 1 or more, and --margin 0 or more")
    try:
        panels = read_folder(options.folder)
    except UnusableFolder as error:
        parser.error(str(error))

    report = Report(options.margin)
    report.table(
        "Panels",
        [
            {
                "Panel": panel.name,
                "Units": len(panel.values),
                "Periods": panel.values.shape[1],
                "Units left out for gaps": panel.dropped,
            }
            for panel in panels
        ],
    )
    with threadpool_limits(1), mapping(options.workers) as mapper:
        bench = Bench(panels, options.runs, Runner(mapper), report)
        for name, study in STUDIES.items():
            if not options.only or name in options.only:
                report.heading(name)
                study(bench)
    report.summary()
    return 1 if report.missed else 0


if __name__ == "__main__":
    sys.exit(main())
