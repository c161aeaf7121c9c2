"""A user's program, written for the third release. It runs with that release's `pgae`.

`play URL` uses what was new in it. `read URL KEY...` is as in the first program.
"""

import random
import sys
from collections import Counter
from uuid import uuid4

from pydantic_core import to_json

import pgae
from tests.compatibility.reading import read

LIFT, RETURN = 0.2, 4
SIZES = {f"kiosk-{number}": 500 + 20 * number for number in range(44)}
TOWNS = {unit: f"town-{number // 2}" for number, unit in enumerate(SIZES)}
PILOTS, SPARED = list(SIZES)[:2], list(SIZES)[2:4]
METRICS = [
    {"name": "sales", "guardrail": {}},
    {"name": "spend", "better": "neither"},
    {"name": "return", "per_extra": ["sales", "spend"]},
]


def week(rng, unit, treated=False):
    extra = LIFT * SIZES[unit] * treated
    sales, spend = (share * SIZES[unit] * rng.gauss(1, 0.02) for share in (1, 0.1))
    return {"sales": sales + extra, "spend": spend + extra / RETURN}


def is_near(found, truth):
    return abs(found.estimate - truth) < 4 * found.standard_error < truth


def play_within_limits(client, rng):
    key = f"old-{uuid4().hex}"
    history = [
        {"unit": unit, "period": period, "cluster": TOWNS[unit], "values": week(rng, unit)}
        for unit in SIZES
        for period in range(1, 31)
    ]
    plan = client.plan(
        history,
        key=key,
        seed=1,
        compare=False,
        metrics=METRICS,
        target={"detectable_lift": 0.01},
        horizon=2,
        max_periods=10,
        max_launches=[2, "15%"],
        max_treated="50%",
        pilots=PILOTS,
        control_only=SPARED,
        balance=True,
        stop_early=True,
    )
    assert plan.launches and plan.details
    status = client.create(**plan.settings, unit_name="kiosk", period_name="week")
    assert (status.unit_name, client.experiment(key).cluster_count) == ("kiosk", 20)
    assert client.replan(key, "A crew is away", max_launches=2, max_periods=12).max_periods == 12
    while period := status.open_period:
        rows = client.assignments(key, period).assignments
        values = {row["unit"]: week(rng, row["unit"], row["treated"]) for row in rows}
        status = client.record_outcomes(key, period, values)

    result, units = client.result(key), client.units(key)
    assert (status.stop_reason, result.stop_cause) == ("manual", "clear_gain")
    assert is_near(result.lift, LIFT) and is_near(result.metrics["return"].effect, RETURN)
    assert result.at_full_rollout.per_period.lower > 0
    assert [unit["id"] for unit in units if unit["role"] == "pilot"] == PILOTS
    towns = {u["cluster"]: u["treated_from"] for u in units if u["role"] == "drawn"}
    assert max(Counter(filter(None, towns.values())).values()) <= 2
    assert client.flag(key, PILOTS[0]).value and not client.flag(key, SPARED[0]).value
    assert client.analyze(client.panel(key), metrics=METRICS).effect.lower > 0
    for action, count in (("roll_back", 0), ("ship", len(SIZES))):
        assert client.decide(key, action).with_change == count


def analyse_a_finished_test(client, rng):
    picked = list(SIZES)[-8:]
    panel = [
        {"unit": unit, "period": period, "values": week(rng, unit, unit in picked and period > 24)}
        for unit in SIZES
        for period in range(1, 31)
    ]
    found = client.analyze(
        panel, estimator="history", treated_units=picked, start=25, metrics=METRICS
    )
    assert is_near(found.lift, LIFT) and found.treated_count == len(picked)
    assert found.before_launch and found.assumptions


def play(client):
    rng = random.Random(0)
    play_within_limits(client, rng)
    analyse_a_finished_test(client, rng)
    assert max(client.design(6, units=20, max_treated="30%").fractions) <= 0.3 + 1e-9
    assert client.webhooks().set_aside == [] and client.resend_webhooks() == 0
    assert client.discard_webhooks([f"msg_{uuid4().hex}"]) == 0


if __name__ == "__main__":
    command, url, *keys = sys.argv[1:]
    with pgae.Client(url, patience=0) as session:
        answer = play(session) if command == "play" else read(session, keys)
    print(to_json({"client": pgae.__file__, "answer": answer}).decode())
