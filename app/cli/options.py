"""Flags that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

File = Annotated[
    Path,
    typer.Argument(exists=True, dir_okay=False, help="CSV, .xlsx or Parquet; perhaps with gzip."),
]
Metrics = Annotated[
    str | None,
    typer.Option(help="Columns between commas, the primary first; or the API's list, in JSON."),
]
Horizon = Annotated[
    int | None, typer.Option(help="Report the mean effect over this many first treated periods.")
]
Lags = Annotated[int | None, typer.Option(help="For how many periods the effect keeps changing.")]
Confidence = Annotated[float | None, typer.Option(help="Of every interval; 0.95 if absent.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print what the HTTP route would answer.")]
MaxLaunches = Annotated[
    str | None, typer.Option(help="The most that may launch in a period: 4, 10% or 3,6,12.")
]
MaxTreated = Annotated[
    str | None, typer.Option(help="The most that may have it in all: 20 or 30%.")
]
Html = Annotated[Path | None, typer.Option(help="Write a report here, as one file.")]


def check_writable(read: Path, *paths: Path | None) -> None:
    for path in filter(None, paths):
        if not path.parent.is_dir() or path.is_dir() or path.resolve() == read.resolve():
            raise typer.BadParameter(f"{path} cannot be written, or is the file that is read.")
