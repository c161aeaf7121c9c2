"""POST /table: what it adds, corrects and closes, and what it refuses."""

from datetime import timedelta

import numpy as np
import pytest

from tests.support import eventually, refusal, warning_codes
from tests.tables import Chain, as_table, monday, morning_after, scaled, undated

CSV = {"Content-Type": "text/csv"}


@pytest.fixture
def chain(client, set_clock):
    set_clock(morning_after(0))
    return Chain(client).create()


def played(chain, set_clock, weeks):
    for week in range(1, weeks + 1):
        set_clock(morning_after(week))
        assert chain.send(chain.rows([week])).closed == [week]
    return chain


def test_a_cumulative_daily_export_with_a_new_store_and_a_restated_week_is_taken(chain, set_clock):
    played(chain, set_clock, 1)
    set_clock(f"{monday(3) + timedelta(2)} 08:00Z")
    rows = scaled(chain.rows(range(-1, 4), daily=True), 1.01, chain.ids[:3], week=1)
    rows = [row for row in rows if row[1] < str(monday(3) + timedelta(2))]
    answer = chain.send([*rows, ["Just opened", str(monday(2)), 5, 1]])

    assert (answer.added, answer.restated, answer.unchanged) == (80, 6, 74)
    assert (answer.closed, answer.corrected, answer.incomplete) == ([2], [1], [3])
    assert (answer.held, answer.ignored_units) == (None, ["Just opened"])
    assert answer.status.open_period == 3 and answer.status.awaiting.count == 40
    stored, first = chain.stored(), chain.ids[0]
    assert stored[0, 2] == pytest.approx(chain.week(2)[first])
    assert stored[0, 1]["sales"] == pytest.approx(1.01 * chain.week(1)[first]["sales"])
    assert chain.kinds().count("corrected") == 1


def test_sending_it_again_changes_nothing(chain, set_clock):
    set_clock(morning_after(3))
    rows = [row for row in chain.rows([1, 2, 3]) if row[:2] != [chain.ids[0], str(monday(2))]]
    first, kinds = chain.send(rows), chain.kinds()
    again = chain.send(rows)
    assert (first.added, first.closed) == (238, [1])
    assert (again.added, again.restated, again.unchanged, again.closed) == (0, 0, 238, [])
    assert again.status == first.status and chain.kinds() == kinds


def test_a_dry_run_answers_alike_and_stores_nothing(chain, client, set_clock):
    set_clock(morning_after(1))
    before, rows = client.status(chain.key), chain.rows([1])
    tried = chain.send(rows, dry_run=True)
    assert client.status(chain.key) == before and not chain.stored()
    done, apart = chain.send(rows), {"dry_run": True, "status": {"updated_at"}}
    assert tried.dry_run and tried.model_dump(exclude=apart) == done.model_dump(exclude=apart)


def test_last_digits_that_differ_are_no_restatement_on_either_route(chain, client, set_clock):
    played(chain, set_clock, 1)
    rerun = scaled(chain.rows([1]), 1 + 1e-12)
    assert chain.send(rerun).unchanged == 80
    client.record_outcomes(chain.key, 1, as_table(rerun))
    assert "corrected" not in chain.kinds()
    assert chain.send(scaled(rerun, 1 + 1e-7, chain.ids[:1])).restated == 2


def test_the_rest_of_a_week_may_come_with_another_figure_revised(chain, set_clock):
    set_clock(morning_after(1))
    rows = chain.rows([1])
    assert chain.send(rows[1:]).status.awaiting.units == chain.ids[:1]
    answer = chain.send(scaled(rows, 1.02, chain.ids[5:6]))
    assert (answer.added, answer.restated, answer.closed) == (2, 2, [1])
    assert chain.stored()[5, 1]["sales"] == pytest.approx(1.02 * rows[5][2])


def test_a_week_that_is_not_over_is_not_stored_and_never_closes_on_its_first_day(chain, set_clock):
    set_clock(f"{monday(1) + timedelta(1)} 08:00Z")
    one_day = chain.rows([1], daily=True)[::7]
    answer = chain.send(one_day)
    assert (answer.added, answer.incomplete, answer.held) == (0, [1], None)
    set_clock(morning_after(1))
    assert chain.send(one_day).held.kind == "drop" and not chain.stored()


