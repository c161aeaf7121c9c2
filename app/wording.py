"""How figures and names are written for people, in the commands and the pages alike."""

from collections.abc import Sequence

from app.schemas.responses import Chance

APPROACHES = {
    "paper": "The paper's settings",
    "history": "With history",
    "correlated": "Correlated",
    "correlated_with_history": "Correlated, with history",
    "fifty_fifty": "Fifty-fifty",
    "fifty_fifty_with_history": "Fifty-fifty, with history",
}


def figure(value: float | None) -> str:
    """Three significant digits, and all that stand before the point."""
    if value is None:
        return "-"
    return f"{value:,.0f}" if 100 <= abs(value) < 1e15 else f"{value:.3g}"


def percent(share: float | None) -> str:
    return "-" if share is None else f"{100 * share:.0f}%"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def likely_stop(forecast: Sequence[Chance]) -> int:
    """The forecast's median."""
    total = 0.0
    for chance in forecast:
        if (total := total + chance.probability) >= 0.5:
            break
    return chance.period
