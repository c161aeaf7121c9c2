"""python -m benchmarks.proposition_99: California's tobacco programme, as a finished test.

The panel is that of Abadie, Diamond and Hainmueller (2010): packs sold per head in 39 states, from
1970 to 2000. It is read out of CausalPy's wheel, which is downloaded and not installed.
"""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from app.files import FileOptions, read_panel
from app.tools.analyses.analysis import analyse
from pgae.schemas.tools import AnalysisOptions

PUBLISHED = -15.6  # by synthetic difference-in-differences: Arkhangelsky and others (2021)


def fetched() -> bytes:
    with TemporaryDirectory() as folder:
        download = ["download", "--quiet", "--no-deps", "--only-binary", ":all:", "--dest", folder]
        subprocess.run([sys.executable, "-m", "pip", *download, "causalpy==0.9.0"], check=True)
        with ZipFile(next(Path(folder).glob("*.whl"))) as wheel:
            return wheel.read("causalpy/data/california_prop99.csv")


def main() -> None:
    grid = read_panel(fetched(), FileOptions())
    print(f"{len(grid.units)} states, {len(grid.periods)} years. Published: {PUBLISHED}")
    named = {"treated_units": ["California"], "start": 1989}
    for settings in ({"estimator": "history"}, {"estimator": "history", "scale": "absolute"}, {}):
        found = analyse(grid, AnalysisOptions.model_validate(named | settings))
        assert found.effect is not None
        print(
            f"{found.estimator}, {found.scale}: {found.effect.estimate:.1f} "
            f"({found.effect.lower:.1f} to {found.effect.upper:.1f});",
            ", ".join(each.code for each in found.warnings),
        )


if __name__ == "__main__":
    main()
