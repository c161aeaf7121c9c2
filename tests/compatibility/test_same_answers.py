"""On healthy data, each setting decides and concludes as it did in every release that had it."""

import json

import pytest

from tests.compatibility.answers import EVERY_CASE, RELEASED, play

SAVED = [json.loads(path.read_text()) for path in RELEASED.glob("*/answers.json")]

# They had the mean of each exposure's lift, which is now a ratio of sums.
CORRECTED = {"lift over a horizon", "lift with gaps", "metrics", "a primary ratio"}


def close_to(saved):
    if isinstance(saved, dict):
        return {name: close_to(value) for name, value in saved.items()}
    if isinstance(saved, list):
        return [close_to(value) for value in saved]
    # Only the order of sums, and where an iteration stops, may differ.
    return pytest.approx(saved, rel=1e-7, abs=1e-12) if isinstance(saved, float) else saved


@pytest.mark.parametrize("case", sorted(CORRECTED))
def test_a_corrected_lift_hardly_moves_where_the_periods_are_alike(client, case):
    found, [saved] = play(client, case), [each[case] for each in SAVED if case in each]
    for name in ("treated_from", "periods", "stop_cause", "so_far", "effect_since_adoption"):
        assert found[name] == close_to(saved[name])
    for end in ("estimate", "lower", "upper"):
        assert abs(found["lift"][end] - saved["lift"][end]) < saved["lift"]["standard_error"] / 20


@pytest.mark.parametrize("case", [case for case in EVERY_CASE if case not in CORRECTED])
def test_the_assignments_the_stop_and_the_estimates_are_the_same(client, case):
    found, releases = play(client, case), [dict(each[case]) for each in SAVED if case in each]
    assert releases
    for saved in releases:
        assert set(saved.pop("warnings")) - {"overlapping_experiment"} <= set(found["warnings"])
        assert {name: found[name] for name in saved} == close_to(saved)
