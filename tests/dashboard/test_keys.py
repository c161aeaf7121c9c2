"""Who may see the pages. These need no browser."""

import time

import httpx
import pytest

from app.api import sessions
from app.environment import ApiKey
from tests.support import Platform, refusal


@pytest.fixture
def visitor(keyed_service):
    with httpx.Client(base_url=keyed_service.url, trust_env=False) as session:
        yield session


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"X-API-Key": "wrong"},
        {"Cookie": f"{sessions.COOKIE}=read-secret"},
        {"Cookie": f"{sessions.COOKIE}={sessions.new_session(ApiKey('wall', 'removed', False))}"},
    ],
    ids=["nothing", "a wrong key", "a key as the cookie", "a removed key's cookie"],
)
def test_a_stranger_is_sent_to_sign_in(visitor, client, headers):
    key = Platform(client).create().key
    own = [f"/experiments/{key}{file}" for file in ("", "/report", "/launches.csv")]
    for path, login in {"/": "/login", **dict.fromkeys(own, f"/login?experiment={key}")}.items():
        response = visitor.get(path, headers=headers)
        assert (response.status_code, response.headers["location"]) == (303, login)
        assert response.text == ""


def test_signing_in_opens_the_pages_and_nothing_else(visitor, client):
    platform = Platform(client).create()
    assert visitor.post("/login", data={"key": "wrong"}).status_code == 401
    assert not visitor.cookies

    form = {"key": "read-secret", "experiment": platform.key}
    response = visitor.post("/login", data=form)
    cookie = response.headers["set-cookie"]
    assert "HttpOnly" in cookie and "secret" not in cookie and "Secure" not in cookie
    assert "Periods closed" in visitor.get(response.headers["location"]).text
    assert platform.key in visitor.get("/").text
    refusal(visitor.get(platform.path), 401, "unauthenticated")
    behind_tls = visitor.post("/login", data=form, headers={"X-Forwarded-Proto": "https"})
    assert "Secure" in behind_tls.headers["set-cookie"]


def test_a_key_in_a_header_opens_the_pages_too(visitor):
    assert visitor.get("/", headers={"X-API-Key": "read-secret"}).status_code == 200


def test_a_session_ends_with_its_time_or_its_key(monkeypatch):
    key, other = ApiKey("wall", "one", False), ApiKey("wall", "two", False)
    cookie = sessions.new_session(key)
    assert sessions.key_of([other, key], cookie)
    assert not sessions.key_of([other], cookie)
    assert not sessions.key_of([key], "9" + cookie)
    later = time.time() + sessions.LIFETIME + 1
    monkeypatch.setattr(time, "time", lambda: later)
    assert not sessions.key_of([key], cookie)
