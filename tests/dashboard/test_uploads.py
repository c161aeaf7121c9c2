"""The one upload and its preview, held figures, and the forms that close, withdraw and resume."""

import re
from datetime import date, timedelta

import pytest

from tests.api.test_holds import started, stopped_in_error, treated_by
from tests.dashboard.support import opened
from tests.tables import Chain, as_table, monday, morning_after, scaled, undated

OURS = re.compile(r"\b[a-z]+_[a-z]+\b|POST|GET /|\b[Pp]ass [a-z]+=|\bperiods?\b|\bunits?\b")


@pytest.fixture
def chain(client, set_clock):
    return started(client, set_clock, unit_name="store", max_launches=6)


def own(http, chain, page=""):
    return opened(http, f"/experiments/{chain.key}{page}")


def previewed(http, chain, file):
    return own(http, chain, "/outcomes").send("preview", file)


def test_a_preview_says_what_will_happen_and_confirming_does_just_that(
    http, client, chain, set_clock
):
    set_clock(f"{monday(4) + timedelta(2)} 08:00Z")
    mended = [{"unit": chain.ids[9], "period": 1, "value": 5000, "metric": "sales"}]
    client.correct(chain.key, mended, "A refund")
    rows = scaled(chain.rows(range(5), daily=True), 1.01, chain.ids[:3], week=2)
    rows = [row for row in rows if row[1] < str(monday(4) + timedelta(2))]
    before, kinds = client.status(chain.key), chain.kinds()
    preview = previewed(http, chain, as_table([*rows, ["Just opened", monday(3), 5, 1]]))
    assert (client.status(chain.key), chain.kinds()) == (before, kinds)
    for words in (
        "Add 120 new values.",
        "Replace 6 stored values.",
        "Correct week 2 (11 Jan 2027 to 17 Jan 2027)",
        "Close week 3 (18 Jan 2027 to 24 Jan 2027).",
        "1 value is not taken, because someone has corrected",
        "Nothing is stored for week 4",
        "are ignored: Just opened",
        "The rows are days, and were added up into weeks.",
    ):
        assert words in preview.text
    assert OURS.findall(preview.text) == []

    assert "120 values added, 6 values replaced, week 3 closed" in preview.send("confirm").text
    count = chain.launches().count(4)
    assert count and f"Draw {count} stores to launch in week 4, from 25 Jan 2027." in preview.text
    kinds = chain.kinds()
    assert preview.send("confirm").status_code == 200 and chain.kinds() == kinds
    again = preview.send("preview")
    assert "nothing new" in again.text and "seen" not in again.fields


@pytest.mark.parametrize("lift", [0.2, -0.2])
def test_a_preview_of_the_stop_shows_nothing_of_the_effect(http, client, set_clock, lift):
    settings = {"metrics": [{"name": "sales"}, {"name": "orders"}], "lift": lift}
    settings |= {"design": "adaptive", "stop_early": True, "target": {"detectable_lift": 0.005}}
    chain = started(client, set_clock, weeks=0, **settings)
    for week in range(1, 8):
        set_clock(morning_after(week))
        preview = previewed(http, chain, as_table(chain.rows([week])))
        assert client.status(chain.key).state == "running"
        if preview.send("confirm") and client.status(chain.key).state == "stopped":
            break
    assert client.status(chain.key).stop_cause.startswith("clear_")
    assert "Stop the experiment, as it then has its answer." in preview.text
    assert not re.search(r"%|\b(gain|loss|better|worse)\b", preview.text)


@pytest.mark.parametrize("meanwhile", ["withdrawal", "another file"])
def test_a_preview_that_no_longer_holds_is_shown_again(http, client, chain, meanwhile):
    rows, file = chain.rows([3]), None
    if meanwhile == "withdrawal":
        preview = previewed(http, chain, as_table(rows[1:]))
        assert "stays open, with 1 store still lacking" in preview.text
        client.withdraw(chain.key, chain.ids[:1], "Shut")
    else:
        preview, file = previewed(http, chain, as_table(rows)), as_table(scaled(rows, 1.01))
    again = preview.send("confirm", file)
    assert (again.status_code, client.status(chain.key).closed_periods) == (409, 2)
    assert "Close week 3" in again.text
    assert "week 3 closed" in again.send("confirm").text


def test_an_undated_file_closes_one_week_however_often_it_is_confirmed(
    http, client, chain, set_clock
):
    set_clock(morning_after(4))
    file = undated(chain.rows([3]))
    preview = previewed(http, chain, file)
    assert preview.fields["period"] == "3"
    for _ in range(2):
        assert preview.send("confirm").status_code == 200
        status = client.status(chain.key)
        assert (status.closed_periods, status.held, status.awaiting.count) == (3, None, 60)
    again = previewed(http, chain, file)
    assert "are the same as in week 3 (18 Jan 2027" in again.text
    assert "Doubtful figures are held" in again.send("confirm").text