def test_a_correction_by_hand_stands_against_the_value_that_it_replaced(chain, client, set_clock):
    rows = played(chain, set_clock, 1).rows([1])
    mended = [{"unit": chain.ids[0], "period": 1, "value": 5000, "metric": "sales"}]
    client.correct(chain.key, mended, "A refund was counted twice")
    answer = chain.send(rows)
    assert (answer.restated, answer.overruled, chain.stored()[0, 1]["sales"]) == (0, 1, 5000)
    rows[0][2] = 5001
    assert chain.send(rows).restated == 1
    rows[0][2] = 5002  # A table's own corrections overrule nothing.
    chain.send(rows)
    rows[0][2] = 5001
    assert chain.send(rows).restated == 1


def test_blanks_leave_stored_values_unless_they_are_to_be_cleared(chain, set_clock):
    rows = played(chain, set_clock, 1).rows([1])
    for row in rows[:5]:
        row[2] = None
    assert chain.send(rows).blanks == 5 and chain.stored()[0, 1]["sales"] is not None
    assert chain.send(rows, clear_blanks=True).corrected == [1]
    assert chain.stored()[0, 1]["sales"] is None and chain.stored()[0, 1]["orders"] == rows[0][3]


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"max_launches": 3},
        {"design": "adaptive", "target": {"lift_standard_error": 0.001}},
        {"design": "adaptive", "target": {"standard_error": 1}, "horizon": None, "metrics": None},
    ],
)
def test_nobody_launches_in_periods_that_were_over_before_they_were_decided(
    client, set_clock, settings
):
    set_clock(morning_after(0))
    chain = Chain(client, **settings)
    if "metrics" in settings:
        del chain.daily["orders"]
        client.create(chain.key, chain.ids, **chain.settings)
    else:
        chain.create()
    header = ",".join(["store", "date", *chain.daily])
    set_clock(morning_after(4))
    answer = client.send_table(chain.key, as_table(chain.rows([1, 2, 3, 4]), header))
    assert answer.closed == [1, 2, 3, 4] and "decided_too_late" not in warning_codes(answer.status)
    assert {*chain.launches()} <= {None, 1, 5}
    for week in range(5, 9):
        set_clock(morning_after(week))
        client.send_table(chain.key, as_table(chain.rows(range(1, week + 1)), header))
    counts = np.bincount([each for each in chain.launches() if each])
    assert counts[5:].sum() > 0 and counts.max() <= settings.get("max_launches", 40)
    assert client.result(chain.key).effect.standard_error > 0


def test_later_periods_wait_for_a_late_unit_by_any_route(chain, client, set_clock):
    set_clock(morning_after(2))
    rows, late = chain.rows([1, 2]), chain.ids[0]
    assert chain.send(rows[1:]).closed == []
    status = client.record_outcomes(chain.key, 1, {late: chain.week(1)[late]})
    assert status.closed_periods == 2 and 2 not in chain.launches()


def test_periods_after_the_stop_are_ignored_and_a_correction_revises_once(chain, client, set_clock):
    played(chain, set_clock, 3)
    client.stop(chain.key, "Enough")
    set_clock(morning_after(4))
    answer = chain.send(scaled(chain.rows([1, 2, 3, 4]), 1.01, chain.ids[:2]))
    assert (answer.added, answer.restated, answer.ignored_periods) == (0, 12, [4])
    assert client.result(chain.key).revision == 1 and chain.kinds().count("corrected") == 1


def test_close_after_closes_without_a_late_store_which_then_is_a_correction(client, set_clock):
    set_clock(morning_after(1))
    chain = Chain(client, close_after="PT36H").create()
    rows = chain.rows([1])
    assert chain.send(rows[1:]).closed == []
    set_clock(f"{monday(2) + timedelta(1)} 12:00Z")
    eventually(lambda: client.status(chain.key).closed_periods == 1)
    assert client.periods(chain.key)[0].missing_count == 1
    answer = chain.send(rows)
    assert (answer.added, answer.corrected) == (2, [1])
    assert client.periods(chain.key)[0].missing_count == 0


