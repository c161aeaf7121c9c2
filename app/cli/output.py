"""Printing. Nothing is read as markup, so a user's text stays text."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from pydantic import BaseModel
from rich import box
from rich.console import Console
from rich.table import Table

from app.schemas.base import ApiWarning, Estimate
from app.schemas.findings import Findings
from app.schemas.tools import AnalysedEffect
from app.wording import figure, lift_in_percent

console = Console(markup=False, highlight=False, emoji=False)
_SHOWN_EXPOSURES = 8
ESTIMATE_HEADER = ("", "Estimate", "Standard error", "Interval", "p")


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for number, name in enumerate(header):
        table.add_column(name, justify="right" if number else "left", overflow="fold")
    for row in rows:
        table.add_row(*row)
    console.print(table)


def estimate_row(
    name: str, effect: Estimate | AnalysedEffect | None, shown: Callable[[Any], str] = figure
) -> list[str]:
    if effect is None or effect.standard_error is None:
        return [name, shown(effect.estimate if effect else None), "-", "-", "-"]
    interval = f"{shown(effect.lower)} to {shown(effect.upper)}"
    p_value = f"{effect.p_value:.2g}"
    return [name, shown(effect.estimate), shown(effect.standard_error), interval, p_value]


def finding_rows(found: Findings) -> list[list[str]]:
    rows = [estimate_row("Lift", found.lift, lift_in_percent)] if found.lift else []
    if so_far := found.so_far:
        rows += [
            estimate_row("Effect so far", so_far.effect),
            estimate_row("Total so far", so_far.total),
        ]
    return rows


def print_path(found: Findings) -> None:
    if path := (found.effect_since_adoption or [])[:_SHOWN_EXPOSURES]:
        header = ("Periods since adoption", *map(str, range(len(path))))
        print_table(header, [("Effect", *(figure(each.estimate) for each in path))])


def print_warnings(warnings: Iterable[ApiWarning]) -> None:
    for warning in warnings:
        console.print(f"Warning ({warning.code}): {warning.message}", style="yellow")


def print_json(body: BaseModel) -> None:
    print(body.model_dump_json(indent=2))
