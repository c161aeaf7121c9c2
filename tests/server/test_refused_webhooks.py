"""A receiver that rejects messages, is slow, asks for a rest, or is gone."""

import threading
from base64 import b64encode
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime
from types import SimpleNamespace

import psycopg
import pytest

from app.server.process import ServiceProcess
from pgae import Client, ServiceError
from tests.receiver import SECRET, Receiver
from tests.support import Platform, Shop, eventually

SECRETS = [SECRET, "whsec_" + b64encode(b"the secret that is to take its place").decode()]


@pytest.fixture(scope="module")
def running(new_database, tmp_path_factory):
    """With the default timeout and patience, and in the middle of a change of secrets."""
    url, log = new_database(), tmp_path_factory.mktemp("refused") / "log"
    with Receiver() as receiver:
        receiver.secrets = SECRETS
        settings = {"webhook_url": receiver.url, "webhook_secret": ", ".join(SECRETS)}
        with (
            ServiceProcess(log, database_url=url, **settings) as service,
            Client(service.url, patience=0) as client,
            psycopg.connect(url, autocommit=True) as sql,
        ):
            yield SimpleNamespace(receiver=receiver, client=client, sql=sql, log=log)


@pytest.fixture
def site(running):
    yield running
    running.receiver.answer = lambda payload: 204
    running.sql.execute("TRUNCATE pgae.outbox, pgae.set_aside, pgae.receiver_rests")


def types(site, key):
    return [each["type"] for each in site.receiver.of(key)]


def harmed(site):
    metrics = [{"name": "orders", "guardrail": {}}]
    shop = Shop(site.client, seed=None, metrics=metrics, lifts={"orders": -0.5}).create()
    assert shop.play().stop_cause == "harm"
    return shop.key


def failed(site, key, attempts=1):
    query = "SELECT 1 FROM pgae.outbox WHERE key = %s AND attempts >= %s AND failing_since < now()"
    eventually(lambda: site.sql.execute(query, [key, attempts]).fetchone())


def test_a_message_that_is_rejected_for_a_day_is_set_aside_and_can_be_sent_again(site):
    def has_failed_for(hours):
        site.sql.execute(
            "UPDATE pgae.outbox SET failing_since = now() - %s, next_attempt_at = now()"
            " WHERE failing_since IS NOT NULL",
            [timedelta(hours=hours)],
        )

    client, receiver = site.client, site.receiver
    receiver.answer = lambda payload: 400 if payload["data"].get("period") == 1 else 204
    one, two = (Platform(client, seed=seed).create() for seed in (1, 2))
    one.play(2)
    failed(site, one.key), failed(site, two.key)
    has_failed_for(23)
    failed(site, one.key, attempts=3)
    assert receiver.of(one.key) == client.webhooks().set_aside == []
    has_failed_for(24)
    eventually(lambda: client.webhooks().waiting == 0)
    assert [each["data"]["period"] for each in receiver.of(one.key)] == [2, 3]
    first, second = client.webhooks().set_aside
    assert (first.payload["data"]["key"], first.failure) == (one.key, "HTTP 400")
    assert first.attempts == receiver.attempts.count(first.id)
    assert "pgae_webhooks_set_aside 2" in client.service_metrics()
    cursor = client._transport.get("/v1/webhooks", limit=1).json()["next_cursor"]
    assert client.webhooks(cursor).set_aside == [second]

    receiver.answer = lambda payload: 204
    assert [client.resend_webhooks([first.id]) for _ in range(2)] == [1, 0]
    assert eventually(lambda: receiver.accepted.get(first.id)) == first.payload
    assert client.discard_webhooks([first.id, second.id]) == 1
    assert client.webhooks().set_aside == receiver.of(two.key) == []
    with pytest.raises(ServiceError, match="invalid_request"):
        client.resend_webhooks(["msg_'"])


