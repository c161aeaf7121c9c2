"""Twenty experiments through duplicated batches and killed processes, against a calm run."""

import os
import random
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext

import psycopg

from app.store.embedded.server import embedded_postgres
from pgae import Client
from tests.postgres import PGBOUNCER, pgbouncer, postmaster
from tests.receiver import Receiver
from tests.support import Platform, Shop, eventually, warning_codes

MODES = [
    {},
    {"lags": 1},
    {"noise": "correlated", "history": True},
    {"reporting_delay": 1, "strata": 2, "history": True},
    {"design": "fixed"},
]
GUARDED = {"metrics": [Shop.METRICS[0] | {"guardrail": {"action": "warn"}}, *Shop.METRICS[1:]]}
BATCHES_BETWEEN_FAULTS = 70


def platforms(client):
    return [
        Platform(client, units=24, data_seed=n, seed=n, max_periods=6, **MODES[n % len(MODES)])
        for n in range(16)
    ] + [Shop(client, units=24, data_seed=n, seed=n, max_periods=6, **GUARDED) for n in range(4)]


def batches_of(values):
    """Each of several metrics comes apart from the others."""
    thirds = [dict(list(values.items())[first : first + 8]) for first in range(0, 24, 8)]
    if not isinstance(values["u000"], dict):
        return thirds
    return [{u: {n: y[n]} for u, y in third.items()} for third in thirds for n in values["u000"]]


def cells(key, period, values):
    named = {unit: y if isinstance(y, dict) else {None: y} for unit, y in values.items()}
    return {
        (key, period, unit, name): y for unit, each in named.items() for name, y in each.items()
    }


def told_of_stop(receiver, key):
    return any(each["type"] == "experiment.stopped" for each in receiver.of(key))


def test_a_run_with_faults_loses_nothing_and_ends_as_a_calm_one(client, start_service, tmp_path):
    calm = platforms(client)
    for platform in calm:
        platform.create().play()
    acknowledged, allowance = [], threading.Semaphore(2 * BATCHES_BETWEEN_FAULTS)

    def drive(number, platform, clients):
        rng = random.Random(number)
        status = rng.choice(clients).create(platform.key, platform.units, **platform.settings)
        while period := status.open_period:
            platform.client = rng.choice(clients)
            batches = batches_of(platform.outcomes(period))
            batches.append(rng.choice(batches))
            rng.shuffle(batches)
            for batch in batches:
                assert allowance.acquire(timeout=120)
                status = rng.choice(clients).record_outcomes(platform.key, period, batch)
                acknowledged.append((platform.key, period, batch))
            # No batch is sent again from here on, so a lost one would keep the period open.
            assert status.closed_periods == period

    failures = random.Random(0)
    with (
        Receiver(lambda _: 503 if failures.random() < 0.1 else 204) as receiver,
        embedded_postgres(tmp_path / "data") as url,
        pgbouncer(url) if PGBOUNCER else nullcontext(url) as pooled,
    ):
        servers = [start_service(database_url=each, **receiver.settings) for each in (url, pooled)]

        def kill_postmaster():
            os.kill(postmaster(tmp_path / "data"), signal.SIGKILL)

        def kill_backend():
            connection = psycopg.connect(url)
            os.kill(connection.info.backend_pid, signal.SIGKILL)  # Postgres recovers from its log.
            connection.close()

        for server in servers:
            server.wait_until_ready()
        faults = [servers[0].kill_and_restart, kill_backend, servers[1].kill_and_restart]
        faults += [kill_postmaster]
        with (
            Client(servers[0].url) as one,
            Client(servers[1].url) as two,
            ThreadPoolExecutor(20) as pool,
        ):
            shaken = platforms(one)
            runs = [pool.submit(drive, n, each, [one, two]) for n, each in enumerate(shaken)]
            for count, fault in enumerate(faults, start=1):
                eventually(lambda count=count: len(acknowledged) >= count * BATCHES_BETWEEN_FAULTS)
                assert not all(run.done() for run in runs)
                fault()
                allowance.release(BATCHES_BETWEEN_FAULTS)
            allowance.release(1000)
            for run in runs:
                run.result()

            assert [each.record() for each in shaken] == [each.record() for each in calm]
            stored, sent = {}, {}
            for each in shaken:
                for row in one.panel(each.key):
                    stored |= cells(
                        each.key, row["period"], {row["unit"]: row.get("values", row["value"])}
                    )
            for batch in acknowledged:
                sent |= cells(*batch)
            assert stored == sent

            eventually(lambda: all(told_of_stop(receiver, each.key) for each in shaken))
            for each in shaken:
                status, told = one.status(each.key), receiver.of(each.key)
                decided = [e["data"]["period"] for e in told if e["type"] == "period.decided"]
                # A rolled-back write that had been announced would show as a period told twice.
                assert decided == list(range(1, status.decided_periods + 1))
                assert [e["type"] for e in told].index("experiment.stopped") == len(told) - 1
                raised = {e["data"]["code"] for e in told if e["type"] == "warning.raised"}
                assert warning_codes(status) - {"harm_detected"} <= raised
            assert len(receiver.attempts) > len(receiver.accepted)
        for server in servers:
            server.stop()
