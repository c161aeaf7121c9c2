"""Writers and flag readers behind a load balancer, who keep a record of all that they are told."""

import random
import threading
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from typing import Any

import httpx

_UNITS, _PERIODS = 60, 5
_KINDS: list[dict[str, Any]] = [
    {},
    {"lags": 1},
    {"horizon": 2, "scale": "absolute"},
    {"max_launches": 4},
    {"reporting_delay": 1},
]
_FLAGS = "/ofrep/v1/evaluate/flags"
_PATIENCE = 60


class Balancer:
    """It sends each request to a replica that was ready at the last probe, and again on a 503."""

    def __init__(self, http: httpx.Client) -> None:
        self._http = http
        self.replicas: list[str] = []
        self.ready: list[str] = []
        self.answers: list[tuple[str, int]] = []

    def probe(self) -> None:
        def is_ready(url: str) -> bool:
            with suppress(httpx.TransportError):
                return self._http.get(f"{url}/readyz").is_success
            return False

        self.ready = list(filter(is_ready, self.replicas))

    def ask(self, path: str, body: object = None) -> Any:
        deadline = time.monotonic() + _PATIENCE
        while time.monotonic() < deadline:
            if ready := self.ready:
                url, method = random.choice(ready), "GET" if body is None else "POST"
                response = self._http.request(method, url + path, json=body)
                self.answers.append((url, response.status_code))
                if response.is_success:
                    return response.json()
                if not response.is_server_error:
                    raise RuntimeError(response.text)
            time.sleep(0.1)
        raise TimeoutError(path)

    def statuses(self) -> Counter[int]:
        return Counter(status for _, status in self.answers)


@dataclass
class Run:
    key: str
    ids: list[str]
    on: list[set[str]] = field(default_factory=list)  # who has the change, after each write
    assigned: dict[int, set[str]] = field(default_factory=dict)
    outcomes: dict[tuple[str, int], float] = field(default_factory=dict)

    @property
    def path(self) -> str:
        return f"/v1/experiments/{self.key}"


@dataclass(frozen=True)
class Reading:
    run: Run
    unit: str
    value: bool
    writes: slice  # from the last that was acknowledged, to the one that may have been on its way
    seconds: float

    @property
    def is_right(self) -> bool:
        return any((self.unit in on) == self.value for on in self.run.on[self.writes])


class Traffic:
    def __init__(self, balancer: Balancer) -> None:
        self._ask = balancer.ask
        self.runs: list[Run] = []
        self.readings: list[Reading] = []
        self.over = threading.Event()

    def write(self, writer: int) -> None:
        rng = random.Random(writer)
        for number in count():
            if self.over.is_set():
                return
            key = f"run-{writer}-{number}"
            self._play(Run(key, [f"{key}-{n}" for n in range(_UNITS)]), rng.choice(_KINDS), rng)

    def read(self, reader: int) -> None:
        rng = random.Random(reader)
        while not self.over.wait(0.01):
            if self.runs:
                run = rng.choice(self.runs[-8:])
                unit, first, started = rng.choice(run.ids), len(run.on) - 1, time.perf_counter()
                body = {"context": {"targetingKey": unit}}
                if rng.random() < 0.5:
                    flag = self._ask(f"{_FLAGS}/{run.key}", body)
                else:
                    [flag] = self._ask(_FLAGS, body)["flags"]
                writes, took = slice(first, len(run.on) + 1), time.perf_counter() - started
                self.readings.append(Reading(run, unit, flag["value"], writes, took))

    def lost_outcomes(self) -> int:
        lost = 0
        for run in self.runs:
            rows = self._ask(f"{run.path}/panel")["panel"]
            stored = {(row["unit"], row["period"]): row["value"] for row in rows}
            lost += len(run.outcomes.items() - stored.items())
        return lost

    def moved_assignments(self) -> int:
        return sum(
            len(told ^ self._assigned(run, period))
            for run in self.runs
            for period, told in run.assigned.items()
        )

    def _play(self, run: Run, kind: dict[str, Any], rng: random.Random) -> None:
        settings = {"max_periods": _PERIODS + 3, "design": "fixed"}
        if rng.random() < 0.7:
            settings = {"max_periods": _PERIODS + 3, "target": {"standard_error": 0.01}}
        body = {"key": run.key, "units": run.ids, "seed": rng.randrange(1000), **settings, **kind}
        self._note(run, self._ask("/v1/experiments", body))
        self.runs.append(run)
        for period in range(1, _PERIODS + 1):
            for half in (run.ids[::2], run.ids[1::2]):
                values = {unit: rng.gauss(10, 1) + (unit in run.on[-1]) for unit in half}
                rows = [{"unit": unit, "value": value} for unit, value in values.items()]
                status = self._ask(f"{run.path}/periods/{period}/outcomes", {"outcomes": rows})
                run.outcomes |= {(unit, period): value for unit, value in values.items()}
                self._note(run, status)
        self._note(run, self._ask(f"{run.path}/stop", {"reason": "Enough"}))
        for action in rng.sample(["ship", "hold", "roll_back"], 2):
            self._note(run, self._ask(f"{run.path}/decision", {"action": action}), action)

    def _note(self, run: Run, status: dict[str, Any], action: str = "hold") -> None:
        if (live := status["live_period"]) not in run.assigned:
            run.assigned[live] = self._assigned(run, live)
        run.on.append({"ship": set(run.ids), "roll_back": set()}.get(action, run.assigned[live]))

    def _assigned(self, run: Run, period: int) -> set[str]:
        rows = self._ask(f"{run.path}/periods/{period}/assignments")["assignments"]
        return {row["unit"] for row in rows if row["treated"]}
