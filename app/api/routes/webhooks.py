"""Webhooks that have not reached the receiver."""

from fastapi import Request

from app import errors
from app.api.auth import Actor
from app.api.bodies import WriteBody, takes
from app.api.parameters import Cursor, Limit, Store, guarded_router
from app.api.problems import refusals
from app.store import outbox, set_aside
from pgae.schemas.webhooks import Discard, Handled, Resend, Webhooks

router = guarded_router("/v1/webhooks", "Webhooks")
_OF_A_WRITE = refusals(errors.DatabaseUnavailable, errors.TooLarge)


@router.get("", responses=refusals(errors.DatabaseUnavailable))
def get_webhooks(
    request: Request, database: Store, limit: Limit = 100, cursor: Cursor = None
) -> Webhooks:
    """The messages that were set aside, and why."""
    webhook = request.app.state.webhook
    with database.reading() as connection:
        found = set_aside.page(connection, int(cursor or 0), limit + 1)
        return Webhooks(
            receiver_gone=bool(webhook) and outbox.is_gone(connection, webhook.receiver),
            waiting=int(outbox.totals(connection)["webhooks_waiting"]),
            set_aside=list(found.values())[:limit],
            next_cursor=str(list(found)[limit - 1]) if len(found) > limit else None,
        )


@router.post("/resend", responses=_OF_A_WRITE, openapi_extra=takes(Resend, required=False))
def resend_webhooks(_: Actor, body: WriteBody, database: Store) -> Handled:
    """Try messages that were set aside again, and go on with a receiver that had answered 410."""
    ids = body.json(Resend).ids
    with database.writing() as connection:
        outbox.wake(connection)
        return Handled(count=set_aside.put_back(connection, ids))


@router.post("/discard", responses=_OF_A_WRITE, openapi_extra=takes(Discard))
def discard_webhooks(_: Actor, body: WriteBody, database: Store) -> Handled:
    """Give up on messages that were set aside."""
    ids = body.json(Discard).ids
    with database.writing() as connection:
        return Handled(count=set_aside.discard(connection, ids))
