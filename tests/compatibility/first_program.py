"""A user's program, written for the first release. It runs with that release's `app`.

`play URL` runs experiments with every method. `read URL KEY...` prints what it can read of others'.
"""

import random
import sys
from uuid import uuid4

from pydantic_core import to_json

import app.client
from app.client import Client, ServiceError
from tests.compatibility.reading import read

EFFECT = 3
IDS = [f"store-{number}" for number in range(40)]


class Recording(Client):
    """Notes the methods that are used, so that none can be left out."""

    used = set()  # noqa: RUF012

    def __getattribute__(self, name):
        Recording.used.add(name)
        return super().__getattribute__(name)


def refusal_code(call, *arguments):
    try:
        call(*arguments)
    except ServiceError as error:
        return error.status, error.code
    return None


def outcomes(client, key, period, rng):
    rows = client.assignments(key, period).assignments
    return {row["unit"]: rng.gauss(50, 1) + EFFECT * row["treated"] for row in rows}


def play_to_the_stop(client, rng, units, **settings):
    key = f"old-{uuid4().hex}"
    status = client.create(key, units, seed=1, **settings)
    assert client.create(key, units, seed=1, **settings) == status
    while period := status.open_period:
        assert client.next_assignments(key).period == status.decided_periods
        values = outcomes(client, key, period, rng)
        assert client.record_outcomes(key, period, values | {IDS[0]: None}).awaiting.count == 1
        status = client.record_outcomes(key, period, values)
    effect = client.result(key).effect
    assert abs(effect.estimate - EFFECT) < 4 * effect.standard_error < EFFECT, effect
    assert client.termination(key) == client.periods(key)[-1].termination
    lags = client.experiment(key).lags
    assert client.analyze(client.panel(key), lags=lags).effect.p_value < 0.01
    return status.stop_reason


def play_with_mishaps(client, rng):
    key = f"old-{uuid4().hex}"
    client.create(key, IDS, seed=2, max_periods=8, target={"precision": 1e6})
    client.record_outcomes(key, 1, first := outcomes(client, key, 1, rng))
    assert refusal_code(client.record_outcomes, key, 1, {IDS[0]: 0}) == (409, "outcome_conflict")
    assert refusal_code(client.record_outcomes, key, 2, {"other": 0}) == (422, "unknown_unit")
    assert refusal_code(client.result, key) == (409, "experiment_running")
    assert client.withdraw(key, IDS[:1], "Shut").withdrawn_count == 1
    client.record_outcomes(key, 2, outcomes(client, key, 2, rng) | {IDS[1]: None})
    assert client.close_period(key, 2, "Lost").open_period == 3
    assert len(client.next_assignments(key, unit=IDS[2]).assignments) == 1
    assert client.stop(key, "Enough").stop_reason == "manual"
    assert refusal_code(client.next_assignments, key) == (409, "experiment_stopped")
    client.correct(key, [{"unit": IDS[1], "period": 2, "value": first[IDS[1]]}], "Found")
    assert (client.result(key, 0).revision, client.result(key).revision) == (0, 1)
    assert [unit["id"] for unit in client.units(key) if unit["withdrawn_from"]] == IDS[:1]
    reasons = [event.reason for event in client.events(key) if event.reason]
    assert set(reasons) == {"Shut", "Lost", "Enough", "Found"}
    assert client.status(key) in client.experiments("stopped")


def play(client):
    rng = random.Random(0)
    pasts = {unit: [rng.gauss(50, 1) for _ in range(8)] for unit in IDS}
    known = [{"id": unit, "history": past} for unit, past in pasts.items()]
    target = {"max_periods": 10, "target": {"standard_error": 0.35}}
    assert play_to_the_stop(client, rng, IDS, **target) == "precision_reached"
    play_to_the_stop(client, rng, known, noise="correlated", lags=1, reporting_delay=1, **target)
    assert play_to_the_stop(client, rng, IDS, design="fixed", max_periods=5) == "max_periods"
    play_with_mishaps(client, rng)

    assert len(client.design(5, lags=1, units=IDS).schedule) == len(IDS)
    history = [
        {"unit": unit, "period": period, "value": value}
        for unit, past in pasts.items()
        for period, value in enumerate(past, start=1)
    ]
    planned = client.plan(history, replays=20, key=f"old-{uuid4().hex}")
    assert client.create(**planned.settings).state == "running"
    client.close()
    assert {name for name in vars(Client) if not name.startswith("_")} <= Recording.used


if __name__ == "__main__":
    command, url, *keys = sys.argv[1:]
    with Recording(url, patience=0) as session:
        answer = play(session) if command == "play" else read(session, keys)
    print(to_json({"client": app.client.__file__, "answer": answer}).decode())
