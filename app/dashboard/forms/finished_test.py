"""From a file of a finished test to its report."""

from contextlib import suppress

from app.dashboard import pages
from app.dashboard.forms.filled import Filled, Shown
from app.dashboard.forms.uploads import Preview, columns_in, metric_in, panel_in
from app.dashboard.reports import analysis_report
from app.errors import InvalidRequest, Refusal
from app.files import Grid
from app.schemas.parsing import parse_flat
from app.tools.analyses.analysis import analyse
from pgae.schemas.tools import AnalysisOptions


def answered(form: Filled) -> Shown | str:
    """The next page, or the report as one file."""
    shown = Shown("analyse.html", {"form": form, "columns": columns_in(form)})
    try:
        grid, why_not = _panel(form)
        shown.content |= {"words": pages.words_in(grid), "preview": Preview(grid)}
        if form["do"] not in ("analyse", "report"):
            return shown
        named = form.ids("treated_units", grid.units)
        if grid.treated is None and not (named and form["start"]):
            raise InvalidRequest(f"Say which units had the change, and from when. {why_not}")
        given: dict[str, object] = {"estimator": "history", "metrics": [metric_in(form, grid)]}
        given |= form.given("estimator", "horizon")
        if named:
            given |= {"treated_units": named, "start": form["start"]}
        options = parse_flat(AnalysisOptions, given)
        found = analyse(grid, options, date_order=form.file_options.date_order, bounded=True)
        if form["do"] == "report":
            return analysis_report(found, options, grid)
        shown.content |= pages.analysis(found, options, grid)
        return shown
    except Refusal as refusal:
        return shown.refused(refusal)


def _panel(form: Filled) -> tuple[Grid, str]:
    """With who was treated if the file says so, and otherwise with the reason that it does not."""
    if form["treated_units"]:
        return panel_in(form), ""
    try:
        return panel_in(form, with_treated=True), ""
    except InvalidRequest as refusal:
        if not form.given("treated_column", "first_treated_column"):
            with suppress(InvalidRequest):
                return panel_in(form), str(refusal)
        raise
