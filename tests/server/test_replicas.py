"""Real server processes that share one database."""

import subprocess
from concurrent.futures import ThreadPoolExecutor

import psycopg

from app.client import Client
from tests.support import POSTGRES_PROGRAMS, Platform, eventually


def test_replicas_that_start_together_on_an_empty_database_migrate_once(
    start_service, new_database
):
    url = new_database()
    with psycopg.connect(url, autocommit=True) as holder:
        # Holding the migration's lock lines the replicas up, so that they do meet.
        holder.execute("SELECT pg_advisory_lock(%s)", [int.from_bytes(b"pgae")])
        replicas = [start_service(database_url=url) for _ in range(2)]
        waiting = "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND NOT granted"
        eventually(lambda: holder.execute(waiting).fetchone() == (2,))
    for replica in replicas:
        replica.wait_until_ready()
    with Client(replicas[0].url) as first, Client(replicas[1].url) as second:
        assert second.status(Platform(first).create().key).open_period == 1


def test_two_servers_racing_on_the_last_batch_close_the_period_once(
    client, keyed_service, database_url
):
    platform = Platform(client).create()
    platform.play(2)
    platform.report(3, without=["u000", "u001"])
    last = {unit: platform.outcomes(3)[unit] for unit in ("u000", "u001")}
    with (
        Client(keyed_service.url, "write-secret") as other,
        psycopg.connect(database_url) as blocker,
        ThreadPoolExecutor(6) as pool,
    ):
        blocker.execute("SELECT FROM pgae.experiments WHERE key = %s FOR UPDATE", [platform.key])
        racing = [
            pool.submit(c.record_outcomes, platform.key, 3, last) for c in [client, other] * 3
        ]
        waiting = "SELECT count(*) FROM pg_locks WHERE NOT granted"
        eventually(lambda: blocker.execute(waiting).fetchone() == (6,))
        blocker.rollback()
        statuses = [future.result() for future in racing]
    assert statuses == [client.status(platform.key)] * 6
    assert statuses[0].open_period == 4
    closes = [
        event.period for event in client.events(platform.key) if event.kind == "period_closed"
    ]
    assert closes == [1, 2, 3]


def test_racing_creations_make_one_experiment(client, keyed_service, key):
    def create(through):
        return through.create(key, range(2000), max_periods=5, design="fixed")

    with Client(keyed_service.url, "write-secret") as other, ThreadPoolExecutor(6) as pool:
        statuses = list(pool.map(create, [client, other] * 3))
    assert statuses == [client.status(key)] * 6
    assert [event.kind for event in client.events(key)] == ["created"]


def test_a_dump_restored_elsewhere_continues_the_same_way(
    client, database_url, new_database, start_service
):
    platform = Platform(client, noise="correlated", history=True, strata=2, lags=1).create()
    platform.play(2)
    platform.report(3, without=["u000"])
    dump = [POSTGRES_PROGRAMS / "pg_dump", "--format=custom", "--schema=pgae", database_url]
    saved, elsewhere = subprocess.run(dump, capture_output=True, check=True).stdout, new_database()
    restore = [POSTGRES_PROGRAMS / "pg_restore", "--no-owner", f"--dbname={elsewhere}"]
    subprocess.run(restore, input=saved, check=True)
    restored = start_service(database_url=elsewhere)
    platform.play()
    original = platform.record()

    restored.wait_until_ready()
    with Client(restored.url) as platform.client:
        assert platform.client.status(platform.key).awaiting.units == ["u000"]
        platform.play()
        assert platform.record() == original
        assert Platform(platform.client).create().play().state == "stopped"
