"""Reading a body within its limit, as JSON or as a CSV file.

FastAPI would read a body of any size before authentication, and parse it on the event loop. So
routes take it from here, and declare its schema with `takes`.
"""

from collections.abc import AsyncIterator
from dataclasses import dataclass, replace
from email.message import Message
from typing import Annotated, Any, Literal

from fastapi import Depends, Request
from pydantic import BaseModel, Field
from starlette.requests import ClientDisconnect

from app import limits
from app.errors import InvalidRequest, TooLarge, listed
from app.files import FileOptions, Grid, read_panel
from app.schemas import parsing
from app.schemas.base import RequestBody
from app.schemas.requests import Target

_CSV_TYPES = ("text/csv", "application/csv", "text/tab-separated-values")
body_models: list[type[BaseModel]] = []  # for the OpenAPI document


class _FileQuery(RequestBody):
    encoding: str | None = Field(None, description="A code page, such as cp1250.")
    decimal: Literal["point", "comma"] | None = Field(None, description="The decimal mark.")
    date_order: Literal["dmy", "mdy"] | None = Field(None, description="How to read 01/02/2024.")


@dataclass(frozen=True)
class Body:
    data: bytes
    is_csv: bool
    charset: str | None
    query: dict[str, str]

    def json(self, model: type[parsing.Request]) -> parsing.Request:
        return parsing.parse_json(model, self.json_data())

    def json_data(self) -> bytes:
        if self.is_csv:
            raise InvalidRequest("This route takes JSON, not CSV.")
        if self.query:
            raise InvalidRequest(
                f"{listed(list(self.query))}: query parameters go with a file sent as "
                "`Content-Type: text/csv`. With JSON, settings go in the body."
            )
        if b"{" not in self.data[:1000] and self.data[:1000].strip():
            raise InvalidRequest(
                "body: it is not a JSON object. Send a file as `Content-Type: text/csv`."
            )
        return self.data or b"{}"

    def settings(self, model: type[parsing.Request]) -> parsing.Request:
        """The settings that come with a file, from the query."""
        own = {k: v for k, v in self.query.items() if k not in _FileQuery.model_fields}
        return parsing.parse_flat(model, own)

    @property
    def file_options(self) -> FileOptions:
        given = {name: self.query.get(name) for name in _FileQuery.model_fields}
        options = FileOptions(**parsing.parse_flat(_FileQuery, given).model_dump())
        return replace(options, encoding=options.encoding or self.charset)

    def grid(self, *, with_treated: bool = False) -> Grid:
        options = self.file_options
        return read_panel(self.data, options, with_treated=with_treated, max_rows=limits.MAX_ROWS)


async def read_body(request: Request) -> Body:
    too_large = TooLarge(f"A body may be at most {limits.MAX_BODY_BYTES >> 20} MB. Split it up.")
    if int(request.headers.get("Content-Length", 0)) > limits.MAX_BODY_BYTES:
        raise too_large
    if request.headers.get("Content-Encoding", "identity").lower() != "identity":
        raise InvalidRequest("Content-Encoding: send the body uncompressed.")
    chunks, size = [], 0
    try:
        async for chunk in request.stream():
            chunks.append(chunk)
            if (size := size + len(chunk)) > limits.MAX_BODY_BYTES:
                raise too_large
    except ClientDisconnect:
        raise InvalidRequest("The connection closed before the body was complete.") from None
    header = Message()
    header["Content-Type"] = request.headers.get("Content-Type", "")
    is_csv = header.get_content_type() in _CSV_TYPES
    return Body(b"".join(chunks), is_csv, header.get_content_charset(), dict(request.query_params))


def _in_lane(name: str) -> Any:
    """Heavy requests queue for a few places, so reads always find a thread and a connection."""

    async def admitted(request: Request) -> AsyncIterator[Body]:
        body = await read_body(request)
        async with getattr(request.app.state, name):
            yield body

    return Depends(admitted, scope="function")


WriteBody = Annotated[Body, _in_lane("write_lane")]
ToolBody = Annotated[Body, _in_lane("tool_lane")]


def takes(
    model: type[BaseModel],
    *,
    csv: str | None = None,
    settings: type[BaseModel] | None = None,
    required: bool = True,
) -> dict[str, Any]:
    """A route's `openapi_extra`. `csv` is an example file, whose `settings` go in the query."""
    body_models.append(model)
    content: dict[str, Any] = {
        "application/json": {"schema": {"$ref": f"#/components/schemas/{model.__name__}"}}
    }
    fields: dict[str, Any] = {}
    if csv:
        content["text/csv"] = {"schema": {"type": "string"}, "example": csv}
        fields = settings.model_json_schema()["properties"] if settings else {}
        fields |= _FileQuery.model_json_schema()["properties"]
        if fields.pop("target", None):
            fields = Target.model_json_schema()["properties"] | fields
    parameters = [
        {
            "name": name,
            "in": "query",
            "description": f"With CSV only. {schema.get('description', '')}".strip(),
            # A default here would be sent by the interactive page, with JSON bodies too.
            "schema": {key: value for key, value in schema.items() if key != "default"},
        }
        for name, schema in fields.items()
    ]
    return {"requestBody": {"required": required, "content": content}, "parameters": parameters}
