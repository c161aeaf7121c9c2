"""The validation command, on panels whose answer is known."""

import re
from collections import Counter
from pathlib import Path

import numpy as np
import pytest

from benchmarks.validation.__main__ import main
from benchmarks.validation.figures import Figure
from benchmarks.validation.report import Report
from benchmarks.validation.studies import STUDIES


def write_random_walks(path: Path, units: int, periods: int) -> None:
    walks = np.random.default_rng(0).normal(size=(units, periods)).cumsum(axis=1) + 100
    rows = [f"u{unit},{period + 1},{value}" for (unit, period), value in np.ndenumerate(walks)]
    path.write_text("\n".join(["unit,period,outcome", *rows]))


def verdicts(output: str) -> Counter[str]:
    return Counter(re.findall(r"^Bar: .*: (met|MISSED|not measured)", output, re.MULTILINE))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("study", "runs"), [("horizon", 100), ("adaptive", 50), ("correlated", 100), ("doubt", 60)]
)
def test_the_main_studies_meet_their_bars(study, runs, tmp_path, capsys):
    """Chance does not miss a bar by four standard errors. An interval of half its width does."""
    write_random_walks(tmp_path / "walks.csv", units=60, periods=40)

    code = main([str(tmp_path), "--only", study, "--runs", str(runs), "--margin", "4"])
    output = capsys.readouterr().out

    assert code == 0, output
    assert set(verdicts(output)) == {"met"}, output


@pytest.mark.slow
def test_every_study_runs(tmp_path: Path, capsys: pytest.CaptureFixture[str]) -> None:
    """Three runs miss some bars by chance, and the exit code must say so."""
    write_random_walks(tmp_path / "walks.csv", units=60, periods=40)
    write_random_walks(tmp_path / "tiny.csv", units=12, periods=5)

    code = main([str(tmp_path), "--runs", "3"])
    output = capsys.readouterr().out

    found = verdicts(output)
    assert f"{found['met']} met, {found['MISSED']} missed." in output
    assert code == (1 if found["MISSED"] else 0)
    assert not re.search("at any precision stop.*MISSED", output)  # That holds in every run.
    assert all(f"## {name}\n" in output for name in STUDIES)
    assert "Skipped for 50 units by 14 periods: tiny (too small)." in output
    assert "gave no estimate" not in output
    # On random walks, differencing and history must shorten the experiment.
    table = output.partition("`correlated` with history, 50 units")[2]
    row = re.search(r"\| walks \| [^|]+ \| ([\d.]+) ±", table)
    assert row is not None
    assert float(row[1]) < 0.8


@pytest.mark.parametrize(
    ("judge", "bar", "values", "verdict"),
    [
        ("at_least", [0.9], [0.9, 0.97], "met"),
        ("at_least", [0.9], [0.97, 0.89], "MISSED on case 1"),
        ("at_most", [0.5], [0.5, 0.1], "met"),
        ("at_most", [0.5], [0.51, 0.1], "MISSED on case 0"),
        ("near", [1, 2], [0.985, 1.5, 2.015], "met"),
        ("near", [1, 2], [0.975, 1.5], "MISSED on case 0"),
        ("near", [1, 2], [1.5, 2.025], "MISSED on case 1"),
        ("at_least", [0.9], [np.nan], "not measured"),
        ("at_least", [0.9], [np.nan, 0.5], "MISSED on case 1"),
    ],
)
def test_the_verdict_and_the_exit_code_follow_the_figures(
    judge, bar, values, verdict, tmp_path, capsys, monkeypatch
):
    def study(bench):
        figures = {f"case {number}": Figure(value, 0.01) for number, value in enumerate(values)}
        getattr(bench.report, judge)("Known", figures, *bar)
        bench.report.at_most("Easy", {"case": Figure(0, 0)}, 1)  # It must not undo a miss.

    monkeypatch.setitem(STUDIES, "known", study)
    write_random_walks(tmp_path / "walks.csv", units=12, periods=5)

    code = main([str(tmp_path), "--only", "known"])
    output = capsys.readouterr().out

    missed = int(verdict.startswith("MISSED"))
    assert re.search(rf"^Bar: Known [^:]+: {verdict}( \([^)]+\))?\.$", output, re.MULTILINE)
    assert f"{1 + (verdict == 'met')} met, {missed} missed." in output
    assert code == missed


@pytest.mark.parametrize(("beyond", "missed"), [(0.039, 0), (0.041, 3)])
def test_a_margin_forgives_that_many_standard_errors(beyond, missed):
    report, low, high = Report(margin=4), Figure(1 - beyond, 0.01), Figure(2 + beyond, 0.01)
    report.at_least("Low", {"case": low}, 1)
    report.at_most("High", {"case": high}, 2)
    report.near("Both", {"low": low, "high": high}, 1, 2)
    assert len(report.missed) == missed
