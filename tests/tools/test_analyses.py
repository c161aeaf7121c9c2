"""POST /v1/analyses."""

import numpy as np
import pandas as pd
import pyfixest
import pytest

from tests.support import history_rows, refusal, warning_codes


def switchback(effect=2.0):
    treated = np.random.default_rng(1).random(30 * 8) < 0.5
    return [
        row | {"treated": bool(on), "value": row["value"] + effect * on}
        for row, on in zip(history_rows(30, 8), treated, strict=True)
    ]


def test_lags_on_a_panel_with_absent_rows_match_pyfixest(client):
    rows = [row for number, row in enumerate(switchback()) if number % 23]
    analysis = client.analyze(rows[::-1], lags=1)
    frame = pd.DataFrame(rows).astype({"treated": float})
    earlier = frame.assign(period=frame.period + 1, before=frame.treated)
    frame = frame.merge(earlier[["unit", "period", "before"]])
    expected = pyfixest.feols("value ~ treated + before | unit + period", frame).coef()
    # pyfixest demeans by iteration, to about 1e-6 on an unbalanced panel.
    assert [each.estimate for each in analysis.effect_by_lag] == pytest.approx(
        list(expected), abs=1e-5
    )
    assert analysis.effect.estimate == pytest.approx(expected.sum(), abs=1e-5)
    assert warning_codes(analysis) == {"missing_values", "history_gaps"}


@pytest.mark.parametrize("estimator", ["within", "correlated", "factor_gls", "low_rank"])
def test_each_estimator_moves_with_the_effect_and_only_validated_ones_give_intervals(
    client, estimator
):
    small, large = (client.analyze(switchback(size), estimator=estimator) for size in (2.0, 5.0))
    assert small.effect.estimate == pytest.approx(2, abs=0.6)  # four standard errors
    assert large.effect.estimate - small.effect.estimate == pytest.approx(3, abs=1e-4)
    assert (small.effect.lower is not None) == (estimator in ("within", "correlated"))
    assert (small.penalty is not None) == (estimator == "low_rank")


@pytest.mark.parametrize("estimator", ["within", "correlated", "factor_gls", "low_rank"])
def test_a_panel_that_identifies_nothing_gives_no_effect(client, estimator):
    rows = [row | {"treated": row["period"] > 4} for row in switchback()]
    analysis = client.analyze(rows, estimator=estimator)
    assert analysis.effect is None
    assert "effect_unidentified" in warning_codes(analysis)


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"lags": 7}, "at most 6"),
        ({"penalty": 0.1}, "low_rank only"),
        ({"estimator": "factor_gls", "factors": 7}, "at most 6"),
        ({"panel": switchback()[:8]}, "at least 3 units"),
        ({"panel": [row | {"value": None} for row in switchback()]}, "no value"),
    ],
)
def test_analyses_that_cannot_work_say_what_would(http, options, said):
    response = http.post("/v1/analyses", json={"panel": switchback()} | options)
    assert said in refusal(response, 422, "invalid_request")


def test_a_row_given_twice_is_refused(http):
    response = http.post("/v1/analyses", json={"panel": [*switchback(), switchback()[9]]})
    assert '"u001" appears twice in period 2' in refusal(response, 422, "duplicate_unit")
