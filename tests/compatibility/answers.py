"""python -m tests.compatibility.answers RELEASE URL: save what a server decides and concludes."""

import json
import sys
from pathlib import Path

import numpy as np

from app.client import Client
from tests.support import Platform, Shop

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
EVERY_CASE = CASES | SINCE_THE_SECOND_RELEASE


def play(client, case):
    settings, rng = dict(EVERY_CASE[case]), np.random.default_rng(1)
    gaps, unequal, covariates = (settings.pop(x, False) for x in ("gaps", "unequal", "covariates"))
    platform = (Shop if "metrics" in settings else Platform)(
        client, data_seed=len(case), **settings
    )
    if unequal:
        for row, level in enumerate(10 * rng.lognormal(0, 2, 40)):
            platform.untreated[row] += level
            platform.units[row]["history"] = (platform.past[row] + level).tolist()
    if covariates:
        units = (unit if isinstance(unit, dict) else {"id": unit} for unit in platform.units)
        platform.units = [unit | {"covariates": {"age": rng.normal()}} for unit in units]
    status = client.create(platform.key, platform.units, **platform.settings)
    while period := status.open_period:
        platform.report(period, without=[u for u in platform.ids if gaps and rng.random() < 0.1])
        status = client.close_period(platform.key, period)
    result = client.result(platform.key).model_dump()
    return {
        "treated_from": [unit["treated_from"] for unit in client.units(platform.key)],
        "errors": [each.termination.standard_error for each in client.periods(platform.key)],
        "warnings": sorted(warning["code"] for warning in result["warnings"]),
        **{name: result[name] for name in ("periods", "stop_reason", "sample_split")},
        **{name: result[name] for name in ("effect", "effect_by_lag", "effect_since_adoption")},
        **{name: result[name] for name in ("stop_cause", "lift", "baseline", "so_far")},
        "metrics": {name: each["effect"] for name, each in (result["metrics"] or {}).items()},
    }


if __name__ == "__main__":
    release, url = sys.argv[1:]
    with Client(url) as session:
        lines = [f"{json.dumps(case)}: {json.dumps(play(session, case))}" for case in EVERY_CASE]
    with (RELEASED / release / "answers.json").open("x") as file:
        file.write("{\n" + ",\n".join(lines) + "\n}\n")
