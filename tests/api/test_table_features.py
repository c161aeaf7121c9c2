"""Tables together with the other features. Each must end where clean batches of outcomes do."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta

import numpy as np
import psycopg
import pytest

from tests.api.test_holds import started
from tests.tables import PAST, Chain, as_table, morning_after, scaled

SALES, ORDERS = {"name": "sales", "guardrail": {}}, {"name": "orders"}
BASKET = {"name": "basket", "ratio": ["sales", "orders"]}
EXTRA = {"name": "return", "per_extra": ["sales", "orders"]}
FEATURES = {
    "clusters": {"reporting_delay": 1},
    "set aside": {"pilots": ["s0"], "control_only": ["s1"], "max_launches": 4},
    "ratio": {"metrics": [BASKET, SALES, ORDERS], "design": "adaptive"}
    | {"target": {"lift_standard_error": 0.001}},
    "budget": {"metrics": [SALES, ORDERS | {"better": "neither"}, EXTRA]},
    "no history": {},
}


def created(client, feature):
    chain = Chain(client, stores=32, max_periods=4, **FEATURES[feature])
    chain.ids = [f"s{number}" for number in range(32)]
    units = [{"id": unit} for unit in chain.ids]
    for row, unit in enumerate(units):
        if feature != "no history":
            unit["history"] = {n: y[row, :PAST].sum(1).tolist() for n, y in chain.daily.items()}
        if feature == "clusters":
            unit["cluster"] = f"c{row // 2}"
    client.create(chain.key, units, **chain.settings)
    chain.launches = lambda: [
        {unit["id"]: unit["treated_from"] for unit in states}[each]
        for states in [client.units(chain.key)]
        for each in chain.ids
    ]
    return chain


@pytest.mark.parametrize("feature", FEATURES)
def test_a_hold_and_a_resend_each_week_change_no_result(client, set_clock, feature):
    set_clock(morning_after(0))
    calm, chain = created(client, feature), created(client, feature)
    for week in range(1, 5):
        set_clock(morning_after(week))
        client.record_outcomes(calm.key, week, calm.week(week))
        rows = chain.rows(range(week + 1), daily=True)
        if week > 1:
            held = chain.send(scaled(rows, 0, chain.ids[::2], week=week), dry_run=week == 2)
            assert held.held.periods == [week] and held.closed == []
        if week == 3 and "harm_detected" not in {each.code for each in held.status.warnings}:
            client.discard_held(chain.key)
        answer = chain.send(rows)
        assert answer.closed == [week] and chain.send(rows).status == answer.status
    results = [client.result(each.key).effect.model_dump() for each in (calm, chain)]
    assert chain.launches() == calm.launches() and results[0] == pytest.approx(results[1])


def test_days_are_added_up_into_months(client, set_clock, key):
    set_clock("2027-01-01 00:00Z")
    ids, rng = [f"{key[-6:]}-{number}" for number in range(12)], np.random.default_rng(0)
    monthly = {"start": "2027-01-01", "every": "month"}
    client.create(key, ids, max_periods=4, design="fixed", calendar=monthly)
    values = rng.normal(100, 5, (12, 65)).round()
    rows = [[ids[u], date(2027, 1, 1) + timedelta(d), y] for (u, d), y in np.ndenumerate(values)]
    set_clock("2027-03-07 08:00Z")
    answer = client.send_table(key, as_table(rows, "store,day,sales"))
    assert (answer.closed, answer.incomplete) == ([1, 2], [3])
    stored = {(row["unit"], row["period"]): row["value"] for row in client.panel(key)}
    assert stored[ids[0], 2] == values[0, 31:59].sum()


def test_periods_that_wait_close_under_a_replan(client, set_clock):
    chain = started(client, set_clock, weeks=1)
    set_clock(morning_after(5))
    rows = chain.rows([2, 3, 4, 5])
    chain.send(rows[1:])
    client.replan(chain.key, "Sooner", max_periods=4, max_launches=5)
    answer = chain.send(rows[:1])
    assert (answer.closed, answer.status.stop_cause) == ([2, 3, 4], "max_periods")
    assert {*chain.launches()} <= {None, 1, 2}


def test_the_same_table_twice_at_once_is_taken_once(client, set_clock):
    chain = started(client, set_clock, weeks=0)
    set_clock(morning_after(3))
    with ThreadPoolExecutor() as pool:
        answers = list(pool.map(chain.send, [chain.rows([1, 2, 3])] * 3))
    assert sorted(each.closed for each in answers) == [[], [], [1, 2, 3]]


def test_the_sql_views_have_corrections_and_no_held_value(client, set_clock, database_url):
    chain = started(client, set_clock)
    rows = scaled(chain.rows([1, 2, 3]), 1.01, chain.ids[:1], week=1)
    assert chain.send(scaled(rows, 0, chain.ids[:20], week=3)).held
    query = "SELECT period, value FROM pgae.panel WHERE experiment = %s AND unit = %s"
    with psycopg.connect(database_url) as sql:
        found = sql.execute(query, [chain.key, chain.ids[0]]).fetchall()
    assert {p: y for p, y in found if y is not None} == {1: rows[0][2], 2: rows[60][2]}
