"""`pgae design`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from app.cli import options
from app.cli.output import console, print_json, print_table, print_warnings
from app.errors import InvalidRequest
from app.files import write_csv
from app.schemas.parsing import parse_flags
from app.tools import designs
from pgae.schemas.base import Objective
from pgae.schemas.tools import Design, DesignRequest
from pgae.wording import figure, percent


def design(
    periods: Annotated[int, typer.Option(help="How long the experiment runs.")],
    lags: options.Lags = None,
    objective: Objective = "cumulative",
    fixed_effects: Literal["both", "unit", "period"] = "both",
    reversible: Annotated[bool, typer.Option(help="Whether units may return to control.")] = False,
    units: Annotated[int | None, typer.Option(help="Draw a schedule for this many.")] = None,
    max_launches: options.MaxLaunches = None,
    max_treated: options.MaxTreated = None,
    seed: Annotated[int | None, typer.Option(help="Of the schedule; drawn if absent.")] = None,
    output: Annotated[Path | None, typer.Option(help="Write the schedule here as CSV.")] = None,
    as_json: options.AsJson = False,
) -> None:
    """The best schedule that is fixed in advance, beside the usual ones."""
    request = parse_flags(DesignRequest, locals())
    if output and units is None:
        raise InvalidRequest("--output: a schedule needs --units.")
    best = designs.design(request)
    if output:
        rows = (
            (row["unit"], period, treated)
            for row in best.schedule or ()
            for period, treated in enumerate(row["treated"], start=1)
        )
        output.write_bytes(b"".join(write_csv(("unit", "period", "treated"), rows)))
    if as_json:
        print_json(best)
    else:
        _print_design(best, with_schedule=output is None)


def _print_design(best: Design, *, with_schedule: bool) -> None:
    compared = {"optimal": best, **best.benchmarks}
    shares = [
        [str(period + 1), *(percent(each.fractions[period]) for each in compared.values())]
        for period in range(best.periods)
    ]
    variances = (figure(d.variances.cumulative if d.variances else None) for d in compared.values())
    names = [name.replace("_", "-").capitalize() for name in compared]
    print_table(["Treated in period", *names], [*shares, [], ["Variance", *variances]])
    console.print(
        "The variance is the cumulative effect's: multiply it by sigma2 / units. "
        "A dash means that the design cannot identify it."
    )
    if best.schedule and with_schedule:
        paths = (
            (row["unit"], "".join("x" if treated else "." for treated in row["treated"]))
            for row in best.schedule
        )
        print_table(["Unit", f"Treated (seed {best.seed})"], paths)
    print_warnings(best.warnings)
