"""Experiments of every kind, each played once in calm to learn its requests and their effects."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

UNITS = 24
_HISTORY = 8
_TIMES = {"at", "closed_at", "updated_at", "created_at", "timestamp"}
_LIFT: dict[str, Any] = {"horizon": 2, "target": {"detectable_lift": 0.01}}
_GUARDED = {"name": "sales", "guardrail": {"action": "stop"}}
_SEVERAL = [_GUARDED, {"name": "visits"}, {"name": "basket", "ratio": ["sales", "visits"]}]


class Request(NamedTuple):
    """KEY stands for the experiment's key, which also begins each unit's id."""

    path: str
    body: object = None  # None for a GET


Ask = Callable[[Request], Any]


def _own(route: str, **body: object) -> Request:
    return Request(f"/v1/experiments/KEY/{route}", body or None)


@dataclass(frozen=True)
class Kind:
    settings: dict[str, Any]
    lift: float = 0.03
    action: str = "ship"
    amendments: tuple[Request, ...] = ()  # after the second period
    has_gaps: bool = False
    clustered: bool = False


KINDS = {
    "paper": Kind({}),
    "lags": Kind({"lags": 1, "strata": 2}, action="hold"),
    "correlated": Kind({"noise": "correlated"}, has_gaps=True),
    "fixed": Kind({"design": "fixed"}, amendments=(_own("stop", reason="Enough"),)),
    "calendar": Kind(_LIFT | {"calendar": {"start": "2999-01-07", "every": "week"}}),
    "early": Kind(_LIFT | {"stop_early": True, "balance": True}, lift=0.3),
    "harm": Kind(_LIFT | {"metrics": [_GUARDED], "reporting_delay": 2}, -0.4, "roll_back"),
    "metrics": Kind(_LIFT | {"metrics": _SEVERAL}),
    "clusters": Kind(_LIFT, clustered=True, action="hold"),
    "limits": Kind(
        _LIFT | {"max_launches": 3, "pilots": ["KEY.00"], "control_only": ["KEY.01"]},
        amendments=(_own("replan", max_launches=2, max_periods=6, reason="Slow"),),
    ),
    "amended": Kind(
        _LIFT | {"reporting_delay": 1},
        action="hold",
        amendments=(
            _own("withdrawals", units=["KEY.23"], reason="Shut"),
            _own("launches", launches=[{"unit": f"KEY.0{n}", "period": 2} for n in range(6)]),
            _own(
                "corrections",
                corrections=[{"unit": "KEY.02", "period": 1, "value": 99}],
                reason="Typo",
            ),
        ),
    ),
}


@dataclass
class Script:
    """A stage's requests may come in any order. `flags[n]` holds once n stages are done."""

    stages: list[list[Request]] = field(default_factory=list)
    statuses: list[Any] = field(default_factory=list)
    flags: list[dict[str, bool]] = field(default_factory=lambda: [{}])
    record: dict[str, Any] = field(default_factory=dict)


def calm_run(kind: Kind, seed: int, ask: Ask) -> Script:
    script = Script()
    for stage in _stages(kind, seed, ask):
        for request in stage:
            ask(request)
        script.stages.append(stage)
        script.statuses.append(status(ask))
        rows = ask(_own("assignments/current"))["assignments"]
        script.flags.append({row["unit"]: row["treated"] for row in rows})
    script.record = record(ask)
    return script


def status(ask: Ask) -> Any:
    return timeless(ask(_own("status")))


def record(ask: Ask) -> dict[str, Any]:
    found = {name: timeless(ask(_own(name))) for name in ("units", "periods", "result", "panel")}
    events = ask(_own("events?limit=1000"))["events"]
    return found | {"events": sorted(json.dumps(timeless(each | {"id": 0})) for each in events)}


def timeless(answer: Any) -> Any:
    if isinstance(answer, dict):
        return {name: timeless(each) for name, each in answer.items() if name not in _TIMES}
    return list(map(timeless, answer)) if isinstance(answer, list) else answer


def _stages(kind: Kind, seed: int, ask: Ask) -> Iterator[list[Request]]:
    rng, ids = np.random.default_rng(seed), [f"KEY.{n:02}" for n in range(UNITS)]
    names = [each["name"] for each in kind.settings.get("metrics", ()) if "ratio" not in each]
    values = rng.uniform(50, 150, (UNITS, 1)) * rng.normal(1, 0.03, (2, UNITS, _HISTORY + 6))
    units = [
        {"id": unit, "history": values[0, row, :_HISTORY].tolist()}
        | ({"cluster": row // 2} if kind.clustered else {})
        for row, unit in enumerate(ids)
    ]
    usual = {"key": "KEY", "max_periods": 5, "target": {"standard_error": 0.3}, "seed": seed}
    yield [Request("/v1/experiments", usual | kind.settings | {"units": units})]
    while period := ask(_own("status"))["open_period"]:
        states = ask(_own("units"))["units"]
        rows = [row for row, each in enumerate(states) if not each["withdrawn_from"]]
        treated = np.array([(each["treated_from"] or period + 1) <= period for each in states])
        now = values[:, :, _HISTORY + period - 1] * (1 + kind.lift * treated)
        yield [
            _own(
                f"periods/{period}/outcomes",
                outcomes=[
                    {"unit": ids[row]}
                    | ({"values": {name: own[row]}} if name else {"value": own[row]})
                    for row in rows[first + 3 * (kind.has_gaps and first == 0) :: 3]
                ],
            )
            for first in range(3)
            for name, own in zip(names or [None], now.tolist(), strict=False)
        ]
        if kind.has_gaps:
            yield [_own(f"periods/{period}/close", reason="One is lost")]
        if period == 2:
            yield from ([each] for each in kind.amendments)
    yield [_own("decision", action=kind.action)]
