"""A plan, a result or an analysis as one HTML file that needs nothing else."""

import json

from app.dashboard import charts, pages
from app.dashboard.rendering import PLOTLY, STATIC, render
from app.experiments.reads import records
from app.store.database import Database
from pgae.schemas.tools import Analysis, AnalysisOptions, Plan
from pgae.wording import PLAN_LEGEND


def plan_report(plan: Plan) -> str:
    settings = {name: value for name, value in plan.settings.items() if name != "units"}
    text = json.dumps(settings, indent=2, ensure_ascii=False)
    shown = charts.of_plan(plan)
    return _one_file("plan.html", plan=plan, charts=shown, settings=text, legend=PLAN_LEGEND)


def result_report(database: Database, key: str) -> str:
    records.result(database, key)  # It is refused while the experiment runs.
    return _one_file("experiment.html", **pages.experiment(database, key))


def analysis_report(found: Analysis, options: AnalysisOptions, periods: list[str]) -> str:
    return _one_file("analysis.html", **pages.analysis(found, options, periods))


def _one_file(template: str, **content: object) -> str:
    inline = {
        "style": (STATIC / "style.css").read_text(encoding="utf-8"),
        "scripts": [path.read_text(encoding="utf-8") for path in (PLOTLY, STATIC / "charts.js")],
    }
    return render(template, inline=inline, **content)
