"""Flags that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer

_FILES = "Reading the file"

File = Annotated[Path, typer.Argument(exists=True, dir_okay=False, help="A CSV file.")]
Encoding = Annotated[
    str | None, typer.Option(help="A code page, such as cp1250.", rich_help_panel=_FILES)
]
Decimal = Annotated[
    Literal["point", "comma"] | None, typer.Option(help="The decimal mark.", rich_help_panel=_FILES)
]
DateOrder = Annotated[
    Literal["dmy", "mdy"] | None,
    typer.Option(help="How to read 01/02/2024.", rich_help_panel=_FILES),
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
