"""ETags, logs, metrics, and a clean shutdown."""

import json
import shutil
from concurrent.futures import ThreadPoolExecutor

import httpx
import psutil
import psycopg
from prometheus_client.parser import text_string_to_metric_families

from pgae import Client
from tests.support import Platform, eventually, refusal


def test_etags_hold_until_the_answer_changes(client, http):
    platform = Platform(client).create()
    paths = ["status", "assignments/next", "periods/1/assignments", "assignments/next?unit=u001"]
    tags = {path: http.get(f"{platform.path}/{path}").headers["etag"] for path in paths}

    def answers():
        held = {path: {"If-None-Match": f'"other", W/{tag}'} for path, tag in tags.items()}
        return [http.get(f"{platform.path}/{p}", headers=held[p]).status_code for p in paths]

    assert answers() == [304, 304, 304, 304]
    platform.report(1, without=["u000"])
    assert answers() == [200, 304, 304, 304]
    platform.report(1)
    assert answers() == [200, 200, 304, 200]


def test_logs_are_json_lines_that_carry_the_request_id(service, http, key):
    assert http.get("/x%0Ay", headers={"X-Request-ID": key}).headers["x-request-id"] == key
    assert len(http.get("/healthz", headers={"X-Request-ID": "a b"}).headers["x-request-id"]) == 32
    eventually(lambda: key in service.log.read_text())
    lines = [json.loads(line) for line in service.log.read_text().split("\n")[:-1]]
    [line] = [line for line in lines if line.get("request_id") == key]
    assert (line["path"], line["status"]) == ("/x\ny", 404)


def test_metrics_add_up_over_workers_and_the_workers_leave_with_a_killed_service(
    start_service, new_database, tmp_path, monkeypatch
):
    (temporary := tmp_path / "with a space [1]").mkdir()
    monkeypatch.setenv("TMPDIR", str(temporary))
    service = start_service(database_url=new_database(), workers=2)
    service.wait_until_ready()
    eventually(lambda: service.log.read_text().count("startup complete") == 2)
    with Client(service.url) as client:
        url = service.url + Platform(client).create().path + "/status"
    with httpx.Client(trust_env=False, headers={"Connection": "close"}) as fresh:
        with ThreadPoolExecutor(8) as pool:
            assert set(pool.map(lambda _: fresh.get(url).status_code, range(100))) == {200}
        eventually(lambda: service.log.read_text().count("/status") == 100)
        for _ in range(6):
            families = text_string_to_metric_families(fresh.get(f"{service.url}/metrics").text)
            found = {
                (s.name, *sorted(s.labels.values())): s.value for f in families for s in f.samples
            }
            assert (
                found["pgae_http_requests_total", "/v1/experiments/{key}/status", "200", "GET"]
                == 100
            )
            assert found["pgae_experiments", "running"] == 1
            assert found["pgae_awaited_outcomes",] == 40

        [folder] = temporary.iterdir()
        shutil.rmtree(folder)  # as a cleaner of temporary files would
        assert fresh.get(f"{service.url}/metrics").status_code == 200
        assert fresh.get(url).status_code == 200
        eventually(lambda: '/status",status="200"} 1.0' in fresh.get(f"{service.url}/metrics").text)
    workers = psutil.Process(service.process.pid).children()
    service.process.kill()
    eventually(lambda: not any(w.is_running() and w.status() != "zombie" for w in workers))


def test_a_shutdown_finishes_the_write_in_progress(start_service, database_url, client):
    leaving = start_service(database_url=database_url)
    leaving.wait_until_ready()
    platform = Platform(client).create()
    with (
        psycopg.connect(database_url) as blocker,
        Client(leaving.url, patience=0) as direct,
        ThreadPoolExecutor() as pool,
    ):
        blocker.execute("SELECT FROM pgae.experiments WHERE key = %s FOR UPDATE", [platform.key])
        write = pool.submit(direct.record_outcomes, platform.key, 1, platform.outcomes(1))
        eventually(lambda: blocker.execute("SELECT 1 FROM pg_locks WHERE NOT granted").fetchone())
        assert client.status(platform.key).open_period == 1  # A read waits for no lock.
        leaving.process.terminate()
        eventually(lambda: "Shutting down" in leaving.log.read_text())
        blocker.rollback()
        assert write.result().open_period == 2
    assert leaving.process.wait(60) == 0


def test_while_the_database_is_away_it_answers_503_and_then_recovers(
    start_service, new_database, database_url
):
    url = new_database()
    name, service = (
        psycopg.conninfo.conninfo_to_dict(url)["dbname"],
        start_service(database_url=url),
    )
    service.wait_until_ready()
    with (
        psycopg.connect(database_url, autocommit=True) as admin,
        httpx.Client(base_url=service.url, trust_env=False) as http,
        Client(service.url) as patient,
        ThreadPoolExecutor() as pool,
    ):
        platform = Platform(patient).create()
        values = platform.outcomes(1)
        admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        cut = "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = %s"
        admin.execute(cut, [name])
        for path in ("/readyz", f"{platform.path}/status"):
            refusal(response := http.get(path), 503, "database_unavailable")
            assert int(response.headers["retry-after"]) > 0
        assert http.get("/healthz").status_code == 200
        assert "pgae_database_up 0" in http.get("/metrics").text
        write = pool.submit(patient.record_outcomes, platform.key, 1, values)
        eventually(lambda: '/outcomes", "status": 503' in service.log.read_text())
        admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")
        assert write.result().open_period == 2
