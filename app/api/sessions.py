"""Signing in to the pages. The cookie proves that its holder knew a key, and opens nothing else."""

import hmac
import time
from collections.abc import Sequence

from app.environment import ApiKey

COOKIE = "pgae_dashboard"
LIFETIME = 7 * 24 * 3600


def new_session(key: ApiKey) -> str:
    return _signed(key, str(int(time.time()) + LIFETIME))


def key_of(keys: Sequence[ApiKey], cookie: str) -> ApiKey | None:
    """Any replica can check it, and it ends when its key is removed."""
    expiry = cookie.partition(".")[0]
    found = [
        k for k in keys if cookie.isascii() and hmac.compare_digest(_signed(k, expiry), cookie)
    ]
    return found[0] if found and int(expiry) > time.time() else None


def _signed(key: ApiKey, expiry: str) -> str:
    signature = hmac.new(key.secret.encode(), f"dashboard {expiry}".encode(), "sha256")
    return f"{expiry}.{signature.hexdigest()}"
