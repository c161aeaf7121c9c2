"""JSON responses that are serialised in the route's thread, and their ETags."""

import hashlib
from collections.abc import Callable
from typing import Any

from fastapi import Request, Response
from pydantic import BaseModel

NOT_MODIFIED: dict[int | str, dict[str, Any]] = {
    304: {"description": "Unchanged since the ETag in `If-None-Match`."}
}


def as_json(body: BaseModel, status: int = 200) -> Response:
    return Response(body.model_dump_json(), status, media_type="application/json")


def saved_as(name: str) -> dict[str, str]:
    """`name` is made of a key, which holds nothing to escape."""
    return {"Content-Disposition": f'attachment; filename="{name}"', "Cache-Control": "no-store"}


def if_changed(request: Request, version: str, load: Callable[[], BaseModel]) -> Response:
    """The body with its ETag, or 304 without loading it if the client has this version."""
    etag = f'"{hashlib.sha256(version.encode(errors="replace")).hexdigest()[:32]}"'
    listed = ",".join(request.headers.getlist("If-None-Match")).split(",")
    held = {tag.strip().removeprefix("W/") for tag in listed}
    response = Response(status_code=304) if held & {etag, "*"} else as_json(load())
    response.headers.update({"ETag": etag, "Cache-Control": "private, no-cache"})
    return response


def tagged(request: Request, body: BaseModel) -> Response:
    return if_changed(request, body.model_dump_json(), lambda: body)
