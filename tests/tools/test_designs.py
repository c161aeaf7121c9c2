"""POST /v1/designs."""

import numpy as np
import pytest

from tests.support import refusal, warning_codes


@pytest.mark.parametrize(
    ("periods", "lags", "objective", "loss"),
    [
        (10, 0, "trace", -3.3),
        (7, 2, "trace", -4.7377778),
        (7, 2, "cumulative", 1.3151954),
        (12, 2, "average", 1.3249038),
        (12, 2, "determinant", -3.0374477),
    ],
)
def test_the_loss_is_the_known_one_and_no_benchmark_beats_it(
    client, periods, lags, objective, loss
):
    design = client.design(periods, lags=lags, objective=objective)
    assert design.loss == pytest.approx(loss, abs=1e-6)  # the known values have seven decimals
    assert set(design.benchmarks) == {"fifty_fifty", "before_after", "combined", "linear"}
    assert all(each.loss is None or each.loss >= loss - 1e-6 for each in design.benchmarks.values())
    assert design.benchmarks["fifty_fifty"].variances is None


@pytest.mark.parametrize("reversible", [False, True])
@pytest.mark.parametrize("fixed_effects", ["both", "unit", "period"])
def test_the_variances_are_those_of_least_squares_on_the_schedule(
    client, fixed_effects, reversible
):
    options = {"fixed_effects": fixed_effects, "reversible": reversible, "objective": "average"}
    design = client.design(6, lags=1, units=2000, seed=1, **options)
    treated = np.array([row["treated"] for row in design.schedule], dtype=float)
    assert treated.mean(axis=0) == pytest.approx(design.fractions, abs=0.005)
    assert reversible or (np.diff(treated) >= 0).all()
    columns = np.stack([2 * treated[:, 1:] - 1, 2 * treated[:, :-1] - 1]) / 2
    if fixed_effects != "period":
        columns -= columns.mean(axis=2, keepdims=True)
    if fixed_effects != "unit":
        columns -= columns.mean(axis=1, keepdims=True)
    covariance = 2000 * np.linalg.inv(np.tensordot(columns, columns, [(1, 2), (1, 2)]))
    # Rounding the shares to 2,000 units moves a variance by well under 1%.
    assert design.variances.by_lag == pytest.approx(covariance.diagonal(), rel=0.01)
    assert design.variances.cumulative == pytest.approx(covariance.sum(), rel=0.01)


def test_a_schedule_depends_on_its_seed_and_not_on_the_order_of_the_units(client):
    units = ["01001", "1001", *"abcdefgh"]
    drawn = client.design(5, units=units)
    assert client.design(5, units=units[::-1], seed=drawn.seed) == drawn
    assert (
        client.design(5, units=units, seed=1).schedule
        != client.design(5, units=units, seed=2).schedule
    )
    assert sorted(row["treated_from"] or 6 for row in drawn.schedule) == [
        1,
        2,
        2,
        3,
        3,
        4,
        4,
        5,
        5,
        6,
    ]


def test_a_schedule_with_too_few_units_for_its_lags_says_so(client):
    assert warning_codes(client.design(6, lags=4, units=2)) == {"effect_unidentified"}


def test_too_many_lags_or_cells_are_refused(http):
    for body, said in [({"lags": 6}, "at most 5"), ({"periods": 500, "units": 10**6}, "20,000")]:
        response = http.post("/v1/designs", json={"periods": 7} | body)
        assert said in refusal(response, 422, "invalid_request")
