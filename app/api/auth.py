"""Who may read and write: holders of a key, or without keys, this machine's own programs."""

import hmac
import re
from collections.abc import Sequence
from ipaddress import ip_address
from typing import Annotated

from fastapi import Depends, Request
from starlette.datastructures import Headers
from starlette.types import Scope

from app.api import sessions
from app.environment import ApiKey
from app.errors import Forbidden, Unauthenticated

_AUTHORITY = re.compile(r"(?:https?://)?(?:\[([0-9a-f:.]+)\]|([^:/\[\]]+))(?::\d+)?")
_OF_A_PROXY = re.compile(r"forwarded|via|x-real-ip|x-forwarded-.*")
_OPEN_TO_ALL = ("/healthz", "/readyz")
_SET_KEYS = "To serve others, set PGAE_WRITE_KEYS and PGAE_READ_KEYS."


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ip_address(host).is_loopback
    except ValueError:
        return False


def require_local(scope: Scope, allowed_origins: Sequence[str]) -> None:
    """Without keys, nobody else may reach the service, through a browser or through a proxy."""
    headers = Headers(scope=scope)
    if not all(map(_names_this_machine, headers.getlist("Host"))):
        raise Forbidden(f"The Host header is not this machine's. {_SET_KEYS}")
    if not all(o in allowed_origins or _names_this_machine(o) for o in headers.getlist("Origin")):
        raise Forbidden(
            f"The Origin header is neither this machine's nor in PGAE_ALLOWED_ORIGINS. {_SET_KEYS}"
        )
    sign = next((f"a {name} header" for name in headers if _OF_A_PROXY.fullmatch(name)), None)
    # A plain nginx adds no header and rewrites Host. Only its old protocol gives it away.
    sign = sign or ("HTTP/1.0" if scope["http_version"] == "1.0" else None)
    if sign and scope["path"].removeprefix(scope["root_path"]) not in _OPEN_TO_ALL:
        raise Forbidden(f"The request came with {sign}, as one through a proxy does. {_SET_KEYS}")


def _names_this_machine(authority: str) -> bool:
    match = _AUTHORITY.fullmatch(authority.lower())
    return match is not None and is_loopback(match[1] or match[2])


def key_with_secret(keys: Sequence[ApiKey], secret: str) -> ApiKey | None:
    given = secret.strip().encode(errors="replace")
    matches = [key for key in keys if hmac.compare_digest(key.secret.encode(), given)]
    return matches[0] if matches else None


def identified(request: Request, cookie: str = "") -> ApiKey | None:
    """The caller's key, or None if the service has none. Only pages take a session's cookie."""
    if not (keys := request.app.state.keys):
        return None
    scheme, _, bearer = request.headers.get("Authorization", "").partition(" ")
    key = key_with_secret(keys, bearer) if scheme.lower() == "bearer" else None
    key = key or key_with_secret(keys, request.headers.get("X-API-Key", ""))
    if not (key := key or sessions.signed_in(request.app.state.database, keys, cookie)):
        raise Unauthenticated("Send a known key, as `Authorization: Bearer` or as `X-API-Key`.")
    request.state.key_name = key.name
    return key


def as_reader(key: ApiKey | None) -> ApiKey | None:
    if key and not key.may_read:
        raise Forbidden("This key may only evaluate flags. Use one from PGAE_READ_KEYS.")
    return key


async def flag_reader(request: Request) -> ApiKey | None:
    return identified(request)


async def reader(request: Request) -> ApiKey | None:
    return as_reader(identified(request))


async def writer(request: Request) -> str | None:
    key = await reader(request)
    if key and not key.may_write:
        raise Forbidden("This key may only read. Use one from PGAE_WRITE_KEYS.")
    return key.name if key else None


Actor = Annotated[str | None, Depends(writer)]
