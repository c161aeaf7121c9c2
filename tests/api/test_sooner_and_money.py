"""Early stops, lifts where shops shut or refund, and what the change is worth."""

import numpy as np
import pytest

from pgae import ServiceError
from tests.support import Platform, Shop, history_rows, warning_codes

ORDERS = [{"name": "orders", "unit": "orders"}]
EARLY = {"stop_early": True, "target": {"detectable_lift": 0.025}, "max_periods": 14}
WEEKLY = {"start": "2127-01-04", "every": "week"}
MONEY = [
    {"name": "sales"},
    {"name": "spend", "better": "neither"},
    {"name": "return", "per_extra": ["sales", "spend"]},
    {"name": "cost", "per_extra": ["spend", "sales"]},
    {"name": "sales over spend", "ratio": ["sales", "spend"]},
]


@pytest.mark.parametrize(
    ("lift", "better", "cause"),
    [(0.2, "higher", "clear_gain"), (0.2, "lower", "clear_loss"), (-0.2, "lower", "clear_gain")],
)
def test_a_clear_answer_stops_at_the_horizon_and_is_hidden_until_then(
    client, http, lift, better, cause
):
    aim = {"target": {"detectable_lift": 0.01}, "metrics": [ORDERS[0] | {"better": better}]}
    shop = Shop(client, lifts={"orders": lift}, **EARLY | aim).create()
    assert '"estimate"' not in shop.play(2).model_dump_json()
    status, result = shop.play(), client.result(shop.key)
    assert (status.closed_periods, status.stop_reason, status.stop_cause) == (3, "manual", cause)
    assert abs(result.lift.estimate - lift) < 4 * result.lift.standard_error
    assert result.lift.upper - result.lift.estimate > 2.5 * result.lift.standard_error
    assert result.metrics["orders"].lift == result.lift
    assert "stopped_early" in warning_codes(result)
    assert not {"stopped_by_hand", "target_missed"} & warning_codes(result)
    assert "had become clear" in http.get(f"/experiments/{shop.key}").text


def test_a_correction_takes_no_look_and_one_that_undoes_the_stop_says_so(client, http):
    one, other = (
        Shop(client, metrics=ORDERS, lifts={"orders": 0.2}, min_periods=4, **EARLY)
        for _ in range(2)
    )
    for shop in (one, other):
        shop.create().play(3)
    right = other.outcomes(3)["u000"]["orders"]
    for value in (right + 1, right):
        assert client.correct(
            other.key, [{"unit": "u000", "period": 3, "value": value}], "Typo"
        ).open_period
    assert one.play().stop_cause == other.play().stop_cause == "clear_gain"
    assert client.result(one.key).lift == client.result(other.key).lift
    one.lifts = {}
    rows = [
        {"unit": u, "period": p, "value": y["orders"]}
        for p in range(1, 5)
        for u, y in one.outcomes(p).items()
    ]
    assert "stop_not_borne_out" in warning_codes(client.correct(one.key, rows, "Counted twice"))
    assert "clear. The amended data no longer show that" in http.get(f"{one.path}/report").text


def test_a_stop_by_hand_after_looks_allows_for_them(client):
    settings = {"metrics": ORDERS, "lifts": {"orders": 0.01}, "design": "fixed"}
    looked, plain = (
        Shop(client, **EARLY | settings | {"stop_early": each, "target": {"detectable_lift": 0.01}})
        for each in (True, False)
    )
    for shop in (looked, plain):
        assert shop.create().play(5).open_period
        client.stop(shop.key, "Enough")
    wide, narrow = (client.result(shop.key).lift for shop in (looked, plain))
    assert wide.estimate == narrow.estimate and wide.upper > narrow.upper


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        (EARLY | {"horizon": None}, "stop_early: it needs a horizon"),
        (EARLY | {"target": {"lift_standard_error": 0.01}}, "detectable_lift"),
        (EARLY | {"metrics": [ORDERS[0] | {"better": "neither"}]}, "better higher, or lower"),
        ({"metrics": [MONEY[2], *MONEY[:2]]}, "cannot have per_extra"),
        ({"metrics": [MONEY[0], MONEY[2]]}, 'needs "spend"'),
        ({"metrics": [*MONEY[:2], MONEY[2] | {"guardrail": {}}]}, "no harm to guard against"),
    ],
)
def test_settings_that_cannot_work_are_named(client, settings, said):
    with pytest.raises(ServiceError, match=said):
        Platform(client, history=True, **{"horizon": 3} | settings).create()


def test_a_plan_recommends_stopping_early_and_says_how_long_that_takes(client):
    plan = client.plan(history_rows(40, 40), replays=20, target={"detectable_lift": 0.012})
    assert plan.settings["stop_early"] and [each.size for each in plan.early] == [0, 0.012, 0.024]
    usual = next(each for each in plan.approaches if each.name == plan.recommended).mean_periods
    assert plan.early[2].mean_periods < plan.early[1].mean_periods == usual
    assert (plan.early[0].found < 0.2, plan.early[2].found) == (True, 1)
    assert any("stops sooner" in each for each in plan.details)


