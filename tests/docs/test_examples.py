"""The manual's examples, as written but for the service's port and a seed."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def examples(page, service):
    text = (ROOT / page).read_text().replace("http://127.0.0.1:8000", service.url)
    text = text.replace("?key=tips", "?seed=7&key=tips").replace(
        "--key check", "--seed 1 --key check"
    )
    return re.findall(r"^```(sh|python)\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


def shell(script):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = os.environ | {"PATH": path, "no_proxy": "127.0.0.1"}
    command = ["bash", "-euo", "pipefail", "-c", script]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=180)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_readmes_experiment_finds_its_effect(service):
    (_, commands), (_, experiment) = examples("README.md", service)
    targets = re.findall(r"^make (\w+)", commands, re.MULTILINE)
    assert "pgae serve" in shell(f"make --dry-run -C '{ROOT}' {' '.join(targets)}")
    lift = json.loads(shell(experiment).splitlines()[-1])["lift"]
    assert abs(lift["estimate"] - 0.1) < 4 * lift["standard_error"] < 0.1


def test_the_walk_through_runs_and_finds_its_effect(service, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, code in examples("docs/walkthrough.md", service):
        printed = shell(code) if language == "sh" else exec(code, names)
    names["client"].close()
    lift = names["revised"].lift
    assert (names["first"].revision, names["revised"].revision) == (0, 1)
    assert abs(lift.estimate - 0.03) < 4 * lift.standard_error
    assert json.loads(printed.splitlines()[-1])["variant"] == "treated"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for file, heading in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists(), file
        if heading:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert heading in [each.lower().replace(" ", "-") for each in headings]


def test_the_manual_names_every_warning():
    source = "".join(path.read_text() for path in (ROOT / "app").rglob("*.py"))
    codes = set(re.findall(r'Warning\(\s*(?:code=)?"(\w+)"', source))
    manual = (ROOT / "docs" / "api.md").read_text()
    assert len(codes) > 10
    assert {code for code in codes if f"`{code}`" not in manual} == set()
