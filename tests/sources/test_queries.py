"""Running one query: what is bound, what comes back, and what is refused."""

import io
import socket
import tomllib
from dataclasses import replace
from datetime import date, datetime
from zoneinfo import ZoneInfo

import duckdb
import pyarrow.parquet as pq
import pytest
import sqlalchemy as sa

from app.definition.spans import periods_so_far
from app.definition.timeline import timeline_of
from app.errors import InvalidRequest, SourceFailed
from app.files import FileOptions, read_panel
from app.sources import statement
from app.sources.kinds import KINDS
from app.sources.order import Order, Span
from app.sources.warehouses import Warehouses, run
from pgae import Calendar
from tests.support import ROOT, eventually

# The clocks go forward on its Sunday.
SPAN = Span(date(2027, 3, 27), date(2027, 3, 30), "Europe/Paris")
BOTH = pytest.mark.parametrize("kind", ["postgres", "duck"])


@pytest.fixture
def order(kind, request):
    return Order(kind, request.getfixturevalue(kind).url, "", SPAN, 120, 100_000, 1 << 20)


def rows_of(order, query):
    return pq.read_table(io.BytesIO(run(replace(order, query=query)))).to_pylist()


@pytest.mark.parametrize(
    ("query", "left"),
    [
        ("select 1;\n", "select 1"),
        (
            "-- weekly; by store\n(SELECT ';' AS \"a;\"); /* done; */",
            "-- weekly; by store\n(SELECT ';' AS \"a;\")",
        ),
        (
            "WITH a AS (SELECT E'\\';', $$;$$) SELECT 'it''s' -- it's",
            "WITH a AS (SELECT E'\\';', $$;$$) SELECT 'it''s'",
        ),
    ],
)
def test_a_query_may_end_with_a_semicolon_and_quote_one(query, left):
    assert statement.one_select(query, is_parsed_alone=True) == left


@pytest.mark.parametrize(
    "query", ["select 1; select 2", "commit; create table t ()", "/* select */ drop table t", " ;"]
)
def test_anything_but_one_select_is_refused(query):
    with pytest.raises(InvalidRequest, match="SELECT"):
        statement.one_select(query, is_parsed_alone=True)


def test_where_quoting_may_differ_no_semicolon_is_taken():
    with pytest.raises(InvalidRequest, match="no semicolon"):
        statement.one_select("select 'a;b'", is_parsed_alone=False)


@pytest.mark.parametrize(
    ("calendar", "now", "start", "end"),
    [
        ({"every": "week"}, "2027-01-01T00:00Z", "2026-11-02", "2027-01-04"),
        ({"every": "week"}, "2027-01-17T22:59Z", "2026-11-02", "2027-01-11"),
        ({"every": "week"}, "2027-01-17T23:00Z", "2026-11-02", "2027-01-18"),
        ({"every": "week"}, "2030-01-01T00:00Z", "2026-11-02", "2027-03-01"),
        (
            {"every": "PT6H"},
            "2027-01-04T12:00Z",
            "2026-12-28 00:00:00+01:00",
            "2027-01-04 12:00:00+01:00",
        ),
    ],
)
def test_the_span_ends_with_the_last_period_that_is_over(calendar, now, start, end):
    timeline = timeline_of(Calendar(start="2027-01-04", time_zone="Europe/Paris", **calendar), 8)
    assert [*map(str, periods_so_far(timeline, datetime.fromisoformat(now)))] == [start, end]


@BOTH
def test_only_start_and_end_are_bound_wherever_a_cast_stands(order):
    query = """SELECT :start::date AS a, CAST(:end AS date) AS b, -- not :this
        ':start 5% :x [[:alpha:]] 12:30' AS c, 7 % 4 AS d"""
    [row] = rows_of(order, query)
    assert [*row.values()] == [SPAN.start, SPAN.end, ":start 5% :x [[:alpha:]] 12:30", 3]


@BOTH
def test_times_are_bound_as_moments(order):
    start = datetime(2027, 3, 28, 6, tzinfo=ZoneInfo("Europe/Paris"))
    order = replace(order, span=replace(SPAN, start=start))
    query = """SELECT :start = timestamptz '2027-03-28 04:00Z' AS a,
        :start = timestamp '2027-03-28 06:00' AS b"""
    assert rows_of(order, query) == [{"a": True, "b": True}]


@BOTH
def test_local_midnights_decimal_ids_and_capitals_are_read_as_meant(order):
    query = """
        SELECT CAST(id AS numeric(38, 9)) AS "STORE", day AS "DAY",
            CAST(id AS numeric(9, 3)) / 100 + 0.001 AS "SALES"
        FROM (VALUES (101), (102)) AS a (id), (VALUES
            (timestamptz '2027-03-25 23:00Z'), (timestamptz '2027-03-26 23:00Z'),
            (timestamptz '2027-03-27 23:00Z'), (timestamptz '2027-03-28 22:00Z'),
            (timestamptz '2027-03-29 22:00Z')
        ) AS b (day) WHERE day >= :start AND day < :end"""
    grid = read_panel(run(replace(order, query=query)), FileOptions())
    assert grid.units == ["101", "102"]
    assert [each[:10] for each in grid.periods] == ["2027-03-27", "2027-03-28", "2027-03-29"]
    assert grid.values[:, 0] == pytest.approx([1.011, 1.021], rel=1e-12)


