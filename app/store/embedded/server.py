"""This module starts, watches and stops the embedded Postgres.

It listens only on a socket in a private folder. It outlives a service that is killed, and the next
one takes it over. Several commands may share it, and the last to leave stops it.
"""

import fcntl
import os
import shutil
import signal
import subprocess
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import quote

import psycopg
import structlog

from app.environment import SetupError
from app.store.embedded.folders import Folders

_START_SECONDS = 120  # recovery after a crash can take a while


@contextmanager
def embedded_postgres(data_dir: Path) -> Iterator[str]:
    """Keep a server running on `data_dir`, and give its URL."""
    try:
        data_dir = data_dir.expanduser().resolve()
        data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
        users = (data_dir / "users.lock").open("a")
    except OSError as error:
        raise SetupError(f"PGAE_DATA_DIR: cannot use {data_dir}: {error.strerror}.") from error
    with users:
        with _exclusively(data_dir):
            fcntl.flock(users, fcntl.LOCK_SH)
            server = _Server(Folders.prepare(data_dir))
            server.ensure_running()
        leaving = threading.Event()
        watcher = threading.Thread(target=_watch, args=(server, data_dir, leaving), daemon=True)
        watcher.start()
        try:
            with server.folders.kept_from_cleaners():
                yield server.url
        finally:
            leaving.set()
            watcher.join()
            with _exclusively(data_dir), suppress(BlockingIOError):
                fcntl.flock(users, fcntl.LOCK_UN)
                fcntl.flock(users, fcntl.LOCK_EX | fcntl.LOCK_NB)
                server.stop()
                fcntl.flock(users, fcntl.LOCK_UN)


@contextmanager
def _exclusively(data_dir: Path) -> Iterator[None]:
    with (data_dir / "control.lock").open("a") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def _watch(server: "_Server", data_dir: Path, leaving: threading.Event) -> None:
    while not leaving.wait(1):
        try:
            with _exclusively(data_dir):
                server.ensure_running()
        except (SetupError, OSError) as error:
            structlog.get_logger().error("embedded_postgres_down", cause=str(error))


class _Server:
    def __init__(self, folders: Folders) -> None:
        self.folders = folders
        self._process: subprocess.Popen[bytes] | None = None
        host = quote(os.fsencode(folders.socket), safe="")
        self.url = f"postgresql://pgae@/postgres?host={host}&port=5432"

    def ensure_running(self) -> None:
        if self._ping() == psycopg.pq.Ping.OK:
            return
        if not self.folders.cluster.exists():
            self._initialise()
        deadline, failures = time.monotonic() + _START_SECONDS, 0
        while (answer := self._ping()) != psycopg.pq.Ping.OK:
            gone = self._process is None or self._process.poll() is not None
            if gone and answer == psycopg.pq.Ping.NO_RESPONSE:
                # A killed server's helpers block a new one until they notice and exit.
                failures += 1
                time.sleep(0 if failures == 1 else 0.5)
                self._process = self._launch()
            if failures > 20 or time.monotonic() > deadline:
                raise self._failure("did not start")
            time.sleep(0.02)

    def stop(self) -> None:
        pid_file = self.folders.cluster / "postmaster.pid"
        if self._ping() != psycopg.pq.Ping.NO_RESPONSE:
            os.kill(int(pid_file.read_text().split()[0]), signal.SIGINT)
            deadline = time.monotonic() + _START_SECONDS
            while pid_file.exists() and time.monotonic() < deadline:
                time.sleep(0.02)
        if self._process:
            self._process.wait(_START_SECONDS)
        shutil.rmtree(self.folders.runtime, ignore_errors=True)

    def _ping(self) -> int:
        address = psycopg.conninfo.make_conninfo(self.url, connect_timeout=5)
        # libpq's ping holds the interpreter while it waits, so a paused server must not meet it.
        try:
            psycopg.connect(address).close()
        except psycopg.errors.ConnectionTimeout:
            return psycopg.pq.Ping.REJECT
        except psycopg.OperationalError:
            return psycopg.pq.PGconn.ping(address.encode())
        return psycopg.pq.Ping.OK

    def _initialise(self) -> None:
        # Built aside and renamed, so that a kill never leaves half a cluster in place.
        draft = self.folders.new_cluster_draft()
        options = ("--username=pgae", "--auth=trust", "--encoding=UTF8", "--locale=C")
        if self.folders.run("initdb", draft, *options, "--data-checksums").wait():
            raise self._failure("could not be set up")
        draft.rename(self.folders.cluster)

    def _launch(self) -> subprocess.Popen[bytes]:
        settings = ("listen_addresses=", f'unix_socket_directories="{self.folders.socket}"')
        options = (f"--{setting}" for setting in (*settings, "port=5432"))
        return self.folders.run("postgres", self.folders.cluster, *options)

    def _failure(self, what: str) -> SetupError:
        last_lines = self.folders.log.read_text(errors="replace").splitlines()[-5:]
        return SetupError(
            f"The embedded Postgres {what}. {self.folders.log} ends:\n" + "\n".join(last_lines)
        )
