"""The pages, and the files that can be taken from them."""

from collections.abc import Callable
from dataclasses import replace
from typing import Literal
from urllib.parse import urlencode

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.responses import FileResponse, HTMLResponse, StreamingResponse
from fastapi.staticfiles import StaticFiles

from app.api.auth import presented_key
from app.api.parameters import Cursor, Key, Store, Text, guarded_router
from app.api.problems import STATUSES, stored_refusals
from app.api.responses import saved_as
from app.dashboard import pages, sessions, signing_in
from app.dashboard.rendering import PLOTLY, STATIC, page, redirect
from app.dashboard.reports import result_report
from app.errors import ExperimentRunning, Refusal
from app.experiments import exports
from app.files import write_csv
from app.store.experiments import Filter

_pages = APIRouter(include_in_schema=False)
_api = guarded_router("/v1/experiments/{key}", "Experiments")
_FILTERS = {
    "": Filter(),
    "running": Filter(state="running"),
    "stopped": Filter(state="stopped"),
    "attention": Filter(urgent=True),
    "archived": Filter(archived=True),
}
_Show = Literal["", "running", "stopped", "attention", "archived"]


def add_dashboard(app: FastAPI) -> None:
    for router in (_pages, signing_in.router, _api):
        app.include_router(router)
    app.mount("/static", StaticFiles(directory=STATIC))


@_api.get("/report", response_class=HTMLResponse, responses=stored_refusals(ExperimentRunning))
def get_report(key: Key, database: Store) -> Response:
    """The result as one self-contained HTML file, to forward or print."""
    return HTMLResponse(result_report(database, key), headers=saved_as(f"{key}.html"))


@_pages.get("/")
def list_page(
    request: Request,
    database: Store,
    show: _Show = "",
    search: Text = None,
    owner: Text = None,
    tag: Text = None,
    cursor: Cursor = None,
) -> Response:
    given = {"search": search and search.strip(), "owner": owner, "tag": tag}
    query = {name: value for name, value in (given | {"show": show}).items() if value}

    def content() -> Response:
        wanted = replace(_FILTERS[show], search=query.get("search"), owner=owner, tag=tag)
        return page(
            request,
            "list.html",
            **pages.listing(database, wanted, cursor),
            query=query,
            link=lambda **more: "/?" + urlencode({k: v for k, v in (query | more).items() if v}),
            address=str(request.base_url).rstrip("/"),
        )

    return _for_readers(request, content)


@_pages.get("/experiments/{key}")
def experiment_page(key: str, request: Request, database: Store) -> Response:
    return _for_readers(
        request, lambda: page(request, "experiment.html", **pages.experiment(database, key))
    )


@_pages.get("/experiments/{key}/report")
def report_file(key: str, request: Request, database: Store) -> Response:
    return _for_readers(request, lambda: get_report(key, database))


@_pages.get("/experiments/{key}/launches.csv")
def launches_file(key: str, request: Request, database: Store) -> Response:
    def content() -> Response:
        chunks = write_csv(*exports.schedule(database, key))
        headers = saved_as(f"{key}-launches.csv")
        return StreamingResponse(chunks, headers=headers, media_type="text/csv")

    return _for_readers(request, content)


@_pages.get("/plotly.min.js")
def plotly_script() -> Response:
    return FileResponse(PLOTLY, headers={"Cache-Control": "max-age=86400"})


def _for_readers(request: Request, content: Callable[[], Response]) -> Response:
    keys, cookie = request.app.state.keys, request.cookies.get(sessions.COOKIE, "")
    if keys and not (presented_key(request) or sessions.is_signed_in(keys, cookie)):
        key = request.path_params.get("key")
        return redirect(request, f"/login?{urlencode({'experiment': key})}" if key else "/login")
    try:
        return content()
    except Refusal as refusal:
        return page(request, "error.html", STATUSES[type(refusal)], code=refusal.code)
