"""Keys, and what protects a service without them."""

import os
import socket

import httpx
import pytest

from app.environment import Environment, SetupError
from pgae import Client
from tests.support import Platform, pgae, refusal


@pytest.fixture
def keyed(keyed_service):
    with httpx.Client(base_url=keyed_service.url, trust_env=False) as session:
        yield session


def operations(http):
    for path, methods in http.get("/openapi.json").json()["paths"].items():
        for method in methods:
            yield method, path.format(key="k", period=1)


def test_every_route_but_the_health_checks_needs_a_key(keyed):
    for method, path in operations(keyed):
        response = keyed.request(method, path, headers={"X-API-Key": "wrong"})
        if path in ("/healthz", "/readyz"):
            assert response.json() == {"status": "ok"}
        else:
            refusal(response, 401, "unauthenticated")
            assert response.headers["www-authenticate"] == "Bearer"


def test_a_read_key_reaches_everything_but_the_writes(keyed):
    writes = "/v1/experiments", "/v1/webhooks"
    for method, path in operations(keyed):
        status = keyed.request(method, path, headers={"X-API-Key": "read-secret"}).status_code
        assert status != 401
        is_write = method != "get" and path.startswith(writes)
        assert (status == 403) == (is_write or path.endswith(("/source", "/connections")))


def test_a_flag_key_reaches_the_flags_and_nothing_else(keyed, keyed_service, client):
    for method, path in operations(keyed):
        response = keyed.request(method, path, headers={"X-API-Key": "flag-secret"})
        if not path.startswith(("/ofrep/", "/healthz", "/readyz")):
            assert "only evaluate flags" in refusal(response, 403, "forbidden")
    platform = Platform(client, units=[f"{n} of a shop" for n in range(12)]).create()
    with Client(keyed_service.url, "flag-secret") as browser:
        for unit, treated in platform.treated(1).items():
            assert browser.flag(platform.key, unit).value == treated
        assert [each.key for each in browser.flags(unit)] == [platform.key]


@pytest.mark.parametrize(
    "value", [b"", b"Bearer", b"Basic read-secret", b"Bearer wall", b"Bearer \xe9"]
)
def test_a_malformed_key_is_unknown(keyed, value):
    refusal(keyed.get("/v1/experiments", headers={"Authorization": value}), 401, "unauthenticated")


def test_events_and_logs_name_the_key_and_never_show_its_secret(keyed_service, keyed):
    with Client(keyed_service.url, "write-secret") as client:
        platform = Platform(client).create()
        assert [event.actor for event in client.events(platform.key)] == ["pipeline"]
    keyed.get("/v1/experiments?key=read-secret", headers={"Host": "pgae.example.com"})
    log = keyed_service.log.read_text()
    assert '"key_name": "pipeline"' in log
    assert "secret" not in log


@pytest.mark.parametrize(
    ("header", "value", "status"),
    [
        ("Host", "example.com", 403),
        ("Host", "localhost.example.com:8000", 403),
        ("Host", "127.0.0.1.example.com", 403),
        ("Origin", "https://example.com", 403),
        ("Origin", "null", 403),
        ("X-Forwarded-For", "127.0.0.1", 403),
        ("X-Real-IP", "192.0.2.7", 403),
        ("Forwarded", "for=192.0.2.7", 403),
        ("Via", "1.1 gateway", 403),
        ("Host", "[::1]:8000", 200),
        ("Host", "LOCALHOST", 200),
        ("Origin", "http://127.0.0.1:8000", 200),
    ],
)
def test_without_keys_only_this_machine_is_served(http, header, value, status):
    assert http.get("/v1/experiments", headers={header: value}).status_code == status


def test_what_a_plain_nginx_forwards_needs_keys_but_for_the_probes(service, keyed_service):
    def status(server, path):
        with socket.create_connection(("127.0.0.1", server.port), timeout=30) as connection:
            head = f"GET {path} HTTP/1.0\r\nHost: 127.0.0.1:{server.port}\r\nConnection: close"
            connection.sendall(f"{head}\r\nX-API-Key: read-secret\r\n\r\n".encode())
            return int(connection.recv(100).split()[1])

    assert status(service, "/v1/experiments") == 403
    assert status(service, "/readyz") == status(keyed_service, "/v1/experiments") == 200


def test_without_keys_the_service_refuses_to_listen_to_others(tmp_path):
    environment = os.environ | {"PGAE_WRITE_KEYS": "", "PGAE_READ_KEYS": ""}
    environment |= {"PGAE_DATABASE_URL": "", "PGAE_DATA_DIR": str(tmp_path)}
    done = pgae("serve", "--host", "0.0.0.0", env=environment)
    assert done.returncode == 1
    assert "PGAE_WRITE_KEYS" in done.stderr


@pytest.mark.parametrize("keys", ["hunter2", "name:", "a:hunter2,b:hunter2"])
def test_faulty_keys_stop_the_start_without_being_shown(keys):
    with pytest.raises(SetupError) as raised:
        _ = Environment(write_keys=keys).keys
    assert "hunter2" not in str(raised.value)
