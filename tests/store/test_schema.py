"""The schema that the migrations build."""

from contextlib import closing

import psycopg
import pytest
import sqlalchemy as sa

from app.environment import SetupError
from app.store.database import Database
from app.store.migrate import migrate, schema_mismatch
from app.store.schema import SCHEMA, metadata
from tests.support import Platform


def test_the_queries_tables_are_the_migrations(service, database_url):
    with closing(Database(database_url)) as database, database.reading() as connection:
        found = sa.inspect(connection).get_multi_columns(SCHEMA)
    del found[SCHEMA, "alembic_version"], found[SCHEMA, "applied_version"]
    built = {name: [column["name"] for column in columns] for (_, name), columns in found.items()}
    assert built == {table.name: table.columns.keys() for table in metadata.tables.values()}


def test_the_view_for_analysts_is_the_panel(client, database_url):
    platform = Platform(client).create()
    platform.report(1, without=["u001"])
    client.close_period(platform.key, 1)
    client.withdraw(platform.key, platform.ids[2:12], "Closed down")
    platform.play(4)
    platform.report(5, without=["u020"])
    with psycopg.connect(database_url, row_factory=psycopg.rows.dict_row) as connection:
        query = "SELECT unit, period, treated, value FROM pgae.panel WHERE experiment = %s"
        rows = connection.execute(f"{query} ORDER BY period, unit", [platform.key]).fetchall()
    assert rows == client.panel(platform.key)


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE pgae.decided_periods SET ntu_treated = 8 WHERE experiment_id = {id}",
        "UPDATE pgae.units SET id = id || 'x' WHERE experiment_id = {id}",
        "INSERT INTO pgae.decided_periods VALUES ({id}, 4, 0, 0, 0)",
        "DELETE FROM pgae.decided_periods WHERE experiment_id = {id} AND period = 3",
        "UPDATE pgae.assigned_runs SET period = period + 9 WHERE experiment_id = {id}",
        "DELETE FROM pgae.assigned_runs WHERE experiment_id = {id}",
        "INSERT INTO pgae.assigned_runs VALUES ({id}, 0, 0, 9)",
        "UPDATE pgae.assigned_runs SET cancelled = true WHERE experiment_id = {id};"
        "UPDATE pgae.assigned_runs SET cancelled = false WHERE experiment_id = {id}",
        "DELETE FROM pgae.closed_outcomes WHERE experiment_id = {id}",
        "DELETE FROM pgae.events WHERE experiment_id = {id}",
        "UPDATE pgae.experiments SET adaptive_size = 3 WHERE id = {id}",
        "UPDATE pgae.experiments SET closed_periods = 1 WHERE id = {id}",
        "INSERT INTO pgae.pending_blocks VALUES ({id}, 0, 0, array_fill('inf'::float8, '{{128}}'))",
        "INSERT INTO pgae.pending_blocks VALUES ({id}, 0, 0, '{{1}}')",
    ],
)
def test_the_schema_backs_the_rules(client, database_url, statement):
    platform = Platform(client).create()
    platform.play(2)
    own = f"(SELECT id FROM pgae.experiments WHERE key = '{platform.key}')"
    with psycopg.connect(database_url) as connection, pytest.raises(psycopg.IntegrityError):
        connection.execute(statement.format(id=own))


def test_a_result_cannot_be_deleted(client, database_url):
    Platform(client).create().play()
    with psycopg.connect(database_url) as connection, pytest.raises(psycopg.IntegrityError):
        connection.execute("DELETE FROM pgae.results")


def test_a_mismatch_says_whether_to_migrate_or_to_upgrade(new_database):
    with closing(Database(new_database().replace("postgresql://", "postgres://"))) as database:
        with database.reading() as connection:
            assert "pgae migrate" in schema_mismatch(connection)
        migrate(database)
        with database.writing() as connection:
            assert schema_mismatch(connection) is None
            connection.execute(sa.text("UPDATE pgae.alembic_version SET version_num = '9999'"))
        with pytest.raises(SetupError, match="Upgrade pgae"):
            migrate(database)


def test_a_database_that_cannot_hold_every_id_is_refused(new_database):
    url = new_database("ENCODING LATIN1 TEMPLATE template0")
    with closing(Database(url)) as database, pytest.raises(SetupError, match="UTF8"):
        migrate(database)
