"""How figures and names are written for people, in the commands and the pages alike."""

from collections.abc import Sequence

from app.schemas.responses import Chance
from app.schemas.tools import Plan

APPROACHES = {
    "horizon": "Horizon",
    "lift": "Constant lift",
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


def lift_in_percent(lift: float | None) -> str:
    return (
        "-"
        if lift is None
        else f"{figure(float(f'{100 * lift:.2g}') if abs(lift) < 0.1 else 100 * lift)}%"
    )


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def likely_stop(forecast: Sequence[Chance]) -> int:
    """The forecast's median."""
    total = 0.0
    for chance in forecast:
        if (total := total + chance.probability) >= 0.5:
            break
    return chance.period


def aim(plan: Plan) -> str:
    """A clause on the plan's target, if it has one."""
    if plan.target_lift_standard_error:
        return f", aiming at a standard error of {lift_in_percent(plan.target_lift_standard_error)}"
    target = plan.target_standard_error
    return f", aiming at a standard error of {figure(target)}" if target else ""
