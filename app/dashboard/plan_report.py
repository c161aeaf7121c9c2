"""A plan as one HTML file that needs nothing else."""

import json

from app.dashboard import charts
from app.dashboard.rendering import PLOTLY, STATIC, render
from pgae.schemas.tools import Plan


def plan_report(plan: Plan) -> str:
    settings = {name: value for name, value in plan.settings.items() if name != "units"}
    return render(
        "plan.html",
        plan=plan,
        charts=charts.of_plan(plan),
        settings=json.dumps(settings, indent=2),
        style=(STATIC / "style.css").read_text(encoding="utf-8"),
        scripts=[path.read_text(encoding="utf-8") for path in (PLOTLY, STATIC / "charts.js")],
    )
