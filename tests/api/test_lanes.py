"""Requests that wait: they hold up nobody else, take bounded memory, and are all served."""

import asyncio
import json
import resource
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager

import psutil
import psycopg
import pytest

from app.api.lanes import LARGE_BODY_BYTES
from app.api.spool import MEMORY_BYTES, Spool, SpoolMemory
from app.store.database import POOL_SIZE
from pgae import Client
from tests.support import Platform, eventually, rows_of

WAITING = "SELECT count(*) FROM pg_locks WHERE NOT granted"


@pytest.fixture
def quick(service):
    """Gives up long before a lock would time out."""
    with Client(service.url, timeout=15, patience=0) as session:
        yield session


@pytest.fixture
def send(service):
    """Sends a batch, or the start of one, and gives the connection that will have the answer."""
    with ExitStack() as stack:

        def begin(platform, unit, size=0, held_back=0):
            body = json.dumps(rows_of({unit: 1})).encode().ljust(size)
            head = f"POST {platform.path}/periods/1/outcomes HTTP/1.1\r\nHost: localhost\r\n"
            connection = socket.create_connection(("127.0.0.1", service.port), timeout=20)
            stack.enter_context(connection)
            connection.sendall(f"{head}Content-Length: {len(body)}\r\n\r\n".encode())
            connection.sendall(body[: len(body) - held_back])
            return connection

        yield begin


@contextmanager
def locked(database_url, platforms):
    with psycopg.connect(database_url) as blocker:
        keys = [platform.key for platform in platforms]
        blocker.execute("SELECT FROM pgae.experiments WHERE key = ANY(%s) FOR UPDATE", [keys])
        yield lambda: blocker.execute(WAITING).fetchone()[0]


def all_succeed(connections):
    return all(each.recv(100).startswith(b"HTTP/1.1 200") for each in connections)


def test_a_busy_experiment_holds_up_no_other_and_loses_no_write(quick, send, database_url):
    busy, other = Platform(quick).create(), Platform(quick).create()
    with locked(database_url, [busy]) as waiting:
        queued = [send(busy, unit, LARGE_BODY_BYTES + 1) for unit in busy.ids[:3]]
        queued += [send(busy, unit) for unit in busy.ids[3:30]]
        eventually(waiting)
        assert all_succeed([send(other, "u000", LARGE_BODY_BYTES + 1), send(other, "u001")])
        assert Platform(quick).create().report(1).open_period == 2
        assert waiting() == 1
    assert all_succeed(queued)
    assert quick.status(busy.key).awaiting.count == 10


def test_reads_and_tools_are_served_while_writes_fill_every_place(quick, send, database_url):
    platforms = [Platform(quick, units=10).create() for _ in range(POOL_SIZE + 2)]
    with locked(database_url, platforms) as waiting:
        queued = [send(platform, "u000") for platform in platforms]
        eventually(lambda: waiting() >= POOL_SIZE // 2)
        with ThreadPoolExecutor(4) as pool:
            statuses = pool.map(quick.status, [platform.key for platform in platforms])
            assert {status.awaiting.count for status in statuses} == {10}
        assert quick.design(4).periods == 4
        assert waiting() == POOL_SIZE // 2
    assert all_succeed(queued)


def test_senders_that_stall_hold_up_nobody(quick, send):
    platform = Platform(quick).create()
    size = MEMORY_BYTES // 3
    stalled = [send(platform, unit, size, held_back=1) for unit in platform.ids[:POOL_SIZE]]
    assert all_succeed([send(platform, "u030", size), send(platform, "u031")])
    for connection in stalled:
        connection.sendall(b" ")
    assert all_succeed(stalled)
    assert quick.status(platform.key).awaiting.count == 40 - POOL_SIZE - 2


def test_queued_bodies_do_not_pile_up_in_memory(quick, send, service, database_url):
    platform, worker, size = Platform(quick).create(), psutil.Process(service.process.pid), 20 << 20
    before = worker.memory_info().rss
    with locked(database_url, [platform]):
        queued = [send(platform, unit, size) for unit in platform.ids[:20]]
        assert worker.memory_info().rss - before < MEMORY_BYTES + 4 * size
    assert all_succeed(queued)
    assert quick.status(platform.key).awaiting.count == 20


def test_a_body_survives_a_disk_that_fills_up(capsys):
    chunks, memory = [bytes([number]) * 1000 for number in range(9)], SpoolMemory()
    memory.free, usual = 1500, resource.getrlimit(resource.RLIMIT_FSIZE)

    async def receive(spool):
        for chunk in chunks:
            await spool.add(chunk)

    with closing(Spool(memory)) as spool:
        resource.setrlimit(resource.RLIMIT_FSIZE, (4500, usual[1]))
        try:
            asyncio.run(receive(spool))
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, usual)
        assert memory.free == 1500 - 5000  # Four chunks reached the disk.
        assert spool.read() == b"".join(chunks)
        assert "body_kept_in_memory" in capsys.readouterr().out
    assert memory.free == 1500
