"""What routes take from the path, the query and the application."""

from typing import Annotated

from fastapi import APIRouter, Depends, Path, Query, Request

from app.api.auth import reader
from app.errors import InvalidRequest
from app.store.database import Database
from pgae import limits
from pgae.quoting import listed
from pgae.schemas.base import NO_NUL, PeriodName


async def _database(request: Request) -> Database:
    return request.app.state.database


async def _known_query(request: Request) -> None:
    """A misspelt or repeated parameter must not pass as a default."""
    if not request.query_params:
        return
    operation = request.app.openapi()["paths"][request.scope["route"].path][request.method.lower()]
    known = [each["name"] for each in operation.get("parameters", ()) if each["in"] == "query"]
    if unknown := [name for name in request.query_params if name not in known]:
        raise InvalidRequest(
            f"{listed(unknown)}: there is no such query parameter. "
            f"This route takes {', '.join(known) or 'none'}."
        )
    if repeated := [name for name in known if len(request.query_params.getlist(name)) > 1]:
        raise InvalidRequest(f"{listed(repeated)}: give each query parameter once.")


def guarded_router(prefix: str, tag: str) -> APIRouter:
    return APIRouter(
        prefix=prefix, tags=[tag], dependencies=[Depends(reader), Depends(_known_query)]
    )


Store = Annotated[Database, Depends(_database)]
Key = Annotated[str, Path(description="The experiment's key.", examples=["driver-tips"])]
Period = Annotated[
    PeriodName, Path(description="From 1. With a calendar, also a date.", examples=[1])
]
Text = Annotated[str | None, Query(max_length=limits.MAX_ID_LENGTH, pattern=NO_NUL)]
Cursor = Annotated[
    str | None, Query(pattern=r"^[0-9]{1,18}$", description="The last page's `next_cursor`.")
]
Limit = Annotated[int, Query(ge=1, le=1000, description="The size of a page.")]
OneUnit = Annotated[str | None, Query(description="Only this unit.")]
