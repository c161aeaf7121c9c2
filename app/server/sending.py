"""One attempt to deliver a message, as the Standard Webhooks specification has it."""

import asyncio
from dataclasses import dataclass
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime

import httpx
import standardwebhooks

from app.environment import Webhook
from app.store.outbox import Message
from pgae.schemas.webhooks import ID_PREFIX

_OVERLOADED = (429, 502, 504)
_LONGEST_RETRY_AFTER = 3600


@dataclass(frozen=True)
class Failure:
    cause: str
    is_gone: bool = False
    is_overloaded: bool = False
    retry_after: float = 0


async def send(http: httpx.AsyncClient, webhook: Webhook, message: Message) -> Failure | None:
    identity, now, body = (
        ID_PREFIX + message.message_id.hex,
        datetime.now(UTC),
        message.body.encode(),
    )
    signers = map(standardwebhooks.Webhook, webhook.secrets)
    headers = {
        "Content-Type": "application/json",
        "webhook-id": identity,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": " ".join(each.sign(identity, now, body) for each in signers),
    }
    try:
        # One limit for the whole exchange, and the answer's body is never read.
        async with (
            asyncio.timeout(webhook.timeout),
            http.stream("POST", webhook.url, content=body, headers=headers) as response,
        ):
            return None if response.is_success else _refusal(response)
    except (httpx.HTTPError, TimeoutError) as error:
        return Failure(type(error).__name__)  # Its text may hold the address, and so a secret.


def _refusal(response: httpx.Response) -> Failure:
    status, asked = response.status_code, _seconds(response.headers.get("Retry-After", ""))
    return Failure(
        f"HTTP {status}",
        is_gone=status == httpx.codes.GONE,
        is_overloaded=status in _OVERLOADED or asked > 0,
        retry_after=min(asked, _LONGEST_RETRY_AFTER),
    )


def _seconds(retry_after: str) -> float:
    """It is a number or a date. Anything else asks for nothing."""
    if retry_after.isdecimal():
        return float(retry_after)
    try:
        moment = parsedate_to_datetime(retry_after)
        return (moment.replace(tzinfo=moment.tzinfo or UTC) - datetime.now(UTC)).total_seconds()
    except (ValueError, OverflowError):
        return 0
