"""The service as a child process on a free port, for demos, tests and benchmarks."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Self

import httpx

from app.environment import SetupError

_START_SECONDS = 120


class ServiceProcess:
    """`pgae serve` with only the given PGAE_ settings, so that it never meets a user's data.

    `source` is the tree of another release, to run in place of this one.
    """

    def __init__(
        self,
        log: Path,
        *,
        workers: int = 1,
        port: int = 0,
        source: Path | None = None,
        **settings: str,
    ) -> None:
        self._reservation = _reserved(port)
        self.log, self.port = log, self._reservation.getsockname()[1]
        if sys.platform != "linux":  # Only there can the service listen beside it.
            self._reservation.close()
        self.url = f"http://127.0.0.1:{self.port}"
        self._arguments = ["serve", "--port", str(self.port), "--workers", str(workers)]
        self._environment = {k: v for k, v in os.environ.items() if not k.startswith("PGAE_")}
        self._environment |= {f"PGAE_{name.upper()}": value for name, value in settings.items()}
        if source:
            self._environment["PYTHONPATH"] = f"{source}{os.pathsep}{source / 'client'}"
        self.process = self._launch()

    def __enter__(self) -> Self:
        try:
            self.wait_until_ready()
        except BaseException:
            self.stop()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def wait_until_ready(self) -> None:
        deadline = time.monotonic() + _START_SECONDS
        with httpx.Client(trust_env=False) as http:
            while self.process.poll() is None and time.monotonic() < deadline:
                with suppress(httpx.TransportError):
                    if http.get(f"{self.url}/readyz").is_success:
                        return
                time.sleep(0.05)
        raise SetupError(f"The service did not start:\n{self.log.read_text()[-2000:]}")

    def kill_and_restart(self) -> None:
        self.process.kill()
        self.process.wait()
        self.process = self._launch()
        self.wait_until_ready()

    def stop(self) -> None:
        self.process.terminate()
        self.process.wait()
        self._reservation.close()

    def _launch(self) -> subprocess.Popen[bytes]:
        # -P keeps a folder named `app` in the user's working directory off the import path.
        command = [sys.executable, "-P", "-m", "app", *self._arguments]
        with self.log.open("ab") as log:
            return subprocess.Popen(command, env=self._environment, stdout=log, stderr=log)


@contextmanager
def throwaway_service(*, workers: int = 1, port: int = 0) -> Iterator[ServiceProcess]:
    with (
        tempfile.TemporaryDirectory(prefix="pgae-throwaway-") as folder,
        ServiceProcess(
            Path(folder, "service.log"), workers=workers, port=port, data_dir=folder
        ) as service,
    ):
        yield service


def _reserved(wanted: int) -> socket.socket:
    """A bound port, or any for 0. Another service that took it meanwhile would pass for ours."""
    reservation = socket.socket()
    reservation.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        reservation.bind(("127.0.0.1", wanted))
    except OSError as error:
        reservation.close()
        raise SetupError(f"Port {wanted} cannot be used: {error.strerror}.") from None
    return reservation
