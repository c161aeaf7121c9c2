"""The last release and this one, side by side on one database."""

import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from types import SimpleNamespace

import psycopg
import pytest

from app.server.process import ServiceProcess
from app.store.database import Database
from app.store.migrate import migrate
from benchmarks.releases import last_release
from pgae import Client, ServiceError
from tests.support import Platform, Shop, eventually

CALENDAR = {"start": "2127-01-04", "every": "week"}


@pytest.fixture(scope="module")
def upgraded(new_database, tmp_path_factory):
    """The last release plays experiments all through the migration, and is then restarted."""
    url, folder = new_database(), tmp_path_factory.mktemp("upgrade")
    try:
        source = last_release(folder / "release")
    except (subprocess.CalledProcessError, FileNotFoundError):
        pytest.skip("the last release is not in this clone's history")
    with ExitStack() as stack:
        earlier = stack.enter_context(
            ServiceProcess(folder / "old", source=source, database_url=url)
        )
        old, played, migrated = stack.enter_context(Client(earlier.url)), [], []

        def play():
            while not migrated:
                platform = Platform(old, max_periods=4).create()
                platform.play()
                played.append(platform)

        with ThreadPoolExecutor() as pool, closing(Database(url)) as database:
            writers = [pool.submit(play) for _ in range(2)]
            try:
                eventually(lambda: played)
                migrate(database, patience=60)
            finally:
                migrated.append(True)
        for writer in writers:
            writer.result()
        stayed_ready = old.is_ready()
        later = ServiceProcess(folder / "new", database_url=url)
        stack.callback(later.stop)
        earlier.kill_and_restart()
        later.wait_until_ready()
        old, new = (stack.enter_context(Client(each.url, patience=0)) for each in (earlier, later))
        sql = stack.enter_context(psycopg.connect(url, autocommit=True))
        yield SimpleNamespace(
            old=old, new=new, sql=sql, played=played, stayed_ready=stayed_ready, log=earlier.log
        )


@pytest.fixture
def pair(upgraded):
    yield upgraded.old, upgraded.new
    upgraded.sql.execute("UPDATE pgae.alembic_version SET version_num = '0002'")


def flags(client, platform):
    listed = client.current_assignments(platform.key).assignments
    for row in listed[::4]:
        assert client.flag(platform.key, row["unit"]).value == row["treated"]
    return [row["treated"] for row in listed]


def test_it_serves_through_the_migration_and_starts_again_after_it(upgraded):
    assert upgraded.stayed_ready and upgraded.old.is_ready()
    assert '"status": 500' not in upgraded.log.read_text()
    records = [upgraded.new.units(each.key) for each in upgraded.played]
    assert len(records) > 1 and all(each == records[0] for each in records)


@pytest.mark.parametrize(
    ("kind", "settings"),
    [
        (Platform, {"noise": "correlated", "history": True, "strata": 2, "lags": 1}),
        (Platform, {"horizon": 2, "history": True, "balance": True}),
        (Shop, {}),
    ],
)
def test_they_take_turns_at_an_experiment_and_agree_on_every_flag(pair, kind, settings):
    old, new = pair
    platform = kind(new, units=24, min_periods=6, **settings).create()
    for period, client in enumerate([old, new, old, new], start=1):
        platform.client = client
        client.withdraw(platform.key, [platform.ids[period]], "Closed")
        platform.report(period, without=platform.ids[1 : period + 1])
        assert flags(old, platform) == flags(new, platform)
        assert new.status(platform.key).with_change == sum(flags(new, platform))
    new.stop(platform.key, "Enough")
    assert old.result(platform.key).effect == new.result(platform.key).effect
    held = flags(new, platform)
    assert 0 < sum(held) < 24
    for client, action in [(new, "roll_back"), (old, "ship"), (new, "hold"), (old, "roll_back")]:
        client.decide(platform.key, action)
        expected = held if action == "hold" else [action == "ship"] * 24
        assert flags(old, platform) == flags(new, platform) == expected
    assert old.is_ready()