def test_close_after_waits_while_most_are_missing_or_some_are_held(client, set_clock):
    set_clock(morning_after(2))
    chain = Chain(client, close_after="PT1H").create()
    rows = chain.rows([1])
    assert chain.send(rows[:19]).closed == []
    assert chain.send(scaled(rows[:38], 0, chain.ids[25:])).closed == []
    assert chain.send(rows[:38]).closed == [1]


def test_rows_that_an_export_leaves_out_may_count_as_zero(chain, set_clock):
    set_clock(morning_after(1))
    assert chain.send(chain.rows([1])[1:], absent_is_zero=True).closed == [1]
    assert chain.stored()[0, 1] == {"sales": 0, "orders": 0}


def test_a_table_says_who_really_launched(chain, client, set_clock):
    set_clock(morning_after(2))
    early = chain.ids[chain.launches().index(None)]
    has = dict(zip(chain.ids, map(bool, chain.launches()), strict=True))
    rows = [
        [*row, int(has[row[0]] or row[:2] == [early, str(monday(2))])] for row in chain.rows([1, 2])
    ]
    table = as_table(rows, "store,date,sales,orders,treated")
    for _ in range(2):
        answer = client.send_table(chain.key, table)
    [unit] = [each for each in client.units(chain.key) if each["id"] == early]
    assert unit["launched_from"] == 2 and "launches_differ" in warning_codes(answer.status)


def test_a_withdrawal_clears_the_weeks_since_the_store_shut(chain, client, set_clock):
    shut = chain.ids[:1]
    for week in (1, 2, 3):
        set_clock(morning_after(week))
        rows = scaled(scaled(chain.rows(range(1, week + 1)), 0, shut, 2), 0, shut, 3)
        chain.send(rows)
    client.withdraw(chain.key, shut, "It shut", since=monday(2))
    assert chain.send(scaled(rows, 1.001, chain.ids[1:2])).added == 0
    stored = chain.stored()
    assert [stored[0, week]["sales"] is None for week in (1, 2, 3)] == [False, True, True]
    assert client.units(chain.key)[0]["withdrawn_from"] == 2


def test_a_date_beside_a_number_decides_the_period(chain, client, set_clock):
    played(chain, set_clock, 1)
    set_clock(morning_after(2))
    last_week = as_table([[2, *row] for row in chain.rows([1])], "period,store,date,sales,orders")
    answer = client.send_table(chain.key, last_week)
    assert (answer.periods, answer.unchanged, answer.closed) == ([1], 80, [])


def test_saturday_is_over_on_a_sunday_that_is_skipped(client, set_clock):
    calendar = {"start": "2027-01-09", "every": "day", "skip": ["sunday"]}
    chain = Chain(client, calendar=calendar).create()
    rows = chain.rows([1], label=lambda _: "2027-01-09")
    for now, closed in (("2027-01-09 23:00Z", []), ("2027-01-10 08:00Z", [1])):
        set_clock(now)
        assert chain.send(rows).closed == closed


class TestWithoutACalendar:
    @pytest.fixture
    def chain(self, client):
        return Chain(client, dated=False).create()

    def test_numbers_are_the_experiments_own(self, chain):
        assert chain.send(chain.rows([1], label=str)).closed == [1]
        assert chain.send(chain.rows([1, 2], label=str)).closed == [2]

    def test_dates_and_other_numbers_need_a_start_once(self, chain, client, http):
        other = Chain(client, dated=False).create()
        for own, label, start in ((chain, None, monday(1)), (other, lambda n: n + 30, 31)):
            table = as_table(own.rows([-1, 0, 1], label=label))
            answer = http.post(f"{own.path}/table", content=table, headers=CSV)
            assert refusal(answer, 422, "invalid_request").startswith("start:")
            assert client.send_table(own.key, table, start=str(start)).closed == [1]
            assert own.send(own.rows([2], label=label)).closed == [2]
            assert own.stored()[0, 1] == pytest.approx(own.week(1)[own.ids[0]])

    def test_one_date_goes_to_the_open_period_or_to_the_one_that_had_it(self, chain):
        for week in (1, 2):
            assert chain.send(chain.rows([week])).closed == [week]
        answer = chain.send(scaled(chain.rows([1]), 1.01, chain.ids[:1]))
        assert (answer.corrected, answer.closed) == ([1], [])

    def test_a_file_with_no_date_may_name_its_period(self, chain, client):
        client.send_table(chain.key, undated(chain.rows([1])))
        revised = undated(scaled(chain.rows([1]), 1.01, chain.ids[:1]))
        assert client.send_table(chain.key, revised, period=1).corrected == [1]


