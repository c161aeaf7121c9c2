"""Our sentences and messages in the user's own words, and without the API's."""

import re
from dataclasses import dataclass

from app.definition.durations import NAMED_STEPS
from pgae.schemas.calendar import Calendar
from pgae.schemas.responses import Described

NO_COLUMN = "\N{EM DASH}"  # in a list of columns, the choice of none
_PLAIN = {
    "so_far": "the total so far",
    "effect_since_adoption": "the path since launch",
    "result's as_launched": "figure as launched",
    "max_periods": "the longest wait",
    "max_launches": "the limit on launches",
    "max_treated": "the limit on the total",
    "control_only": "those to spare",
    "reporting_delay": "the notice",
    "history_periods": "the history before it",
    "detectable_lift": "the smallest lift",
    "detectable_effect": "the smallest effect",
    "treated_units": "those that had it",
    "; GET /units lists them": "",
    "use POST /corrections": "choose “Replace a file that was wrong”",
    "Send late values to POST /corrections": "For a late value, choose “Correct a value”",
    "to POST /launches": "by “Report real launches”",
    "POST /stop": "“Stop”",
    "GET /result": "Its page",
    "GET /units": "its page",
    ': --start DATE, or calendar={"start": DATE}': "",
    "own units": "own terms",
    "Pass decimal=point or decimal=comma": "Choose the “Decimal mark” below",
    ", or metrics to read several": "",
    "Pass ": "Choose ",
    "An empty period_column": "Under “Dates”, “There is none”",
    "estimator: history needs": "to predict from their past takes",
    "use within": "compare them with “The others, as they are”",
    "Use the estimator history": "Compare them with “What their past predicts”",
    "this estimator": "this comparison",
    "unit_column": "“Names”",
    "period_column": "“Dates”",
    "value_column": "“Figures”",
    "first_treated_column": "“First period with the change”",
    "treated_column": "“Had the change”",
    "never_treated": "“What stands for never”",
    "first_period": "“First week”",
    "date_order": "“Order of dates”",
}
# What is in quotes is the user's own text, and stays as it is.
_OURS = re.compile(
    "|".join(map(re.escape, _PLAIN))
    + r'|"(?:[^"\\]|\\.)*"|(?P<article>\b[Aa] )?(?P<noun>\b(?:[Uu]nit|[Pp]eriod))(?P<many>s)?\b'
)


@dataclass(frozen=True)
class Words:
    unit: str = "unit"
    period: str = "period"

    @classmethod
    def of(cls, about: Described, calendar: Calendar | None) -> "Words":
        step = calendar.every if calendar and calendar.every in NAMED_STEPS else None
        return cls(about.unit_name or "unit", about.period_name or step or "period")

    def __call__(self, text: str) -> str:
        return _OURS.sub(self._put_in, text)

    def _put_in(self, match: re.Match[str]) -> str:
        if not (ours := match["noun"]):
            return _PLAIN.get(match[0], match[0])
        word = self.unit if ours.lower() == "unit" else self.period
        word = _plural(word) if match["many"] else word
        if article := match["article"]:
            return article[0] + ("n " if re.match("[aeio]|hour", word) else " ") + word
        return capitalised(word) if ours.istitle() else word


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def _plural(noun: str) -> str:
    if re.search("[^aeiou]y$", noun):
        return f"{noun[:-1]}ies"
    return noun + ("es" if noun.endswith(("s", "x", "ch", "sh")) else "s")