def test_it_keeps_the_notes_and_words_that_it_does_not_know(pair, upgraded):
    old, new = pair
    platform = Platform(new, unit_name="store", title="One").create()
    platform.play(2)
    new.stop(platform.key, "Enough")
    new.decide(platform.key, "hold")
    query = "SELECT notes - 'tally' FROM pgae.experiments WHERE key = %s"
    [notes] = upgraded.sql.execute(query, [platform.key]).fetchone()
    assert notes["called_off"]
    old.describe(platform.key, title=None, owner="Ana")
    old.correct(platform.key, [{"unit": "u000", "period": 1, "value": 3}], "Late")
    assert upgraded.sql.execute(query, [platform.key]).fetchone() == (notes,)
    status = new.status(platform.key)
    assert (status.unit_name, status.title, status.owner) == ("store", None, "Ana")
    assert new.describe(platform.key, unit_name=None).unit_name is None


def test_what_it_holds_or_launches_is_counted_afresh(pair):
    old, new = pair
    platform = Platform(new, design="fixed", reporting_delay=2).create()
    decided = new.stop(platform.key, "Enough").treated_count
    old.decide(platform.key, "hold")
    first = platform.treated(1)
    assert new.status(platform.key).treated_count == sum(first.values()) < decided
    other = Platform(new, design="fixed").create()
    before = new.status(other.key).with_change
    old.record_launches(other.key, {min(first, key=other.treated(1).get): 1})
    assert new.status(other.key).with_change == before + 1
    assert old.is_ready()


def cancel(client, platform):
    client.stop(platform.key, "Enough")
    client.decide(platform.key, "roll_back")


def withdraw_ahead_of_the_calendar(client, platform):
    platform.play(2)
    client.withdraw(platform.key, ["u000"], "Closed")


@pytest.mark.parametrize(
    ("settings", "act"),
    [
        ({"max_treated": 9}, lambda client, own: None),
        ({}, lambda client, own: client.replan(own.key, "Longer", max_periods=12)),
        ({}, lambda client, own: client.record_launches(own.key, {"u000": 1})),
        ({"reporting_delay": 2}, cancel),
        ({"calendar": CALENDAR}, withdraw_ahead_of_the_calendar),
    ],
    ids=["limits", "a replan", "launches", "cancelled periods", "an early withdrawal"],
)
def test_it_leaves_once_something_is_stored_that_it_would_get_wrong(pair, settings, act):
    old, new = pair
    other = Platform(new).create()
    assert old.is_ready()
    platform = Platform(new, **settings).create()
    act(new, platform)
    assert new.is_ready() and not old.is_ready()
    for request in (
        lambda: old.flag(platform.key, "u000"),
        lambda: old.flags("u000"),
        lambda: old.assignments(platform.key, 1),
        lambda: old.close_period(platform.key, 1),
    ):
        with pytest.raises(ServiceError) as refused:
            request()
        assert refused.value.status == 503
    assert flags(old, other) == flags(new, other)


def test_this_release_does_the_same_beside_a_later_one(upgraded, pair, key):
    new, sql = upgraded.new, upgraded.sql
    known = Platform(new).create()
    later = Platform(new, key=key, units=list("abcdefghij")).create()
    own = "UPDATE pgae.experiments SET {0} = {0} || %s WHERE key = %s"
    try:
        sql.execute("UPDATE pgae.applied_version SET version_num = '9999'")
        sql.execute("ALTER TABLE pgae.units ADD colour text")
        for column in ("notes", "about"):
            sql.execute(own.format(column), ['{"later": 1}', known.key])
        with closing(Database(sql.info.dsn)) as database:
            migrate(database)  # as a restart does
        assert new.is_ready()
        assert known.report(1).open_period == 2 and Platform(new).create().report(1)
        new.describe(known.key, title="Kept")
        kept = "SELECT notes -> 'later', about -> 'later' FROM pgae.experiments WHERE key = %s"
        assert sql.execute(kept, [known.key]).fetchone() == (1, 1)

        with sql.transaction():
            sql.execute("SELECT set_config('pgae.replanning', %s, true)", [later.key])
            sql.execute(own.format("settings"), ['{"format": 4, "noise": "novel"}', later.key])
        sql.execute("UPDATE pgae.alembic_version SET version_num = '9999'")
        assert not new.is_ready()
        for request in (lambda: new.flag(later.key, "a"), lambda: new.stop(later.key, "Enough")):
            with pytest.raises(ServiceError, match="newer release") as refused:
                request()
            assert refused.value.status == 503
    finally:
        sql.execute("DELETE FROM pgae.experiments WHERE key = %s", [later.key])
        sql.execute("UPDATE pgae.applied_version SET version_num = '0003'")
