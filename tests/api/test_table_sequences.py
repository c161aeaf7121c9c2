"""One table after another, and other requests between them: nothing is lost or let through."""

from datetime import timedelta

import pytest

from tests.api.test_holds import started, treated_by
from tests.support import refusal, warning_codes
from tests.tables import Chain, as_table, monday, morning_after, scaled

UNGUARDED = [{"name": "sales"}, {"name": "orders"}]


def send_metric(chain, rows, name, **options):
    column = 2 + ["sales", "orders"].index(name)
    table = as_table([[*row[:2], row[column]] for row in rows], f"store,date,{name}")
    return chain.client.send_table(chain.key, table, **options)


def test_confirming_a_hold_does_not_confirm_the_period_behind_it(client, set_clock):
    chain = started(client, set_clock, metrics=UNGUARDED)
    set_clock(morning_after(4))
    rows = scaled(chain.rows([3, 4]), 0, chain.ids[:15], week=3)
    assert chain.send(scaled(rows, 100, week=4)).held.periods == [3]
    answer = client.confirm_held(chain.key)
    assert answer.closed == [3] and answer.held.periods == [4]


def test_a_confirmed_table_confirms_only_its_own_periods(client, set_clock):
    chain = started(client, set_clock, metrics=UNGUARDED)
    set_clock(morning_after(4))
    held = chain.send(scaled(chain.rows([3]), 0, chain.ids[:15])).held
    answer = chain.send(chain.rows([4]), confirm=True)
    assert (answer.closed, answer.held) == ([], held)


def test_confirming_some_values_does_not_let_all_the_others_through(client, set_clock):
    chain = started(client, set_clock)
    rows = chain.rows([3])
    send_metric(chain, rows, "sales", confirm=True)
    assert send_metric(chain, scaled(rows, 0, chain.ids[:15]), "orders").held.metric == "orders"


@pytest.mark.parametrize("way_on", ["table", "batch", "close", "withdrawal"])
def test_the_next_weeks_file_outlasts_a_hold(client, set_clock, way_on):
    chain = started(client, set_clock, metrics=UNGUARDED, max_launches=3)
    set_clock(morning_after(4))
    chain.send(scaled(chain.rows([3]), 0, chain.ids[:15]))
    assert chain.send(chain.rows([4])).added == 120
    if way_on == "table":
        chain.send(chain.rows([3]))
    elif way_on == "batch":
        for units in (chain.ids[:5], chain.ids[5:15]):
            client.record_outcomes(chain.key, 3, {u: chain.week(3)[u] for u in units})
    elif way_on == "close":
        client.close_period(chain.key, 3)
    else:
        client.withdraw(chain.key, chain.ids[:15], "Shut")
    assert client.status(chain.key).closed_periods == 4 and 4 not in chain.launches()


def test_nobody_launches_in_a_past_week_of_a_discarded_table(client, set_clock):
    chain = started(client, set_clock, max_launches=3)
    set_clock(morning_after(4))
    chain.send(scaled(chain.rows([3, 4]), 0, chain.ids[:15]))
    client.discard_held(chain.key)
    assert chain.send(chain.rows([3])).closed == [3] and 4 not in chain.launches()


@pytest.mark.parametrize("sound_first", [True, False])
def test_a_hold_on_one_metric_loses_no_value_of_another(client, set_clock, sound_first):
    chain = started(client, set_clock)
    rows = chain.rows([3])
    tables = [(rows, "sales"), (scaled(rows, 0, chain.ids[:15]), "orders")]
    for each in tables if sound_first else tables[::-1]:
        answer = send_metric(chain, *each)
    assert answer.held.metric == "orders"
    assert send_metric(chain, rows, "orders").closed == [3]


@pytest.mark.parametrize("spoiled", [slice(None), slice(20)])
def test_a_held_table_leaves_the_stored_values_of_the_open_period(client, set_clock, spoiled):
    chain = started(client, set_clock, metrics=UNGUARDED)
    rows = chain.rows([3])
    chain.send(rows[:-1])
    before, wrong = chain.stored(), scaled(rows, 0.3, chain.ids[spoiled])
    first = chain.send(wrong)
    assert first.held and chain.send(wrong).status == first.status
    assert chain.send(wrong, confirm=True, dry_run=True).closed == [3]
    assert client.discard_held(chain.key).awaiting.count == 1 and chain.stored() == before


def test_a_held_restatement_outlasts_a_table_that_says_nothing_of_it(client, set_clock):
    chain = started(client, set_clock)
    held = chain.send(scaled(chain.rows([1, 2]), 1.4)).held
    set_clock(morning_after(4))
    answer = chain.send(scaled(chain.rows([3, 4]), 1.4))
    assert (answer.held, answer.closed, answer.added) == (held, [], 0)
    answer = client.confirm_held(chain.key)
    assert (answer.corrected, answer.closed) == ([1, 2], [3, 4])