@pytest.mark.parametrize(
    ("spoil", "query", "code", "cause"),
    [
        (lambda rows: [[f"x{u}", *rest] for u, *rest in rows], "", "unknown_unit", "40 of the"),
        (lambda rows: [*rows, rows[0]], "", "duplicate_unit", "appears twice"),
        (
            lambda rows: [[u, "2027-01" if d[-1] == "4" else "2027-02", *y] for u, d, *y in rows],
            "",
            "invalid_request",
            "month",
        ),
        (lambda rows: rows, "period=2", "invalid_request", "names its own periods"),
        (lambda rows: rows, "start=2027-01-04", "invalid_request", "calendar"),
        (lambda rows: rows, "confrim=true", "invalid_request", "confrim"),
    ],
)
def test_a_bad_table_is_refused_and_nothing_is_stored(
    chain, http, set_clock, spoil, query, code, cause
):
    set_clock(morning_after(2))
    table = as_table(spoil(chain.rows([1, 2])))
    answer = http.post(f"{chain.path}/table?{query}", content=table, headers=CSV)
    assert cause in refusal(answer, 422, code)
    assert chain.kinds() == ["created"]


@pytest.mark.parametrize("seed", range(12))
def test_any_sequence_of_tables_ends_as_clean_periods_do(client, set_clock, seed):
    """Odd seeds have wrong figures that are restated later, so only the values must agree."""
    rng, restates = np.random.default_rng(seed), seed % 2
    adaptive = {"design": "adaptive", "target": {"lift_standard_error": 0.002}}
    settings = {"data_seed": seed, "seed": seed, "max_periods": 6, "reporting_delay": seed // 6}
    settings |= adaptive if seed % 3 else {"max_launches": 5}
    settings |= {"lift": 0} if restates else {}
    set_clock(morning_after(0))
    clean, messy = (Chain(client, stores=20, **settings).create() for _ in range(2))
    messy_until = 0
    for week in range(1, 7):
        set_clock(morning_after(week))
        if client.status(clean.key).open_period:
            client.record_outcomes(clean.key, week, clean.week(week))
        for is_last in [False] * rng.integers(4) + [True]:
            end = str(monday(week + 1) + timedelta(int(rng.integers(0 if is_last else -4, 3))))
            rows = messy.rows(range(rng.integers(-2, 2), week + 2), daily=True)
            rows = [row for row in rows if row[1] < end]
            # With a delay, a store may be a whole week late and change no decision.
            if not is_last or (settings["reporting_delay"] and week < 6 and messy_until < week - 1):
                late, since = (
                    rng.choice(messy.ids, 2),
                    str(monday(week) + timedelta(int(rng.integers(7)))),
                )
                rows = [row for row in rows if row[0] not in late or row[1] < since]
                messy_until = week if is_last else messy_until
            if restates and not (is_last and week == 6):
                rows = scaled(rows, 1.02, rng.choice(messy.ids, 3), int(rng.integers(week)) + 1)
            for _ in range(rng.integers(1, 3)):
                assert messy.send(rng.permutation(np.array(rows, object)).tolist()).held is None

    expected, stored = clean.stored(), messy.stored()
    shared = expected.keys() & stored if restates else expected.keys() | stored
    assert len(shared) >= 60 and all(stored[c] == pytest.approx(expected[c]) for c in shared)
    if not restates:
        assert messy.launches() == clean.launches()
        results = [client.result(each.key) for each in (clean, messy)]
        assert results[0].lift.model_dump() == pytest.approx(results[1].lift.model_dump())
        assert results[0].stop_cause == results[1].stop_cause
