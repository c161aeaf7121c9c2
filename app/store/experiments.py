"""An experiment's own row, its decisions and its results."""

import re
from dataclasses import dataclass, fields
from datetime import datetime
from typing import TypedDict
from uuid import UUID

import numpy as np
import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import JSONB, array, insert

from app.errors import ExperimentNotFound
from app.method.arrays import Ints
from app.store.models import FORMAT, Headline, Notes, StoredPrior, StoredResult, StoredSettings
from app.store.schema import NOW, decided_periods, experiments, results
from pgae.quoting import quoted
from pgae.schemas.base import KEY_PATTERN, ApiWarning
from pgae.schemas.responses import (
    Breach,
    Chance,
    Decision,
    Described,
    State,
    StopCause,
    StopReason,
    Termination,
)


@dataclass(frozen=True)
class Definition:
    """The columns that only a replan may change."""

    key: str
    fingerprint: str
    settings: StoredSettings
    threshold: float | None
    unit_count: int
    adaptive_size: int
    benchmark: list[float]
    prior: StoredPrior | None


@dataclass(frozen=True)
class ExperimentRow(Definition):
    id: int
    token: UUID
    closed_periods: int
    decided_periods: int
    treated_count: int
    withdrawn_count: int
    awaiting_count: int
    awaiting_units: list[str]
    awaiting_cursor: int  # every awaited unit up to this position is in awaiting_units
    termination: Termination | None
    forecast: list[Chance] | None
    warnings: list[ApiWarning]
    created_at: datetime
    updated_at: datetime
    awaiting_metrics: dict[str, list[str]] | None  # of each of awaiting_units
    breaches: list[Breach]
    stop_cause: StopCause | None
    about: Described
    notes: Notes
    decision: Decision | None
    archived: bool
    last_live_period: int | None  # at the stop
    overlaps: list[str]  # the keys of the experiments that have shared its seed and units
    now: datetime  # the database's, as the row was read

    @property
    def drawn_count(self) -> int:
        """The drawn units have the first positions. Pilots follow, then the control-only."""
        return self.unit_count - self.settings.pilot_count - self.settings.control_only_count

    @property
    def place_count(self) -> int:
        """Of the units or clusters that the sets are made of."""
        return self.settings.cluster_count or self.drawn_count

    @property
    def open_period(self) -> int | None:
        return None if self.stop_cause else self.closed_periods + 1

    @property
    def stop_reason(self) -> StopReason | None:
        return self.stop_cause and reason_for(self.stop_cause)


def reason_for(cause: StopCause) -> StopReason:
    """What released programs are told of a stop. They know no other reasons."""
    return cause if cause in ("precision_reached", "max_periods") else "manual"


class Progress(TypedDict, total=False):
    """The columns that a write may change."""

    closed_periods: int
    decided_periods: int
    treated_count: int
    withdrawn_count: int
    awaiting_count: int
    awaiting_units: list[str]
    awaiting_cursor: int
    awaiting_metrics: dict[str, list[str]] | None
    breaches: list[Breach]
    stop_cause: StopCause
    termination: Termination
    forecast: list[Chance] | None
    warnings: list[ApiWarning]
    about: Described
    notes: Notes
    decision: Decision
    archived: bool
    last_live_period: int
    remind_at: datetime | None  # when the awaited outcomes become overdue, until that is announced


@dataclass(frozen=True)
class Filter:
    state: State | None = None
    owner: str | None = None
    tag: str | None = None
    search: str | None = None  # in the key, the title or the description, in any case
    archived: bool = False
    urgent: bool | None = None  # with overdue outcomes, or a harm that awaits a decision


