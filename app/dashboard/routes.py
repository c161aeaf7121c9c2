"""The pages."""

from collections.abc import Callable
from functools import partial
from typing import Annotated
from urllib.parse import parse_qs, quote, urlencode

from fastapi import APIRouter, Depends, FastAPI, Request, Response
from fastapi.responses import FileResponse, HTMLResponse, RedirectResponse
from fastapi.staticfiles import StaticFiles

from app.api.auth import key_with_secret, presented_key
from app.api.parameters import Cursor, Store
from app.api.problems import STATUSES
from app.dashboard import charts, sessions
from app.dashboard.rendering import PLOTLY, STATIC, render
from app.errors import Refusal, TooLarge
from app.experiments import reads
from app.store.database import Database
from app.store.experiments import Filter

_router = APIRouter(include_in_schema=False)
_PER_PAGE = 50
_SHOWN_EVENTS = 20
_LONGEST_FORM = 4096
_HEADERS = {
    "Cache-Control": "no-store",
    # Plotly styles its charts inline. Scripts come from our own files only.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; frame-ancestors 'none'; form-action 'self'; base-uri 'none'",
}


def add_dashboard(app: FastAPI) -> None:
    app.include_router(_router)
    app.mount("/static", StaticFiles(directory=STATIC))


@_router.get("/")
def list_page(request: Request, database: Store, cursor: Cursor = None) -> Response:
    def content() -> dict[str, object]:
        return {
            "page": reads.statuses(database, Filter(), cursor, _PER_PAGE),
            "address": str(request.base_url).rstrip("/"),
            "keyed": bool(request.app.state.keys),
        }

    return _for_readers(request, "list.html", content)


@_router.get("/experiments/{key}")
def experiment_page(key: str, request: Request, database: Store) -> Response:
    return _for_readers(request, "experiment.html", partial(_experiment, database, key))


@_router.get("/login")
def login_page(request: Request, experiment: str = "") -> Response:
    return _page(request, "login.html", {"experiment": experiment, "refused": False})


async def _form(request: Request) -> dict[str, str]:
    data = b""
    async for chunk in request.stream():
        if len(data := data + chunk) > _LONGEST_FORM:
            raise TooLarge("The form is too large to hold only a key.")
    return {name: values[0] for name, values in parse_qs(data.decode(errors="replace")).items()}


@_router.post("/login")
def log_in(request: Request, form: Annotated[dict[str, str], Depends(_form)]) -> Response:
    experiment = form.get("experiment", "")
    key = key_with_secret(request.app.state.keys, form.get("key", ""))
    if key is None:
        return _page(request, "login.html", {"experiment": experiment, "refused": True}, 401)
    response = _redirect(
        request, f"/experiments/{quote(experiment, safe='')}" if experiment else "/"
    )
    secure = "https" in (request.url.scheme, request.headers.get("X-Forwarded-Proto"))
    response.set_cookie(
        sessions.COOKIE,
        sessions.new_session(key),
        sessions.LIFETIME,
        path=request.scope["root_path"] or "/",
        secure=secure,
        httponly=True,
    )
    return response


@_router.get("/plotly.min.js")
def plotly_script() -> Response:
    return FileResponse(PLOTLY, headers={"Cache-Control": "max-age=86400"})


def _for_readers(
    request: Request, template: str, content: Callable[[], dict[str, object]]
) -> Response:
    keys, cookie = request.app.state.keys, request.cookies.get(sessions.COOKIE, "")
    if keys and not (presented_key(request) or sessions.is_signed_in(keys, cookie)):
        key = request.path_params.get("key")
        return _redirect(request, f"/login?{urlencode({'experiment': key})}" if key else "/login")
    try:
        return _page(request, template, content())
    except Refusal as refusal:
        return _page(request, "error.html", {"code": refusal.code}, STATUSES[type(refusal)])


def _page(
    request: Request, template: str, content: dict[str, object], status: int = 200
) -> Response:
    html = render(template, root=request.scope["root_path"], **content)
    return HTMLResponse(html, status, _HEADERS)


def _redirect(request: Request, path: str) -> Response:
    return RedirectResponse(request.scope["root_path"] + path, 303)


def _experiment(database: Database, key: str) -> dict[str, object]:
    experiment = reads.configuration(database, key)
    status, periods = experiment.status, reads.closed_periods(database, key).periods
    result = reads.result(database, key) if status.stop_reason else None
    shown = [
        charts.rollout(experiment, reads.rollout(database, key)),
        charts.precision(experiment, periods),
        charts.forecast(status.forecast, status.max_periods),
    ]
    return {
        "experiment": experiment,
        "status": status,
        "result": result,
        "periods": periods,
        "charts": [*(charts.of_result(result) if result else ()), *filter(None, shown)],
        "events": reads.event_page(database, key, None, _SHOWN_EVENTS, newest_first=True),
    }
