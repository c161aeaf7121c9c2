"""The pages."""

from collections.abc import Callable
from functools import partial
from typing import Annotated
from urllib.parse import parse_qs, urlencode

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
    def content() -> str:
        page = reads.statuses(database, None, cursor, _PER_PAGE)
        address, keyed = str(request.base_url).rstrip("/"), bool(request.app.state.keys)
        return render("list.html", page=page, address=address, keyed=keyed)

    return _for_readers(request, content)


@_router.get("/experiments/{key}")
def experiment_page(key: str, request: Request, database: Store) -> Response:
    return _for_readers(request, partial(_experiment, database, key))


@_router.get("/login")
def login_page(experiment: str = "") -> Response:
    return _page(render("login.html", experiment=experiment, refused=False))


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
        return _page(render("login.html", experiment=experiment, refused=True), 401)
    response = RedirectResponse(f"/experiments/{experiment}" if experiment else "/", 303)
    secure = "https" in (request.url.scheme, request.headers.get("X-Forwarded-Proto"))
    session = sessions.new_session(key)
    response.set_cookie(sessions.COOKIE, session, sessions.LIFETIME, secure=secure, httponly=True)
    return response


@_router.get("/plotly.min.js")
def plotly_script() -> Response:
    return FileResponse(PLOTLY, headers={"Cache-Control": "max-age=86400"})


def _for_readers(request: Request, content: Callable[[], str]) -> Response:
    keys, cookie = request.app.state.keys, request.cookies.get(sessions.COOKIE, "")
    if keys and not (presented_key(request) or sessions.is_signed_in(keys, cookie)):
        key = request.path_params.get("key")
        return RedirectResponse(
            f"/login?{urlencode({'experiment': key})}" if key else "/login", 303
        )
    try:
        return _page(content())
    except Refusal as refusal:
        return _page(render("error.html", code=refusal.code), STATUSES[type(refusal)])


def _page(html: str, status: int = 200) -> Response:
    return HTMLResponse(html, status, _HEADERS)


def _experiment(database: Database, key: str) -> str:
    experiment = reads.configuration(database, key)
    status, periods = experiment.status, reads.closed_periods(database, key).periods
    result = reads.result(database, key) if status.stop_reason else None
    shown = [
        charts.rollout(experiment, reads.rollout(database, key)),
        charts.precision(experiment, periods),
        charts.forecast(status.forecast, status.max_periods),
    ]
    return render(
        "experiment.html",
        experiment=experiment,
        status=status,
        result=result,
        periods=periods,
        charts=[*(charts.of_result(result) if result else ()), *filter(None, shown)],
        events=reads.event_page(database, key, None, _SHOWN_EVENTS, newest_first=True),
    )
