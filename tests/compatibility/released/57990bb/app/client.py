"""A typed client. Every request is safe to repeat, so it is retried while the service is away."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Self, TypeVar
from urllib.parse import quote

import httpx
from pydantic import BaseModel, ValidationError
from tenacity import RetryCallState, Retrying, retry_if_exception, stop_before_delay
from tenacity.wait import wait_random_exponential

from app.schemas.base import Problem
from app.schemas.requests import Correction, Unit
from app.schemas.responses import (
    Assignments,
    ClosedPeriod,
    ClosedPeriods,
    Event,
    EventPage,
    Experiment,
    Observation,
    Panel,
    Result,
    State,
    Status,
    StatusPage,
    Termination,
    Units,
    UnitState,
)
from app.schemas.tools import Analysis, Design, HistoryRow, PanelRow, Plan

__all__ = ["Client", "ServiceError"]

_Answer = TypeVar("_Answer", bound=BaseModel)
_PASSING_STATUSES = (429, 502, 503, 504)
_backoff = wait_random_exponential(multiplier=0.1, max=5)


class ServiceError(Exception):
    """The service, or a proxy before it, answered with an error."""

    def __init__(self, response: httpx.Response) -> None:
        self.status = response.status_code
        try:
            problem = Problem.model_validate_json(response.content)
            self.code, self.detail = problem.code, problem.detail
        except ValidationError:
            self.code, self.detail = "http_error", f"HTTP {self.status} from {response.url}."
        pause = response.headers.get("Retry-After", "")
        self.retry_after = int(pause) if pause.isdecimal() else 0
        super().__init__(f"{self.code}: {self.detail}")


class Client:
    """`patience` is for how many seconds a request is retried before its error is raised."""

    def __init__(
        self,
        url: str = "http://127.0.0.1:8000",
        api_key: str | None = None,
        *,
        timeout: float = 300,
        patience: float = 60,
    ) -> None:
        headers = {"Authorization": f"Bearer {api_key}"} if api_key else {}
        self._http = httpx.Client(
            base_url=url,
            headers=headers,
            timeout=httpx.Timeout(timeout, connect=5),
            # A proxy from the environment cannot reach this machine's loopback.
            trust_env=httpx.URL(url).host not in ("127.0.0.1", "localhost", "::1"),
        )
        self._retrying = Retrying(
            retry=retry_if_exception(_is_passing),
            stop=stop_before_delay(patience),
            wait=_pause,
            reraise=True,
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._http.close()

    def create(self, key: str, units: Sequence[str | int | Unit], **settings: Any) -> Status:
        return self._post(Status, "/v1/experiments", key=key, units=list(units), **settings)

    def experiments(self, state: State | None = None) -> Iterator[Status]:
        cursor = None
        while True:
            page = self._get(StatusPage, "/v1/experiments", state=state, cursor=cursor)
            yield from page.experiments
            if (cursor := page.next_cursor) is None:
                return

    def experiment(self, key: str) -> Experiment:
        return self._get(Experiment, _path(key))

    def status(self, key: str) -> Status:
        return self._get(Status, _path(key, "status"))

    def units(self, key: str) -> list[UnitState]:
        return self._get(Units, _path(key, "units")).units

    def next_assignments(self, key: str, *, unit: str | None = None) -> Assignments:
        return self._get(Assignments, _path(key, "assignments", "next"), unit=unit)

    def assignments(self, key: str, period: int, *, unit: str | None = None) -> Assignments:
        return self._get(Assignments, _path(key, "periods", period, "assignments"), unit=unit)

    def record_outcomes(self, key: str, period: int, values: Mapping[str, float | None]) -> Status:
        rows = [
            {"unit": unit, "value": None if value is None else float(value)}
            for unit, value in values.items()
        ]
        return self._post(Status, _path(key, "periods", period, "outcomes"), outcomes=rows)

    def close_period(self, key: str, period: int, reason: str | None = None) -> Status:
        return self._post(Status, _path(key, "periods", period, "close"), reason=reason)

    def withdraw(self, key: str, units: Sequence[str], reason: str) -> Status:
        return self._post(Status, _path(key, "withdrawals"), units=list(units), reason=reason)

    def correct(self, key: str, corrections: Sequence[Correction], reason: str) -> Status:
        path = _path(key, "corrections")
        return self._post(Status, path, corrections=list(corrections), reason=reason)

    def stop(self, key: str, reason: str) -> Status:
        return self._post(Status, _path(key, "stop"), reason=reason)

    def termination(self, key: str) -> Termination:
        return self._get(Termination, _path(key, "termination"))

    def periods(self, key: str) -> list[ClosedPeriod]:
        return self._get(ClosedPeriods, _path(key, "periods")).periods

    def result(self, key: str, revision: int | None = None) -> Result:
        return self._get(Result, _path(key, "result"), revision=revision)

    def panel(self, key: str) -> list[Observation]:
        return self._get(Panel, _path(key, "panel")).panel

    def events(self, key: str) -> Iterator[Event]:
        cursor = None
        while True:
            page = self._get(EventPage, _path(key, "events"), cursor=cursor)
            yield from page.events
            if (cursor := page.next_cursor) is None:
                return

    def design(self, periods: int, **options: Any) -> Design:
        return self._post(Design, "/v1/designs", periods=periods, **options)

    def analyze(self, panel: Sequence[PanelRow | Observation], **options: Any) -> Analysis:
        return self._post(Analysis, "/v1/analyses", panel=list(panel), **options)

    def plan(self, history: Sequence[HistoryRow], **settings: Any) -> Plan:
        return self._post(Plan, "/v1/plans", history=list(history), **settings)

    def _get(self, answer: type[_Answer], path: str, /, **query: str | int | None) -> _Answer:
        given = {name: value for name, value in query.items() if value is not None}
        request = self._http.build_request("GET", path, params=given)
        return self._retrying(self._send, answer, request)

    def _post(self, answer: type[_Answer], path: str, /, **body: object) -> _Answer:
        return self._retrying(self._send, answer, self._http.build_request("POST", path, json=body))

    def _send(self, answer: type[_Answer], request: httpx.Request) -> _Answer:
        response = self._http.send(request)
        if not response.is_success:
            raise ServiceError(response)
        # A newer service may answer with fields that this client does not know.
        return answer.model_validate_json(response.content, extra="ignore")


def _path(key: str, *steps: str | int) -> str:
    return "/".join(["/v1/experiments", quote(key, safe=""), *map(str, steps)])


def _is_passing(error: BaseException) -> bool:
    if isinstance(error, ServiceError):
        return error.status in _PASSING_STATUSES
    return isinstance(
        error, httpx.NetworkError | httpx.TimeoutException | httpx.RemoteProtocolError
    )


def _pause(state: RetryCallState) -> float:
    error = state.outcome and state.outcome.exception()
    return _backoff(state) + (error.retry_after if isinstance(error, ServiceError) else 0)
