"""What each page shows."""

from dataclasses import replace
from typing import Any

from app.dashboard import charts, result_charts, verdicts
from app.dashboard.verdicts import Subject
from app.dashboard.words import Words
from app.definition.naming import names_in
from app.experiments.reads import overview, records
from app.files import Grid
from app.schemas import events
from app.store.database import Database
from app.store.experiments import Filter
from pgae.schemas.tools import Analysis, AnalysisOptions, Plan
from pgae.wording import PLAN_LEGEND

_PER_PAGE = 50
_SHOWN_EVENTS = 20
_ROUTINE = (events.OutcomesRecorded, events.PeriodClosed)


def listing(database: Database, wanted: Filter, cursor: str | None) -> dict[str, Any]:
    """Those that need attention come first, however old they are."""
    urgent: list[records.Summary] = []
    more_urgent = None
    if wanted.urgent is None:
        if cursor is None:
            urgent, more_urgent = records.summaries(
                database, replace(wanted, urgent=True), None, _PER_PAGE
            )
        wanted = replace(wanted, urgent=False)
    rest, following = records.summaries(database, wanted, cursor, _PER_PAGE)
    return {"urgent": urgent, "more_urgent": more_urgent, "rest": rest, "following": following}


def experiment(database: Database, key: str) -> dict[str, Any]:
    found = records.configuration(database, key)
    status, periods = found.status, records.closed_periods(database, key).periods
    result = records.result(database, key) if status.stop_reason else None
    subject, timeline = Subject.of(found), records.settings_of(database, key).timeline
    marks = overview.history_marks(database, key)
    axis = charts.PeriodAxis(status.max_periods, subject.words, timeline, marks)
    warnings = (result or status).warnings
    of_the_stop = [charts.precision(found, periods, axis), charts.forecast(status.forecast, axis)]
    rollout = [charts.rollout(found, records.treated_counts(database, key), axis)]
    if result:
        rollout += result_charts.by_lag(result)
    return {
        "experiment": found,
        "status": status,
        "result": result,
        "warnings": warnings,
        "periods": periods,
        "timeline": axis.timeline,
        "cohorts": overview.cohorts(database, key),
        "trends": [
            charts.trend(each, found, warnings, axis)
            for each in overview.trends(database, key)
            if any(total is not None for total in each.totals)
        ],
        "findings": result_charts.of_result(subject, result, axis) if result else [],
        "subject": subject,
        "words": subject.words,
        "holders": overview.holders(database, key) if result or verdicts.harms(status) else None,
        "stop_charts": list(filter(None, of_the_stop)),
        "rollout_charts": rollout,
        "events": records.latest_events(database, key, _SHOWN_EVENTS, but=_ROUTINE),
        "all_events": records.latest_events(database, key, _SHOWN_EVENTS),
    }


def words_in(grid: Grid) -> Words:
    return Words(**{field.removesuffix("_name"): word for field, word in names_in(grid).items()})


def plan(made: Plan, words: Words) -> dict[str, Any]:
    shown = charts.of_plan(made, words)
    return {"plan": made, "words": words, "charts": shown, "legend": PLAN_LEGEND}


def analysis(found: Analysis, options: AnalysisOptions, grid: Grid) -> dict[str, Any]:
    words = words_in(grid)
    axis = charts.PeriodAxis(found.periods, words, None, dict(enumerate(grid.periods, start=1)))
    subject = Subject(options.metrics, options.horizon, options.lags, words, found.unit_count)
    shown = result_charts.of_result(subject, found, axis) + result_charts.before_launch(found, axis)
    return {"result": found, "subject": subject, "words": words, "findings": shown}
