"""The suite's own rules, in `tests/suite.py`."""

import os
import subprocess
import sys

import pytest

from tests.suite import SLOW_FILES, SLOW_TESTS
from tests.support import ROOT

SKIPPING = {
    "test_whole_file.py": "import pytest\npytest.importorskip('not_installed')",
    "test_some.py": """
import pytest
@pytest.fixture
def tool(): pytest.skip("no tool")
def test_in_a_fixture(tool): ...
def test_in_the_body(): pytest.skip("no history")
@pytest.mark.skip
def test_by_a_mark(): ...
def test_that_runs(): ...
""",
}


def test_every_slow_entry_names_a_test():
    """A slow test that is renamed or moved would otherwise slip back into `make test`."""
    sources = {
        path.relative_to(ROOT / "tests").as_posix(): path.read_text()
        for path in (ROOT / "tests").rglob("test_*.py")
    }
    stale = [file for file in SLOW_FILES if file not in sources]
    for file, names in SLOW_TESTS.items():
        stale += [
            f"{file}::{name}" for name in names if f"def {name}(" not in sources.get(file, "")
        ]
    assert stale == []


@pytest.mark.parametrize(
    ("ci", "code", "summary"),
    [("", 0, "1 passed, 4 skipped in"), ("true", 1, "1 failed, 1 passed, 3 errors in")],
)
def test_every_kind_of_skip_fails_in_ci_only(ci, code, summary, tmp_path):
    for name, source in SKIPPING.items():
        (tmp_path / name).write_text(source)
    settings = {"CI": ci, "PYTHONPATH": str(ROOT), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    command = [sys.executable, "-m", "pytest", "-p", "tests.suite"]
    done = subprocess.run(
        [*command, "--continue-on-collection-errors"],
        cwd=tmp_path,
        env=os.environ | settings,
        capture_output=True,
        text=True,
    )
    assert done.returncode == code and summary in done.stdout, done.stdout
