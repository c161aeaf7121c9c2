"""The validation command, on panels whose answer is known."""

import re
from pathlib import Path

import numpy as np
import pytest

from benchmarks.validation.__main__ import main


def write_random_walks(path: Path, units: int, periods: int) -> None:
    walks = np.random.default_rng(0).normal(size=(units, periods)).cumsum(axis=1) + 100
    rows = [f"u{unit},{period + 1},{value}" for (unit, period), value in np.ndenumerate(walks)]
    path.write_text("\n".join(["unit,period,outcome", *rows]))


def test_every_study_runs_and_the_exit_code_follows_the_bars(
    tmp_path: Path, capsys: pytest.CaptureFixture[str]
) -> None:
    write_random_walks(tmp_path / "walks.csv", units=60, periods=40)
    write_random_walks(tmp_path / "tiny.csv", units=12, periods=5)

    code = main([str(tmp_path), "--runs", "3"])
    output = capsys.readouterr().out

    assert code == int("MISSED" in output)
    assert "Skipped for 50 units by 14 periods: tiny (too small)." in output
    assert "gave no estimate" not in output
    # On random walks, differencing and history must shorten the experiment.
    table = output.partition("`correlated` with history, 50 units")[2]
    row = re.search(r"\| walks \| [^|]+ \| ([\d.]+) ±", table)
    assert row is not None
    assert float(row[1]) < 0.8
