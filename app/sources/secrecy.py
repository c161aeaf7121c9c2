"""Saying what went wrong at a warehouse, without saying where it is or how to get in.

A driver's words about a connection name hosts and users in too many forms to strike them out, so
those are only sorted into causes. Its words about a query are what a user needs, and are kept.
"""

import re
from pathlib import PurePath
from urllib.parse import quote, quote_plus

import sqlalchemy as sa

_HIDDEN = "***"
_LONGEST = 500
_CAUSES = {
    "could not set lock|conflicting lock": "another program has its file open for writing",
    "password|authenticat|credential|token|unauthori|pg_hba|log ?in|role .* not exist": (
        "it refused the user or the password"
    ),
    "database .*not exist|not a valid duckdb": "there is no such database",
    "permission denied|not permitted|not currently accepting": "it does not let the service in",
    "too many|remaining connection": "it has no connection to spare",
    "certificate|ssl|tls": "no secure connection could be made",
    "resolve|translate host|name or service": "its host is not known",
    "timeout|timed out": "it did not answer",
    "refused|no such file|unreachable|closed|starting up|shutting down": "it cannot be reached",
}
_ADDRESS = re.compile(r"\w+://\S+|\b\d{1,3}(\.\d{1,3}){3}\b|\bhost=\S+", re.IGNORECASE)
_OF_THE_DATA = {"database", "dbname", "schema", "catalog", "sslmode", "secure"}


def why_not_connected(error: BaseException) -> str:
    said = str(getattr(error, "orig", None) or error).lower()
    found = (cause for pattern, cause in _CAUSES.items() if re.search(pattern, said))
    return next(found, f"its driver raised {type(error).__name__}")


def about_the_query(error: BaseException, url: str) -> str:
    """The first lines of the warehouse's own message. Later ones only repeat the query."""
    said = str(getattr(error, "orig", None) or error)
    said = _ADDRESS.sub(_HIDDEN, _without(said, url))
    said = re.split(r"\n\s*LINE \d+:|\n\s*\n", said)[0]
    printable = "".join(each if each.isprintable() else " " for each in said[: 2 * _LONGEST])
    return " ".join(printable.split())[:_LONGEST].rstrip(".") or type(error).__name__


def _without(text: str, url: str) -> str:
    parts = sa.make_url(url)
    options = parts.normalized_query
    passwords = {parts.password, *options.get("password", ())}
    names = {parts.username, parts.host}
    names |= {each for name in options.keys() - _OF_THE_DATA for each in options[name]}
    if parts.get_backend_name() == "duckdb" and parts.database:
        names |= {parts.database, PurePath(parts.database).name}
    spellings = {spell(each) for each in passwords if each for spell in (str, quote, quote_plus)}
    # A user called `sales` must not take a bite out of `daily_sales`.
    patterns = [(each, re.escape(each)) for each in (url, *spellings)]
    patterns += [(each, rf"(?<!\w){re.escape(each)}(?!\w)") for each in names if each]
    longest_first = (pattern for _, pattern in sorted(patterns, key=lambda each: -len(each[0])))
    return re.sub("|".join(longest_first), _HIDDEN, text, flags=re.IGNORECASE)
