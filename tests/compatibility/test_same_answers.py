"""On healthy data, each setting decides and concludes as it did in every release that had it."""

import json

import pytest

from tests.compatibility.answers import EVERY_CASE, RELEASED, play

SAVED = [json.loads(path.read_text()) for path in RELEASED.glob("*/answers.json")]


def close_to(saved):
    if isinstance(saved, dict):
        return {name: close_to(value) for name, value in saved.items()}
    if isinstance(saved, list):
        return [close_to(value) for value in saved]
    # Only the order of sums, and where an iteration stops, may differ.
    return pytest.approx(saved, rel=1e-7, abs=1e-12) if isinstance(saved, float) else saved


@pytest.mark.parametrize("case", EVERY_CASE)
def test_the_assignments_the_stop_and_the_estimates_are_the_same(client, case):
    found, releases = play(client, case), [dict(each[case]) for each in SAVED if case in each]
    assert releases
    for saved in releases:
        assert set(saved.pop("warnings")) - {"overlapping_experiment"} <= set(found["warnings"])
        assert {name: found[name] for name in saved} == close_to(saved)
