"""Frames and numpy values go in, and tables come out."""

import numpy as np
import pandas as pd
import polars as pl
import pytest

import pgae
from tests.files.forms import sales
from tests.support import Platform, Shop


@pytest.mark.parametrize("Frame", [pd.DataFrame, pl.DataFrame])
def test_a_whole_experiment_runs_on_frames(client, key, Frame):
    rng, ids = np.random.default_rng(0), np.arange(100, 130)
    units = Frame({"id": ids, "stratum": ids % 2, "size": rng.normal(size=30)})
    calendar = pgae.Calendar(start="2024-01-01", every="day")
    client.create(key, units, max_periods=np.int64(4), design="fixed", calendar=calendar)
    assert (client.experiment(key).covariates, client.experiment(key).strata_count) == (["size"], 2)
    values = rng.normal(size=(4, 30))
    values[:, 0] = np.nan
    status = client.record_outcomes(key, np.int64(1), Frame({"unit": ids, "value": values[0]}))
    assert status.awaiting.units == ["100"]
    client.withdraw(key, Frame({"unit": ids[:1]}), "Shut")
    client.record_outcomes(key, np.datetime64("2024-01-02"), pd.Series(values[1], ids))
    client.record_outcomes(key, pd.Timestamp("2024-01-03"), dict(zip(ids, values[2], strict=True)))
    client.record_outcomes(key, 4, Frame({"store": ids, "margin": values[3]}))
    days = np.array(["2024-01-01", "2024-01-02"], "datetime64[ns]")
    client.correct(key, Frame({"unit": ids[1:3], "period": days, "value": [np.nan, 7]}), "Late")
    values[0, 1], values[1, 2] = np.nan, 7
    client.record_launches(key, Frame({"unit": ids[1:3], "period": [np.nan, 2]}))
    assert [unit["launched_from"] for unit in client.units(key)[1:3]] == [None, 2]
    panel = pgae.to_frame(client.panel(key))
    np.testing.assert_array_equal(panel.value.to_numpy().reshape(4, 30), values)
    assert client.analyze(panel).effect == client.analyze(client.panel(key)).effect


def test_what_cannot_be_sent_is_named(client):
    platform = Platform(client).create()
    with pytest.raises(pgae.ServiceError, match=r'"u001".*finite'):
        client.record_outcomes(platform.key, 1, {"u000": pd.NA, "u001": np.inf})
    with pytest.raises(ValueError, match="no column 'period'"):
        client.correct(platform.key, pd.DataFrame({"unit": ["u000"], "value": [1]}), "Late")
    with pytest.raises(TypeError, match="object cannot be sent"):
        client.design(3, seed=object())


def test_settings_beside_a_frame_arrive_whole(client, key):
    about = {"title": "A&B = 100%", "tags": ["a, b", "[c]"]}
    metrics = [pgae.Metric(name="sales", guardrail=pgae.Guardrail(action="warn"))]
    target, calendar = {"detectable_lift": np.float32(0.5)}, {"time_zone": "Asia/Tokyo"}
    client.create(
        key, sales(), max_periods=6, target=target, metrics=metrics, calendar=calendar, **about
    )
    found = client.experiment(key)
    assert (found.title, found.tags, found.metrics) == (*about.values(), metrics)
    assert (found.target["detectable_lift"], found.calendar.start) == (0.5, "2024-05-20")


@pytest.mark.parametrize("backend", ["pandas", "polars"])
def test_results_and_plans_are_tables_in_which_text_stays_text(client, backend):
    shop = Shop(client, max_periods=5).create()
    shop.play()
    result = client.result(shop.key)
    frame = result.to_frame(backend)
    assert type(frame).__module__.startswith(backend)
    found = dict(
        zip(zip(frame["metric"], frame["figure"], strict=True), frame["upper"], strict=True)
    )
    assert found["cancel_rate", "lift"] == result.metrics["cancel_rate"].lift.upper
    assert "<td>cancel_rate: lift</td>" in result._repr_html_()
    assert len(pgae.to_frame(client.periods(shop.key), backend)["treated.total"]) == result.periods
    plan = client.plan(sales().rename(columns={"sales": "<b>"}), replays=20, max_periods=4)
    assert list(plan.to_frame(backend)["error"]) == [each.error for each in plan.approaches]
    assert "(recommended)</td>" in plan._repr_html_()
    assert "&quot;&lt;b&gt;&quot; as the value" in plan._repr_html_()


def test_every_usual_form_of_a_pandas_history_makes_the_same_experiment(client, key):
    frame = sales().assign(geo=lambda frame: 101 + frame.geo.str[1:].astype(int))
    wide = frame.pivot(index="geo", columns="date", values="sales")
    for history in (
        frame,
        frame.astype({"geo": float}),
        frame.assign(date=frame.date.dt.to_period("W")),
        frame.set_index(["geo", "date"]).sales,
        frame.sample(frac=1, random_state=0),
        frame.assign(id=range(len(frame))),
        wide.rename_axis(None),
        wide.rename_axis("id").rename(columns=lambda day: f"{day:%b %d %Y}").reset_index(),
    ):
        options = {"value_column": "sales"} if "id" in history and "geo" in history else {}
        client.create(key, history, max_periods=4, design="fixed", **options)  # or else a 409
    assert [unit["id"] for unit in client.units(key)] == [str(n) for n in range(101, 113)]
    with pytest.raises(pgae.ServiceError, match="period"):
        client.create(f"{key}-2", wide.iloc[:, 0].rename("sales"), max_periods=4, design="fixed")
