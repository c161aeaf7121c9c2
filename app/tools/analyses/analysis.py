"""From a panel to the answer."""

from contextlib import suppress
from itertools import count

import numpy as np

from app.definition.answers import (
    add_full_rollout,
    api_warnings,
    findings,
    metric_findings,
)
from app.definition.dated_history import calendar_after
from app.definition.feed_warnings import feed_warnings
from app.definition.from_history import by_series
from app.definition.series import Series
from app.definition.timeline import timeline_of
from app.errors import InvalidRequest
from app.files import Grid, named_as_treated
from app.method.arrays import Floats
from app.method.feed import FeedGuard, without
from app.tools.analyses.by_history import ByHistory
from app.tools.analyses.checks import check, check_work, panel_warnings
from app.tools.analyses.scrutiny import scrutinise
from app.tools.analyses.within import Within
from pgae.schemas.base import ApiWarning
from pgae.schemas.findings import Findings
from pgae.schemas.tools import Analysis, AnalysisOptions

_OF_OTHER_SIZES = (
    "The treated units differ in size from the rest, so their effect is not everyone's."
)


def analyse(
    grid: Grid, options: AnalysisOptions, *, date_order: str | None = None, bounded: bool = False
) -> Analysis:
    """With `bounded`, work that would take more than about a minute is refused."""
    series = Series(options.metrics)
    if options.treated_units is not None:
        ids = list(map(str, options.treated_units))
        grid = named_as_treated(grid, ids, str(options.start), date_order)
    grid = by_series(grid, series, "panel", needed=len(series))
    grid = grid.without([row for row, role in enumerate(grid.roles or ()) if role != "drawn"])
    check(grid, options)
    if bounded:
        check_work(grid, options)
    sound, of_the_feed = _sound(grid, series)
    fitted = (ByHistory if options.estimator == "history" else Within)(grid, sound, series, options)
    found = [fitted.of_metric(metric) for metric in series.for_method()]
    metrics = {
        metric.name: metric_findings(metric, each.summary, each.warnings).model_copy(
            update={"unavailable": each.unavailable}
        )
        for metric, each in zip(series.metrics, found, strict=False)
    }
    primary = found[0]
    parts = findings(primary.summary) | {"effect_by_lag": None, "unavailable": primary.unavailable}
    scrutiny = scrutinise(fitted, primary.summary)
    if scrutiny.before_launch is None:
        parts["unavailable"] = primary.unavailable | {"before_launch": "It could not be checked."}
    assert grid.treated is not None
    analysis = Analysis(
        estimator=options.estimator,
        unit_count=len(grid.units),
        treated_count=np.count_nonzero((grid.treated == 1).any(axis=1)),
        periods=len(grid.periods),
        confidence=options.confidence,
        metrics=metrics or None,
        warnings=[
            *filter(None, [scrutiny.warning]),
            *panel_warnings(grid),
            *of_the_feed,
            *fitted.warnings(),
            *api_warnings(primary.warnings),
        ],
        by_stratum=fitted.by_stratum(),
        before_launch=scrutiny.before_launch,
        assumptions=scrutiny.assumptions,
        read_as=grid.read_as,
        **parts | primary.fields,
    )
    calendar = calendar_after(grid.periods)
    timeline = None
    with suppress(InvalidRequest):  # Dates that no calendar can hold are no fault here.
        timeline = timeline_of(calendar, 1) if calendar else None
    wanted: list[tuple[Findings, int]] = [(analysis, 0), *zip(metrics.values(), count())]
    for own, number in wanted:
        units = fitted.full_rollout(series.for_method()[number])
        if units is None and scrutiny.sizes_differ:
            own.unavailable["at_full_rollout"] = _OF_OTHER_SIZES
        else:
            metric = series.metrics[number] if series.metrics else None
            add_full_rollout(own, metric, units or len(grid.units), timeline)
    return analysis


def _sound(grid: Grid, series: Series) -> tuple[list[Floats], list[ApiWarning]]:
    """Each series without its suspect periods, and the warnings about its feed."""
    notes, sound = [], []
    for number, (name, reported) in enumerate(grid.columns.items()):
        guard = FeedGuard(is_off=number in series.budgets)
        suspects = guard.suspect_periods(reported)
        sound.append(without(reported, suspects))
        notes += feed_warnings(
            guard,
            suspects,
            sound[-1],
            lambda rows: [grid.units[row] for row in rows],
            lambda period: grid.periods[period - 1],
            name,
        )
    return sound, notes
