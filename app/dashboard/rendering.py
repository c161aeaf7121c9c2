"""The templates, which escape everything, and the files that the pages load."""

from datetime import UTC, datetime, timedelta
from importlib.resources import files
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from app.dashboard import sentences
from pgae import wording
from pgae.schemas.calendar import Dates

STATIC = Path(__file__).parent / "static"
PLOTLY = Path(str(files("plotly"))) / "package_data" / "plotly.min.js"


def _moment(time: datetime) -> str:
    return f"{time.astimezone(UTC):%Y-%m-%d %H:%M} UTC"


def _span(dates: Dates) -> str:
    """Whole days are named by the first and the last, as people say them."""
    if any(each.time() != datetime.min.time() for each in (dates.start, dates.end)):
        return f"{dates.start:%Y-%m-%d %H:%M} to {dates.end:%Y-%m-%d %H:%M}"
    first, last = dates.start.date(), dates.end.date() - timedelta(1)
    return str(first) if first == last else f"{first} to {last}"


_templates = Environment(
    loader=PackageLoader("app.dashboard"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.filters |= {
    "figure": wording.figure,
    "percent": wording.percent,
    "counted": wording.counted,
    "moment": _moment,
    "span": _span,
}
_templates.globals |= {"say": sentences, "approaches": wording.APPROACHES}


def render(template: str, **context: object) -> str:
    return _templates.get_template(template).render(context)
