"""The tables, as the queries see them. The migrations define them, with their constraints."""

import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import ARRAY, JSONB

SCHEMA = "pgae"
metadata = sa.MetaData(schema=SCHEMA)
_JSON = JSONB(none_as_null=True)
_TIME = sa.DateTime(timezone=True)


def _of_experiment() -> sa.Column[int]:
    return sa.Column("experiment_id", sa.BigInteger, primary_key=True)


experiments = sa.Table(
    "experiments",
    metadata,
    sa.Column("id", sa.BigInteger, primary_key=True),
    sa.Column("key", sa.Text),
    sa.Column("token", sa.Uuid),
    sa.Column("fingerprint", sa.Text),
    sa.Column("settings", _JSON),
    sa.Column("threshold", sa.Double),
    sa.Column("unit_count", sa.Integer),
    sa.Column("adaptive_size", sa.Integer),
    sa.Column("benchmark", ARRAY(sa.Double)),
    sa.Column("prior", _JSON),
    sa.Column("closed_periods", sa.Integer),
    sa.Column("decided_periods", sa.Integer),
    sa.Column("treated_count", sa.Integer),
    sa.Column("withdrawn_count", sa.Integer),
    sa.Column("awaiting_count", sa.Integer),
    sa.Column("awaiting_units", ARRAY(sa.Text)),
    sa.Column("awaiting_cursor", sa.Integer),
    sa.Column("stop_reason", sa.Text),
    sa.Column("termination", _JSON),
    sa.Column("forecast", _JSON),
    sa.Column("warnings", _JSON),
    sa.Column("created_at", _TIME),
    sa.Column("updated_at", _TIME),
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
)

withdrawals = sa.Table(
    "withdrawals",
    metadata,
    _of_experiment(),
    sa.Column("position", sa.Integer, primary_key=True),
    sa.Column("from_period", sa.Integer),
    sa.Column("last_assigned", sa.Integer),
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

pending_outcomes = sa.Table(
    "pending_outcomes",
    metadata,
    _of_experiment(),
    sa.Column("position", sa.Integer, primary_key=True),
    sa.Column("value", sa.Double),
)

closed_periods = sa.Table(
    "closed_periods",
    metadata,
    _of_experiment(),
    sa.Column("period", sa.Integer, primary_key=True),
    sa.Column("by_position", ARRAY(sa.Double)),
    sa.Column("version", sa.Uuid),
    sa.Column("missing_count", sa.Integer),
    sa.Column("termination", _JSON),
    sa.Column("forecast", _JSON),
    sa.Column("closed_at", _TIME),
)

results = sa.Table(
    "results",
    metadata,
    _of_experiment(),
    sa.Column("revision", sa.Integer, primary_key=True),
    sa.Column("body", _JSON),
)

events = sa.Table(
    "events",
    metadata,
    _of_experiment(),
    sa.Column("id", sa.BigInteger, sa.Identity(), primary_key=True),
    sa.Column("at", _TIME),
    sa.Column("kind", sa.Text),
    sa.Column("actor", sa.Text),
    sa.Column("period", sa.Integer),
    sa.Column("reason", sa.Text),
    sa.Column("detail", _JSON),
)

unit_assignments = sa.table(
    "unit_assignments",
    sa.column("experiment_id"),
    sa.column("unit"),
    sa.column("treated_from"),
    schema=SCHEMA,
)
