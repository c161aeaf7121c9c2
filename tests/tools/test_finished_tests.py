"""Analyses of tests whose units were picked by hand."""

import numpy as np
import pandas as pd
import pyfixest
import pytest

from app.method.estimation.treatment import NEVER
from app.method.finished.history import panel_after_history
from app.method.fit.fit import Fit
from app.method.fit.specification import Specification
from tests.support import as_csv, pgae, refusal, warning_codes

UNITS, BEFORE, AFTER = 40, 16, 6
LARGEST, SMALLEST = range(30, 40), range(10)
WEEKS = np.arange(1, BEFORE + AFTER + 1)


def sales(seed=0):
    """Stores in order of size, with 2% of noise."""
    rng = np.random.default_rng(seed)
    sizes = np.sort(rng.lognormal(7, 0.6, UNITS))[:, None]
    return sizes * (1 + 0.02 * rng.normal(size=(UNITS, len(WEEKS))))


def launches(picked):
    return np.where(np.isin(np.arange(UNITS), picked), BEFORE + 1, NEVER)


def panel(values, picked, lift=0.0, **columns):
    treated = launches(picked)[:, None] <= WEEKS
    return [
        {"unit": f"s{u:02}", "period": t + 1, "treated": int(treated[u, t]), "value": float(y)}
        | {name: own[u] for name, own in columns.items()}
        for (u, t), y in np.ndenumerate(values * (1 + lift * treated))
    ]


def unflagged(rows):
    return [{name: cell for name, cell in row.items() if name != "treated"} for row in rows]


def covers(found, truth):
    return found.lower < truth < found.upper


@pytest.mark.parametrize("estimator", ["within", "history"])
@pytest.mark.parametrize("picked", [LARGEST, SMALLEST])
def test_the_lift_is_of_the_treated_units_own_baseline(client, estimator, picked):
    found = client.analyze(panel(sales(), picked, 0.05), estimator=estimator)
    assert found.lift.estimate == pytest.approx(0.05, abs=3 * found.lift.standard_error)
    assert found.baseline == pytest.approx(sales()[picked, BEFORE:].mean(), rel=0.02)
    assert found.treated_count == 10


def test_a_busy_season_is_no_effect_by_history_and_a_warning_by_within(client):
    rows = panel(sales() * np.where(WEEKS > BEFORE, 1.2, 1), LARGEST)
    within, history = (client.analyze(rows, estimator=each) for each in ("within", "history"))
    assert within.lift.lower > 0.05
    assert "were larger" in within.warnings[0].message
    assert "estimator history" in within.warnings[0].message
    assert within.at_full_rollout is None
    assert covers(history.lift, 0)
    assert history.lift.upper < 0.03
    assert (history.scale, history.history_periods, history.warnings) == ("relative", BEFORE, [])
    assert "not drawn at random" in history.assumptions
    assert [gap.period for gap in history.before_launch] == [13, 14, 15, 16]
    assert [row.period for row in history.by_period] == list(WEEKS[BEFORE:])


def test_an_earlier_trend_shows_before_the_launch(client):
    values, picked = sales(), range(0, UNITS, 4)
    values[picked] *= 1 + 0.008 * WEEKS
    within, history = (
        client.analyze(panel(values, picked), estimator=e) for e in ("within", "history")
    )
    assert "not_comparable" in warning_codes(within)
    assert all(gap.lower > 0 for gap in within.before_launch)
    assert covers(history.lift, 0) or "not_comparable" in warning_codes(history)


def test_the_gaps_before_a_launch_know_nothing_of_what_came_after(client):
    none, large = (
        client.analyze(panel(sales(), LARGEST, lift), estimator="history") for lift in (0, 0.5)
    )
    assert none.before_launch == large.before_launch
    assert 1 + large.lift.estimate == pytest.approx(1.5 * (1 + none.lift.estimate))


def test_the_headline_is_so_far_or_the_horizons_and_a_rollout_scales_with_size(client):
    values = sales()
    values[LARGEST, BEFORE + 2 :] *= 1.3
    rows = panel(values, LARGEST)
    so_far, early = (client.analyze(rows, estimator="history", horizon=h) for h in (None, 2))
    assert (so_far.effect.estimate, so_far.lift) == (
        so_far.so_far.effect.estimate,
        so_far.so_far.lift,
    )
    assert so_far.lift.estimate == pytest.approx(0.2, abs=0.02)
    assert covers(early.lift, 0)
    everyone = sales()[:, BEFORE:].sum() / AFTER
    expected = so_far.lift.estimate * everyone
    assert so_far.at_full_rollout.per_period.estimate == pytest.approx(expected, rel=0.02)


@pytest.mark.parametrize("relative", [True, False])
@pytest.mark.parametrize("picked", [[39], [0], [0, 20, 39]])
def test_placebo_intervals_fit_the_noise_of_a_few_units_of_any_size(picked, relative):
    wanted = Specification(relative=relative, on_the_treated=True, unit_effects="bounded")
    panels = (panel_after_history([sales(seed)], launches(picked), wanted) for seed in range(150))
    found = [Fit(each, wanted, "placebo").estimates().lift for each in panels]
    assert np.mean([covers(each, 0) for each in found]) >= 0.9
    if relative:
        spread = np.std([each.estimate for each in found])
        assert np.median([each.standard_error for each in found]) < 2 * spread


