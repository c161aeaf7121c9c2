"""What a column's name suggests. It only breaks ties between readings that the contents allow."""

import re
from typing import Literal

_TIME = {
    *("period", "time", "t", "date", "dt", "ds", "timestamp", "hour", "day", "week", "wk", "month"),
    *("quarter", "year", "fy", "datum", "tag", "woche", "monat", "jahr", "jour", "semaine", "mois"),
}
_PLACE = {
    *("unit", "geo", "store", "shop", "outlet", "city", "market", "region", "state", "county"),
    *("country", "location", "site", "branch", "clinic", "station", "zone", "dma", "fips", "zip"),
}
_ID = {"id", "code", "key"}
_LABEL = _ID | {"no", "nr", "num", "number", "name"}
_END = {"end", "ending", "ended"}
_START = {"start", "starting", "begin", "beginning", "commencing"}
_FILLERS = _LABEL | _END | _START | {"index", "iso", "of"}
_SHORT_FORMS = {
    re.compile(r"(?<![^\W_])(?:w[/.]?e|w(?:ee)?kending|eow)(?![^\W_])"): "week ending",
    re.compile(r"(?<![^\W_])(?:w[/.]?[cb]|w(?:ee)?kstart(?:ing)?)(?![^\W_])"): "week starting",
}
_FISCAL = {"fiscal", "financial", "retail"}
_FILLERS |= _FISCAL | {"calendar"}
_STATE = {"treated", "treatment", "treat", "live", "launched", "post", "flag", "is", "has"}
_REMARK = {"note", "notes", "comment", "comments", "remark", "remarks"}


def _words(name: str) -> list[str]:
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower()
    for short, in_full in _SHORT_FORMS.items():
        text = short.sub(in_full, text)
    return re.findall(r"[^\W_]+", text)


def time_words(name: str) -> set[str]:
    """{"week"} for `Fiscal Week No`, and none for `Sales per week`."""
    words = {*_words(name)} - _FILLERS
    return words if words <= _TIME else set()


def names_a_fiscal_year(name: str) -> bool:
    return bool((_FISCAL | {"fy"}) & {*_words(name)})


def names_a_year(name: str) -> bool:
    return time_words(name) in ({"year"}, {"fy"}, {"jahr"})


def end_named(name: str) -> Literal["start", "end"] | None:
    """Which end of their periods the dates under this heading are, if it says."""
    words = {*_words(name)}
    return "end" if words & {*_END, "weekend", "enddate"} else "start" if words & _START else None


def names_a_unit(name: str) -> bool:
    words = _words(name)
    if not words or time_words(name):
        return False
    return words[-1] in _ID or ({*words} <= _PLACE | _LABEL and words not in (["number"], ["num"]))


def names_a_state(name: str) -> bool:
    return bool(_STATE & {*_words(name)})


def names_a_remark(name: str) -> bool:
    return not name or bool(_REMARK & {*_words(name)})


def names_an_index(name: str) -> bool:
    """As pandas and R leave theirs."""
    return re.fullmatch(r"|#|x|index|row|unnamed: \d+|\.\.\.\d+", name.lower()) is not None