def test_a_held_restatement_outlasts_the_stop(client, set_clock):
    chain = started(client, set_clock)
    chain.send(scaled(chain.rows([1, 2, 3]), 2))
    assert client.stop(chain.key, "Enough").held.periods == [1, 2]
    assert "data_held" in warning_codes(client.result(chain.key))
    assert client.confirm_held(chain.key).corrected == [1, 2]


def test_a_harm_in_held_values_is_still_told_after_a_stop_by_hand(client, set_clock):
    chain = started(client, set_clock)
    chain.send(scaled(chain.rows([3]), 0.4, treated_by(chain, 3)))
    assert client.stop(chain.key, "It does harm").held is None
    assert "unconfirmed_harm" in warning_codes(client.result(chain.key))


def test_a_replan_draws_nobody_while_values_are_held(client, set_clock):
    chain = started(client, set_clock, max_periods=4, reporting_delay=2)
    rows = chain.rows([3])
    assert chain.send(scaled(rows, 0, chain.ids[:15])).held
    assert client.replan(chain.key, "Longer", max_periods=8).decided_periods == 4
    assert chain.send(rows).status.decided_periods == 6


def test_after_a_resume_only_the_units_that_had_not_reported_are_awaited(client, set_clock):
    chain = started(client, set_clock)
    chain.send(chain.rows([3])[:-1])
    right = chain.rows([2])
    wrong = scaled(right, 0.4, treated_by(chain, 2))
    assert chain.send(wrong, confirm=True).status.stop_cause == "harm"
    chain.send(right, confirm=True)
    assert client.resume(chain.key, "It was misread").awaiting.count == 1
    last = {chain.ids[-1]: chain.week(3)[chain.ids[-1]]}
    assert client.record_outcomes(chain.key, 3, last).closed_periods == 3


def test_without_a_calendar_a_week_that_has_just_begun_gets_its_launches(client):
    chain = Chain(client, dated=False, max_launches=3).create()
    rows = [row for row in chain.rows([0, 1, 2], daily=True) if row[1] <= str(monday(2))]
    weekly = chain.rows([0, 1])[:-1]  # It shows how long a period is.
    chain.send(weekly, start=str(monday(1)))
    answer = chain.send(rows)
    assert (answer.closed, answer.incomplete) == ([1], [2]) and 2 in chain.launches()


@pytest.mark.parametrize("filler", [None, 0])
def test_without_a_calendar_empty_rows_for_weeks_to_come_do_not_halt_the_rollout(client, filler):
    chain = Chain(client, dated=False, max_launches=3).create()
    to_come = [[unit, week, filler, filler] for unit in chain.ids for week in range(2, 9)]
    assert chain.send(chain.rows([1], label=str) + to_come).closed == [1]
    assert 2 in chain.launches()
    assert chain.send(chain.rows([2], label=str)).closed == [2] and 3 in chain.launches()


def test_without_a_calendar_next_weeks_file_does_not_replace_the_open_week(client, http):
    chain = Chain(client, dated=False, max_launches=3).create()
    chain.send(chain.rows([1])[:-1])
    table, csv = as_table(chain.rows([2])), {"Content-Type": "text/csv"}
    response = http.post(f"{chain.path}/table", content=table, headers=csv)
    assert "period 1 is still open" in refusal(response, 422, "invalid_request")
    assert chain.send(chain.rows([2]), period="2").added == 80
    assert chain.send(chain.rows([1])).closed == [1, 2]


def test_a_start_is_remembered_though_its_table_was_held(client):
    chain = Chain(client, dated=False, max_launches=3).create()
    assert chain.send(scaled(chain.rows([0, 1]), 100), start=str(monday(1))).held
    assert chain.send(chain.rows([0, 1])).closed == [1]


def test_a_later_week_that_lacks_a_day_is_called_incomplete(client, set_clock):
    chain = started(client, set_clock, weeks=0)
    set_clock(morning_after(2))
    lost = str(monday(2) + timedelta(2))
    rows = [row for row in chain.rows([1, 2], daily=True) if row[1] != lost]
    assert chain.send(rows[7:]).incomplete == [2]


@pytest.mark.parametrize("dated", [True, False])
def test_our_own_export_changes_nothing(client, http, set_clock, dated):
    set_clock(morning_after(0))
    chain = Chain(client, dated=dated, max_launches=3)
    chain.ids[:4] = ["007", "7", "=1", "'=1"]
    chain.create()
    for week in (1, 2, 3):
        set_clock(morning_after(week))
        chain.send(chain.rows([week], label=None if dated else str)[: 39 if week == 3 else 40])
    late = [unit for unit, first in zip(chain.ids, chain.launches(), strict=True) if first == 2]
    client.record_launches(chain.key, {late[0]: None, late[1]: 3})
    kinds = chain.kinds()
    answer = client.send_table(chain.key, http.get(f"{chain.path}/panel?format=csv").content)
    assert (answer.added, answer.restated, answer.unchanged) == (0, 0, 238)
    assert chain.kinds() == kinds
