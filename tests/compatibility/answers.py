"""python -m tests.compatibility.answers RELEASE URL: save what a server decides and concludes.

Never change a case, or its name, which seeds its data. Add one.
"""

import json
import sys
from pathlib import Path

import numpy as np

from app.client import Client
from tests.compatibility.tool_cases import TOOL_CASES
from tests.support import OF_SHARED_UNITS, Platform, Shop

RELEASED = Path(__file__).parent / "released"
_CORRELATED = {"noise": "correlated"}
CASES = {
    "paper": {},
    "precision": {"target": {"precision": 80}, "ntu_fraction": 0.3, "min_periods": 2},
    "detectable": {"target": {"detectable_effect": 0.7, "power": 0.9}, "confidence": 0.9},
    "fixed": {"design": "fixed", "target": None, "lags": 1},
    "delay": {"reporting_delay": 2},
    "history": {"history": True, "strata": "auto"},
    "covariates": {"covariates": True, "strata": 2},
    "trace": {"lags": 2, "target": {"precision": 120}},
    "cumulative": {"lags": 2, "target": {"standard_error": 0.45}},
    "average": {"lags": 1, "objective": "average", "target": {"standard_error": 0.35}},
    "determinant": {"lags": 1, "objective": "determinant", "target": {"standard_error": 0.35}},
    "gaps": {"gaps": True},
    "correlated": _CORRELATED,
    "correlated with history": _CORRELATED | {"history": True},
    "correlated with gaps": _CORRELATED | {"history": True, "gaps": True},
    "unequal sizes": _CORRELATED | {"history": True, "unequal": True},
    "unequal sizes with gaps": _CORRELATED | {"history": True, "unequal": True, "gaps": True},
    "all at once": _CORRELATED
    | {"history": True, "covariates": True, "gaps": True, "lags": 1, "reporting_delay": 1},
}
_LIFT = {"history": True, "level": 40, "target": {"lift_standard_error": 0.008}}
SINCE_THE_SECOND_RELEASE = {
    "horizon": {"horizon": 3, "target": {"standard_error": 0.3}},
    "horizon with all": {"horizon": 3, "history": True, "unequal": True, "reporting_delay": 1},
    "lift": _LIFT,
    "lift over a horizon": _LIFT | {"horizon": 3},
    "lift with gaps": _LIFT | {"horizon": 3, "gaps": True},
    "metrics": {"metrics": Shop.METRICS},
    "a primary ratio": {"metrics": Shop.METRICS[::-1], "target": {"lift_standard_error": 0.03}},
    "the paper's with metrics": {
        "metrics": Shop.METRICS,
        "horizon": None,
        "target": {"standard_error": 5},
    },
    "harm": {"metrics": [{"name": "orders", "guardrail": {}}], "lifts": {"orders": -0.05}},
}


def replan(platform):
    changes = {"max_launches": 2, "max_periods": 9, "target": {"lift_standard_error": 0.005}}
    platform.client.replan(platform.key, "Slower", **changes)


def launch_late(platform):
    """Of the first that were assigned, two come a period late and one never."""
    units = platform.client.units(platform.key)
    never, *late = [unit["id"] for unit in units if unit["treated_from"] in (1, 2)][:3]
    starts = {unit["id"]: unit["treated_from"] + 1 for unit in units if unit["id"] in late}
    platform.client.record_launches(platform.key, starts | {never: None})


def amend(platform):
    platform.client.withdraw(platform.key, platform.ids[:2], "Shut")
    platform.client.correct(platform.key, [{"unit": "u005", "period": 1, "value": 41}], "Typo")


