"""Signing in to the pages. The cookie proves that its holder knew a key, and opens nothing else."""

import hmac
import secrets
import time
from collections.abc import Sequence

from app.environment import ApiKey
from app.store import ended_sessions
from app.store.database import Database

COOKIE = "pgae_dashboard"
LIFETIME = 7 * 24 * 3600


def new_session(key: ApiKey) -> str:
    return _signed(key, f"{int(time.time()) + LIFETIME}.{secrets.token_hex(16)}")


def signed_in(database: Database, keys: Sequence[ApiKey], cookie: str) -> ApiKey | None:
    if (key := key_of(keys, cookie)) is None:
        return None
    with database.reading() as connection:
        return None if ended_sessions.holds(connection, cookie) else key


def end(database: Database, keys: Sequence[ApiKey], cookie: str) -> None:
    """For every copy of the cookie, on every replica."""
    if key_of(keys, cookie):
        with database.writing() as connection:
            ended_sessions.add(connection, cookie, _expiry(cookie))


def key_of(keys: Sequence[ApiKey], cookie: str) -> ApiKey | None:
    """The key that signed it, unless it has expired. Removing a key ends its sessions."""
    claim = cookie.rpartition(".")[0]
    found = [k for k in keys if cookie.isascii() and hmac.compare_digest(_signed(k, claim), cookie)]
    # A flag key is public, so anyone could sign with it.
    return found[0] if found and found[0].may_read and _expiry(cookie) > time.time() else None


def _expiry(cookie: str) -> int:
    return int(cookie.partition(".")[0])


def _signed(key: ApiKey, claim: str) -> str:
    signature = hmac.new(key.secret.encode(), f"dashboard {claim}".encode(), "sha256")
    return f"{claim}.{signature.hexdigest()}"
