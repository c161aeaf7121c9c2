"""Delivering the outbox, in the Standard Webhooks format. Every worker takes its share."""

import asyncio
import hmac
import random
import time
from base64 import b64encode

import httpx
import structlog

from app.api.auth import is_loopback
from app.api.metrics import count_delivery
from app.environment import Webhook
from app.errors import DatabaseUnavailable
from app.experiments.writes.webhooks import announce_overdue
from app.store import outbox
from app.store.database import Database

_AT_ONCE = 8
_POLL_SECONDS = 0.5
_LONGEST_PAUSE = 600


async def deliver(database: Database, webhook: Webhook) -> None:
    """Runs until it is cancelled."""
    # A proxy from the environment cannot reach this machine's loopback.
    by_proxy = not is_loopback(httpx.URL(webhook.url).host)
    async with httpx.AsyncClient(timeout=None, trust_env=by_proxy) as http:
        while True:
            try:
                busy = await _round(database, webhook, http)
            except Exception as error:  # Whatever it was, the messages are still in the outbox.
                if not isinstance(error, DatabaseUnavailable):
                    structlog.get_logger().exception("webhooks_interrupted")
                await asyncio.sleep(4 * _POLL_SECONDS)
            else:
                await asyncio.sleep(0 if busy else _POLL_SECONDS)


async def _round(database: Database, webhook: Webhook, http: httpx.AsyncClient) -> bool:
    def claim() -> list[outbox.Message]:
        with database.writing() as connection:
            return outbox.claim(connection, _AT_ONCE, lease=2 * webhook.timeout + 1)

    def settle(messages: list[outbox.Message], delivered: list[bool]) -> None:
        with database.writing() as connection:
            for message, arrived in zip(messages, delivered, strict=True):
                if arrived:
                    outbox.remove(connection, message)
                else:
                    outbox.postpone(connection, message, _pause(message.attempts))

    reminded = await asyncio.to_thread(announce_overdue, database)
    if messages := await asyncio.to_thread(claim):
        delivered = await asyncio.gather(*(_send(http, webhook, each) for each in messages))
        await asyncio.to_thread(settle, messages, delivered)
    return reminded or bool(messages)


async def _send(http: httpx.AsyncClient, webhook: Webhook, message: outbox.Message) -> bool:
    identity, now, body = f"msg_{message.message_id.hex}", int(time.time()), message.body.encode()
    signature = hmac.digest(webhook.secret, f"{identity}.{now}.".encode() + body, "sha256")
    headers = {
        "Content-Type": "application/json",
        "webhook-id": identity,
        "webhook-timestamp": str(now),
        "webhook-signature": f"v1,{b64encode(signature).decode()}",
    }
    try:
        # One limit for the whole exchange, and the answer's body is never read.
        async with (
            asyncio.timeout(webhook.timeout),
            http.stream("POST", webhook.url, content=body, headers=headers) as response,
        ):
            failure = None if response.is_success else f"HTTP {response.status_code}"
    except (httpx.HTTPError, TimeoutError) as error:
        failure = type(error).__name__  # Its text may hold the address, which may hold a secret.
    if failure:
        structlog.get_logger().warning(
            "webhook_failed", experiment=message.key, attempt=message.attempts, cause=failure
        )
    count_delivery(failure is None)
    return failure is None


def _pause(attempts: int) -> float:
    return min(2.0 ** min(attempts - 1, 30), _LONGEST_PAUSE) * random.uniform(0.5, 1)