def test_a_harm_waits_behind_no_rejected_message_and_no_other_harm(site):
    site.receiver.answer = lambda payload: 204 if payload["data"].get("metric") == "orders" else 400
    guarded = [
        {"name": name, "guardrail": {"action": "warn"}} for name in ("cancellations", "orders")
    ]
    lifts = {"orders": -0.5, "cancellations": -0.9}
    shop = Shop(site.client, seed=3, metrics=guarded, lifts=lifts).create()
    assert all(each.breach for each in shop.play(3).guardrails)
    assert eventually(lambda: types(site, shop.key)) == ["harm.detected"]


def test_a_harm_waits_behind_no_slow_messages_and_those_are_waited_for(site):
    released, slow = threading.Event(), []

    def answer(payload):
        if payload["type"] != "harm.detected":
            slow.append(payload)
            released.wait(60)
        return 204

    site.receiver.answer, before = answer, len(site.receiver.attempts)
    try:
        for seed in range(9):
            Platform(site.client, seed=10 + seed, units=[f"{seed}-{n}" for n in range(10)]).create()
        eventually(lambda: len(slow) >= 8)
        key = harmed(site)
        assert eventually(lambda: types(site, key)) == ["harm.detected"]
        assert len(slow) == 8
    finally:
        released.set()
    eventually(lambda: site.client.webhooks().waiting == 0)
    attempts = site.receiver.attempts[before:]
    assert len(attempts) == len(set(attempts))


@pytest.mark.parametrize(
    ("asked", "minutes"),
    [
        (lambda: "1800", 30),
        (lambda: format_datetime(datetime.now(UTC) + timedelta(minutes=40), usegmt=True), 40),
        (lambda: "9" * 400, 60),
    ],
    ids=["seconds", "a date", "too long"],
)
def test_retry_after_rests_all_but_harms(site, asked, minutes):
    refusal = 503, {"Retry-After": asked()}
    site.receiver.answer = lambda payload: 204 if payload["type"] == "harm.detected" else refusal
    before = len(site.receiver.attempts)
    failed(site, Platform(site.client, seed=None).create().key)
    [(wait,)] = site.sql.execute("SELECT max(next_attempt_at - failing_since) FROM pgae.outbox")
    assert round(wait / timedelta(minutes=10)) == minutes / 10
    key = harmed(site)
    assert eventually(lambda: types(site, key)) == ["harm.detected"]
    assert len(site.receiver.attempts) == before + 2


def test_an_overloaded_receiver_gets_a_rest_though_its_retry_after_is_unreadable(site):
    site.receiver.answer = lambda payload: (429, {"Retry-After": "soon"})
    failed(site, key := Platform(site.client, seed=None).create().key)
    assert site.sql.execute("SELECT FROM pgae.receiver_rests WHERE until < 'infinity'").rowcount
    site.receiver.answer = lambda payload: 204
    assert eventually(lambda: types(site, key)) == ["period.decided"]


def test_after_a_410_nothing_is_sent_or_lost_until_a_resend(site):
    client, receiver = site.client, site.receiver
    receiver.answer, before = lambda payload: 410, len(receiver.attempts)
    first = Platform(client, seed=None).create().key
    eventually(lambda: client.webhooks().receiver_gone)
    receiver.answer = lambda payload: 204
    key = harmed(site)
    # Each round of the sender takes a reminder, so two show that it has passed the messages by.
    for _ in range(2):
        site.sql.execute("UPDATE pgae.experiments SET remind_at = now() WHERE key = %s", [first])
        eventually(
            lambda: (
                not site.sql.execute(
                    "SELECT FROM pgae.experiments WHERE remind_at < now()"
                ).rowcount
            )
        )
    assert len(receiver.attempts) == before + 1
    assert [each.failure for each in client.webhooks().set_aside] == ["HTTP 410"]
    assert client.resend_webhooks() == 1
    eventually(lambda: client.webhooks().waiting == 0)
    assert types(site, first) == ["period.decided"]
    assert {"harm.detected", "experiment.stopped"} < set(types(site, key))
    assert not client.webhooks().receiver_gone
    assert "hunter2" not in site.log.read_text()
