"""From a panel to the answer."""

from contextlib import suppress
from dataclasses import asdict
from itertools import count

import numpy as np

from app.definition import answers
from app.definition.dated_history import calendar_after
from app.definition.feed_warnings import feed_warnings
from app.definition.from_history import by_series
from app.definition.series import Series
from app.definition.timeline import timeline_of
from app.errors import InvalidRequest
from app.files import Grid, naming_any_guess
from app.method.screening.feed import FeedGuard, Screened
from app.tools.analyses.checks import (
    check,
    check_cool_down,
    check_work,
    fit_warnings,
    panel_warnings,
)
from app.tools.analyses.finished_test import FinishedTest
from app.tools.analyses.metrics import Analysed, analyse_metric
from app.tools.analyses.scope import in_scope, periods_covered
from app.tools.analyses.scrutiny import scrutinise
from app.tools.analyses.spoilers import spoilers
from pgae.schemas.base import ApiWarning
from pgae.schemas.findings import Findings, SoFar
from pgae.schemas.tools import Analysis, AnalysisOptions

_OF_OTHER_SIZES = (
    "The treated units differ in size from the rest, so their effect is not everyone's."
)
_IN_DOUBT = "A warning puts the effect in doubt, so it is not scaled up."
_DOUBTS = {"running_totals", "treatment_guessed", "may_have_ended"}


def analyse(
    grid: Grid, options: AnalysisOptions, *, date_order: str | None = None, bounded: bool = False
) -> Analysis:
    """With `bounded`, work that would take more than about a minute is refused."""
    with naming_any_guess(grid.warnings):
        return _analysed(grid, options, date_order, bounded)


def _analysed(
    grid: Grid, options: AnalysisOptions, date_order: str | None, bounded: bool
) -> Analysis:
    series = Series(options.metrics)
    grid = by_series(grid, series, "panel", needed=len(series))
    grid, scope = in_scope(grid, options, date_order)
    check(grid, options)
    if bounded:
        check_work(grid, options)
    assert grid.treated is not None
    calendar = calendar_after(grid.periods)
    timeline = None
    with suppress(InvalidRequest):  # Dates that no calendar can hold are no fault here.
        timeline = timeline_of(calendar, 1) if calendar else None
    screened, of_the_feed = _screened(grid, series, timeline.cycles if timeline else ())
    test = FinishedTest(grid, screened, grid.treated, series, options)
    check_cool_down(test)
    found = [analyse_metric(test, metric) for metric in series.for_method()]
    metrics = {
        metric.name: answers.metric_findings(metric, each.summary, each.warnings).model_copy(
            update={"unavailable": each.unavailable, "after_end": _after_end(each)}
        )
        for metric, each in zip(series.metrics, found, strict=False)
    }
    primary = found[0]
    parts = answers.findings(primary.summary) | {
        "effect_by_lag": None,
        "unavailable": primary.unavailable,
    }
    scrutiny = scrutinise(test, primary.summary)
    if scrutiny.before_launch is None:
        parts["unavailable"] = primary.unavailable | {"before_launch": "It could not be checked."}
    strata = test.by_stratum()
    analysis = Analysis(
        estimator=options.estimator,
        unit_count=len(grid.units),
        treated_count=np.count_nonzero((grid.treated == 1).any(axis=1)),
        periods=len(grid.periods),
        confidence=options.confidence,
        metrics=metrics or None,
        warnings=[
            *filter(None, [scrutiny.warning]),
            *spoilers(test),
            *panel_warnings(grid),
            *of_the_feed,
            *fit_warnings(test),
            *answers.api_warnings(primary.warnings),
        ],
        by_stratum=answers.by_stratum_answer(*strata, options.confidence) if strata else None,
        before_launch=scrutiny.before_launch,
        assumptions=scrutiny.assumptions,
        after_end=_after_end(primary),
        if_trend_continues=scrutiny.if_trend_continues,
        covers=periods_covered(test),
        excluded_units=scope.units,
        excluded_periods=scope.periods,
        read_as=grid.read_as,
        **parts | primary.fields,
    )
    in_doubt = (scrutiny.warning and test.by_history) or _DOUBTS & {
        w.code for w in analysis.warnings
    }
    wanted: list[tuple[Findings, int]] = [(analysis, 0), *zip(metrics.values(), count())]
    for own, number in wanted:
        units = _in_treated_units(test, series.for_method()[number].series[0])
        if in_doubt:
            own.unavailable["at_full_rollout"] = _IN_DOUBT
        elif units is None and scrutiny.sizes_differ:
            own.unavailable["at_full_rollout"] = _OF_OTHER_SIZES
        else:
            metric = series.metrics[number] if series.metrics else None
            answers.add_full_rollout(own, metric, units or len(grid.units), timeline)
    return analysis


def _after_end(found: Analysed) -> SoFar | None:
    return SoFar(**asdict(found.after_end)) if found.after_end else None


def _in_treated_units(test: FinishedTest, series: int) -> float | None:
    """How many treated units all the units amount to, if the effect grows with their size."""
    if not (test.by_history and (fit := test.fit_of((series,))).specification.relative):
        return None
    traits, exposures = fit.panel.traits, fit.panel.exposures
    cells = exposures.cells("treated").sum(axis=1)[exposures.group]
    sizes = traits.adjustment(relative=True).sizes
    if sizes is None or not (total := float(cells @ sizes)):
        return None
    treated = cells.sum() if traits.members is None else cells @ traits.members
    return float(treated * sizes.sum()) / total


def _screened(
    grid: Grid, series: Series, cycles: tuple[int, ...]
) -> tuple[list[Screened], list[ApiWarning]]:
    """Each series without its suspect periods, and the warnings about its feed."""
    notes, found = [], []
    for number, (name, reported) in enumerate(grid.columns.items()):
        screened = Screened(FeedGuard(None, number in series.budgets, cycles), reported)
        found.append(screened)
        notes += feed_warnings(
            screened,
            lambda rows: [grid.units[r] for r in rows],
            lambda p: grid.periods[p - 1],
            name,
        )
    return found, notes