def test_an_undated_file_may_correct_an_earlier_week_and_clear_its_blanks(http, client, chain):
    rows = scaled(chain.rows([1]), 1.01)
    for row in rows[:5]:
        row[2] = None
    preview = previewed(http, chain, undated(rows)).send("preview", period="1")
    assert "Correct week 1" in preview.text
    assert "blank for 5 stored values. Nothing is cleared" in preview.text
    clearing = preview.send("preview", clear_blanks="true")
    assert "will be cleared" in clearing.text
    assert "clear_blanks" not in clearing.send("preview", undated(chain.rows([3]))).fields
    clearing.send("confirm")
    stored = chain.stored()
    assert [stored[n, 1]["sales"] for n in range(6)] == [None] * 5 + [pytest.approx(rows[5][2])]
    assert client.status(chain.key).closed_periods == 2


def test_a_question_is_asked_once_with_the_file_kept(http, client, set_clock):
    chain = started(client, set_clock, weeks=0)

    def export(week, header="store,date,takings,visits"):
        return as_table(chain.rows([week], label=lambda n: monday(n) + timedelta(6)), header)

    asked = previewed(http, chain, export(1))
    assert asked.status_code == 422 and "value_column" in asked.in_sight
    asked = asked.send("preview", value_column="takings")
    assert asked.status_code == 422 and "dates_mark" in asked.in_sight
    assert "“Its last day”" in asked.text and "dates_mark" not in asked.text
    asked.send("preview", dates_mark="end").send("confirm")
    assert chain.stored()[0, 1]["sales"] == chain.rows([1])[0][2]
    assert "nothing new" in previewed(http, chain, export(1)).text
    assert previewed(http, chain, export(1, "store,date,sales,orders")).status_code == 422


def test_without_a_calendar_it_asks_for_the_order_of_dates_and_the_start(http, client):
    chain = Chain(client, dated=False).create()
    rows = chain.rows([0, 1], label=lambda n: f"{date(2027, 1, 4) + timedelta(weeks=n):%d/%m/%Y}")
    asked = previewed(http, chain, as_table(rows))
    if "date_order" in asked.in_sight:
        assert "date_order" not in asked.text
        asked = asked.send("preview", date_order="dmy")
    assert "start" in asked.in_sight and "start:" not in asked.text.lower()
    assert "period 1 closed" in asked.send("preview", start="2027-01-11").send("confirm").text


def test_week_numbers_of_the_year_are_placed_by_one_answer_with_a_calendar_too(http, chain):
    file = as_table(chain.rows([1, 2, 3], label=lambda n: n + 30), "store,week,sales,orders")
    asked = previewed(http, chain, file)
    assert "start" in asked.in_sight
    assert "week 3 closed" in asked.send("preview", start="31").send("confirm").text
    assert "nothing new" in previewed(http, chain, file).text


def test_rows_that_are_left_out_may_be_called_zero(http, chain):
    preview = previewed(http, chain, as_table(chain.rows([2, 3], daily=True)[:-1]))
    assert "absent_is_zero" in preview.in_sight and OURS.findall(preview.text) == []
    assert "Close week 3" in preview.send("preview", absent_is_zero="true").text


def test_a_file_corrects_a_stopped_experiment(http, client, chain):
    client.stop(chain.key, "Enough")
    assert "Upload corrected figures" in own(http, chain).text
    preview = previewed(http, chain, as_table(scaled(chain.rows([1, 2, 3]), 1.01, chain.ids[:1])))
    assert "The result is revised" in preview.text and "come after the stop" in preview.text
    assert "Corrected 4 values of weeks 1 and 2, such as" in preview.send("confirm").text
    assert client.result(chain.key).revision == 1


