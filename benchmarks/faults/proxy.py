"""Between the replicas and Postgres, to cut connections at the worst moment."""

import socket
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from socketserver import BaseRequestHandler, ThreadingTCPServer
from threading import Event, Thread
from typing import Literal

Cut = Literal["before", "after", "undone"]
_COMMIT = b"COMMIT\0"
_A_WRITE = b"INSERT INTO pgae.events"


class Proxy(ThreadingTCPServer):
    daemon_threads, request_queue_size = True, 128

    def __init__(self, postgres: Path) -> None:
        super().__init__(("127.0.0.1", 0), _Relay)
        self.postgres = postgres
        self.open: set[socket.socket] = set()
        self.orders: SimpleQueue[tuple[Cut, Event]] = SimpleQueue()
        self.url = f"postgresql://pgae@127.0.0.1:{self.server_address[1]}/postgres?sslmode=disable"

    def at_next_commit(self, cut: Cut) -> Event:
        """Of a write. `undone` plants a defect: it is rolled back, and yet acknowledged."""
        self.orders.put((cut, done := Event()))
        return done

    def cut_all(self) -> None:
        _shut(*self.open.copy())


class _Relay(BaseRequestHandler):
    server: Proxy

    def handle(self) -> None:
        self._loses_answer = False
        self.request.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.server.open.add(self.request)
        with socket.socket(socket.AF_UNIX) as database:
            with suppress(OSError):
                database.connect(str(self.server.postgres))
                Thread(target=self._answers, args=(database,), daemon=True).start()
                self._requests(database)
            _shut(database, self.request)
        self.server.open.discard(self.request)

    def _requests(self, database: socket.socket) -> None:
        has_written = False
        while data := self.request.recv(1 << 16):
            has_written = _A_WRITE in data or (has_written and b"BEGIN" not in data)
            if has_written and data.endswith(_COMMIT):
                with suppress(Empty):
                    cut, done = self.server.orders.get_nowait()
                    done.set()
                    if cut == "before":
                        return
                    self._loses_answer = cut == "after"
                    data = data.replace(_COMMIT, b"ABORT \0") if cut == "undone" else data
            database.sendall(data)

    def _answers(self, database: socket.socket) -> None:
        with suppress(OSError):
            while (data := database.recv(1 << 16)) and not self._loses_answer:
                self.request.sendall(data)
        _shut(self.request)


def _shut(*ends: socket.socket) -> None:
    for each in ends:
        with suppress(OSError):
            each.shutdown(socket.SHUT_RDWR)
