"""Who may read and write: holders of a key, or without keys, this machine's own programs."""

import hmac
import re
from collections.abc import Sequence
from ipaddress import ip_address
from typing import Annotated

from fastapi import Depends, Request
from starlette.datastructures import Headers

from app.environment import ApiKey
from app.errors import Forbidden, Unauthenticated

_AUTHORITY = re.compile(r"(?:https?://)?(?:\[([0-9a-f:.]+)\]|([^:/\[\]]+))(?::\d+)?")


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ip_address(host).is_loopback
    except ValueError:
        return False


def require_local(headers: Headers) -> None:
    """Without keys, a web page on another site must not reach the service through a browser."""
    for name in ("Host", "Origin"):
        for value in headers.getlist(name):
            match = _AUTHORITY.fullmatch(value.lower())
            if not match or not is_loopback(match[1] or match[2]):
                raise Forbidden(
                    f"The {name} header is not this machine's. To serve others, set "
                    "PGAE_WRITE_KEYS and PGAE_READ_KEYS."
                )


def key_with_secret(keys: Sequence[ApiKey], secret: str) -> ApiKey | None:
    given = secret.strip().encode(errors="replace")
    matches = [key for key in keys if hmac.compare_digest(key.secret.encode(), given)]
    return matches[0] if matches else None


def presented_key(request: Request) -> ApiKey | None:
    keys = request.app.state.keys
    scheme, _, bearer = request.headers.get("Authorization", "").partition(" ")
    by_bearer = key_with_secret(keys, bearer) if scheme.lower() == "bearer" else None
    return by_bearer or key_with_secret(keys, request.headers.get("X-API-Key", ""))


async def reader(request: Request) -> ApiKey | None:
    if not request.app.state.keys:
        return None
    if key := presented_key(request):
        request.state.key_name = key.name
        return key
    raise Unauthenticated("Send a known key, as `Authorization: Bearer` or as `X-API-Key`.")


async def _writer(request: Request) -> str | None:
    key = await reader(request)
    if key and not key.may_write:
        raise Forbidden("This key may only read. Use one from PGAE_WRITE_KEYS.")
    return key.name if key else None


Actor = Annotated[str | None, Depends(_writer)]
