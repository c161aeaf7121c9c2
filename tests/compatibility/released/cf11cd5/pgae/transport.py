"""Sending a request. Every one is safe to repeat, so it is retried while the service is away."""

import json
import time
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import httpx
from pydantic import BaseModel, ValidationError
from tenacity import RetryCallState, Retrying, retry_if_exception
from tenacity.wait import wait_random_exponential

from pgae.schemas.base import FROM_ANY_RELEASE, Problem
from pgae.schemas.ofrep import FlagFailure
from pgae.values import plain

Answer = TypeVar("Answer", bound=BaseModel)
_TRANSIENT_STATUSES = (429, 502, 503, 504)
_backoff = wait_random_exponential(multiplier=0.1, max=5)


class ServiceError(Exception):
    """The service, or a proxy before it, answered with an error, or with something unreadable."""

    def __init__(self, response: httpx.Response) -> None:
        self.status = response.status_code
        self.code, self.detail = _cause(response)
        pause = response.headers.get("Retry-After", "")
        self.retry_after = int(pause) if pause.isdecimal() else 0
        super().__init__(f"{self.code}: {self.detail}")


def _cause(response: httpx.Response) -> tuple[str, str]:
    if problem := _read(Problem, response):
        return problem.code, problem.detail
    if failure := _read(FlagFailure, response):
        return failure.errorCode.lower(), failure.errorDetails
    kind = response.headers.get("Content-Type", "no content type").partition(";")[0]
    address = response.url.copy_with(query=None, userinfo=b"")
    return "http_error", (
        f"HTTP {response.status_code} from {address}, with {kind} that is no answer of this "
        "service. Check the address, and any proxy or sign-in page before it."
    )


def _read(model: type[Answer], response: httpx.Response) -> Answer | None:
    try:
        return model.model_validate_json(response.content, extra="ignore", context=FROM_ANY_RELEASE)
    except ValidationError:
        return None


def parsed(model: type[Answer], response: httpx.Response) -> Answer:
    if (answer := _read(model, response)) is None:
        raise ServiceError(response)
    return answer


class Transport:
    def __init__(self, url: str, api_key: str | None, timeout: float, patience: float) -> None:
        self.http = httpx.Client(
            base_url=url,
            headers={"Authorization": f"Bearer {api_key}"} if api_key else {},
            timeout=httpx.Timeout(timeout, connect=5),
            # A proxy from the environment cannot reach this machine's loopback.
            trust_env=httpx.URL(url).host not in ("127.0.0.1", "localhost", "::1"),
        )
        self._patience = patience

    def get(self, path: str, /, **query: object) -> httpx.Response:
        return self._patiently(self.http.build_request("GET", path, params=_flat(query)))

    def send(self, method: str, path: str, body: object = None) -> httpx.Response:
        # An infinity is sent as it is, since the service's refusal names the unit.
        content = None if body is None else json.dumps(plain(body), separators=(",", ":"))
        headers = {"Content-Type": "application/json"}
        return self._patiently(
            self.http.build_request(method, path, content=content, headers=headers)
        )

    def upload(self, path: str, file: bytes, settings: Mapping[str, object]) -> httpx.Response:
        """The service knows other formats than CSV by their first bytes."""
        headers, query = {"Content-Type": "text/csv"}, _flat(settings)
        return self._patiently(
            self.http.build_request("POST", path, content=file, headers=headers, params=query)
        )

    def _patiently(self, request: httpx.Request) -> httpx.Response:
        retrying = Retrying(
            retry=retry_if_exception(_is_transient),
            stop=_out_of_patience(self._patience),
            wait=_pause,
            reraise=True,
        )
        return retrying(self._once, request)

    def _once(self, request: httpx.Request) -> httpx.Response:
        response = self.http.send(request)
        if not response.is_success:
            raise ServiceError(response)
        return response


def _flat(settings: Mapping[str, object]) -> dict[str, Any]:
    """As a query: a group's fields stand beside the others, and a list is JSON."""
    query: dict[str, Any] = {}
    for name, value in plain(settings).items():
        if isinstance(value, dict):
            query |= _flat(value)
        elif value is not None:
            query[name] = json.dumps(value) if isinstance(value, list) else value
    return query


def _is_transient(error: BaseException) -> bool:
    if isinstance(error, ServiceError):
        return error.status in _TRANSIENT_STATUSES
    return isinstance(
        error, httpx.NetworkError | httpx.TimeoutException | httpx.RemoteProtocolError
    )


def _out_of_patience(patience: float) -> Callable[[RetryCallState], bool]:
    """The first attempt's time is not counted, or one that timed out would never be retried."""
    deadline = None

    def stop(state: RetryCallState) -> bool:
        nonlocal deadline
        deadline = deadline or time.monotonic() + patience
        return time.monotonic() + state.upcoming_sleep >= deadline

    return stop


def _pause(state: RetryCallState) -> float:
    error = state.outcome and state.outcome.exception()
    return _backoff(state) + (error.retry_after if isinstance(error, ServiceError) else 0)
