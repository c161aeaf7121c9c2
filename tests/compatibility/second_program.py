"""A user's program, written for the second release. It runs with that release's `pgae`.

`play URL` uses every method that was new in it. `read URL KEY...` is as in the first program.
"""

import random
import sys
import tempfile
from pathlib import Path
from uuid import uuid4

from pydantic_core import to_json

import pgae
from tests.compatibility.reading import read

LIFT = 0.1
SIZES = {f"shop-{number}": 500 + 50 * number for number in range(30)}


def play(client):
    rng, key = random.Random(0), f"old-{uuid4().hex}"
    rows = (f"{u},{week},{y * rng.gauss(1, 0.03)}" for u, y in SIZES.items() for week in range(30))
    history = "\n".join(["Shop,Week,Sales", *rows]).encode()
    target = {"detectable_lift": 0.04}
    plan = client.plan(history, key=key, target=target, max_periods=8, replays=20, seed=1)
    assert "lift" in str(plan)
    status = client.create(**plan.settings, title="Tips")
    while period := status.open_period:
        treated = {a["unit"]: a["treated"] for a in client.current_assignments(key).assignments}
        sales = {u: y * rng.gauss(1, 0.03) * (1 + LIFT * treated[u]) for u, y in SIZES.items()}
        status = client.record_outcomes(key, period, sales, treated)
    lift = client.result(key).lift
    assert abs(lift.estimate - LIFT) < 4 * lift.standard_error < LIFT, lift

    late = next(unit["id"] for unit in client.units(key) if unit["treated_from"] == 1)
    client.record_launches(key, {late: 2}, "Late")
    assert client.result(key).as_launched.lift.lower > 0
    for action, value in (("roll_back", False), ("hold", True), ("ship", True)):
        assert client.decide(key, action).decision.action == action
        assert client.flag(key, late).value is value
    assert key in [flag.key for flag in client.flags(late)]
    assert client.describe(key, owner="Pricing").owner == "Pricing"
    assert client.archive(key).archived and not client.unarchive(key).archived
    with tempfile.TemporaryDirectory() as folder:
        assert "Tips" in client.report(key, Path(folder, "report.html")).read_text()
    client.create(f"{key}-2", list(SIZES), max_periods=4, design="fixed")
    client.delete(f"{key}-2")
    assert client.is_alive() and client.is_ready() and "pgae_" in client.service_metrics()


if __name__ == "__main__":
    command, url, *keys = sys.argv[1:]
    with pgae.Client(url, patience=0) as session:
        answer = play(session) if command == "play" else read(session, keys)
    print(to_json({"client": pgae.__file__, "answer": answer}).decode())
