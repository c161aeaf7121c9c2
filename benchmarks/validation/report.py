"""Markdown on standard output, and the tally of bars met and missed."""

from collections.abc import Callable, Mapping, Sequence

from benchmarks.validation.figures import CLEAR, Figure

Row = dict[str, object]
Figures = Mapping[str, Figure]  # by the name of the case


class Report:
    def __init__(self) -> None:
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
        self._bar(f"{what} at least {bar:.0%}", figures, lambda figure: figure.value >= bar)

    def at_most(self, what: str, figures: Figures, bar: float) -> None:
        self._bar(f"{what} at most {bar}", figures, lambda figure: figure.value <= bar)

    def near(self, what: str, figures: Figures, low: float, high: float) -> None:
        """For a range that is itself a simulation's, and narrower than one can resolve."""
        self._bar(
            f"{what} within {CLEAR} standard errors of {low} to {high}",
            figures,
            lambda figure: max(low - figure.value, figure.value - high) <= CLEAR * figure.error,
        )

    def summary(self) -> None:
        self.heading("Bars")
        self.text(f"{self._met} met, {len(self.missed)} missed.")
        for line in self.missed:
            self.text(f"- {line}")

    def _bar(self, bar: str, figures: Figures, holds: Callable[[Figure], bool]) -> None:
        measured = {case: figure for case, figure in figures.items() if figure.measured}
        misses = [f"{case} ({figure})" for case, figure in measured.items() if not holds(figure)]
        if misses:
            self.missed.append(f"{bar}: MISSED on {'; '.join(misses)}.")
            self.text(f"Bar: {self.missed[-1]}")
        else:
            self._met += bool(measured)
            self.text(f"Bar: {bar}: {'met' if measured else 'not measured'}.")
