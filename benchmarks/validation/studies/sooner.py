"""Stopping early: how much time it saves, and whether false alarms, power and coverage hold."""

from dataclasses import replace
from functools import partial
from math import nan

import numpy as np

from app.method.arrays import Floats, Ints
from app.method.experiment.looks import as_reported
from app.method.experiment.replay import run
from app.method.scheduler.trial import Trial
from app.method.settings import detectable_multiple
from benchmarks.validation.bench import Bench
from benchmarks.validation.figures import Figure, mean, ratio, share
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row
from benchmarks.validation.shaped import (
    HORIZON,
    PERIODS,
    SHAPES,
    UNITS,
    Case,
    World,
    target_error,
    usable_panels,
    world,
)
from benchmarks.validation.studies.limits import with_a_replan, with_small_start

_HARDER = 0.85  # than the other studies' target, so that it takes about 10 periods
_SHAPES = [*SHAPES, "seasonal"]
_TROUBLES = ("limits", "a balanced draw", "a delay", "a dead period", "a replan")


def study(bench: Bench) -> None:
    runs = bench.scaled(0.0625)
    panels = usable_panels(bench.panels_for(UNITS, PERIODS + 5, or_all_units=True))

    def measured(times: float, trouble: str | None, early: bool = True) -> Floats:
        trials = (
            partial(_run, p, _HARDER * target_error(p, True, UNITS), times, trouble, early)
            for p in panels
        )
        return np.hstack([bench.runner.repeat(trial, runs) for trial in trials])

    rows: list[Row] = []
    alarms: dict[str, Figure] = {}
    covered: dict[str, Figure] = {}
    borne_out: list[Floats] = []
    for times, most in ((0, 0.75), (0.5, None), (1, 0.8), (2, 0.6)):
        today, early = measured(times, None, early=False), measured(times, None)
        covered[f"{times} times"] = share(early[2])
        rows.append(
            {
                "Lift over the detectable": times,
                "Periods": f"{today[0].mean():.1f}, {early[0].mean():.1f}",
                "Their ratio": ratio(early[0], today[0]),
                "With a small start": f"{measured(times, 'a small start')[0].mean():.1f}"
                if most
                else "",
                "Found": f"{today[1].mean():.1%}, {early[1].mean():.1%}",
                "Covers": share(early[2]),
                "Bias in target errors": mean(early[3]),
                "At an early finding": mean(np.where(early[1] * early[4], early[3], nan)),
            }
        )
        if most:
            bench.report.at_most(
                f"periods at {times} times", {"all": ratio(early[0], today[0])}, most
            )
        if times:
            bench.report.at_most(
                f"power lost at {times} times", {"all": mean(today[1] - early[1])}, 0.05
            )
        else:
            alarms["plain"] = share(early[1])
            by_panel = (each[0].reshape(len(panels), -1).mean(axis=1) for each in (early, today))
            ratios = zip(panels, np.divide(*by_panel), strict=True)
            bench.report.text(
                f"With no effect: {', '.join(f'{p.name} {r:.2f}' for p, r in ratios)}."
            )
        borne_out.append(early[5])
    bench.report.table(f"Without and with `stop_early`: {runs:,} runs on each panel", rows)
    rows = []
    for trouble in _TROUBLES:
        idle = measured(0, trouble)
        alarms[trouble], covered[trouble] = share(idle[1]), share(measured(1, trouble)[2])
        borne_out.append(idle[5])
        rows.append({"With": trouble, "False alarms": alarms[trouble], "Covers": covered[trouble]})
    bench.report.table("With no effect, and with the detectable one", rows)
    stops = np.hstack(borne_out)
    bench.report.text(
        f"Of {np.isfinite(stops).sum():,} too_small stops, {np.nansum(stops):,.0f} are borne out."
    )
    bench.report.at_least("too_small stops that are borne out", {"all": share(stops)}, 1)
    bench.report.at_most("false alarms", alarms, 0.05)
    bench.report.at_least("coverage", covered, 0.93)


def _run(
    panel: Panel, error: float, times: float, trouble: str | None, early: bool, number: int
) -> list[float]:
    """The periods; whether it finds an effect, and covers; its error; whether it stopped on a
    finding; and after a stop for `too_small`, whether its interval is below the lift that matters.
    """
    matters = error * detectable_multiple(0.95, 0.8)
    case = Case("constant").but(early_stop=matters if early else None)
    case = {
        "limits": case.but(max_launches=(3,), max_treated=20),
        "a balanced draw": case.but(balance=True),
        "a delay": case.but(delay=2),
        "a small start": with_small_start(case, panel).but(balance=True),
    }.get(trouble or "", case)
    played = _with_lift(
        world(panel, case, number, error), _SHAPES[number % len(_SHAPES)], times * matters
    )

    def sent(treated_from: Ints) -> Floats:
        is_dead = (np.arange(PERIODS) == HORIZON - 1 + number % 3) & (trouble == "a dead period")
        return played.outcomes(treated_from) * ~is_dead

    observed: Trial
    observed, reason = with_a_replan(played) if trouble == "a replan" else run(played.setup, sent)
    if (found := as_reported(observed, observed.fit).lift) is None:
        return [observed.period, False, False, nan, False, nan]
    truth = played.lift(observed.period)
    return [
        observed.period,
        not found.lower <= 0 <= found.upper,
        found.lower <= truth <= found.upper,
        (found.estimate - truth) / error,
        reason.startswith("clear"),
        found.upper < matters if reason == "too_small" else nan,
    ]


def _with_lift(played: World, shape: str, lift: float) -> World:
    """With this mean over the horizon. A seasonal one swings by a third with the calendar."""
    by_exposure = SHAPES.get(shape, SHAPES["constant"])
    swing = 1 + (shape == "seasonal") * np.sin(np.arange(PERIODS) * np.pi / 2) / 3
    plateau = lift / by_exposure[:HORIZON].mean() * swing * played.untreated
    return replace(played, plateau=plateau, shape=by_exposure)