_HORIZON = _LIFT | {"horizon": 3, "target": {"lift_standard_error": 0.006}}
_EARLY = _HORIZON | {"stop_early": True, "target": {"detectable_lift": 0.01}}
_ROLES = {"pilots": ["u000", "u001"], "control_only": ["u002", "u003"]}
_RETURNS = {
    "metrics": [
        {"name": "orders"},
        {"name": "cancellations", "better": "neither"},
        {"name": "each", "per_extra": ["orders", "cancellations"]},
    ],
    "lifts": {"orders": 0.1, "cancellations": 0.5},
}
SINCE_THE_THIRD_RELEASE = {
    "limits": _HORIZON | {"max_launches": 3, "max_treated": "30%"},
    "a small start": _HORIZON | {"max_launches": [2, 0, "10%", 8]},
    "the paper's within limits": {"max_launches": 4, "max_treated": 20},
    "fixed within limits": _HORIZON | {"design": "fixed", "target": None, "max_launches": 3},
    "balance": _HORIZON | {"balance": True, "unequal": True},
    "the paper's with balance": {"history": True, "balance": True, "strata": 2},
    "clusters": _HORIZON | {"clusters": True},
    "clusters with gaps": _HORIZON | {"clusters": True, "gaps": True},
    "the paper's with clusters": {"clusters": True},
    "pilots": _HORIZON | _ROLES,
    "given strata": _HORIZON | {"regions": True},
    "the paper's with given strata": {"regions": True},
    "a clear gain": _EARLY | {"effect": 2},
    "a clear loss": _EARLY | {"effect": -2, "reporting_delay": 1},
    "too small": _EARLY | {"effect": -0.3, "target": {"detectable_lift": 0.012}},
    "never clear": _EARLY | {"effect": 0.1, "max_periods": 5},
    "replanned": _HORIZON | {"max_launches": 5, "midway": replan},
    "late launches": _HORIZON | {"midway": launch_late},
    "the paper's with late launches": {"midway": launch_late},
    "amended": _HORIZON | {"midway": amend},
    "dated": _HORIZON | {"calendar": {"start": "2020-01-06", "every": "week"}},
    "returns": _RETURNS,
    "harm to a second metric": {
        "metrics": [
            {"name": "orders", "guardrail": {"action": "warn"}},
            {"name": "cancellations", "better": "lower", "guardrail": {"tolerance": 0.02}},
        ],
        "lifts": {"orders": 0.05, "cancellations": 0.15},
    },
    "everything": _RETURNS
    | _ROLES
    | {"clusters": True, "regions": True, "gaps": True, "balance": True, "max_launches": 2}
    | {"stop_early": True, "target": {"detectable_lift": 0.02}, "reporting_delay": 1},
}
EXPERIMENT_CASES = CASES | SINCE_THE_SECOND_RELEASE | SINCE_THE_THIRD_RELEASE
EVERY_CASE = [*EXPERIMENT_CASES, *TOOL_CASES]
_PROSE = {"unavailable", "assumptions", "verdict", "details", "drawback"}


def answer(client, case):
    if case in TOOL_CASES:
        return figures(TOOL_CASES[case](client).model_dump(mode="json"))
    key = play(client, case).key
    units, periods = client.units(key), client.periods(key)
    result = client.result(key).model_dump(mode="json")
    by_metric = result.pop("metrics") or {}
    return figures(
        result
        | {
            "treated_from": [unit["treated_from"] for unit in units],
            "partitions": [unit["partition"] for unit in units],
            "errors": [each.termination.standard_error for each in periods],
            "forecasts": [[chance.probability for chance in p.forecast or ()] for p in periods],
            "guardrails": client.status(key).model_dump(mode="json")["guardrails"],
            "metrics": {name: each["effect"] for name, each in by_metric.items()},
            "by_metric": by_metric,
        }
    )


def figures(value):
    """Without the sentences, which may be reworded, and short enough to keep."""
    if isinstance(value, dict):
        kept = {name: each for name, each in value.items() if name not in _PROSE}
        if "warnings" in kept:
            kept["warnings"] = sorted({each["code"] for each in kept["warnings"]} - OF_SHARED_UNITS)
        if kept.get("by_period"):
            kept["by_period"] = kept["by_period"][::-5]
        return {name: figures(each) for name, each in kept.items()}
    if isinstance(value, list):
        return [figures(each) for each in value]
    return float(f"{value:.10g}") if isinstance(value, float) else value


def play(client, case):
    settings, rng = dict(EXPERIMENT_CASES[case]), np.random.default_rng(1)
    gaps, unequal, covariates, clusters, regions, midway = (
        settings.pop(name, None)
        for name in ("gaps", "unequal", "covariates", "clusters", "regions", "midway")
    )
    platform = (Shop if "metrics" in settings else Platform)(
        client, data_seed=len(case), **settings
    )
    units = [unit if isinstance(unit, dict) else {"id": unit} for unit in platform.units]
    if unequal:
        for row, level in enumerate(10 * rng.lognormal(0, 2, 40)):
            platform.untreated[row] += level
            units[row]["history"] = (platform.past[row] + level).tolist()
    for row, unit in enumerate(units):
        if covariates:
            unit["covariates"] = {"age": rng.normal()}
        if clusters:
            unit["cluster"] = f"town-{row // 2}"
        if regions:
            unit["stratum"] = f"region-{row // 2 % 2}"
    status = client.create(platform.key, units, **platform.settings)
    while period := status.open_period:
        platform.report(period, without=[u for u in platform.ids if gaps and rng.random() < 0.1])
        status = client.close_period(platform.key, period)
        if midway and period == 2:
            midway(platform)
    return platform


if __name__ == "__main__":
    release, url = sys.argv[1:]
    with Client(url) as session:
        lines = [f"{json.dumps(case)}: {json.dumps(answer(session, case))}" for case in EVERY_CASE]
    with (RELEASED / release / "answers.json").open("x") as file:
        file.write("{\n" + ",\n".join(lines) + "\n}\n")
