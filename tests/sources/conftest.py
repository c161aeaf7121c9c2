"""A service of its own, which has warehouses, keys and a webhook."""

import httpx
import psycopg
import pytest

from app.server.process import ServiceProcess
from pgae import Client
from tests.postgres import database_clock
from tests.receiver import Receiver
from tests.sources.support import DuckDB, Postgres
from tests.tables import morning_after


@pytest.fixture(scope="session")
def postgres(new_database):
    return Postgres(new_database)


@pytest.fixture(scope="session")
def duck(tmp_path_factory):
    return DuckDB(tmp_path_factory.mktemp("duckdb"))


@pytest.fixture(scope="session")
def receiver():
    with Receiver() as own:
        yield own


@pytest.fixture(scope="session")
def settings(new_database, postgres, duck, receiver):
    return receiver.settings | {
        "database_url": new_database(),
        "write_keys": "pipeline:write-key",
        "read_keys": "wall:read-key",
        "source_warehouse": postgres.url,
        "source_duck": duck.url,
    }


@pytest.fixture(scope="session")
def puller(settings, tmp_path_factory):
    with ServiceProcess(tmp_path_factory.mktemp("puller") / "log", **settings) as process:
        yield process


@pytest.fixture
def client(puller):
    with Client(puller.url, "write-key", patience=0) as session:
        yield session


@pytest.fixture
def http(puller):
    key = {"X-API-Key": "write-key"}
    with httpx.Client(base_url=puller.url, headers=key, timeout=60, trust_env=False) as session:
        yield session


@pytest.fixture
def set_clock(puller, settings):
    """It stands still, so no pull comes due unless a test moves it."""
    with database_clock(settings["database_url"]) as set_to:
        set_to(morning_after(0))
        yield set_to
        with psycopg.connect(settings["database_url"]) as connection:
            connection.execute("DELETE FROM pgae.sources")
