"""Where an experiment stands, in plain words."""

from app.schemas import events
from pgae.schemas.responses import Event, Result, Status
from pgae.wording import counted, figure

_STOPS = {
    "precision_reached": "when the estimate became precise enough",
    "max_periods": "the last one allowed",
    "manual": "by hand",
    "harm": "because the change did harm",
}
_SHOWN_ITEMS = 3


def standing(status: Status, result: Result | None) -> str:
    if result is None:
        stop = f"will stop after period {status.max_periods} at the latest"
        if status.forecast and status.expected_stop:
            stop = f"will probably stop after period {status.expected_stop.period}"
        return (
            f"The experiment is in period {status.open_period}, awaits "
            f"{counted(status.awaiting.count, 'outcome')}, and {stop}."
        )
    stopped = f"The experiment stopped after {counted(result.periods, 'period')}, "
    stopped += _STOPS[result.stop_cause or result.stop_reason]
    if (effect := result.effect) is None:
        return f"{stopped}, and its effect cannot be estimated."
    if effect.lower <= 0 <= effect.upper:
        return f"{stopped}, and cannot tell the effect from zero."
    direction = "raised" if effect.estimate > 0 else "lowered"
    return f"{stopped}, and the change {direction} the outcome by {figure(abs(effect.estimate))}."


def progress(status: Status) -> float | None:
    """The share of the target precision, or without a target the share of the periods."""
    termination = status.termination
    if termination is None:
        return None
    if termination.threshold is None:
        return status.closed_periods / status.max_periods
    return min((termination.precision or 0) / termination.threshold, 1.0)


def happening(event: Event) -> str:
    period = event.period
    match events.happening_of(event):
        case events.Created(units=count):
            return f"Created with {counted(count, 'unit')}"
        case events.OutcomesRecorded(count=count):
            return f"Received {counted(count, 'outcome')} for period {period}"
        case events.PeriodClosed(missing=count):
            return f"Closed period {period}" + (f", with {count:,} missing" if count else "")
        case events.Stopped(stop_reason=stop_reason, stop_cause=cause):
            return f"Stopped after period {period}, {_STOPS[cause or stop_reason]}"
        case events.HarmDetected(breach=breach):
            return f"Found harm to {breach.metric} in period {period}"
        case events.Withdrawn(units=units):
            return f"Withdrew {_first_few(units)}"
        case events.Corrected(changes=changes):
            lines = [f"{c.unit} from {_value(c.old)} to {_value(c.new)}" for c in changes]
            return f"Corrected period {period}: {_first_few(lines)}"
        case events.OutcomesIgnored(outcomes=outcomes):
            ignored = _first_few([outcome.unit for outcome in outcomes])
            return f"Ignored period {period} for the withdrawn {ignored}"
        case events.ResultRevised(revision=revision):
            return f"Published revision {revision} of the result"
        case events.LaunchesRecorded(launches=launches):
            lines = [f"{each.unit} {_launch(each.period)}" for each in launches]
            return f"Recorded launches: {_first_few(lines)}"
        case events.DecisionMade(action=action):
            return f"Decided to {action.replace('_', ' ')}"
        case events.Redescribed(new=new):
            return f"Changed the {', '.join(new)}"
    return event.kind.capitalize()


def _launch(period: int | None) -> str:
    return f"in period {period}" if period else "not yet"


def _value(value: float | None) -> str:
    return "missing" if value is None else f"{value:.15g}"


def _first_few(items: list[str]) -> str:
    more = len(items) - _SHOWN_ITEMS
    return ", ".join(items[:_SHOWN_ITEMS]) + (f" and {more:,} more" if more > 0 else "")
