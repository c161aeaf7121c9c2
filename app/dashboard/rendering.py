"""The templates, which escape everything, and the files that the pages load."""

from importlib.resources import files
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from app.dashboard import sentences, verdicts
from pgae import wording

STATIC = Path(__file__).parent / "static"
PLOTLY = Path(str(files("plotly"))) / "package_data" / "plotly.min.js"

_templates = Environment(
    loader=PackageLoader("app.dashboard"),
    autoescape=True,
    undefined=StrictUndefined,
)
_templates.filters |= {
    "figure": wording.figure,
    "lift": wording.lift_in_percent,
    "counted": wording.counted,
    "in_words": sentences.in_words,
    "moment": sentences.moment,
    "span": sentences.span,
    "capitalize_first": lambda text: text[:1].upper() + text[1:],
}
_templates.globals |= {"say": sentences, "verdicts": verdicts, "inline": None}


def render(template: str, **context: object) -> str:
    return _templates.get_template(template).render(context)
