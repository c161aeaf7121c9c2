"""Where bodies stay while they arrive and wait: in memory up to a shared bound, then on disk."""

import asyncio
import tempfile
from io import FileIO
from pathlib import Path

import structlog

MEMORY_BYTES = 32 << 20  # for all of a worker's bodies together


class SpoolMemory:
    """What is left of the bound. Only the event loop changes it."""

    def __init__(self) -> None:
        self.free = MEMORY_BYTES


class Spool:
    """One body: the start of it in a file that has no name, and the rest in memory."""

    def __init__(self, memory: SpoolMemory) -> None:
        self.size = 0
        self._memory = memory
        self._chunks: list[bytes] = []
        self._file: FileIO | None = None
        self._saved = 0  # bytes in the file
        self._disk_failed = False

    async def add(self, chunk: bytes) -> None:
        self._chunks.append(chunk)
        self.size += len(chunk)
        self._memory.free -= len(chunk)
        if (self._file or self._memory.free < 0) and not self._disk_failed:
            try:
                await asyncio.to_thread(self._save)
            except OSError as error:
                # A full disk costs memory, and not the request.
                structlog.get_logger().warning("body_kept_in_memory", cause=str(error))
                self._disk_failed = True
            else:
                self._memory.free += self.size - self._saved
                self._chunks, self._saved = [], self.size

    def read(self) -> bytes:
        if self._file is None:
            return b"".join(self._chunks)
        self._file.truncate(self._saved)  # A failed write may have left a part.
        self._file.seek(0)
        return self._file.readall() + b"".join(self._chunks)

    def close(self) -> None:
        self._memory.free += self.size - self._saved
        self._chunks = []
        if self._file:
            self._file.close()

    def _save(self) -> None:
        if self._file is None:
            # It may have been cleaned away.
            Path(tempfile.gettempdir()).mkdir(parents=True, exist_ok=True)
            self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        for chunk in self._chunks:
            rest = memoryview(chunk)
            while rest:
                rest = rest[self._file.write(rest) :]
