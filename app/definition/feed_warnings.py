"""What the guard on the feed has found, in the user's own names."""

from collections.abc import Callable, Sequence

from app.definition.answers import of_metric
from app.method.screening.feed import Screened, SuspectPeriod, SuspectValues
from pgae.quoting import quoted
from pgae.schemas.base import ApiWarning

_SHOWN = 5
_LISTED_UNITS = 100


def feed_warnings(
    screened: Screened,
    ids_at: Callable[[list[int]], list[str]],
    period_name: Callable[[int], str] = str,
    metric: str | None = None,
) -> list[ApiWarning]:
    """`ids_at` names some of the series' rows."""
    found = [_of_periods(screened.suspects, period_name)] if screened.suspects else []
    if values := screened.guard.suspect_values(screened.values):
        found.append(_of_values(values, ids_at, period_name))
    return [of_metric(each, metric) for each in found]


def _of_periods(suspects: list[SuspectPeriod], name: Callable[[int], str]) -> ApiWarning:
    def fault(suspect: SuspectPeriod) -> str:
        if suspect.repeats is None:
            return "zero" if suspect.kind == "dead" else "one and the same value"
        earlier = (
            f"period {name(suspect.repeats)}" if suspect.repeats > 0 else "a period of history"
        )
        return f"the same as in {earlier}"

    faults = [f"in period {name(each.period)} nearly all report {fault(each)}" for each in suspects]
    message = (
        f"The feed looks broken. Of the units, {_first_few(faults, len(faults))}. Such a period "
        "counts as missing until its values are corrected. If everything really was shut, there "
        "is nothing to do."
    )
    periods = [each.period for each in suspects]
    return ApiWarning(code="suspect_period", message=message, periods=periods)


def _of_values(
    found: SuspectValues, ids_at: Callable[[list[int]], list[str]], name: Callable[[int], str]
) -> ApiWarning:
    rows = list(dict.fromkeys(found.units.tolist()))[:_LISTED_UNITS]
    ids = dict(zip(rows, ids_at(rows), strict=True))
    cells = (each[:_SHOWN].tolist() for each in (found.units, found.periods, found.values))
    values = [
        f"{value:.15g} for {quoted(ids[row])} in period {name(period)}"
        for row, period, value in zip(*cells, strict=True)
    ]
    message = (
        f"Some values are far from what their unit usually reports: "
        f"{_first_few(values, len(found.units))}. They are used as they are, and one wrong value "
        "can swamp the estimate. Check them, and correct those that are wrong."
    )
    periods = sorted(set(found.periods.tolist()))
    return ApiWarning(
        code="suspect_values", message=message, periods=periods, units=list(ids.values())
    )


def _first_few(texts: Sequence[str], count: int) -> str:
    return "; ".join(texts[:_SHOWN]) + (f"; and {count - _SHOWN:,} more" if count > _SHOWN else "")
