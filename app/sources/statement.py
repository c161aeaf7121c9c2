"""A user's query: that it is one SELECT, and where `:start` and `:end` stand in it.

This catches mistakes early and in plain words. What keeps a warehouse safe is a role that can only
select.
"""

import re
from collections.abc import Callable

from app.errors import InvalidRequest

_INERT = re.compile(
    r"""(
        (?<!\w)[Ee]'(?:[^'\\]|\\.)*' | '[^']*' | "[^"]*" | `[^`]*`
      | \$\$.*?\$\$ | --[^\n]* | /\*.*?(?:\*/|\Z)
    )""",
    re.VERBOSE | re.DOTALL,
)
_BOUND = re.compile(r"(?<![:\w\\]):(start|end)\b(?=(::)?)")
_AS_SQLALCHEMY_BINDS = re.compile(r"(?<![:\w\\]):(?=\w+(?![:\w]))")
_SELECTS = re.compile(r"[\s(]*(select|with|from|table|values|pivot|unpivot)\b", re.IGNORECASE)


def one_select(query: str, *, is_parsed_alone: bool) -> str:
    """The query without its closing semicolon.

    Warehouses differ in how they quote. So a semicolon may stand in a text or a comment only where
    the warehouse itself refuses a second statement.
    """
    code = _INERT.sub(lambda found: (" " if found[0][0] in "-/" else "_") * len(found[0]), query)
    end = len(code.rstrip("; \t\r\n"))
    if not _SELECTS.match(code):
        raise InvalidRequest("query: it must be a SELECT, which may begin with WITH.")
    if ";" in code[:end]:
        raise InvalidRequest("query: it has several statements. Send one SELECT.")
    if ";" in query[:end] and not is_parsed_alone:
        raise InvalidRequest(
            "query: for this warehouse it may have no semicolon, even in a text or a comment."
        )
    return query[:end]


def with_markers(query: str, marker: str, rest: Callable[[str], str] = str) -> tuple[str, set[str]]:
    """The query with `marker` before each bound name, and those names. `rest` gets other text."""
    parts, names = [], set()
    for number, part in enumerate(_INERT.split(query)):
        done = 0
        for found in () if number % 2 else _BOUND.finditer(part):
            names.add(name := found[1])
            # SQLAlchemy would not see a name that a cast follows at once.
            parts += [rest(part[done : found.start()]), marker + name + " " * bool(found[2])]
            done = found.end()
        parts.append(rest(part[done:]))
    return "".join(parts), names


def for_sqlalchemy(query: str) -> tuple[str, set[str]]:
    """Other colons are escaped, so that they reach the warehouse as they were written."""
    return with_markers(query, ":", lambda text: _AS_SQLALCHEMY_BINDS.sub(r"\\:", text))
