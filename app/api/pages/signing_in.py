"""The forms that start and end a session."""

from typing import Any
from urllib.parse import quote

from fastapi import APIRouter, Depends, Request, Response

from app.api import sessions
from app.api.auth import key_with_secret
from app.api.pages.access import PageRoute
from app.api.pages.forms import LoginForm, from_our_pages
from app.api.pages.responses import page, redirect

router = APIRouter(include_in_schema=False, route_class=PageRoute)


@router.get("/login")
def login_page(request: Request, experiment: str = "") -> Response:
    return page(request, "login.html", experiment=experiment, refused=False)


@router.post("/login")
def log_in(request: Request, form: LoginForm) -> Response:
    experiment = form["experiment"]
    key = key_with_secret(request.app.state.keys, form["key"])
    if key is None:
        return page(request, "login.html", 401, experiment=experiment, refused=True)
    response = redirect(
        request, f"/experiments/{quote(experiment, safe='')}" if experiment else "/"
    )
    session = sessions.new_session(key)
    response.set_cookie(sessions.COOKIE, session, sessions.LIFETIME, **_cookie_options(request))
    return response


@router.post("/logout", dependencies=[Depends(from_our_pages)])
def log_out(request: Request) -> Response:
    response = redirect(request, "/login")
    response.delete_cookie(sessions.COOKIE, **_cookie_options(request))
    return response


def _cookie_options(request: Request) -> dict[str, Any]:
    secure = "https" in (request.url.scheme, request.headers.get("X-Forwarded-Proto"))
    return {"path": request.scope["root_path"] or "/", "secure": secure, "httponly": True}
