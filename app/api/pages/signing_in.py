"""The forms that start and end a session."""

from typing import Annotated, Any
from urllib.parse import parse_qs, quote

from fastapi import APIRouter, Depends, Request, Response

from app.api import sessions
from app.api.auth import key_with_secret
from app.api.pages.responses import page, redirect
from app.errors import TooLarge

router = APIRouter(include_in_schema=False)
_LONGEST_FORM = 4096


@router.get("/login")
def login_page(request: Request, experiment: str = "") -> Response:
    return page(request, "login.html", experiment=experiment, refused=False)


async def _form(request: Request) -> dict[str, str]:
    data = b""
    async for chunk in request.stream():
        if len(data := data + chunk) > _LONGEST_FORM:
            raise TooLarge("The form is too large to hold only a key.")
    return {name: values[0] for name, values in parse_qs(data.decode(errors="replace")).items()}


@router.post("/login")
def log_in(request: Request, form: Annotated[dict[str, str], Depends(_form)]) -> Response:
    experiment = form.get("experiment", "")
    key = key_with_secret(request.app.state.keys, form.get("key", ""))
    if key is None:
        return page(request, "login.html", 401, experiment=experiment, refused=True)
    response = redirect(
        request, f"/experiments/{quote(experiment, safe='')}" if experiment else "/"
    )
    session = sessions.new_session(key)
    response.set_cookie(sessions.COOKIE, session, sessions.LIFETIME, **_cookie_options(request))
    return response


@router.post("/logout")
def log_out(request: Request) -> Response:
    response = redirect(request, "/login")
    response.delete_cookie(sessions.COOKIE, **_cookie_options(request))
    return response


def _cookie_options(request: Request) -> dict[str, Any]:
    secure = "https" in (request.url.scheme, request.headers.get("X-Forwarded-Proto"))
    return {"path": request.scope["root_path"] or "/", "secure": secure, "httponly": True}
