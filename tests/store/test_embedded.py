"""The service's own Postgres."""

import os
import pwd
import signal
from contextlib import closing
from pathlib import Path

import psutil
import psycopg
import pytest

from app.environment import SetupError
from app.store.database import Database
from app.store.embedded.folders import Folders
from app.store.embedded.server import embedded_postgres
from pgae import Client
from tests.postgres import postmaster
from tests.support import POSTGRES_PROGRAMS, Platform, eventually


def test_it_needs_no_open_folder_and_changes_no_account_or_permission(tmp_path):
    closed = tmp_path / "closed to others"
    closed.mkdir(mode=0o700)
    watched = [closed, *closed.parents, POSTGRES_PROGRAMS, *POSTGRES_PROGRAMS.parents, Path.home()]
    before = [path.stat().st_mode for path in watched], pwd.getpwall()
    data_dir = closed / "it's 100% déjà vu" / ("long" * 40)
    with embedded_postgres(data_dir) as url, psycopg.connect(url) as connection:
        assert connection.execute("SHOW listen_addresses").fetchone() == ("",)
        server = postmaster(data_dir)
        assert server.uids().effective != 0
    assert not server.is_running()
    assert ([path.stat().st_mode for path in watched], pwd.getpwall()) == before


def test_its_socket_may_be_in_a_temporary_folder_with_a_space(tmp_path):
    # Root ignores TMPDIR, so the folder is renamed to what another user would get.
    usual = Folders.prepare(tmp_path).runtime
    spaced = usual.rename(usual.with_name(f"{usual.name} a+b&c"))
    (tmp_path / "runtime-folder").write_text(str(spaced))
    with embedded_postgres(tmp_path) as url, closing(Database(url)) as database:
        with database.reading() as connection:
            shown = connection.exec_driver_sql("SHOW unix_socket_directories").scalar()
        assert str(spaced) in shown


def test_a_folder_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "file").touch()
    with (
        pytest.raises(SetupError, match="PGAE_DATA_DIR"),
        embedded_postgres(tmp_path / "file/data"),
    ):
        pass


def test_kills_in_mid_experiment_lose_no_outcome_and_change_no_assignment(
    start_service, tmp_path, client
):
    calm = Platform(client).create()
    calm.play()
    service = start_service(data_dir=str(tmp_path / "data"))
    service.wait_until_ready()
    with Client(service.url) as own:
        platform = Platform(own).create()
        platform.play(3)
        status = platform.report(4, without=["u000"])
        service.kill_and_restart()
        assert own.status(platform.key) == status
        os.kill(killed := postmaster(tmp_path / "data").pid, signal.SIGKILL)
        eventually(
            lambda: not psutil.pid_exists(killed) or psutil.Process(killed).status() == "zombie"
        )
        assert (
            own.record_outcomes(platform.key, 4, {"u000": platform.outcomes(4)["u000"]}).open_period
            == 5
        )
        platform.play()
        assert platform.record() == calm.record()
    service.stop()
    assert not (tmp_path / "data" / "postgres" / "postmaster.pid").exists()
