"""PGAE_DATABASE_URL takes what libpq takes, and SQLAlchemy's spellings too."""

import pytest

from app.environment import SetupError
from app.store.urls import connection_parameters


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("postgres://u:p%40ss@h:6/d", {"user": "u", "password": "p@ss", "port": "6"}),
        ("postgresql://a:1,[::1]:2/d", {"host": "a,::1", "target_session_attrs": "read-write"}),
        ("postgresql://a,b/d?target_session_attrs=any", {"target_session_attrs": "any"}),
        ("postgresql://%2Frun%2Fmy%20db/d", {"host": "/run/my db"}),
        ("postgresql://h:5/d?user=a@b&password=c+d", {"user": "a@b", "password": "c+d"}),
        ("host=h dbname='my db' keepalives_idle=7", {"dbname": "my db", "keepalives_idle": "7"}),
        ("postgresql+psycopg2://u@h/d?sslmode=require", {"host": "h", "sslmode": "require"}),
        ("postgresql://u:a/b@h/d", {"password": "a/b", "host": "h", "dbname": "d"}),
        ("postgresql://u:100%@h/d", {"password": "100%"}),
        ("postgresql://u@/d?host=a:1&host=b:2", {"host": "a,b", "port": "1,2"}),
        ("postgresql://h/d?options=-c+jit%3Doff", {"options": "-c jit=off"}),
    ],
)
def test_each_spelling_is_read_as_meant(url, expected):
    assert connection_parameters(url).items() >= expected.items()


@pytest.mark.parametrize("url", ["mysql://u:hunter2@h/d", "hunter2", "password=hunter2 hots=h"])
def test_anything_else_is_refused_without_being_shown(url):
    with pytest.raises(SetupError, match="PGAE_DATABASE_URL") as raised:
        connection_parameters(url)
    assert "hunter2" not in str(raised.value)
