"""Launches as they really happened."""

import pytest

from pgae import ServiceError
from tests.support import Platform, Shop, as_csv, refusal, warning_codes


class Tardy(Platform):
    """Every fourth unit launches three periods late."""

    def __init__(self, client, **settings):
        super().__init__(client, units=80, effect=6.0, min_periods=10, **settings)

    def launches(self):
        units = self.client.units(self.key)
        return {
            u["id"]: u["treated_from"] and u["treated_from"] + 3 * (n % 4 == 0)
            for n, u in enumerate(units)
        }

    def flags(self, period):
        return {unit: (start or 999) <= period for unit, start in self.launches().items()}

    def outcomes(self, period):
        pairs = zip(self.flags(period).items(), self.untreated[:, period - 1].tolist(), strict=True)
        return {unit: y + self.effect * treated for (unit, treated), y in pairs}


@pytest.mark.parametrize("settings", [{}, {"horizon": 3, "history": True}], ids=str)
def test_every_way_of_telling_gives_the_same_effect_as_launched(client, http, settings):
    by_route, by_field, by_column = (Tardy(client, **settings).create() for _ in range(3))
    for period in range(1, 11):
        values, flags = by_route.outcomes(period), by_route.flags(period)
        by_route.report(period)
        client.record_outcomes(by_field.key, period, values, flags)
        words = [("control", "treated"), ("false", "true")][period % 2]
        file = as_csv(
            [{"unit": u, "treated": words[flags[u]], "value": y} for u, y in values.items()]
        )
        for _ in range(2):
            url = f"{by_column.path}/periods/{period}/outcomes"
            http.post(url, content=file, headers={"Content-Type": "text/csv"}).raise_for_status()
    untold = client.result(by_route.key)
    assert untold.as_launched is None
    assert untold.effect.upper < 6
    for _ in range(2):
        client.record_launches(by_route.key, by_route.launches(), "Permits")
    results = [client.result(each.key) for each in (by_route, by_field, by_column)]
    assert [each.revision for each in results] == [1, 0, 0]
    found = results[0].as_launched.effect
    assert abs(found.estimate - 6) < 4 * found.standard_error < 1.5
    for result in results:
        assert (result.effect, result.as_launched) == (untold.effect, results[0].as_launched)
        assert "launches_differ" in warning_codes(result)
    last = client.panel(by_field.key)[-80:]
    assert {row["unit"]: row["launched"] for row in last} == by_field.flags(10)
    assert {row["unit"]: row["treated"] for row in last} == by_field.treated(10)


def test_launches_as_assigned_change_nothing_and_a_wrong_one_can_be_undone(client):
    shop = Shop(client, max_periods=5).create()
    shop.play()
    assigned = {unit["id"]: unit["treated_from"] for unit in client.units(shop.key)}
    assert "launches_differ" not in warning_codes(client.record_launches(shop.key, assigned))
    assert client.result(shop.key).revision == 0
    early = next(unit for unit, start in assigned.items() if start != 1)
    status = client.record_launches(shop.key, {early: 1})
    assert [each.units for each in status.warnings if each.code == "launches_differ"] == [[early]]
    assert all(each.as_launched.lift for each in client.result(shop.key).metrics.values())
    client.record_launches(shop.key, assigned)
    result = client.result(shop.key)
    assert (result.revision, result.as_launched) == (2, None)
    assert [each.kind for each in client.events(shop.key)].count("launches_recorded") == 3


def test_if_nobody_launched_the_result_says_why_there_is_no_effect_as_launched(client):
    platform = Platform(client, max_periods=4).create()
    platform.play()
    client.record_launches(platform.key, dict.fromkeys(platform.ids))
    found = client.result(platform.key).as_launched
    assert found.effect is None
    assert "had the change for long enough" in found.unavailable


def test_a_batch_cannot_rewrite_the_past_and_is_told_the_way(client):
    platform = Platform(client, min_periods=10).create()
    platform.play(3)
    unit = next(unit for unit, treated in platform.treated(3).items() if treated)
    for period in (3, 4):
        with pytest.raises(ServiceError, match=f'launch_conflict.*"{unit}".*POST /launches'):
            client.record_outcomes(platform.key, period, platform.outcomes(period), {unit: False})
    assert client.status(platform.key).awaiting.count == 40
    client.record_launches(platform.key, {unit: None})
    status = client.record_outcomes(platform.key, 4, platform.outcomes(4), {unit: False})
    assert status.closed_periods == 4


def test_faulty_launches_are_named_and_none_is_stored(client, http):
    platform = Platform(client).create()
    for row, code in [
        ({"unit": "nobody", "period": 1}, "unknown_unit"),
        ({"unit": "u000", "period": 2}, "duplicate_unit"),
        ({"unit": "u001", "period": 0}, "invalid_request"),
        ({"unit": "u001", "period": "2027-01-04"}, "invalid_request"),
        ({"unit": "u001"}, "invalid_request"),
    ]:
        body = {"launches": [{"unit": "u000", "period": 1}, row]}
        refusal(http.post(f"{platform.path}/launches", json=body), 422, code)
    assert [event.kind for event in client.events(platform.key)] == ["created"]
