"""An experiment's status, settings, periods, result and events. No outcome is touched."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

import sqlalchemy as sa

from app.definition.dating import dated
from app.definition.timeline import Timeline
from app.errors import ExperimentRunning, NotFound
from app.experiments import stored
from app.experiments.reads.notices import notices
from app.experiments.reads.status import status_of
from app.experiments.rollout import last_standing
from app.method.enrolment.partition import set_slices
from app.schemas.events import Happening
from app.store import events, experiments, outbox, outcomes, units
from app.store.database import Database
from app.store.experiments import ExperimentRow, Filter
from app.store.models import Headline, StoredResult, StoredSettings
from pgae.schemas.calendar import Calendar
from pgae.schemas.metrics import Metric
from pgae.schemas.responses import (
    ClosedPeriod,
    ClosedPeriods,
    Event,
    EventPage,
    Experiment,
    Result,
    Status,
    StatusPage,
    Termination,
    TreatedCounts,
)


def _row(database: Database, key: str) -> ExperimentRow:
    with database.reading() as connection:
        return experiments.get(connection, key)


def status(database: Database, key: str) -> Status:
    with database.reading() as connection:
        return status_of(connection, experiments.get(connection, key))


def statuses(database: Database, wanted: Filter, cursor: str | None, limit: int) -> StatusPage:
    with database.reading() as connection:
        rows, following = _page(connection, wanted, cursor, limit)
        found = [status_of(connection, row) for row in rows]
    return StatusPage(experiments=found, next_cursor=following)


@dataclass(frozen=True)
class Summary:
    """A status, with what a list shows beside it."""

    status: Status
    created_at: datetime
    timeline: Timeline | None
    calendar: Calendar | None
    primary: Metric | None
    headline: Headline | None


def summaries(
    database: Database, wanted: Filter, cursor: str | None, limit: int
) -> tuple[list[Summary], str | None]:
    with database.reading() as connection:
        rows, following = _page(connection, wanted, cursor, limit)
        headlines = experiments.headlines(connection, rows)
        found = [status_of(connection, row) for row in rows]
    return [
        Summary(
            own,
            row.created_at.astimezone(UTC),
            row.settings.timeline,
            row.settings.calendar,
            next(iter(row.settings.metrics or ()), None),
            headlines.get(row.id),
        )
        for row, own in zip(rows, found, strict=True)
    ], following


def _page(
    connection: sa.Connection, wanted: Filter, cursor: str | None, limit: int
) -> tuple[list[ExperimentRow], str | None]:
    rows = experiments.page(connection, wanted, int(cursor) if cursor else None, limit + 1)
    return rows[:limit], str(rows[limit - 1].id) if len(rows) > limit else None


def totals(database: Database) -> dict[str, float]:
    with database.reading() as connection:
        return experiments.totals(connection) | outbox.totals(connection)


def configuration(database: Database, key: str) -> Experiment:
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        stands = status_of(connection, experiment)
        aside = units.ids_at(
            connection, experiment, list(range(experiment.drawn_count, experiment.unit_count))
        )
    sets = set_slices(experiment.place_count, experiment.adaptive_size)
    return Experiment(
        key=experiment.key,
        unit_count=experiment.unit_count,
        set_sizes={name: part.stop - part.start for name, part in sets.items()},
        benchmark=experiment.benchmark,
        created_at=experiment.created_at.astimezone(UTC),
        status=stands,
        pilots=aside[: experiment.settings.pilot_count],
        control_only=aside[experiment.settings.pilot_count :],
        **dict(experiment.about),
        **experiment.settings.model_dump(),
    )


def termination(database: Database, key: str) -> Termination:
    experiment = _row(database, key)
    return dated(experiment.termination or unevaluated(experiment), experiment.settings.timeline)


def unevaluated(experiment: ExperimentRow) -> Termination:
    settings = experiment.settings.for_method(experiment.threshold)
    return Termination(
        **dict.fromkeys(("precision", "standard_error", "sigma2")),
        period=0,
        stop=False,
        threshold=settings.threshold,
        target_standard_error=settings.target_standard_error,
        of="lift" if settings.aims_at_lift else "effect",
    )


def closed_periods(database: Database, key: str) -> ClosedPeriods:
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        rows = outcomes.evaluations(connection, experiment)
        assigned = stored.tally(connection, experiment).assigned
    periods = [
        ClosedPeriod(**row, treated=TreatedCounts(**row, total=assigned[row["period"]]))
        for row in rows
    ]
    return dated(ClosedPeriods(periods=periods), experiment.settings.timeline)


def treated_counts(database: Database, key: str) -> list[list[int]]:
    """How many are treated in each set, in each period that stands."""
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        return experiments.counts(connection, experiment)[: last_standing(experiment)].tolist()


def result(database: Database, key: str, revision: int | None = None) -> Result:
    with database.reading() as connection:
        experiment = experiments.get(connection, key)
        body = experiments.result(connection, experiment, revision)
        if experiment.stop_cause is None:
            raise ExperimentRunning(
                "The experiment is still running, and a stop chosen on a peek would spoil "
                "its interval. Wait for it to stop, or POST /stop."
            )
        if body is None:
            raise NotFound(f"revision: there is no {revision}. Leave it out to read the newest.")
        return result_of(connection, experiment, body)


def result_of(connection: sa.Connection, experiment: ExperimentRow, body: StoredResult) -> Result:
    timeline = experiment.settings.timeline
    result = Result(
        stop_cause=experiment.stop_cause,
        dates=timeline.dates(1, body.periods) if timeline else None,
        **dict(body) | {"warnings": [*body.warnings, *notices(connection, experiment)]},
    )
    return dated(result, timeline)


def event_page(database: Database, key: str, cursor: str | None, limit: int) -> EventPage:
    with database.reading() as connection:
        experiment, past = experiments.find(connection, key), int(cursor) if cursor else None
        if experiment is None and not events.was_deleted(connection, key):
            raise experiments.not_found(key)
        found = events.page(connection, experiment or key, past, limit + 1)
    following = str(found[limit - 1].id) if len(found) > limit else None
    page = EventPage(events=found[:limit], next_cursor=following)
    return dated(page, experiment.settings.timeline if experiment else None)


def latest_events(
    database: Database, key: str, limit: int, but: Sequence[type[Happening]] = ()
) -> list[Event]:
    with database.reading() as connection:
        return events.latest(connection, experiments.get(connection, key), limit, but)


def settings_of(database: Database, key: str) -> StoredSettings:
    return _row(database, key).settings
