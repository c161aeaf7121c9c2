"""Warehouses for the tests: a database of its own on the real Postgres, and a DuckDB file."""

from contextlib import contextmanager
from uuid import uuid4

import duckdb
import psycopg
import pyarrow as pa
import sqlalchemy as sa

from tests.support import eventually

PASSWORD = "s3cret/p@ss word"
SALES = "SELECT store, day, sales, orders FROM daily_sales WHERE day >= :start AND day < :end"
# It reads its rows as they are when it begins, and then waits for as long as `gate` is shut.
GATED = f"{SALES} AND (SELECT pg_advisory_xact_lock_shared(number)::text FROM gate) = ''"


class Postgres:
    """The service's role may only select. `run` is its owner's."""

    def __init__(self, new_database):
        self.owner_url, self.user = new_database(), f"reader_{uuid4().hex[:8]}"
        parts = sa.make_url(self.owner_url).set(username=self.user, password=PASSWORD)
        self.url = parts.render_as_string(hide_password=False)
        self.secrets = [self.url, "s3cret", self.user, parts.query["host"]]
        self.run(f"""
            CREATE ROLE {self.user} LOGIN;
            ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO {self.user};
            CREATE TABLE daily_sales (store text, day date, sales float8, orders numeric(12, 2));
            CREATE TABLE gate AS SELECT 0::bigint AS number;
        """)

    def run(self, statement):
        with psycopg.connect(self.owner_url) as connection:
            cursor = connection.execute(statement)
            return cursor.description and cursor.fetchall()

    def load(self, rows):
        """In place of those that it had."""
        with psycopg.connect(self.owner_url) as connection:
            connection.execute("DELETE FROM daily_sales")
            with connection.cursor().copy("COPY daily_sales FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)

    def sessions(self, only="true"):
        query = f"SELECT count(*) FROM pg_stat_activity WHERE usename = '{self.user}' AND {only}"
        return self.run(query)[0][0]

    def waiting(self):
        return self.sessions("wait_event = 'advisory'")

    @contextmanager
    def down(self):
        self.run(f"ALTER ROLE {self.user} NOLOGIN")
        try:
            yield
        finally:
            self.run(f"ALTER ROLE {self.user} LOGIN")

    @contextmanager
    def shut(self):
        """`GATED` queries wait. The function that it gives lets later ones past those."""
        with psycopg.connect(self.owner_url) as connection:
            connection.execute("SELECT pg_advisory_lock(number) FROM gate")
            yield lambda: self.run("UPDATE gate SET number = number + 1")
        eventually(lambda: not self.waiting())


class DuckDB:
    def __init__(self, folder):
        self.path = folder / "sales.duckdb"
        self.url = f"duckdb:///{self.path}"
        self.run(
            "CREATE TABLE daily_sales (store TEXT, day DATE, sales DOUBLE, orders DECIMAL(12, 2))"
        )

    def run(self, statement):
        with duckdb.connect(self.path) as connection:
            return connection.execute(statement).fetchall()

    def load(self, rows):
        with duckdb.connect(self.path) as connection:
            connection.execute("DELETE FROM daily_sales")
            connection.from_arrow(pa.table(list(zip(*rows, strict=True)), [*"abcd"])).insert_into(
                "daily_sales"
            )
