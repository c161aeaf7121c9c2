"""Markdown on standard output, and the tally of bars met and missed."""

from collections.abc import Mapping, Sequence
from math import inf

from benchmarks.validation.figures import CLEAR, Figure

Row = dict[str, object]
Figures = Mapping[str, Figure]  # by the name of the case


class Report:
    """A figure misses its bar if it is beyond it by more than `margin` standard errors."""

    def __init__(self, margin: float = 0) -> None:
        self._margin = margin
        self.missed: list[str] = []
        self._met = 0

    def text(self, text: str) -> None:
        print(text, end="\n\n", flush=True)

    def heading(self, title: str) -> None:
        self.text(f"## {title}")

    def table(self, caption: str, rows: Sequence[Row]) -> None:
        if not rows:
            return
        columns = list(rows[0])
        lines: list[Sequence[object]] = [columns, ["---"] * len(columns)]
        lines += [[row.get(column, "") for column in columns] for row in rows]
        self.text(f"**{caption}**")
        self.text("\n".join(f"| {' | '.join(map(str, line))} |" for line in lines))

    def at_least(self, what: str, figures: Figures, bar: float) -> None:
        self._bar(f"{what} at least {bar:.0%}", figures, bar, inf, self._margin)

    def at_most(self, what: str, figures: Figures, bar: float) -> None:
        self._bar(f"{what} at most {bar}", figures, -inf, bar, self._margin)

    def near(self, what: str, figures: Figures, low: float, high: float) -> None:
        """For a range that is itself a simulation's, and narrower than one can resolve."""
        margin = max(CLEAR, self._margin)
        bar = f"{what} within {margin:g} standard errors of {low} to {high}"
        self._bar(bar, figures, low, high, margin)

    def summary(self) -> None:
        self.heading("Bars")
        if self._margin:
            self.text(f"A figure within {self._margin:g} standard errors of its bar counts as met.")
        self.text(f"{self._met} met, {len(self.missed)} missed.")
        for line in self.missed:
            self.text(f"- {line}")

    def _bar(self, bar: str, figures: Figures, low: float, high: float, margin: float) -> None:
        def holds(figure: Figure) -> bool:
            slack = margin * figure.error if margin else 0
            return low - slack <= figure.value <= high + slack

        measured = {case: figure for case, figure in figures.items() if figure.measured}
        misses = [f"{case} ({figure})" for case, figure in measured.items() if not holds(figure)]
        if misses:
            self.missed.append(f"{bar}: MISSED on {'; '.join(misses)}.")
            self.text(f"Bar: {self.missed[-1]}")
        else:
            self._met += bool(measured)
            self.text(f"Bar: {bar}: {'met' if measured else 'not measured'}.")