@BOTH
def test_the_hour_that_comes_twice_in_autumn_stays_two_hours(order):
    query = """SELECT t FROM (
        VALUES (timestamptz '2027-10-31 00:00Z'), (timestamptz '2027-10-31 01:00Z')) AS a (t)"""
    times = [row["t"].isoformat() for row in rows_of(order, query)]
    assert times == ["2027-10-31T02:00:00+02:00", "2027-10-31T02:00:00+01:00"]


@pytest.mark.parametrize("kind", ["postgres"])
def test_a_column_is_whole_though_its_first_rows_show_another_type(order):
    query = """
        SELECT 1e19 + n AS id, md5(n::text)::uuid AS token, 0.1::float8 + 0.2 AS exact,
            CASE WHEN n <= 20000 THEN NULL WHEN n <= 40000 THEN 7 ELSE 1 / 3.0 END AS value
        FROM generate_series(1, 40001) AS n"""
    rows = rows_of(replace(order, max_bytes=1 << 23), query)
    assert [rows[n]["value"] for n in (0, 20_000, 40_000)] == [None, 7, 1 / 3]
    assert (rows[0]["id"], rows[0]["exact"]) == ("10000000000000000001", 0.1 + 0.2)
    assert rows[0]["token"] == "c4ca4238-a0b9-2382-0dcc-509a6f75849b"


@BOTH
@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("SELECT * FROM generate_series(1, 100001)", "more than 100,000 rows"),
        ("SELECT repeat('x', 2000) FROM generate_series(1, 1000)", "more than 1 MB"),
        ("SELECT 1 AS a, 2 AS a", '2 columns called "a"'),
        ("SELECT 1; CREATE TABLE made (a int)", "multiple commands|one SELECT"),
    ],
)
def test_limits_hold_in_the_warehouse_too(order, query, cause):
    with pytest.raises(SourceFailed, match=cause):
        rows_of(order, query)


def test_even_the_owners_role_writes_nothing(postgres):
    postgres.run(
        "CREATE OR REPLACE FUNCTION wipe() RETURNS int AS 'DELETE FROM gate; SELECT 1' LANGUAGE sql"
    )
    warehouses = Warehouses({"owner": postgres.owner_url}, 120)
    for query in ("SELECT wipe()", "WITH a AS (DELETE FROM gate RETURNING *) SELECT * FROM a"):
        with pytest.raises(SourceFailed, match=r"read-only|data-modifying"):
            warehouses.fetch("owner", query, SPAN)
    assert postgres.run("SELECT count(*) FROM gate") == [(1,)]


@pytest.mark.parametrize("kind", ["duck"])
def test_duckdb_opens_no_other_file_and_says_when_its_own_is_in_use(order, duck, tmp_path):
    (other := tmp_path / "other.csv").write_text("a\n1\n")
    with pytest.raises(SourceFailed, match="disabled"):
        rows_of(order, f"SELECT * FROM read_csv('{other}')")
    with duckdb.connect(duck.path), pytest.raises(SourceFailed, match="open for writing"):
        rows_of(order, "SELECT 1")


@BOTH
def test_the_time_out_ends_a_query_without_end(order, postgres):
    endless = "WITH RECURSIVE a (n) AS (SELECT 1 UNION ALL SELECT n FROM a) SELECT count(*) FROM a"
    with pytest.raises(SourceFailed, match="no full answer in 3 seconds"):
        rows_of(replace(order, seconds=3), endless)
    eventually(lambda: not postgres.sessions())


def test_the_time_out_ends_the_wait_for_a_silent_server():
    with socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"postgresql://127.0.0.1:{silent.getsockname()[1]}/a?connect_timeout=9999"
        with pytest.raises(SourceFailed, match="no full answer in 2 seconds"):
            Warehouses({"silent": url}, 2).fetch("silent", "SELECT 1", SPAN)


def test_the_services_own_login_is_not_offered_to_a_warehouse(postgres, monkeypatch):
    monkeypatch.setenv("PGUSER", postgres.user)
    nameless = sa.make_url(postgres.url)._replace(username=None, password=None)
    with pytest.raises(SourceFailed, match="refused the user"):
        Warehouses({"a": nameless.render_as_string()}, 120).fetch("a", "SELECT 1", SPAN)


@pytest.mark.parametrize("scheme", [name for name, kind in KINDS.items() if not kind.is_installed])
def test_a_missing_driver_names_its_extra(scheme):
    extra = KINDS[scheme].extra
    assert (
        extra
        in tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["optional-dependencies"]
    )
    with pytest.raises(SourceFailed, match=rf"pip install '\.\[{extra}\]'"):
        Warehouses({"lake": f"{scheme}://127.0.0.1:1/a"}, 120).fetch("lake", "SELECT 1", SPAN)
