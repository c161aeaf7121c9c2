"""Each request starts from one that works on an experiment in some state, and is then changed."""

import gzip
import json
from collections import Counter
from collections.abc import Callable
from functools import partial
from random import Random
from typing import Any
from urllib.parse import quote

import httpx

from app.files import FileOptions, write_csv
from app.files.writing import write_workbook
from benchmarks.faults.scripts import KINDS, UNITS, Request, Script, calm_run
from benchmarks.generated.values import TEXTS, Values

_PER_EXPERIMENT = 200  # requests
_SLOW = {
    "/v1/plans": 0.03,
    "/new": 0.5,
    "/experiments/{key}": 0.3,
    "/v1/experiments/{key}/report": 0.2,
}
_ACTIONS = (
    "outcomes",
    "close",
    "launches",
    "correct",
    "withdraw",
    "replan",
    "stop",
    "ship",
    "hold",
)
_PAGES = ("/", "/login", "/experiments/{key}", "/experiments/{key}/{action}")
_FORMS = ("/new", "/analyse", "/login", "/logout", *["/experiments/{key}/{action}"] * 6)
_FIELDS = (
    *FileOptions.model_fields,
    *("title", "target", "target_is", "power", "better", "max_periods", "max_launches", "seed"),
    *("max_treated", "reporting_delay", "control_only", "pilots", "every", "start", "time_zone"),
    *(
        "unit_name",
        "counted_in",
        "treated_units",
        "estimator",
        "horizon",
        "period",
        "unit",
        "units",
    ),
    *("value", "missing", "metric", "reason", "seen", "planned", "kept_file", "file_name", "key"),
    *("experiment", "show", "search", "owner", "tag", "cursor"),
)