_DERIVED = {"now": NOW, "overlaps": sa.func.pgae.overlaps_of(experiments.c.id)}
COLUMNS = [(dict(experiments.c.items()) | _DERIVED)[field.name] for field in fields(ExperimentRow)]
ATU2_TREATED = sa.func.coalesce(decided_periods.c.atu2_treated, decided_periods.c.adaptive_treated)
COUNTS = sa.func.array(
    sa.select(array([*decided_periods.c["ntu_treated", "adaptive_treated"], ATU2_TREATED]))
    .where(decided_periods.c.experiment_id == experiments.c.id)
    .order_by(decided_periods.c.period)
    .scalar_subquery()
)
_URGENT = sa.or_(
    sa.and_(
        sa.func.jsonb_array_length(experiments.c.breaches) > 0,
        experiments.c.decision.is_(None)
        | sa.type_coerce(experiments.c.notes, JSONB).contains({"harm_since_decision": True}),
    ),
    sa.and_(
        experiments.c.stop_reason.is_(None),
        sa.type_coerce(experiments.c.settings, JSONB)["calendar"].astext.is_not(None),
        sa.func.coalesce(experiments.c.remind_at < NOW, True),  # cleared once it is announced
    ),
)
_BY_KEY = sa.select(*COLUMNS).where(experiments.c.key == sa.bindparam("key"))
_UPDATE = (
    sa.update(experiments)
    .where(experiments.c.id == sa.bindparam("which"))
    .values(updated_at=sa.func.clock_timestamp())
    .returning(*COLUMNS)
)


def find(connection: sa.Connection, key: str, *, lock: bool = False) -> ExperimentRow | None:
    """With `lock`, other writers of this experiment wait until the transaction ends."""
    if not re.fullmatch(KEY_PATTERN, key):
        return None
    query = _BY_KEY.with_for_update() if lock else _BY_KEY
    row = connection.execute(query, {"key": key}).first()
    return ExperimentRow(*row) if row else None


def get(connection: sa.Connection, key: str, *, lock: bool = False) -> ExperimentRow:
    if experiment := find(connection, key, lock=lock):
        return experiment
    raise not_found(key)


def not_found(key: str) -> ExperimentNotFound:
    return ExperimentNotFound(
        f"No experiment has the key {quoted(key)}. GET /v1/experiments lists them."
    )


def page(
    connection: sa.Connection, wanted: Filter, before: int | None, limit: int
) -> list[ExperimentRow]:
    query = sa.select(*COLUMNS).order_by(experiments.c.id.desc()).limit(limit)
    query = query.where(experiments.c.archived == wanted.archived)
    about = sa.type_coerce(experiments.c.about, JSONB)
    if wanted.state:
        running = experiments.c.stop_reason.is_(None)
        query = query.where(running if wanted.state == "running" else ~running)
    if wanted.owner:
        query = query.where(about["owner"].astext == wanted.owner)
    if wanted.tag:
        query = query.where(about.contains({"tags": [wanted.tag]}))
    if wanted.search:
        texts = experiments.c.key, about["title"].astext, about["description"].astext
        query = query.where(sa.or_(*(t.icontains(wanted.search, autoescape=True) for t in texts)))
    if wanted.urgent is not None:
        query = query.where(_URGENT if wanted.urgent else ~_URGENT)
    if before is not None:
        query = query.where(experiments.c.id < before)
    return [ExperimentRow(*row) for row in connection.execute(query)]


def add(
    connection: sa.Connection, definition: Definition, about: Described, warnings: list[ApiWarning]
) -> ExperimentRow | None:
    """None if the key is taken, after waiting for any transaction that is taking it."""
    values = vars(definition) | {"about": about, "warnings": warnings}
    query = insert(experiments).values(values).on_conflict_do_nothing().returning(*COLUMNS)
    row = connection.execute(query).first()
    return ExperimentRow(*row) if row else None


def update(
    connection: sa.Connection, experiment: ExperimentRow, progress: Progress
) -> ExperimentRow:
    values: dict[str, object] = {"which": experiment.id, **progress}
    if cause := progress.get("stop_cause"):
        values["stop_reason"] = reason_for(cause)
    return ExperimentRow(*connection.execute(_UPDATE, values).one())


