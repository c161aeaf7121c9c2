"""Seeded requests to the stateless tools: analyses of finished tests, plans and designs."""

from datetime import date, timedelta
from functools import partial

import numpy as np

UNITS, PERIODS = 30, 24
IDS = [f"site-{number:02}" for number in range(UNITS)]
RATIO = [{"name": "rate", "ratio": ["sales", "spend"]}, {"name": "sales"}, {"name": "spend"}]
RETURNS = [
    {"name": "sales"},
    {"name": "spend", "better": "neither"},
    {"name": "return", "per_extra": ["sales", "spend"]},
]


def panel(
    launches=(), *, ends=PERIODS, strata=False, clusters=False, gaps=False, dated=False, two=False
):
    """Unit n is treated from the period `launches[n]`, if it has one, until `ends`."""
    rng = np.random.default_rng(2)
    sizes = 200 * rng.lognormal(0, 0.4, (UNITS, 1))
    noise = rng.normal(0, 0.02, (2, UNITS, PERIODS))
    noise[..., 1:] += 0.6 * noise[..., :-1]
    season = rng.normal(1, 0.3, (UNITS, 1)) * rng.normal(0, 0.05, PERIODS)
    sales, spend = sizes * (1 + season + noise[0]), sizes * (1 + noise[1]) / 10
    lost = rng.random((UNITS, PERIODS)) < 0.06 * gaps
    rows = []
    for unit, column in np.argwhere(~lost).tolist():
        treated = unit < len(launches) and launches[unit] <= column + 1 <= ends
        values = {
            "sales": sales[unit, column] * (1 + 0.08 * treated),
            "spend": spend[unit, column] * (1 + 0.25 * treated),
        }
        monday = date(2021, 1, 4) + timedelta(weeks=column)
        rows.append(
            {"unit": IDS[unit], "period": monday.isoformat() if dated else column + 1}
            | ({"values": values} if two else {"value": values["sales"]})
            | ({"treated": treated} if launches else {})
            | ({"stratum": f"region-{unit // 2 % 2}"} if strata else {})
            | ({"cluster": f"town-{unit // 2}"} if clusters else {})
        )
    return rows


def analysis(client, data, **options):
    return client.analyze(panel(**data, two="metrics" in options), **options)


def plan(client, data, compare=False, **options):
    rows = panel(**data, two="metrics" in options)
    made = client.plan(rows, compare=compare, replays=20, seed=3, max_periods=6, **options)
    del made.settings["units"]  # They only repeat the history.
    return made


def design(client, **options):
    return client.design(8, units=IDS, seed=3, **options)


_AT_ONCE = {"launches": [19] * 12}
_STAGGERED = {"launches": [15] * 4 + [18] * 4 + [21] * 4}
_ANY_ESTIMATOR = {
    "launched at once": (_AT_ONCE, {}),
    "staggered": (_STAGGERED, {}),
    "with gaps": (_STAGGERED | {"gaps": True}, {}),
    "with strata": (_STAGGERED | {"strata": True}, {}),
    "with clusters": (_STAGGERED | {"clusters": True}, {}),
}
_WITH_AN_INTERVAL = {
    "over a horizon": (_STAGGERED | {"dated": True}, {"horizon": 3, "confidence": 0.9}),
    "of a ratio": (_STAGGERED, {"metrics": RATIO}),
    "with a return": (_AT_ONCE, {"metrics": RETURNS}),
    "with all": (
        _STAGGERED | {"strata": True, "clusters": True, "gaps": True, "dated": True},
        {"horizon": 3, "metrics": [*RETURNS, RATIO[0]]},
    ),
}
_OF_A_REGRESSION = {
    "with lags": (_STAGGERED, {"lags": 2}),
    "switched off again": (_STAGGERED | {"ends": 22}, {}),
}
_ANALYSES = {
    "within": _ANY_ESTIMATOR | _WITH_AN_INTERVAL | _OF_A_REGRESSION,
    "correlated": _ANY_ESTIMATOR | _WITH_AN_INTERVAL | _OF_A_REGRESSION,
    "factor_gls": _ANY_ESTIMATOR | {"with two factors": (_STAGGERED, {"factors": 2, "lags": 1})},
    "low_rank": _ANY_ESTIMATOR | {"with a penalty": (_STAGGERED, {"penalty": 20, "lags": 1})},
    "history": _ANY_ESTIMATOR
    | _WITH_AN_INTERVAL
    | {
        "on the absolute scale": (_STAGGERED, {"scale": "absolute"}),
        "of one unit": ({"launches": [19]}, {}),
        "of three named units": ({}, {"treated_units": IDS[:3], "start": 19}),
    },
}
_LIFT = {"target": {"detectable_lift": 0.03}}
TOOL_CASES = {
    f"{estimator}, {name}": partial(analysis, data=data, estimator=estimator, **options)
    for estimator, cases in _ANALYSES.items()
    for name, (data, options) in cases.items()
} | {
    "a quick plan": partial(plan, data={}, **_LIFT),
    "a quick plan of the paper's": partial(plan, data={}, noise="independent"),
    "a quick plan within limits": partial(
        plan,
        data={"clusters": True, "gaps": True},
        metrics=RETURNS,
        max_launches=2,
        pilots=IDS[:2],
        **_LIFT,
    ),
    "a full plan": partial(plan, data={}, compare=True, **_LIFT),
    "a design": partial(design, lags=2),
    "a design within limits": partial(design, max_launches=[2, 4], max_treated="60%"),
}
