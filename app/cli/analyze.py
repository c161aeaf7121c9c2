"""`pgae analyze`."""

from typing import Annotated

import typer

from app.cli import options
from app.cli.output import (
    ESTIMATE_HEADER,
    console,
    estimate_row,
    finding_rows,
    print_json,
    print_path,
    print_table,
    print_warnings,
)
from app.definition.series import Series
from app.files import FileOptions, read_panel
from app.schemas.parsing import parse_flat
from app.schemas.tools import AnalysisOptions, Estimator
from app.tools.analyses import analyse
from app.wording import figure, lift_in_percent


def analyze(
    file: options.File,
    estimator: Estimator = "within",
    metrics: options.Metrics = None,
    horizon: options.Horizon = None,
    lags: options.Lags = None,
    confidence: options.Confidence = None,
    factors: Annotated[int | None, typer.Option(help="For factor_gls; 1 if absent.")] = None,
    penalty: Annotated[
        float | None, typer.Option(help="For low_rank; cross-validated if absent.")
    ] = None,
    encoding: options.Encoding = None,
    decimal: options.Decimal = None,
    date_order: options.DateOrder = None,
    as_json: options.AsJson = False,
) -> None:
    """Estimate the effect in a finished panel of unit, period, treated and value."""
    given = {
        "estimator": estimator,
        "metrics": metrics,
        "horizon": horizon,
        "lags": lags,
        "confidence": confidence,
        "factors": factors,
        "penalty": penalty,
    }
    chosen = parse_flat(AnalysisOptions, given, flags=True)
    reading = FileOptions(encoding, decimal, date_order)
    names = Series(chosen.metrics).names
    analysis = analyse(
        read_panel(file.read_bytes(), reading, metrics=names, with_treated=True), chosen
    )
    if as_json:
        print_json(analysis)
        return
    console.print(
        f"{analysis.unit_count:,} units, {analysis.periods} periods, the {estimator} estimator, "
        f"{100 * analysis.confidence:g}% confidence"
    )
    rows = [estimate_row("Effect", analysis.effect)]
    if lags:
        by_lag = enumerate(analysis.effect_by_lag or ())
        rows += [estimate_row(f"Added at lag {lag}", effect) for lag, effect in by_lag]
    rows += finding_rows(analysis)
    for name, other in list((analysis.metrics or {}).items())[1:]:
        shown = (other.lift, lift_in_percent) if other.lift else (other.effect, figure)
        rows.append(estimate_row(name, *shown))
    print_table(ESTIMATE_HEADER, rows)
    print_path(analysis)
    print_warnings(analysis.warnings)
