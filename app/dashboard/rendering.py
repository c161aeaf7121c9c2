"""The templates, which escape everything, and the files that the pages load."""

from importlib.resources import files
from pathlib import Path

from fastapi import Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from app.dashboard import sentences, sessions, verdicts
from pgae import wording

STATIC = Path(__file__).parent / "static"
PLOTLY = Path(str(files("plotly"))) / "package_data" / "plotly.min.js"
_HEADERS = {
    "Cache-Control": "no-store",
    # Plotly styles its charts inline. Scripts come from our own files only.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; frame-ancestors 'none'; form-action 'self'; base-uri 'none'",
}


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


def page(request: Request, template: str, code: int = 200, /, **content: object) -> Response:
    html = render(
        template,
        root=request.scope["root_path"],
        keyed=bool(request.app.state.keys),
        signed_in=sessions.COOKIE in request.cookies,
        **content,
    )
    return HTMLResponse(html, code, _HEADERS)


def redirect(request: Request, path: str) -> Response:
    return RedirectResponse(request.scope["root_path"] + path, 303)
