"""This connection gives up on a server that has fallen silent.

A paused server keeps its sockets open and its kernel answers keepalives, so neither its own
timeouts nor TCP's ever fire. Only the client can tell.
"""

from collections.abc import Callable, Generator
from typing import Any, TypeVar, cast

import psycopg
import sqlalchemy as sa

_Result = TypeVar("_Result")
_POLL_SECONDS = 0.1


class Unanswered(psycopg.OperationalError):
    """The server has said nothing for too long."""


SILENCE = (Unanswered, psycopg.errors.ConnectionTimeout)


class WatchedConnection(psycopg.Connection[Any]):
    patience: float = float("inf")  # seconds of silence
    # Asked whenever the patience runs out. A slow statement is as silent as a paused server.
    may_wait_on: Callable[[], bool] | None = None

    def wait(self, gen: Generator[Any, Any, _Result], *args: Any, **options: Any) -> _Result:
        """psycopg's one place of waiting, for statements, copies and commits alike."""
        try:
            return super().wait(self._watched(gen), *args, **options)
        except Unanswered:
            self.close()
            raise

    def _watched(self, steps: Generator[Any, Any, _Result]) -> Generator[Any, Any, _Result]:
        # Empty polls are counted, not the clock: time that another thread spends holding the
        # interpreter is not the server's.
        silence = 0.0
        try:
            wanted = next(steps)
            while True:
                ready = yield wanted
                silence = 0.0 if ready else silence + _POLL_SECONDS
                if silence >= self.patience:
                    if not (self.may_wait_on and self.may_wait_on()):
                        raise Unanswered(f"no answer in {self.patience:g} seconds")
                    silence = 0.0
                wanted = steps.send(ready)
        except StopIteration as finished:
            return finished.value


def driver_of(connection: sa.Connection) -> WatchedConnection:
    return cast(WatchedConnection, connection.connection.driver_connection)
