"""Real server processes that share one database."""

from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from pgae import Client
from tests.support import Platform, eventually


@pytest.fixture(params=["direct", "pgbouncer"])
def pair(request):
    """A client for each of two replicas, and their database's own URL."""
    get = request.getfixturevalue
    if request.param == "direct":
        replicas, url = (get("service"), get("keyed_service")), get("database_url")
    else:
        replicas, url = get("pooled_services")
    one, two = (Client(each.url, "write-secret", patience=0) for each in replicas)
    with one, two:
        yield one, two, url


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


def test_two_servers_racing_on_the_last_batch_close_the_period_once(pair):
    client, other, database_url = pair
    platform = Platform(client).create()
    platform.play(2)
    platform.report(3, without=["u000", "u001"])
    last = {unit: platform.outcomes(3)[unit] for unit in ("u000", "u001")}
    with psycopg.connect(database_url) as blocker, ThreadPoolExecutor(6) as pool:
        blocker.execute("SELECT FROM pgae.experiments WHERE key = %s FOR UPDATE", [platform.key])
        racing = [
            pool.submit(c.record_outcomes, platform.key, 3, last) for c in [client, other] * 3
        ]
        waiting = "SELECT count(*) FROM pg_locks WHERE NOT granted"
        eventually(lambda: blocker.execute(waiting).fetchone() == (2,))  # one from each replica
        blocker.rollback()
        statuses = [future.result() for future in racing]
    assert statuses == [client.status(platform.key)] * 6
    assert statuses[0].open_period == 4
    closes = [
        event.period for event in client.events(platform.key) if event.kind == "period_closed"
    ]
    assert closes == [1, 2, 3]


def test_racing_creations_make_one_experiment(pair, key):
    client, other, _ = pair

    def create(through):
        return through.create(key, range(2000), max_periods=5, design="fixed")

    with ThreadPoolExecutor(6) as pool:
        statuses = list(pool.map(create, [client, other] * 3))
    assert statuses == [client.status(key)] * 6
    assert [event.kind for event in client.events(key)] == ["created"]


def test_experiments_played_side_by_side_meet_no_error_and_end_as_a_calm_one(pair, client):
    def play(through):
        platform = Platform(through, noise="correlated", history=True, max_periods=4).create()
        while period := through.status(platform.key).open_period:
            platform.report(period, without=platform.ids[:20])
            platform.report(period)
        return platform.record(), through.panel(platform.key)

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(play, pair[:2] * 4)) == [play(client)] * 8
