"""The tables, as the queries see them. The migrations define them, with their constraints."""

from typing import Any

import sqlalchemy as sa
from pydantic import TypeAdapter
from sqlalchemy.dialects.postgresql import ARRAY, JSONB

from app.store.models import Notes, StoredPrior, StoredResult, StoredSettings
from pgae.schemas.base import ApiWarning
from pgae.schemas.responses import Breach, Chance, Decision, Described, Termination

SCHEMA = "pgae"
metadata = sa.MetaData(schema=SCHEMA)
_TIME = sa.DateTime(timezone=True)


class _Json(sa.TypeDecorator[Any]):
    """A jsonb column that holds one Python type."""

    impl, cache_ok = JSONB(none_as_null=True), True

    def __init__(self, holds: Any) -> None:
        super().__init__()
        self.holds = holds
        self._adapter: TypeAdapter[Any] = TypeAdapter(holds)

    def process_bind_param(self, value: Any, dialect: sa.Dialect) -> Any:
        return None if value is None else self._adapter.dump_python(value, mode="json")

    def process_result_value(self, value: Any, dialect: sa.Dialect) -> Any:
        return None if value is None else self._adapter.validate_python(value)


def _of_experiment() -> sa.Column[int]:
    return sa.Column("experiment_id", sa.BigInteger, primary_key=True)


def _of_metric() -> sa.Column[int]:
    return sa.Column("metric", sa.SmallInteger, primary_key=True)


experiments = sa.Table(
    "experiments",
    metadata,
    sa.Column("id", sa.BigInteger, primary_key=True),
    sa.Column("key", sa.Text),
    sa.Column("token", sa.Uuid),
    sa.Column("fingerprint", sa.Text),
    sa.Column("settings", _Json(StoredSettings)),
    sa.Column("threshold", sa.Double),
    sa.Column("unit_count", sa.Integer),
    sa.Column("adaptive_size", sa.Integer),
    sa.Column("benchmark", ARRAY(sa.Double)),
    sa.Column("prior", _Json(StoredPrior)),
    sa.Column("closed_periods", sa.Integer),
    sa.Column("decided_periods", sa.Integer),
    sa.Column("treated_count", sa.Integer),
    sa.Column("withdrawn_count", sa.Integer),
    sa.Column("awaiting_count", sa.Integer),
    sa.Column("awaiting_units", ARRAY(sa.Text)),
    sa.Column("awaiting_cursor", sa.Integer),
    sa.Column("stop_reason", sa.Text),
    sa.Column("termination", _Json(Termination)),
    sa.Column("forecast", _Json(list[Chance])),
    sa.Column("warnings", _Json(list[ApiWarning])),
    sa.Column("created_at", _TIME),
    sa.Column("updated_at", _TIME),
    sa.Column("awaiting_metrics", _Json(dict[str, list[str]])),
    sa.Column("breaches", _Json(list[Breach])),
    sa.Column("stop_cause", sa.Text),
    sa.Column("about", _Json(Described)),
    sa.Column("notes", _Json(Notes)),
    sa.Column("decision", _Json(Decision)),
    sa.Column("archived", sa.Boolean),
    sa.Column("last_live_period", sa.Integer),
    sa.Column("remind_at", _TIME),
)

units = sa.Table(
    "units",
    metadata,
    _of_experiment(),
    sa.Column("position", sa.Integer, primary_key=True),
    sa.Column("id", sa.Text),
    sa.Column("stratum", sa.Text),
)

unit_traits = sa.Table(
    "unit_traits",
    metadata,
    _of_experiment(),
    sa.Column("kind", sa.Text, primary_key=True),
    sa.Column("number", sa.Integer, primary_key=True),
    sa.Column("by_position", ARRAY(sa.Double)),
    _of_metric(),
)

withdrawals = sa.Table(
    "withdrawals",
    metadata,
    _of_experiment(),
    sa.Column("position", sa.Integer, primary_key=True),
    sa.Column("from_period", sa.Integer),
    sa.Column("last_assigned", sa.Integer),
)

launches = sa.Table(
    "launches",
    metadata,
    _of_experiment(),
    sa.Column("position", sa.Integer, primary_key=True),
    sa.Column("period", sa.Integer),
)

overlapping = sa.Table(
    "overlapping",
    metadata,
    _of_experiment(),
    sa.Column("other_id", sa.BigInteger, primary_key=True),
)

decided_periods = sa.Table(
    "decided_periods",
    metadata,
    _of_experiment(),
    sa.Column("period", sa.Integer, primary_key=True),
    sa.Column("ntu_treated", sa.Integer),
    sa.Column("adaptive_treated", sa.Integer),
    sa.Column("treated_count", sa.Integer),
)

pending_blocks = sa.Table(
    "pending_blocks",
    metadata,
    _of_experiment(),
    _of_metric(),
    sa.Column("block", sa.Integer, primary_key=True),
    sa.Column("by_position", ARRAY(sa.Double)),
)

closed_periods = sa.Table(
    "closed_periods",
    metadata,
    _of_experiment(),
    sa.Column("period", sa.Integer, primary_key=True),
    sa.Column("termination", _Json(Termination)),
    sa.Column("forecast", _Json(list[Chance])),
    sa.Column("closed_at", _TIME),
)

closed_outcomes = sa.Table(
    "closed_outcomes",
    metadata,
    _of_experiment(),
    sa.Column("period", sa.Integer, primary_key=True),
    _of_metric(),
    sa.Column("by_position", ARRAY(sa.Double)),
    sa.Column("version", sa.Uuid),
    sa.Column("missing_count", sa.Integer),
)

results = sa.Table(
    "results",
    metadata,
    _of_experiment(),
    sa.Column("revision", sa.Integer, primary_key=True),
    sa.Column("body", _Json(StoredResult)),
)


def _of_an_event() -> list[sa.Column[Any]]:
    return [
        sa.Column("id", sa.BigInteger, sa.Identity(), primary_key=True),
        sa.Column("at", _TIME),
        sa.Column("kind", sa.Text),
        sa.Column("actor", sa.Text),
        sa.Column("period", sa.Integer),
        sa.Column("reason", sa.Text),
        sa.Column("detail", JSONB),
    ]


events = sa.Table("events", metadata, _of_experiment(), *_of_an_event())
deleted_events = sa.Table(
    "deleted_events", metadata, sa.Column("key", sa.Text, primary_key=True), *_of_an_event()
)

outbox = sa.Table(
    "outbox",
    metadata,
    sa.Column("key", sa.Text, primary_key=True),
    sa.Column("id", sa.BigInteger, sa.Identity(), primary_key=True),
    sa.Column("message_id", sa.Uuid),
    sa.Column("body", sa.Text),
    sa.Column("attempts", sa.Integer),
    sa.Column("created_at", _TIME),
    sa.Column("next_attempt_at", _TIME),
)

NOW = sa.func.pgae.now(type_=_TIME)

unit_assignments = sa.table(
    "unit_assignments",
    sa.column("experiment_id"),
    sa.column("unit"),
    sa.column("treated_from"),
    schema=SCHEMA,
)
