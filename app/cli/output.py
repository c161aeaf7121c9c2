"""Printing. Nothing is read as markup, so a user's text stays text."""

from collections.abc import Iterable, Sequence

from pydantic import BaseModel
from rich import box
from rich.console import Console
from rich.table import Table

from app.schemas.base import ApiWarning, Estimate
from app.schemas.tools import AnalysedEffect
from app.wording import figure

console = Console(markup=False, highlight=False, emoji=False)
ESTIMATE_HEADER = ("", "Estimate", "Standard error", "Interval", "p")


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for number, name in enumerate(header):
        table.add_column(name, justify="right" if number else "left", overflow="fold")
    for row in rows:
        table.add_row(*row)
    console.print(table)


def estimate_row(name: str, effect: Estimate | AnalysedEffect | None) -> list[str]:
    if effect is None or effect.standard_error is None:
        return [name, figure(effect.estimate if effect else None), "-", "-", "-"]
    interval = f"{figure(effect.lower)} to {figure(effect.upper)}"
    p_value = f"{effect.p_value:.2g}"
    return [name, figure(effect.estimate), figure(effect.standard_error), interval, p_value]


def print_warnings(warnings: Iterable[ApiWarning]) -> None:
    for warning in warnings:
        console.print(f"Warning ({warning.code}): {warning.message}", style="yellow")


def print_json(body: BaseModel) -> None:
    print(body.model_dump_json(indent=2))
