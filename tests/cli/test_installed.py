"""The package as a wheel, away from the checkout."""

import os
import subprocess
import sys
from zipfile import ZipFile

from hatchling.builders.wheel import WheelBuilder

from pgae import __version__
from tests.support import ROOT, as_csv, history_rows


def test_the_wheel_holds_every_file_and_plays_the_demo(tmp_path):
    [wheel] = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    installed = tmp_path / "installed"
    with ZipFile(wheel) as archive:
        archive.extractall(installed)
    assert (installed / f"pgae-{__version__}.dist-info").exists()
    for pattern in ("app/dashboard/templates/*", "app/dashboard/static/*"):
        packed, own = ({path.name for path in home.glob(pattern)} for home in (installed, ROOT))
        assert packed == own != set()

    (tmp_path / "panel.csv").write_text(as_csv(history_rows()))
    script = "import app.cli.main as cli; print(cli.__file__, flush=True); cli.main()"
    done = subprocess.run(
        [sys.executable, "-c", script, "demo", "--data", "panel.csv"],
        env=os.environ | {"PYTHONPATH": str(installed)},
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=180,
    )
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith(str(installed))
    assert "True lift" in done.stdout
