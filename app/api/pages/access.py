"""Who is looking at a page, and how a page says no."""

from collections.abc import Callable, Coroutine
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import Depends, Request, Response
from fastapi.routing import APIRoute

from app.api import sessions
from app.api.auth import identified
from app.api.pages.responses import page, redirect
from app.environment import ApiKey
from app.errors import Forbidden, Refusal, Unauthenticated


class PageRoute(APIRoute):
    """A refusal is a page too, and a stranger is sent to sign in."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handler = super().get_route_handler()

        async def answer(request: Request) -> Response:
            try:
                return await handler(request)
            except Unauthenticated:
                key = request.path_params.get("key")
                return redirect(
                    request, f"/login?{urlencode({'experiment': key})}" if key else "/login"
                )
            except Refusal as refusal:
                return page(
                    request, "error.html", refusal.status, code=refusal.code, detail=str(refusal)
                )

        return answer


def visitor(request: Request) -> ApiKey | None:
    key = identified(request, request.cookies.get(sessions.COOKIE, ""))
    request.state.may_write = key is None or key.may_write
    return key


def as_writer(key: ApiKey | None) -> str | None:
    if key and not key.may_write:
        raise Forbidden("Your key may only read. Sign out, and sign in with a write key.")
    return key.name if key else None


Visitor = Annotated[ApiKey | None, Depends(visitor)]
