"""HEAD and `Allow` as RFC 9110 has them. FastAPI leaves both to each route."""

from fastapi import Request
from starlette.routing import Match
from starlette.types import Scope

METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")


def as_routed(scope: Scope) -> Scope:
    """A HEAD is routed as a GET. The server keeps the scope as it came, and so drops the body."""
    return {**scope, "method": "GET"} if scope["method"] == "HEAD" else scope


def allowed_methods(request: Request) -> list[str]:
    """Those of every route at the request's address, and not only of the first."""
    if "app_root_path" in request.scope:
        return ["GET", "HEAD"]  # It has reached a mount, and only files are mounted.

    def is_routed(method: str) -> bool:
        scope = as_routed({**request.scope, "method": method})
        return any(route.matches(scope)[0] == Match.FULL for route in request.app.routes)

    return list(filter(is_routed, METHODS))
