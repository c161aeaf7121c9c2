"""The pages, and the files that can be taken from them."""

from collections.abc import Callable
from dataclasses import replace
from typing import Literal
from urllib.parse import urlencode

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.responses import FileResponse, StreamingResponse
from fastapi.staticfiles import StaticFiles

from app.api import sessions
from app.api.auth import identified
from app.api.pages import signing_in
from app.api.pages.responses import page, redirect
from app.api.parameters import Cursor, Store, Text
from app.api.responses import saved_as
from app.api.routes.experiments import get_report
from app.dashboard import pages
from app.dashboard.rendering import PLOTLY, STATIC
from app.errors import Refusal, Unauthenticated
from app.experiments.reads import exports
from app.files import write_csv
from app.store.experiments import Filter

_pages = APIRouter(include_in_schema=False)
_FILTERS = {
    "": Filter(),
    "running": Filter(state="running"),
    "stopped": Filter(state="stopped"),
    "attention": Filter(urgent=True),
    "archived": Filter(archived=True),
}
_Show = Literal["", "running", "stopped", "attention", "archived"]


def add_dashboard(app: FastAPI) -> None:
    for router in (_pages, signing_in.router):
        app.include_router(router)
    app.mount("/static", StaticFiles(directory=STATIC))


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
    try:
        identified(request, request.cookies.get(sessions.COOKIE, ""))
        return content()
    except Unauthenticated:
        key = request.path_params.get("key")
        return redirect(request, f"/login?{urlencode({'experiment': key})}" if key else "/login")
    except Refusal as refusal:
        return page(request, "error.html", refusal.status, code=refusal.code)
