"""The kinds of warehouse, and how each is told of the time-out and the time zone."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from importlib.util import find_spec
from typing import Any

import sqlalchemy as sa

from app.sources.order import Order


@dataclass(frozen=True)
class Kind:
    driver: str  # as SQLAlchemy names it
    extra: str = ""  # of this package, that installs the `modules`
    modules: tuple[str, ...] = ()
    is_parsed_alone: bool = False  # whether it refuses a second statement itself
    connect_args: dict[str, object] = field(default_factory=dict)  # unless the URL has them
    setup: tuple[str, ...] = ()  # statements that come first
    options: Callable[[Order], dict[str, Any]] = lambda _: {}  # of the query's execution

    @property
    def is_installed(self) -> bool:
        with suppress(ModuleNotFoundError):
            return all(map(find_spec, self.modules))
        return False


def _of_bigquery(order: Order) -> dict[str, Any]:
    from google.cloud.bigquery import ConnectionProperty, QueryJobConfig

    zone = ConnectionProperty("time_zone", order.span.time_zone)
    job = QueryJobConfig(job_timeout_ms=1000 * order.seconds, connection_properties=[zone])
    return {"job_config": job}


def _of_clickhouse(order: Order) -> dict[str, Any]:
    zone = order.span.time_zone
    return {"settings": {"max_execution_time": order.seconds, "session_timezone": zone}}


_POSTGRES = Kind(
    "postgresql+psycopg",
    is_parsed_alone=True,
    connect_args={"connect_timeout": 10, "application_name": "pgae", "client_encoding": "utf8"},
    setup=(
        "SET TRANSACTION READ ONLY",
        "SET LOCAL statement_timeout = '{seconds}s'",
        "SET LOCAL TimeZone = '{zone}'",
        "SET LOCAL DateStyle = ISO",
        "SET LOCAL extra_float_digits = 3",
        "SET LOCAL cursor_tuple_fraction = 1",
    ),
    # A cursor takes nothing but one SELECT, and hands its rows over in parts.
    options=lambda _: {"stream_results": True},
)
_CLICKHOUSE = Kind("clickhousedb", "clickhouse", ("clickhouse_connect",), options=_of_clickhouse)
DUCKDB = Kind("duckdb", "duckdb", ("duckdb",), is_parsed_alone=True)
KINDS = {
    "postgresql": _POSTGRES,
    "postgres": _POSTGRES,
    "duckdb": DUCKDB,
    "snowflake": Kind(
        "snowflake",
        "snowflake",
        ("snowflake.sqlalchemy",),
        setup=("ALTER SESSION SET STATEMENT_TIMEOUT_IN_SECONDS = {seconds} TIMEZONE = '{zone}'",),
    ),
    "bigquery": Kind("bigquery", "bigquery", ("sqlalchemy_bigquery",), options=_of_bigquery),
    "redshift": Kind(
        "redshift+redshift_connector",
        "redshift",
        ("sqlalchemy_redshift", "redshift_connector"),
        setup=("SET statement_timeout TO {seconds}000", "SET timezone TO '{zone}'"),
    ),
    "databricks": Kind(
        "databricks",
        "databricks",
        ("databricks.sqlalchemy",),
        setup=("SET STATEMENT_TIMEOUT = {seconds}", "SET TIME ZONE '{zone}'"),
    ),
    "clickhouse": _CLICKHOUSE,
    "clickhousedb": _CLICKHOUSE,
}


def kind_of(url: str) -> Kind | None:
    """None if it is no URL of a kind that we know."""
    with suppress(sa.exc.ArgumentError, ValueError):
        return KINDS.get(sa.make_url(url).get_backend_name())
    return None
