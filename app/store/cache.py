"""A process caches only data that never change under their key, so replicas need not share them."""

from collections.abc import Callable, Hashable
from threading import Lock
from typing import Generic, TypeVar

from cachetools import LRUCache

_Value = TypeVar("_Value")


class Cache(Generic[_Value]):
    def __init__(self, capacity: int, size_of: Callable[[_Value], int]) -> None:
        self._entries: LRUCache[Hashable, _Value] = LRUCache(capacity, size_of)
        self._lock = Lock()

    def get(self, key: Hashable) -> _Value | None:
        with self._lock:
            return self._entries.get(key)

    def put(self, key: Hashable, value: _Value) -> _Value:
        with self._lock:
            if self._entries.getsizeof(value) <= self._entries.maxsize:
                self._entries[key] = value
        return value