def redefine(
    connection: sa.Connection,
    experiment: ExperimentRow,
    settings: StoredSettings,
    threshold: float | None,
    benchmark: list[float],
) -> ExperimentRow:
    connection.execute(sa.select(sa.func.set_config("pgae.replanning", experiment.key, True)))
    query = sa.update(experiments).where(experiments.c.id == experiment.id)
    query = query.values(settings=settings, threshold=threshold, benchmark=benchmark)
    return ExperimentRow(*connection.execute(query.returning(*COLUMNS)).one())


def delete(connection: sa.Connection, experiment: ExperimentRow) -> None:
    connection.execute(sa.delete(experiments).where(experiments.c.id == experiment.id))


def take_reminder(connection: sa.Connection) -> ExperimentRow | None:
    """One experiment whose outcomes have become overdue, locked. It is not given again."""
    stored_format = sa.type_coerce(experiments.c.settings, JSONB)["format"].as_integer()
    due = sa.select(experiments.c.id).where(experiments.c.remind_at < NOW).limit(1)
    due = due.where(sa.func.coalesce(stored_format, FORMAT) <= FORMAT)
    query = sa.update(experiments).values(remind_at=None).returning(*COLUMNS)
    query = query.where(experiments.c.id == due.with_for_update(skip_locked=True).scalar_subquery())
    row = connection.execute(query).first()
    return ExperimentRow(*row) if row else None


def totals(connection: sa.Connection) -> dict[str, float]:
    running = experiments.c.stop_reason.is_(None)
    idle = sa.func.extract("epoch", sa.func.now() - experiments.c.updated_at)
    query = sa.select(
        sa.func.count().filter(running).label("running"),
        sa.func.count().filter(~running).label("stopped"),
        sa.func.sum(experiments.c.awaiting_count).label("awaited"),
        sa.func.max(idle).filter(running).label("longest_idle"),
    )
    row = connection.execute(query).mappings().one()
    return {name: float(value or 0) for name, value in row.items()}


def counts(connection: sa.Connection, experiment: ExperimentRow) -> Ints:
    """The rollout so far, as the method takes it."""
    query = sa.select(COUNTS).select_from(experiments).where(experiments.c.id == experiment.id)
    return np.array(connection.scalar(query), dtype=np.int64).reshape(-1, 3)


def add_decided_period(
    connection: sa.Connection, experiment: ExperimentRow, period: int, counts: Ints, treated: int
) -> None:
    ntu, atu1, atu2 = counts.tolist()
    row = (experiment.id, period, ntu, atu1, treated, atu2)
    connection.execute(sa.insert(decided_periods).values(row))


def result(
    connection: sa.Connection, experiment: ExperimentRow, revision: int | None = None
) -> StoredResult | None:
    """A revision of the result; by default the newest."""
    query = sa.select(results.c.body).where(results.c.experiment_id == experiment.id)
    if revision is not None:
        query = query.where(results.c.revision == revision)
    return connection.scalar(query.order_by(results.c.revision.desc()).limit(1))


def headlines(connection: sa.Connection, rows: list[ExperimentRow]) -> dict[int, Headline]:
    """Of the newest revisions, by the experiment's id."""
    body, owner = sa.type_coerce(results.c.body, JSONB), results.c.experiment_id
    query = sa.select(owner, *(body[name].label(name) for name in Headline.model_fields))
    query = query.where(owner.in_(row.id for row in rows)).distinct(owner)
    found = connection.execute(query.order_by(owner, results.c.revision.desc()))
    return {row[0]: Headline.model_validate(row, from_attributes=True) for row in found}


def add_result(connection: sa.Connection, experiment: ExperimentRow, body: StoredResult) -> None:
    values = {"experiment_id": experiment.id, "revision": body.revision, "body": body}
    connection.execute(sa.insert(results), values)
