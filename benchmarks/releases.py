"""The release before this one, to run beside it."""

import subprocess
from pathlib import Path

LAST_RELEASE = "cf11cd5"
_ROOT = Path(__file__).parent.parent


def last_release(folder: Path) -> Path:
    """Unpack it from the clone's history, as a `source` for a `ServiceProcess`."""
    command = ["git", "-C", str(_ROOT), "archive", LAST_RELEASE, "app", "client", "migrations"]
    archive = subprocess.run(command, capture_output=True, check=True).stdout
    folder.mkdir(parents=True)
    subprocess.run(["tar", "-x", "-C", str(folder)], input=archive, check=True)
    return folder