@pytest.mark.parametrize(
    ("factor", "count", "week", "words"),
    [
        (0.5, 20, 3, r"in 20 stores are about [45]\d% of what is usual"),
        (0, 20, 3, "in 20 stores are exactly zero"),
        (100, 60, 3, r"in 60 stores are about [\d.]+ times what is usual"),
        (0, 20, 2, "in 20 stores would change by so much"),
    ],
)
def test_doubtful_figures_are_held_and_one_press_accepts_them(
    http, client, set_clock, factor, count, week, words
):
    metrics = [{"name": "sales"}, {"name": "orders"}]
    chain = started(client, set_clock, unit_name="store", metrics=metrics)
    rows = scaled(chain.rows([2, 3]), factor, chain.ids[:count], week)
    preview = previewed(http, chain, as_table(rows))
    assert re.search(words, preview.text) and "Close week" not in preview.text
    preview.send("confirm")
    page = own(http, chain)
    assert re.search(words, page.text.partition("The rollout is in")[0])
    assert re.search(words, opened(http, f"/?show=attention&search={chain.key}").text)
    for _ in range(2):
        after = page.send(to="/accept")
        assert client.status(chain.key).closed_periods == 3
    assert f"Accepted the figures that were held for week {week}" in after.text
    assert f"Held doubtful figures for week {week}" in after.text


def test_a_day_with_no_rows_is_named_and_may_be_accepted_as_a_holiday(http, client, chain):
    holiday = str(monday(3) + timedelta(2))
    rows = [row for row in chain.rows([2, 3], daily=True) if row[1] != holiday]
    preview = previewed(http, chain, as_table(rows))
    assert "no rows at all for Wednesday 20 Jan 2027" in preview.text
    preview.send("confirm")
    assert "held already" in previewed(http, chain, as_table(chain.rows([2]))).text
    own(http, chain).send(to="/accept")
    assert client.status(chain.key).closed_periods == 3


def test_only_the_hold_that_was_seen_is_ended(http, client, chain):
    rows = chain.rows([3])
    chain.send(scaled(rows, 0, chain.ids[:20]))
    stale = own(http, chain)
    chain.send(scaled(rows, 0, chain.ids[20:45]))
    for action in ("/accept", "/discard"):
        assert "nothing was done" in stale.send(to=action).text and client.status(chain.key).held
    assert "Discarded the figures" in own(http, chain).send(to="/discard").text
    assert client.status(chain.key).held is None


def test_a_harm_in_held_figures_is_told_as_such_with_the_launches_that_it_cancels(
    http, client, set_clock
):
    chain = started(client, set_clock, reporting_delay=2, max_launches=6, unit_name="store")
    rows = scaled(chain.rows([3]), 0.4, treated_by(chain, 3))
    preview = previewed(http, chain, as_table(rows))
    assert 'Report a harm to "sales", if the doubtful values are right.' in preview.text
    page, called_off = preview.send("confirm"), client.status(chain.key).called_off
    assert called_off and f"Cancel the announced launch of {len(called_off)} stores" in preview.text
    assert "Accepting them stops the experiment" in page.text and "only warns" not in page.text
    assert all(unit in page.text.partition("Called off")[2][:400] for unit in called_off)


def test_it_offers_to_resume_once_the_harm_is_gone(http, client, set_clock):
    chain = stopped_in_error(client, set_clock)
    assert "/resume" not in own(http, chain).html
    assert "still show the harm" in own(http, chain, "/resume").text
    assert "/resume" in previewed(http, chain, as_table(chain.rows([3]))).send("confirm").html
    form = own(http, chain, "/resume")
    for _ in range(2):
        assert "Resumed after week 3" in form.send(reason="A partial load").text
    assert client.status(chain.key).open_period == 4


def test_going_on_in_a_week_that_has_just_begun_says_so_and_is_logged(
    http, client, chain, set_clock
):
    set_clock(morning_after(2))
    form = own(http, chain, "/close")
    for words in ("60 stores, which is all of them", "not over yet", "launches of week 4"):
        assert words in form.text
    logged = "Went on without the values of 60 stores, before the week was over. Lost"
    assert logged in form.send(reason="Lost").text.partition("For specialists")[0]
    set_clock(morning_after(4))
    chain.send(chain.rows([4])[2:])
    form = own(http, chain, "/close")
    assert "missing for 2 stores." in form.text and "not over" not in form.text


def test_a_withdrawal_asks_since_when_and_suggests_the_first_silent_week(http, client, chain):
    shut, trading = chain.ids[:2]
    chain.send(scaled(scaled(chain.rows([2, 3]), 0, [shut], 2), 0, [shut], 3))
    asked = own(http, chain, "/withdraw").send(units=shut, reason="It shut")
    assert "only zeros or nothing since week 2, from 11 Jan 2027" in asked.text
    assert asked.fields["since"] == "2"
    assert asked.send(units=trading).fields["since"] == "now"
    assert client.status(chain.key).withdrawn_count == 0
    asked.send()
    assert [chain.stored()[0, week]["sales"] is None for week in (1, 2, 3)] == [False, True, True]
    assert own(http, chain, "/withdraw").send(units="Nowhere", reason="?").status_code == 422
