"""What an orchestrator and a monitor ask."""

from typing import Any

from fastapi import APIRouter, Depends
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_LATEST

from app.api.auth import reader
from app.api.metrics import exposition
from app.api.parameters import Store
from app.api.problems import refusals
from app.errors import DatabaseUnavailable
from app.store.migrate import schema_mismatch

router = APIRouter(tags=["Operations"])
_NO_KEY: dict[str, Any] = {"security": []}


@router.get("/healthz", openapi_extra=_NO_KEY)
async def get_health() -> dict[str, str]:
    """Whether the process is alive."""
    return {"status": "ok"}


@router.get("/readyz", responses=refusals(DatabaseUnavailable), openapi_extra=_NO_KEY)
def get_readiness(database: Store) -> dict[str, str]:
    """Whether the database answers, has a schema that this release may serve, and takes writes."""
    with database.reading() as connection:
        if mismatch := schema_mismatch(connection):
            raise DatabaseUnavailable(mismatch)
    with database.writing():
        return {"status": "ok"}


@router.get(
    "/metrics",
    response_class=PlainTextResponse,
    responses=refusals(),
    dependencies=[Depends(reader)],
)
def get_metrics(database: Store) -> PlainTextResponse:
    """Prometheus metrics, summed over this replica's workers."""
    return PlainTextResponse(exposition(database), media_type=CONTENT_TYPE_LATEST)
