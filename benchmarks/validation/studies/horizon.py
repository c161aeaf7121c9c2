"""A horizon and a lift, on effects of every shape: coverage, the stop, and what steering gains."""

from functools import partial
from math import nan
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from app.method.arrays import Floats
from benchmarks.validation.bench import Bench
from benchmarks.validation.figures import Figure, geometric_mean, mean, ratio, share
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row
from benchmarks.validation.shaped import HORIZON, PERIODS, SHAPES, Case, target_error, world

_FEWEST_UNITS, _MOST_UNITS = 20, 500
_CASES = [
    *((shape, kind) for kind in ("proportional", "additive") for shape in SHAPES),
    ("late", "by size"),
]
T = TypeVar("T")


class Found(NamedTuple, Generic[T]):
    """Of one run, or as arrays of many. Errors are over the target's. No interval is a miss."""

    periods: T
    reached: T
    covered: T
    total_covered: T
    squared_error: T
    on_benchmark: T  # the squared error of the benchmark rollout, cut off at the same stop
    reported: T  # the standard error


def study(bench: Bench) -> None:
    panels = [
        panel
        for panel in bench.panels_for(50, PERIODS + 5, or_all_units=True)
        if panel.values.min() >= 0
    ]
    for relative in (True, False):
        _at_fifty_units(bench, panels, relative)
    rows: list[Row] = []
    for units in (_FEWEST_UNITS, _MOST_UNITS):
        for panel in (each for each in panels if len(each.values) >= units):
            cases = [Case(shape, units=units) for shape in SHAPES]
            found = _pooled([_measure(bench, panel, case, bench.scaled(0.1)) for case in cases])
            rows.append(
                {"Panel": panel.name, "Units": units, **_covering(found), **_stopping(found)}
            )
    bench.report.table(f"Other sizes, proportional effects: {4 * bench.scaled(0.1):,} runs", rows)


def _at_fifty_units(bench: Bench, panels: list[Panel], relative: bool) -> None:
    scale, runs = "relative" if relative else "absolute", bench.scaled(0.4 if relative else 0.2)
    covers: dict[bool, dict[str, Figure]] = {True: {}, False: {}}
    pooled: dict[bool, dict[str, Figure]] = {True: {}, False: {}}
    by_case: list[Row] = []
    by_panel: list[Row] = []
    variances, steering, reported = {}, {}, {}
    for panel in panels:
        cases = [Case(shape, kind, relative) for shape, kind in _CASES]
        found = {case: _measure(bench, panel, case, runs) for case in cases}
        by_case.append({"Panel": panel.name})
        for case, each in found.items():
            name, both = (
                f"{case.shape}, {case.kind}",
                map(share, (each.covered, each.total_covered)),
            )
            for what, figure in zip(("headline", "total"), both, strict=True):
                covers[case.suits][f"{panel.name}, {name}, {what}"] = figure
            by_case[-1][name] = f"{each.covered.mean():.1%}, {each.total_covered.mean():.1%}"
        suited, other = (
            _pooled([each for case, each in found.items() if case.suits == suits])
            for suits in (True, False)
        )
        for suits, each in ((True, suited), (False, other)):
            pooled[suits] |= {f"{panel.name}, {k}": v for k, v in _covering(each).items()}
        stopped = suited.reached == 1
        variances[panel.name] = mean(suited.squared_error[stopped])
        reported[panel.name] = Figure(float(suited.reported[stopped].max(initial=0)), 0)
        steering[panel.name] = ratio(suited.squared_error, suited.on_benchmark)
        unsuited = {f"{name}, other scale": figure for name, figure in _covering(other).items()}
        by_panel.append({"Panel": panel.name, **_covering(suited), **unsuited, **_stopping(suited)})
    overall = geometric_mean(list(steering.values()))
    report = bench.report
    report.table(f"`{scale}`. The headline covers, and the total: {runs:,} runs a case", by_case)
    report.table(f"`{scale}`, over the cases. Steering, as a geometric mean: {overall}", by_panel)
    for suits, bar, where in ((True, 0.93, "suits the effect"), (False, 0.9, "does not suit")):
        report.at_least(f"{scale}: each panel's coverage where it {where}", pooled[suits], bar)
        report.near(f"{scale}: each case's", covers[suits], bar, 1)
    report.at_most(f"{scale}: reported error over target, at any precision stop", reported, 1)
    report.at_most(f"{scale}: true variance over target", variances, 1.1)
    report.at_most(f"{scale}: steered error over the benchmark's", {"all panels": overall}, 1)


def _covering(found: Found[Floats]) -> dict[str, Figure]:
    return {"Headline": share(found.covered), "Total": share(found.total_covered)}


def _stopping(found: Found[Floats]) -> Row:
    return {
        "Periods": f"{found.periods.mean():.1f}",
        "Precision stops": f"{found.reached.mean():.0%}",
        "True variance / target": mean(found.squared_error[found.reached == 1]),
        "Steered / benchmark": ratio(found.squared_error, found.on_benchmark),
    }


def _pooled(founds: list[Found[Floats]]) -> Found[Floats]:
    return Found(*np.hstack(founds))


def _measure(bench: Bench, panel: Panel, case: Case, runs: int) -> Found[Floats]:
    error = target_error(panel, case.relative, case.units)
    return Found(*bench.runner.repeat(partial(_run, panel, case, error), runs))


def _run(panel: Panel, case: Case, error: float, number: int) -> Found[float]:
    # Each case gets blocks of its own, so that the cases add up to one large sample.
    played = world(panel, case, len(_CASES) * number + _CASES.index((case.shape, case.kind)), error)
    observed, reached = played.play()
    periods, effects, which = observed.period, observed.fit.free, int(case.relative)
    truth = played.lift(periods) if case.relative else played.effect(periods)
    headline = effects.estimate(effects.over(range(HORIZON))[which], 0.95)
    total = effects.estimate(effects.totals(effects.known_periods).total, 0.95)
    if headline is None or total is None:
        return Found(periods, reached, False, False, nan, nan, nan)
    added = played.added(observed.treated_from)[:, :periods][:, effects.known_periods].sum()
    unsteered = played.on(played.setup.benchmark[:periods]).fit.free
    other = unsteered.estimate(unsteered.over(range(HORIZON))[which], 0.95)
    # A benchmark that barely identifies the headline yet would flatter the steering.
    usable = other is not None and other.standard_error < 3 * headline.standard_error
    return Found(
        periods=periods,
        reached=reached,
        covered=headline.lower <= truth <= headline.upper,
        total_covered=total.lower <= added <= total.upper,
        squared_error=((headline.estimate - truth) / error) ** 2,
        on_benchmark=((other.estimate - truth) / error) ** 2 if other and usable else nan,
        reported=headline.standard_error / error,
    )