def test_history_takes_ratios_strata_clusters_and_gaps(client):
    orders = sales(1)
    rows = panel(sales(), range(0, UNITS, 2), 0.1, stratum=["north"] * 20 + ["south"] * 20)
    for row, count in zip(rows, orders.flat, strict=True):
        row["values"] = {"sales": row.pop("value"), "orders": count}
    basket = {"name": "basket", "ratio": ["sales", "orders"]}
    metrics = [{"name": "sales"}, {"name": "orders"}, basket]
    found = client.analyze(rows[::-1][7:-3], estimator="history", metrics=metrics)
    lifts = [each.lift for each in (*found.metrics.values(), *found.by_stratum.strata)]
    for lift, truth in zip(lifts, [0.1, 0, 0.1, 0.1, 0.1], strict=True):
        assert lift.estimate == pytest.approx(truth, abs=0.02)

    towns = [f"town{unit // 2}" for unit in range(UNITS)]
    found = client.analyze(panel(sales(), range(10, 22), 0.1, cluster=towns), estimator="history")
    assert covers(found.lift, 0.1)
    assert "clusters_ignored" not in warning_codes(found)


def test_units_can_be_named_in_json_in_a_query_and_in_flags(client, http, tmp_path):
    rows = panel(sales(), [3, 38], 0.1)
    expected = client.analyze(rows, estimator="history")
    assert warning_codes(expected) == {"few_treated_units"}
    named = {"estimator": "history", "treated_units": ["s03", "s38"], "start": BEFORE + 1}
    assert client.analyze(unflagged(rows), **named) == expected
    path, report = tmp_path / "test.csv", tmp_path / "report.html"
    path.write_text(as_csv(unflagged(rows)))
    assert client.analyze(path, **named).lift == expected.lift
    flags = "--estimator", "history", "--treated-units", "s03,s38", "--start", BEFORE + 1
    said = pgae("analyze", path, *flags, "--html", report)
    assert "Before the launch" in said.stdout, said.stderr
    page = http.post("/v1/analyses?format=html", json={"panel": unflagged(rows)} | named)
    assert page.headers["content-type"].startswith("text/html")
    for text in (page.text, report.read_text()):
        assert "The change raised the outcome by" in text
        assert "not drawn at random" in text


@pytest.mark.parametrize("estimator", ["factor_gls", "correlated"])
def test_every_estimator_has_a_report(http, estimator):
    body = {"panel": panel(sales(), LARGEST, 0.05), "estimator": estimator}
    assert "Scorecard" in http.post("/v1/analyses?format=html", json=body).text


@pytest.mark.parametrize("early", [-1, -30])
def test_units_treated_before_the_panel_keep_their_real_exposure(client, tmp_path, early):
    rng = np.random.default_rng(0)
    first = np.repeat([early, 4, 7, 99], 8)
    exposure = np.arange(1, 11) - first[:, None]
    values = 100 + rng.normal(size=exposure.shape) + np.where(exposure >= 0, 1.0 + exposure, 0)
    frame = pd.DataFrame(
        {
            "unit": u,
            "period": t + 1,
            "value": y,
            "first_treated": first[u],
            "age": max(exposure[u, t], -1),
        }
        for (u, t), y in np.ndenumerate(values)
    )
    sent = frame.drop(columns="age").replace({"first_treated": {99: "never"}})
    sent.to_csv(path := tmp_path / "panel.csv", index=False)
    found = client.analyze(path, horizon=3, never_treated="never")
    kept = frame if early == -1 else frame[frame.first_treated > 0]
    expected = pyfixest.feols("value ~ i(age, ref=-1) | unit + period", kept).coef()
    assert found.effect.estimate == pytest.approx(expected.iloc[:3].mean(), abs=1e-5)
    assert ("units_left_out" in warning_codes(found)) == (early == -30)


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ({"treated_units": ["s01"]}, "go together"),
        ({"treated_units": ["s01"], "start": 3}, "or else treated_units"),
        ({"panel": unflagged(panel(sales(), LARGEST))}, "give it in every row"),
        ({"scale": "relative"}, "history only"),
        ({"estimator": "history", "lags": 1}, "horizon instead"),
        ({"estimator": "history", "horizon": AFTER + 1}, "only 6 periods"),
        ({"estimator": "history", "panel": panel(sales(), [])}, "a treated one"),
        (
            {
                "estimator": "history",
                "panel": [r for r in panel(sales(), LARGEST) if r["period"] > 15],
            },
            "Add earlier periods",
        ),
        (
            {
                "estimator": "history",
                "panel": panel(sales(), [1], cluster=[u // 2 for u in range(40)]),
            },
            "launched together",
        ),
    ],
)
def test_what_cannot_work_names_the_cause(http, body, said):
    response = http.post("/v1/analyses", json={"panel": panel(sales(), LARGEST)} | body)
    assert said in refusal(response, 422, "invalid_request")
