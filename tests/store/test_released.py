"""What each release stored opens whole in this one, and its experiments go on."""

import json
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import httpx
import psycopg
import pytest

from app.environment import SetupError
from app.store.database import Database
from app.store.migrate import migrate
from pgae import Client
from tests.store.freeze import RELEASED, answers, platforms
from tests.support import POSTGRES_PROGRAMS, ROOT

REVISIONS = sorted(path.name[:4] for path in (ROOT / "migrations" / "versions").glob("0*.py"))


def known_then(now, then):
    """`now` without the fields that were added since."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {name: known_then(now[name], value) for name, value in then.items()}
    if isinstance(now, list) and isinstance(then, list):
        return [known_then(*pair) for pair in zip(now, then, strict=True)]
    return now


def restored(new_database, revision):
    url, dump = new_database(), RELEASED / f"{revision}.sql"
    restore = [POSTGRES_PROGRAMS / "psql", "--set=ON_ERROR_STOP=1", f"--file={dump}", url]
    subprocess.run(restore, check=True, capture_output=True)
    return url


@pytest.mark.parametrize("revision", REVISIONS)
def test_a_released_format_opens_and_continues(revision, new_database, start_service):
    url = restored(new_database, revision)
    service = start_service(database_url=url)
    service.wait_until_ready()
    then = json.loads((RELEASED / f"{revision}.json").read_text())
    if revision == "0002":  # Its live period ran ahead of the calendar.
        then["/v1/experiments/shop"]["status"]["live_period"] = 0
    assert known_then(answers(service.url, then), then) == then
    pages = [route.removeprefix("/v1") for route in then if route.count("/") == 3]
    assert pages
    for page in ["/", *pages]:
        assert httpx.get(f"{service.url}{page}", trust_env=False).status_code == 200

    with Client(service.url) as client:
        if revision != "0001":
            harmed, first = client.status("harmed"), client.assignments("harmed", 1).assignments
            assert client.assignments("harmed", 3).cancelled
            assert harmed.treated_count == sum(row["treated"] for row in first)
        for platform in platforms(client, revision):
            treated = platform.treated(4)
            platform.create()  # The first request, sent again, is still known as the same.
            assert platform.play().state == "stopped"
            assert platform.treated(4) == treated
            result = client.result(platform.key)
            found, truth = (result.lift, 0.1) if platform.key == "shop" else (result.effect, 1)
            assert abs(found.estimate - truth) < 4 * found.standard_error


def test_a_migration_gives_way_to_an_open_transaction_and_names_it(new_database):
    url = restored(new_database, "0002")
    with (
        closing(Database(url)) as database,
        psycopg.connect(url, application_name="notebook") as analyst,
        ThreadPoolExecutor() as pool,
    ):
        analyst.execute("SELECT count(*) FROM pgae.panel")
        migration = pool.submit(migrate, database, patience=2)
        with psycopg.connect(url, autocommit=True, options="-c lock_timeout=2s") as other:
            while not migration.done():
                other.execute("SELECT count(*) FROM pgae.unit_assignments")
        with pytest.raises(SetupError, match=r"nothing has changed.*\(notebook\)"):
            migration.result()
        migration = pool.submit(migrate, database)
        analyst.commit()
        migration.result()
