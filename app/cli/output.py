"""Printing. Nothing is read as markup, so a user's text stays text."""

from collections.abc import Iterable, Sequence

from pydantic import BaseModel
from rich import box
from rich.console import Console
from rich.table import Table

from pgae.schemas.base import ApiWarning
from pgae.schemas.findings import Findings
from pgae.wording import figure

console = Console(markup=False, highlight=False, emoji=False)
_SHOWN_EXPOSURES = 8


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for number, name in enumerate(header):
        table.add_column(name, justify="right" if number else "left", overflow="fold")
    for row in rows:
        table.add_row(*row)
    console.print(table)


def print_path(found: Findings) -> None:
    if path := (found.effect_since_adoption or [])[:_SHOWN_EXPOSURES]:
        header = ("Periods since adoption", *map(str, range(len(path))))
        print_table(header, [("Effect", *(figure(each.estimate) for each in path))])


def print_warnings(warnings: Iterable[ApiWarning]) -> None:
    for warning in warnings:
        console.print(f"Warning ({warning.code}): {warning.message}", style="yellow")


def print_json(body: BaseModel) -> None:
    print(body.model_dump_json(indent=2))