@pytest.mark.parametrize("shut", [0.0, None])
@pytest.mark.parametrize("days", [7, 14])
def test_shops_that_shut_on_sundays_get_their_lift(client, key, days, shut):
    rng = np.random.default_rng(days)
    sales = rng.lognormal(7, 0.5, (40, 1)) * rng.lognormal(0, 0.04, (40, 28 + days))
    week = [[shut if day % 7 == 6 else y for day, y in enumerate(row)] for row in sales.tolist()]
    units = [{"id": number, "history": row[:28]} for number, row in enumerate(week)]
    client.create(key, units, max_periods=days, horizon=7, scale="relative", design="fixed", seed=1)
    for day in range(1, days + 1):
        rows = client.assignments(key, day).assignments
        sent = {
            e["unit"]: (y := week[int(e["unit"])][27 + day]) and y * (1 + 0.05 * e["treated"])
            for e in rows
        }
        client.record_outcomes(key, day, sent)
        client.close_period(key, day)
    lift = client.result(key).lift
    assert abs(lift.estimate - 0.05) < 4 * lift.standard_error < 0.05


@pytest.mark.parametrize("scale", ["relative", "absolute"])
def test_one_refund_changes_nothing_that_a_sale_would_not(client, scale):
    results = []
    for odd in (1, -1):
        platform = Platform(
            client,
            level=40,
            history=True,
            effect=0,
            lift=0.05,
            scale=scale,
            horizon=3,
            target={"detectable_lift": 0.04},
        )
        platform.untreated[0], platform.units[0]["history"] = 2.0, [2, 3, odd, 2, 1, 2]
        platform.untreated[0, 1] = odd
        assert platform.create().play().stop_cause == "precision_reached"
        results.append(client.result(platform.key))
    assert abs(results[0].lift.estimate - results[1].lift.estimate) < results[0].lift.standard_error


def test_a_history_with_a_refund_is_planned_for_a_lift_and_profits_around_zero_are_not(client):
    rows = history_rows(20, 16)
    rows[5]["value"] = -20
    assert client.plan(rows, replays=20, max_periods=4).scale == "relative"
    centred = [row | {"value": row["value"] - 50} for row in rows]
    assert client.plan(centred, replays=20, max_periods=4).scale == "absolute"
    platform = Platform(
        client, level=-5, scale="absolute", horizon=2, target={"detectable_lift": 0.1}
    )
    assert "no_lift" in warning_codes(platform.create().play(1))


class Campaign(Shop):
    """Each extra 1 of spend brings back 3."""

    def __init__(self, client, before, after, **settings):
        super().__init__(
            client, metrics=MONEY, level=4000, design="fixed", max_periods=6, **settings
        )
        rng, sizes = np.random.default_rng(1), np.random.default_rng(2).lognormal(8, 0.5, (40, 1))
        self.sales, self.spends = sizes * rng.lognormal(0, 0.02, (40, 18)), (before, after)
        self.budgets = (sizes[:, 0] / 30).round()
        self.units = [
            {"id": unit, "history": {"sales": row[:12].tolist(), "spend": [before * budget] * 12}}
            for unit, row, budget in zip(self.ids, self.sales, self.budgets.tolist(), strict=True)
        ]

    def outcomes(self, period):
        treated, found = self.treated(period), {}
        for unit, sales, budget in zip(
            self.ids, self.sales[:, 11 + period], self.budgets, strict=True
        ):
            spend = self.spends[treated[unit]] * budget
            found[unit] = {"sales": sales + 3 * (spend - self.spends[0] * budget), "spend": spend}
        return found


@pytest.mark.parametrize(("before", "after"), [(0, 1), (1, 2), (1, 0)])
def test_the_return_on_spend_is_found_and_an_exact_budget_is_no_broken_feed(
    client, http, before, after
):
    campaign = Campaign(client, before, after).create()
    campaign.play()
    result = client.result(campaign.key)
    assert not {"suspect_period", "suspect_values", "no_variation"} & warning_codes(result)
    for answer in (result, client.analyze(client.panel(campaign.key), metrics=MONEY)):
        found, cost = (answer.metrics[name].effect for name in ("return", "cost"))
        assert abs(found.estimate - 3) < 4 * found.standard_error < 1.5
        # Fieller's interval is the same set, whichever way round it is asked.
        assert (cost.lower, cost.upper) == pytest.approx((1 / found.upper, 1 / found.lower))
    if before and after:
        assert "denominator_moved" in warning_codes(result.metrics["sales over spend"])
    scorecard = http.get(f"/experiments/{campaign.key}").text.partition('id="scorecard"')[2]
    [row] = [each for each in scorecard.split("<tr>") if "sales per extra spend" in each]
    assert "badge" not in row and "<strong>+" in row


def test_spend_that_did_not_move_gives_no_return_and_says_why(client):
    for periods in (0, 6):
        campaign = Campaign(client, 1, 1).create()
        if campaign.play(periods).open_period:
            client.stop(campaign.key, "Called off")
        found = client.result(campaign.key).metrics["return"]
        assert found.effect is None and "did not clearly move" in found.unavailable["effect"]


def test_the_worth_at_full_rollout_is_over_the_drawn_units_and_a_year(client, http):
    shop = Shop(client, lifts={"orders": 0.1}, calendar=WEEKLY, control_only=["u000"]).create()
    shop.play()
    result = client.result(shop.key)
    worth = result.at_full_rollout
    assert worth == result.metrics["orders"].at_full_rollout
    assert worth.per_period.lower == pytest.approx(39 * result.effect.lower)
    assert worth.per_year.estimate == pytest.approx(worth.per_period.estimate * 365.25 / 7)
    assert "at_full_rollout" in result.metrics["cancel_rate"].unavailable
    assert "and the effect lasted" in http.get(f"{shop.path}/report").text
    analysis = client.analyze(client.panel(shop.key), horizon=3)
    assert analysis.at_full_rollout.per_period.estimate == pytest.approx(
        39 * analysis.effect.estimate
    )