class Sender:
    def __init__(self, http: httpx.Client, seed: int) -> None:
        self._http, self._rng, self._seed = http, Random(seed), seed
        document = http.get("/openapi.json").json()
        self._values = Values(self._rng, document["components"]["schemas"])
        self._routes: list[tuple[str, Callable[[str], httpx.Response]]] = [
            *(
                (path, partial(self._to_the_api, method, operation))
                for path, methods in document["paths"].items()
                for method, operation in methods.items()
                for _ in range(1 if method == "get" else 2)
            ),
            *((path, self._to_a_page) for path in _PAGES),
            *((path, self._to_a_form) for path in _FORMS),
        ]
        self._scripts: dict[str, Script] = {}
        self.statuses: Counter[int] = Counter()
        self.failures: list[str] = []

    def send(self, requests: int) -> None:
        shares = [_SLOW.get(path, 1) for path, _ in self._routes]
        for number, (path, send) in enumerate(self._rng.choices(self._routes, shares, k=requests)):
            if number % _PER_EXPERIMENT == 0:
                self._begin(f"g{self._seed}-{number}")
            response = send(self._filled_in(path))
            self.statuses[response.status_code] += 1
            if response.status_code >= 500:
                self.failures.append(f"{path}: {response.headers.get('X-Request-ID')}")

    def _ask(self, key: str, request: Request) -> Any:
        response = request.send(self._http, key)
        return json.loads(response.raise_for_status().text.replace(key, "KEY"))

    def _begin(self, key: str) -> None:
        """An experiment of some kind, played up to some stage."""
        kinds = [
            name for name, each in KINDS.items() if each.feed != "pulls"
        ]  # It has no warehouse.
        if (kind := self._rng.choice(kinds)) not in self._scripts:
            self._scripts[kind] = calm_run(KINDS[kind], 0, partial(self._ask, f"{key}-calm"))
        self._key, self._script = key, self._scripts[kind]
        stages = self._script.stages
        played = self._rng.randrange(1, len(stages))
        for stage in stages[:played]:
            for request in stage:
                self._ask(key, request)
        self._period = min(self._script.statuses[played - 1]["closed_periods"] + 1, 5)

    def _often(self, usual: object) -> str:
        return str(usual) if self._rng.random() < 0.9 else self._text()

    def _text(self) -> str:
        return self._rng.choice(TEXTS).encode(errors="replace").decode()

    @property
    def _unit(self) -> str:
        return f"{self._key}.{self._rng.randrange(UNITS):02}"

    def _filled_in(self, path: str) -> str:
        action = self._rng.choice([*_ACTIONS, "roll_back", "sheet.xlsx", "launches.csv"])
        usual = {"key": self._key, "period": self._period, "action": action}
        parts = {name: self._often(each) for name, each in usual.items()}
        return path.format_map(
            _Parts({name: quote(each[:500], safe="") for name, each in parts.items()})
        )

    def _file(self, path: str) -> bytes:
        rng, of_a_period = self._rng, "outcomes" in path
        header = ["unit", "period", "value", *["treated"] * ("analys" in path)]
        rows: list[list[str | int]] = [
            [f"{self._key}.{unit:02}", period, rng.randrange(90, 110), int(unit < 5 and period > 6)]
            for unit in range(UNITS)
            for period in ([self._period] if of_a_period else range(1, 11))
        ]
        rows = [row[: len(header)] for row in rows]
        for _ in range(rng.choice((0, 0, 1, 2))):
            rng.choice(rows)[rng.randrange(len(header))] = self._text()
        data = (
            write_workbook(header, rows)
            if rng.random() < 0.1
            else b"".join(write_csv(header, rows))
        )
        return self._values.damaged(gzip.compress(data, mtime=0) if rng.random() < 0.05 else data)

    def _to_the_api(self, method: str, operation: dict[str, Any], path: str) -> httpx.Response:
        rng, values = self._rng, self._values
        content = operation.get("requestBody", {}).get("content", {})
        is_file = "text/csv" in content and (
            rng.random() < 0.4 or "application/json" not in content
        )
        known = [each for each in operation.get("parameters", ()) if each["in"] == "query"]
        query: dict[str, str] = {}
        if is_file and path == "/v1/experiments":
            query = {
                "key": f"{self._key}-{rng.randrange(99)}",
                "max_periods": "4",
                "design": "fixed",
            }
        elif is_file and path == "/v1/plans":
            query = {"compare": "false"}
        for each in rng.sample(known, min(len(known), rng.randrange(3) * (is_file or not content))):
            given = values.of(each["schema"], self._unit)
            text = given if isinstance(given, str) else json.dumps(given)
            query[each["name"]] = text[:6000].encode(errors="replace").decode()
        if is_file:
            kind = {"Content-Type": "text/csv"}
            return self._http.post(path, params=query, content=self._file(path), headers=kind)
        data = None
        if content:
            schema = values.resolved(content["application/json"]["schema"])
            body = self._usual_body(path, schema)
            for _ in range(rng.choice((0, 1, 1, 2, 3))):
                body = values.changed(body, schema, self._unit)
            data = json.dumps(body).replace("KEY", self._key).encode()
            data = values.damaged(data) if rng.random() < 0.05 else data
        return self._http.request(method, path, params=query, content=data)

    def _usual_body(self, path: str, schema: dict[str, Any]) -> Any:
        requests = [request for stage in self._script.stages for request in stage]
        if path == "/v1/experiments":
            return json.loads(json.dumps(requests[0].body).replace("KEY", f"n{self._rng.random()}"))
        own = [each.body for each in requests if each.path.replace("KEY", self._key) == path]
        example = json.dumps(self._rng.choice(own or schema.get("examples", [{}])))
        return json.loads(example.replace("nyc", self._unit).replace("reno", self._unit))

    def _fields(self, usual: dict[str, object]) -> dict[str, str]:
        odd = self._rng.sample(_FIELDS, self._rng.randrange(4))
        return {k: self._often(v) for k, v in usual.items()} | {name: self._text() for name in odd}

    def _to_a_page(self, path: str) -> httpx.Response:
        return self._http.get(path, params={k: v[:500] for k, v in self._fields({}).items()})

    def _to_a_form(self, path: str) -> httpx.Response:
        step = self._rng.choice(
            ["read"] * 12 + ["plan", "start"] if path == "/new" else ["analyse", "report"]
        )
        usual: dict[str, object] = {"do": step, "title": self._key, "target": 3, "reason": "Why"}
        usual |= {"period": self._period, "unit": self._unit, "units": self._unit, "value": 100}
        files = {"file": ("data.csv", self._file(path))} if self._rng.random() < 0.9 else None
        has_file = path.endswith(("new", "analyse", "outcomes"))
        return self._http.post(path, data=self._fields(usual), files=files if has_file else None)


class _Parts(dict[str, str]):
    def __missing__(self, name: str) -> str:
        return "1"
