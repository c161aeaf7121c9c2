"""A plan, a result or an analysis as one HTML file that needs nothing else."""

import json

from app.dashboard import analysis_page, pages
from app.dashboard.rendering import STATIC, render
from app.experiments.reads import records
from app.files import Grid
from app.store.database import Database
from app.store.experiments import reading
from pgae.schemas.tools import Analysis, AnalysisOptions, Plan


def plan_report(plan: Plan, grid: Grid) -> str:
    settings = {name: value for name, value in plan.settings.items() if name != "units"}
    text = json.dumps(settings, indent=2, ensure_ascii=False)
    return _one_file("plan.html", settings=text, **pages.plan(plan, pages.words_in(grid)))


def result_report(database: Database, key: str) -> str:
    with reading(database, key) as handle:
        records.result(handle)  # It is refused while the experiment runs.
        content = pages.of_experiment(handle)
    return _one_file("experiment.html", **content)


def analysis_report(
    found: Analysis,
    options: AnalysisOptions,
    grid: Grid,
    date_order: str | None = None,
    file_name: str = "",
) -> str:
    content = analysis_page.content(found, options, grid, date_order, file_name)
    return _one_file("analysis.html", **content)


def _one_file(template: str, **content: object) -> str:
    inline = (STATIC / "style.css").read_text(encoding="utf-8")
    return render(template, inline=inline, **content)
