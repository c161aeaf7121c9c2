"""The cause of a stop, the interval, the p-value, the verdict and the warnings tell one story."""

import html
import re

import numpy as np
import pytest

from tests.support import Shop, warning_codes

MATTERS = 0.03
OF_THE_CAUSE = {
    "harm": {"stopped_for_harm"},
    "manual": {"stopped_by_hand"},
    "precision_reached": set(),
    "max_periods": set(),
    **{cause: {"stopped_early"} for cause in ("clear_gain", "clear_loss", "too_small")},
}
OF_ANY_CAUSE = {"stop_not_borne_out"}.union(*OF_THE_CAUSE.values())


def random_shop(client, seed):
    rng = np.random.default_rng(seed)
    better, is_guarded = str(rng.choice(["higher", "lower"])), rng.random() < 0.4
    metrics = [
        {"name": "orders", "better": better} | ({"guardrail": {}} if is_guarded else {}),
        {"name": "cancellations", "better": "lower"},
    ]
    limits = {"max_launches": 3, "max_treated": "30%"} if rng.random() < 0.3 else {}
    return Shop(
        client,
        data_seed=seed,
        seed=seed,
        metrics=metrics,
        lifts={"orders": float(rng.choice([-0.06, 0, 0, 0.015, 0.06]))},
        target={"detectable_lift": MATTERS},
        max_periods=int(rng.choice([5, 10])),
        stop_early=bool(rng.random() < 0.8),
        balance=bool(rng.random() < 0.5),
        reporting_delay=int(rng.random() < 0.3),
        **limits,
    )


def estimates_in(found):
    if isinstance(found, dict) and "p_value" in found and "lower" in found:
        yield found
    if isinstance(found, dict | list):
        for each in found.values() if isinstance(found, dict) else found:
            yield from estimates_in(each)


def check_story(client, http, shop):
    result, status = client.result(shop.key), client.status(shop.key)
    cause, codes, lift = result.stop_cause, warning_codes(result), result.lift
    page = html.unescape(http.get(f"{shop.path}/report").text)
    assert status.stop_cause == cause and warning_codes(status) == codes
    assert codes & OF_ANY_CAUSE == OF_THE_CAUSE[cause]
    for each in estimates_in(result.model_dump()):
        assert (each["p_value"] < 0.05) == (not each["lower"] <= 0 <= each["upper"])
    sign = 1 if shop.settings["metrics"][0]["better"] == "higher" else -1
    if cause == "harm":
        [harm] = [each.breach.lift for each in status.guardrails if each.breach]
        assert max(sign * harm.lower, sign * harm.upper) < 0
        assert "harm_detected" in codes and "✕ Harm" in page
        return cause
    least, most = sorted((sign * lift.lower, sign * lift.upper))
    verdict = "better" if least > 0 else "worse" if most < 0 else "unclear"
    assert re.search(r'id="result".*?class="badge (\w+)"', page, re.DOTALL)[1] == verdict
    assert ("There is no clear effect" in page) == (verdict == "unclear")
    assert ("falls clearly short of" in page) == (most < MATTERS)
    by_cause = {"clear_gain": "better", "clear_loss": "worse", "too_small": "unclear"}
    assert verdict == by_cause.get(cause, verdict)
    assert cause != "too_small" or most < MATTERS
    assert cause in ("max_periods", "manual") or "target_missed" not in codes
    return cause


@pytest.mark.slow
def test_random_experiments_tell_one_story_after_every_kind_of_stop(client, http):
    causes = set()
    for seed in range(40):
        shop = random_shop(client, seed).create()
        if shop.play(4 if seed % 5 == 0 else None).open_period:
            client.stop(shop.key, "Enough")
        causes.add(check_story(client, http, shop))
    assert causes == set(OF_THE_CAUSE)


def test_a_change_that_does_nothing_stops_as_too_small_and_says_so(client, http):
    settings = {"target": {"detectable_lift": MATTERS}, "stop_early": True, "max_periods": 14}
    shop = Shop(
        client, metrics=[{"name": "orders", "better": "higher"}], design="fixed", **settings
    )
    shop.create().play()
    assert check_story(client, http, shop) == "too_small"
    said = {each.code: each.message for each in client.result(shop.key).warnings}
    assert "clear that any gain is smaller" in said["stopped_early"]


def test_a_look_that_is_taken_again_has_the_level_that_it_had(client):
    """The second guardrail is made to look bad at 2.5%, and not at its own far smaller level."""
    metrics = [{"name": "orders", "guardrail": {}}, {**Shop.METRICS[1], "guardrail": {}}]
    between = 0
    for rise in (0.06, 0.09, 0.12, 0.15, 0.18):
        shop = Shop(client, metrics=metrics, lifts={"orders": -0.3, "cancellations": rise})
        before = shop.create().play()
        period, value = (
            before.closed_periods,
            shop.outcomes(before.closed_periods)["u000"]["orders"],
        )
        after = client.correct(
            shop.key, [{"unit": "u000", "period": period, "value": value + 1e-6}], "Rounding"
        )
        assert [bool(each.breach) for each in after.guardrails] == [
            bool(each.breach) for each in before.guardrails
        ]
        so_far = client.result(shop.key).metrics["cancellations"].so_far.effect
        between += so_far.estimate > 0 and so_far.p_value < 0.025 and not after.guardrails[1].breach
    assert between


def test_spend_that_only_the_change_brings_is_reported_without_a_lift(client):
    rng = np.random.default_rng(0)
    sales = rng.lognormal(8, 0.5, (30, 1)) * rng.lognormal(0, 0.03, (30, 12))
    on = (np.arange(30) < 8)[:, None] & (np.arange(12) >= 8)
    spend = on * (sales[:, :1] / 30).round(2)
    rows = [
        {
            "unit": u,
            "period": t + 1,
            "treated": bool(on[u, t]),
            "values": {"sales": y, "spend": spend[u, t]},
        }
        for (u, t), y in np.ndenumerate(sales + 3 * spend)
    ]
    metrics = [{"name": "sales"}, {"name": "spend", "better": "neither"}]
    for estimator in ("within", "history"):
        found = client.analyze(rows, metrics=metrics, estimator=estimator).metrics["spend"]
        assert found.lift is None and found.so_far.lift is None and "lift" in found.unavailable
        assert found.so_far.total.lower == found.so_far.total.upper == pytest.approx(spend.sum())
