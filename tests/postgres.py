"""Postgres as it is met in the field: oddly set, behind a pooler, paused, or a standby."""

import os
import pwd
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import psycopg
from psycopg.conninfo import conninfo_to_dict, make_conninfo

from app.store.embedded.server import embedded_postgres
from benchmarks.faults.site import frozen, postmaster
from tests.support import POSTGRES_PROGRAMS, eventually

PGBOUNCER = os.environ.get("PGBOUNCER") or shutil.which(
    "pgbouncer", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin"
)
ODD_SETTINGS = {
    "extra_float_digits": "-3",
    "DateStyle": "SQL, DMY",
    "TimeZone": "Pacific/Chatham",
    "IntervalStyle": "sql_standard",
    "default_transaction_isolation": "serializable",
    "bytea_output": "escape",
    "array_nulls": "off",
    "standard_conforming_strings": "off",
    "client_encoding": "LATIN1",
    "search_path": "nowhere",
    "synchronous_commit": "off",
    "lock_timeout": "1ms",
}
# Neither Postgres nor PgBouncer will run as root.
_NOBODY = pwd.getpwnam("nobody") if os.geteuid() == 0 else None


def give_odd_settings(url):
    with psycopg.connect(url, autocommit=True) as connection:
        for name, value in ODD_SETTINGS.items():
            connection.execute(f"ALTER DATABASE {connection.info.dbname} SET {name} = '{value}'")
    return url


@contextmanager
def pgbouncer(url):
    """A pooler in transaction mode, with fewer connections than the service asks for."""
    database = conninfo_to_dict(url)
    with tempfile.TemporaryDirectory(prefix="pgae-pooler-", dir="/tmp") as folder:
        Path(folder, "users").write_text('"pgae" ""\n')
        Path(folder, "ini").write_text(
            f"[databases]\n* = host='{database['host']}' port=5432\n[pgbouncer]\n"
            f"unix_socket_dir = {folder}\nlisten_port = 6432\n"
            f"auth_type = trust\nauth_file = {folder}/users\n"
            "pool_mode = transaction\ndefault_pool_size = 3\nserver_round_robin = 1\n"
            "server_login_retry = 0.2\nlog_connections = 0\nlog_disconnections = 0\n"
        )
        _hand_over(Path(folder))
        identity = {"user": _NOBODY.pw_uid, "group": _NOBODY.pw_gid} if _NOBODY else {}
        with subprocess.Popen([PGBOUNCER, f"{folder}/ini"], **identity) as process:
            try:
                eventually(Path(folder, ".s.PGSQL.6432").exists, 20)
                yield make_conninfo(url, host=folder, port=6432)
            finally:
                process.kill()


def paused(data_dir):
    return frozen(postmaster(data_dir))


@contextmanager
def standby_of(url, data_dir):
    """A streaming standby, and its URL."""
    copy = [POSTGRES_PROGRAMS / "pg_basebackup", "--checkpoint=fast", "--no-sync", "-R"]
    subprocess.run([*copy, f"--dbname={url}", f"--pgdata={data_dir / 'postgres'}"], check=True)
    _hand_over(data_dir / "postgres")
    with embedded_postgres(data_dir) as standby:
        yield standby


def _hand_over(folder):
    if _NOBODY:
        for path in (folder, *folder.rglob("*")):
            os.chown(path, _NOBODY.pw_uid, _NOBODY.pw_gid)


@contextmanager
def database_clock(url):
    """Gives a function that sets the time which calendars are read by."""
    with psycopg.connect(url, autocommit=True) as connection:
        [real] = connection.execute("SELECT pg_get_functiondef('pgae.now'::regproc)").fetchone()
        try:
            yield lambda moment: connection.execute(
                real.replace("statement_timestamp()", f"timestamptz '{moment}'")
            )
        finally:
            connection.execute(real)
