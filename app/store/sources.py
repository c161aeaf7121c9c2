"""This module keeps each experiment's source, and hands out the pulls that are due.

A worker that claims a pull holds a short lease, which it renews while the query runs. So no lock is
held, and the pull of a worker that dies comes due again by itself. Pulls are numbered as they
begin, so that a slow one cannot put older rows over newer ones.
"""

from collections.abc import Collection
from dataclasses import dataclass, fields
from datetime import datetime, timedelta
from typing import TypedDict, Unpack
from uuid import UUID, uuid4

import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import JSONB, insert

from app.store.experiments import IS_PULLED, IS_UNDERSTOOD, Handle
from app.store.models import SourceDefinition, StoredPull
from app.store.schema import NOW, experiments, sources

LEASE = timedelta(seconds=10)
_REAL_TIME = sa.func.clock_timestamp()  # Leases are about processes, and not about the calendar.


@dataclass(frozen=True)
class SourceRow:
    key: str  # the experiment's
    version: UUID  # new with each definition
    definition: SourceDefinition
    next_pull_at: datetime
    begun: int  # the number of the newest pull that has begun
    taken: int  # and of the newest whose rows were taken
    failures: int  # in a row
    last_pull: StoredPull | None


class Columns(TypedDict, total=False):
    next_pull_at: datetime
    leased_until: None
    taken: int
    failures: int
    last_pull: StoredPull


_COLUMNS = [dict(sources.c.items(), key=experiments.c.key)[each.name] for each in fields(SourceRow)]
_JOINED = sources.c.experiment_id == experiments.c.id


def find(handle: Handle) -> SourceRow | None:
    query = sa.select(*_COLUMNS).where(_JOINED, experiments.c.id == handle.experiment.id)
    return next((SourceRow(*row) for row in handle.connection.execute(query).all()), None)


def put(handle: Handle, definition: SourceDefinition, first_pull_at: datetime) -> None:
    remove(handle)
    own = {"version": uuid4(), "definition": definition, "next_pull_at": first_pull_at}
    handle.connection.execute(insert(sources).values(experiment_id=handle.experiment.id, **own))


def remove(handle: Handle) -> bool:
    """Whether there was one."""
    query = sa.delete(sources).filter_by(experiment_id=handle.experiment.id)
    return handle.connection.execute(query).rowcount > 0


def update(handle: Handle, **columns: Unpack[Columns]) -> None:
    query = sa.update(sources).filter_by(experiment_id=handle.experiment.id)
    handle.connection.execute(query.values(**columns))


def begin(handle: Handle) -> SourceRow | None:
    """Number a pull that someone has asked for. It takes no lease."""
    return _begun(handle.connection, sources.c.experiment_id == handle.experiment.id)


def claim(connection: sa.Connection, busy: Collection[str]) -> SourceRow | None:
    """The pull that has been due the longest, unless its connection is among the `busy`."""
    name = sa.type_coerce(sources.c.definition, JSONB)["connection"].astext
    is_free = sa.func.coalesce(sources.c.leased_until < _REAL_TIME, True)
    due = sa.select(sources.c.experiment_id).where(
        _JOINED, IS_PULLED, IS_UNDERSTOOD, sources.c.next_pull_at <= NOW, is_free, name.not_in(busy)
    )
    due = due.order_by(sources.c.next_pull_at).limit(1)
    chosen = due.with_for_update(of=sources, skip_locked=True).correlate(None).scalar_subquery()
    return _begun(connection, sources.c.experiment_id == chosen, leased_until=_REAL_TIME + LEASE)


def _begun(
    connection: sa.Connection, which: sa.ColumnElement[bool], **columns: object
) -> SourceRow | None:
    query = sa.update(sources).where(_JOINED, which).values(begun=sources.c.begun + 1, **columns)
    rows = connection.execute(query.returning(*_COLUMNS)).all()
    return next((SourceRow(*row) for row in rows), None)


def renew(connection: sa.Connection, versions: Collection[UUID]) -> None:
    """A row that is locked has its pull being recorded, and needs no more time."""
    held = sa.select(sources.c.experiment_id).where(
        sources.c.version.in_(versions), sources.c.leased_until.is_not(None)
    )
    chosen = held.with_for_update(skip_locked=True).correlate(None)
    query = sa.update(sources).where(sources.c.experiment_id.in_(chosen))
    connection.execute(query.values(leased_until=_REAL_TIME + LEASE))


def totals(connection: sa.Connection) -> dict[str, float]:
    failing = sa.select(sa.func.count()).where(_JOINED, IS_PULLED, sources.c.failures > 0)
    return {"sources_failing": float(connection.scalar(failing) or 0)}
