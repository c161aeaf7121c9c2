"""Titles, lists, decisions, archiving, deleting, and experiments that overlap."""

import httpx
import pytest

from tests.support import Platform, refusal

WRITES = [
    ("PATCH", "", {"title": "New"}, "described"),
    ("POST", "/launches", {"launches": [{"unit": "u000", "period": 9}]}, "launches_recorded"),
    ("POST", "/decision", {"action": "ship", "reason": "Good"}, "decision_made"),
    ("POST", "/archive", None, "archived"),
    ("POST", "/unarchive", None, "unarchived"),
    ("DELETE", "", None, "deleted"),
]


def test_every_write_needs_a_write_key_is_safe_to_repeat_and_is_logged(client, keyed_service):
    platform = Platform(client).create()
    client.stop(platform.key, "Called off")
    with httpx.Client(base_url=keyed_service.url, trust_env=False) as http:
        for method, route, body, kind in WRITES:
            answers = [
                http.request(method, platform.path + route, json=body, headers={"X-API-Key": key})
                for key in ("", "read-secret", "write-secret", "write-secret")
            ]
            done = 204 if method == "DELETE" else 200
            assert [each.status_code for each in answers] == [401, 403, done, done]
            assert answers[2].content == answers[3].content
            logged = [each.actor for each in client.events(platform.key) if each.kind == kind]
            assert logged == ["pipeline"]


def test_a_patch_changes_what_it_names_and_only_text(client, http):
    platform = Platform(client, title="Tips", owner="Pricing", tags=["a", "b", "a"]).create()
    client.describe(platform.key, owner=None, description="Why")
    platform.create()  # The first request is still known as the same, and undoes nothing.
    found = client.experiment(platform.key)
    assert (found.title, found.owner, found.description) == ("Tips", None, "Why")
    assert found.tags == found.status.tags == ["a", "b"]
    assert list(client.events(platform.key))[-1].detail["old"]["owner"] == "Pricing"
    assert client.describe(platform.key, tags=None).tags == []
    refused = http.patch(platform.path, json={"max_periods": 3})
    assert "max_periods" in refusal(refused, 422, "invalid_request")


def test_lists_filter_and_hide_the_archived(client, http, key):
    units = [key, *"abcdefghi"]
    one = Platform(
        client, units=units, owner=key, tags=[f"{key}'"], title=f"{key} 50% Off"
    ).create()
    two = Platform(client, units=units, owner=key, description=f"{key} 500 off").create()

    def listed(**filters):
        return [status.key for status in client.experiments(**filters)]

    def flags():
        answer = http.post("/ofrep/v1/evaluate/flags", json={"context": {"targetingKey": key}})
        return {flag["key"] for flag in answer.json()["flags"]}

    assert listed(owner=key) == listed(search=key.upper()) == [two.key, one.key]
    assert listed(tag=f"{key}'") == listed(search=f"{key} 50% off") == [one.key]
    refusal(http.post(f"{one.path}/archive"), 409, "experiment_running")
    refusal(http.post(f"{one.path}/decision", json={"action": "ship"}), 409, "experiment_running")
    client.stop(one.key, "Done")
    assert client.archive(one.key).archived
    assert (listed(owner=key), listed(owner=key, archived=True)) == ([two.key], [one.key])
    assert flags() == {two.key}
    assert client.current_assignments(one.key, unit=key).assignments
    client.unarchive(one.key)
    assert flags() == {one.key, two.key}


def test_only_an_experiment_without_outcomes_is_deleted_and_its_key_is_then_free(client, http):
    platform = Platform(client).create()
    client.record_launches(platform.key, {"u000": 1})
    client.delete(platform.key)
    refusal(http.get(platform.path), 404, "experiment_not_found")
    refusal(http.delete(f"{platform.path}-never"), 404, "experiment_not_found")
    again = Platform(client, key=platform.key, units=12).create()
    assert len(again.treated(1)) == 12
    client.record_outcomes(again.key, 1, {"u000": 1})
    assert "archive" in refusal(http.delete(again.path), 409, "experiment_has_outcomes")
    assert len(client.panel(again.key)) == 1


@pytest.mark.parametrize(
    ("seed", "shared", "warned"), [(5, True, True), (6, True, False), (5, False, False)]
)
def test_sharing_a_seed_and_units_is_warned_of_on_both_sides(client, key, seed, shared, warned):
    def overlaps(platform):
        warnings = client.status(platform.key).warnings
        return [each.message for each in warnings if each.code == "overlapping_experiment"]

    stopped, first = (
        Platform(client, units=[f"{key}{n}" for n in range(12)], seed=5) for _ in "ab"
    )
    client.stop(stopped.create().key, "Done")
    assert overlaps(first.create()) == []
    units = [f"{key}{n + (6 if shared else 12)}" for n in range(12)]
    second = Platform(client, units=units, seed=seed).create()
    assert [first.key in each for each in overlaps(second)] == [True] * warned
    assert [second.key in each for each in overlaps(first)] == [True] * warned
    client.delete(second.key)
    assert overlaps(first) == []
