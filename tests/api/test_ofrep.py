"""Experiments as feature flags, through OpenFeature's own client."""

from uuid import uuid4

import pytest
from openfeature import api
from openfeature.contrib.provider.ofrep import OFREPProvider
from openfeature.evaluation_context import EvaluationContext
from openfeature.exception import ErrorCode

from tests.support import Platform


@pytest.fixture
def ask(keyed_service):
    domain, key = uuid4().hex, {"Authorization": "Bearer read-secret"}
    api.set_provider(OFREPProvider(keyed_service.url, headers_factory=lambda: key), domain)

    def evaluate(flag, unit, default=False, **context):
        context = EvaluationContext(unit, {"country": "CH", **context})
        return api.get_client(domain).get_boolean_details(flag, default, context)

    return evaluate


def test_the_flag_is_the_open_periods_assignment_or_a_decided_ones(client, ask):
    platform = Platform(client, units=12, reporting_delay=2).create()
    platform.play(2)
    assert platform.treated(3) != platform.treated(5)
    more = [({"pgaePeriod": 5, "period": 2026}, 5), ({"period": "5"}, 5)]
    more += [({"period": own}, 3) for own in ("monthly", "202601", True, 1.5, {"days": 7})]
    for context, period in (({}, 3), ({"period": 5}, 5), ({"period": 1.0}, 1), *more):
        for unit, treated in platform.treated(period).items():
            details = ask(platform.key, unit, default=not treated, **context)
            assert (details.value, details.error_code) == (treated, None)
            assert details.variant == ("treated" if treated else "control")


def test_after_the_stop_the_last_assignment_stays(client, ask):
    platform = Platform(client, units=12).create()
    platform.play(4)
    client.stop(platform.key, "Enough")
    for unit, treated in platform.treated(5).items():
        assert ask(platform.key, unit, default=not treated).value == treated


def test_failures_reach_the_caller_with_their_standard_codes(client, ask):
    key = Platform(client).create().key
    assert ask("nowhere", "u000").error_code == ErrorCode.FLAG_NOT_FOUND
    assert ask(key, None).error_code == ErrorCode.TARGETING_KEY_MISSING
    assert ask(key, "nobody").error_code == ErrorCode.INVALID_CONTEXT
    assert ask(key, "u000", period=2).error_code == ErrorCode.INVALID_CONTEXT
    assert ask(key, "u000", period=0).error_code == ErrorCode.INVALID_CONTEXT
    assert ask(key, "u000", pgaePeriod="next").error_code == ErrorCode.INVALID_CONTEXT


def test_bulk_evaluation_lists_the_units_experiments_with_an_etag(client, http, key):
    first, second = (Platform(client, units=[key, *"abcdefghi"]).create() for _ in range(2))
    Platform(client).create()
    url, body = "/ofrep/v1/evaluate/flags", {"context": {"targetingKey": key}}
    response = http.post(url, json=body)
    flags = {flag["key"]: flag["value"] for flag in response.json()["flags"]}
    assert flags == {first.key: first.treated(1)[key], second.key: second.treated(1)[key]}
    held = {"If-None-Match": response.headers["etag"]}
    assert http.post(url, json=body, headers=held).status_code == 304
    assert http.post(f"{url}?flagConfigEtag=a&b=1&b=2", json=body).json() == response.json()
    first.report(1)
    assert http.post(url, json=body, headers=held).status_code == 200
    assert http.post(url, content="{").json()["errorCode"] == "PARSE_ERROR"
