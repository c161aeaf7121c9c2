"""What each release stored opens whole in this one, and its experiments go on."""

import json
import subprocess

import httpx
import pytest

from pgae import Client
from tests.store.freeze import RELEASED, answers, platforms
from tests.support import POSTGRES_PROGRAMS, ROOT

REVISIONS = sorted(path.name[:4] for path in (ROOT / "migrations" / "versions").glob("0*.py"))


def known_then(now, then):
    """`now` without the fields that were added since."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {name: known_then(now[name], value) for name, value in then.items()}
    if isinstance(now, list) and isinstance(then, list):
        return [known_then(*pair) for pair in zip(now, then, strict=True)]
    return now


@pytest.mark.parametrize("revision", REVISIONS)
def test_a_released_format_opens_and_continues(revision, new_database, start_service):
    url, dump = new_database(), RELEASED / f"{revision}.sql"
    restore = [POSTGRES_PROGRAMS / "psql", "--set=ON_ERROR_STOP=1", f"--file={dump}", url]
    subprocess.run(restore, check=True, capture_output=True)
    service = start_service(database_url=url)
    service.wait_until_ready()
    then = json.loads((RELEASED / f"{revision}.json").read_text())
    assert known_then(answers(service.url, then), then) == then
    pages = [route.removeprefix("/v1") for route in then if route.count("/") == 3]
    assert pages
    for page in ["/", *pages]:
        assert httpx.get(f"{service.url}{page}", trust_env=False).status_code == 200

    with Client(service.url) as client:
        for platform in platforms(client, revision):
            treated = platform.treated(4)
            platform.create()  # The first request, sent again, is still known as the same.
            assert platform.play().state == "stopped"
            assert platform.treated(4) == treated
            result = client.result(platform.key)
            found, truth = (result.lift, 0.1) if platform.key == "shop" else (result.effect, 1)
            assert abs(found.estimate - truth) < 4 * found.standard_error
