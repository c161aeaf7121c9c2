"""The client's own wheel, beside a backend whose package is called `app`."""

import os
import subprocess
import sys
import tomllib
from pathlib import Path
from zipfile import ZipFile

from hatchling.builders.wheel import WheelBuilder

import pgae
from tests.support import ROOT

BACKEND = """
import random, sys
for name in ("numpy", "scipy", "pandas", "pyarrow", "fastapi", "sqlalchemy", "msgspec"):
    sys.modules[name] = None
import pgae
rng, units = random.Random(0), [f"u{n}" for n in range(20)]
with pgae.Client(sys.argv[1]) as client:
    status = client.create(sys.argv[2], units, max_periods=4, design="fixed")
    while status.open_period:
        rows = client.next_assignments(status.key).assignments
        values = {row["unit"]: rng.random() + 50 * row["treated"] for row in rows}
        status = client.record_outcomes(status.key, status.open_period, values)
    print(pgae.__file__, round(client.result(status.key).effect.estimate))
"""


def test_it_runs_an_experiment_with_nothing_of_the_server(service, key, tmp_path):
    [wheel] = WheelBuilder(str(ROOT / "client")).build(
        directory=str(tmp_path), versions=["standard"]
    )
    with ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "installed")
    (tmp_path / "app").mkdir()
    (tmp_path / "app" / "__init__.py").touch()
    (tmp_path / "app" / "main.py").write_text(BACKEND)
    done = subprocess.run(
        [sys.executable, "-m", "app.main", service.url, key],
        env=os.environ | {"PYTHONPATH": str(tmp_path / "installed")},
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=180,
    )
    assert Path(wheel).name.startswith(f"pgae_client-{pgae.__version__}-")
    assert done.stdout == f"{tmp_path}/installed/pgae/__init__.py 50\n", done.stderr


def test_the_server_has_all_that_it_needs():
    own, server = (
        tomllib.loads((folder / "pyproject.toml").read_text())["project"]
        for folder in (ROOT / "client", ROOT)
    )
    assert set(own["dependencies"]) <= set(server["dependencies"])
