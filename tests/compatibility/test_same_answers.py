"""On healthy data, each setting of release 57990bb decides and concludes as it did there."""

import json

import pytest

from tests.compatibility.answers import CASES, SAVED, play


def close_to(saved):
    if isinstance(saved, dict):
        return {name: close_to(value) for name, value in saved.items()}
    if isinstance(saved, list):
        return [close_to(value) for value in saved]
    # Only the order of sums, and where an iteration stops, may differ.
    return pytest.approx(saved, rel=1e-7, abs=1e-12) if isinstance(saved, float) else saved


@pytest.mark.parametrize("case", CASES)
def test_the_assignments_the_stop_and_the_estimates_are_the_same(client, case):
    found, saved = play(client, case), json.loads(SAVED.read_text())[case]
    assert set(saved.pop("warnings")) <= set(found.pop("warnings"))
    assert found == close_to(saved)
