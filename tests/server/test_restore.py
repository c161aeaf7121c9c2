"""The manual's backup and restore, as written, with the server's own tools and with newer ones."""

import os
import re
import subprocess

from pgae import Client
from tests.postgres import give_odd_settings
from tests.support import POSTGRES_PROGRAMS, ROOT, Platform

NEWER_PROGRAMS = POSTGRES_PROGRAMS.parent.with_name("pginstall18") / "bin"


def back_up_and_restore(programs, source, target, folder):
    section = (ROOT / "docs" / "operations.md").read_text().partition("## Backup and restore")[2]
    script = re.search(r"```sh\n(.*?)```", section, re.DOTALL)[1]
    assert (programs / "pg_restore").exists()
    environment = {"PATH": f"{programs}{os.pathsep}{os.defpath}"}
    environment |= {"PGAE_DATABASE_URL": source, "NEW_DATABASE_URL": target}
    command = ["bash", "-euo", "pipefail", "-c", script]
    done = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_a_dump_restored_elsewhere_continues_the_same_way(
    client, database_url, new_database, start_service, tmp_path
):
    platform = Platform(client, noise="correlated", history=True, strata=2, lags=1).create()
    platform.play(2)
    platform.report(3, without=["u000"])
    between, elsewhere = new_database(), new_database()
    back_up_and_restore(POSTGRES_PROGRAMS, database_url, give_odd_settings(between), tmp_path)
    back_up_and_restore(NEWER_PROGRAMS, between, elsewhere, tmp_path)
    restored = start_service(database_url=elsewhere)
    platform.play()
    original = platform.record()

    restored.wait_until_ready()
    with Client(restored.url) as platform.client:
        assert platform.client.status(platform.key).awaiting.units == ["u000"]
        platform.play()
        assert platform.record() == original
        assert Platform(platform.client).create().play().state == "stopped"
