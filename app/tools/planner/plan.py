"""The planner: the real decision function, replayed over the user's own history."""

import time
from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, datetime
from functools import partial
from typing import Any, TypeVar

import numpy as np

from app.definition.data_warnings import data_warnings
from app.definition.dated_history import period_name
from app.definition.dating import dated
from app.definition.from_history import by_series, living, units_with_history, usable
from app.definition.resolving import DEFAULT_POWER
from app.definition.roles import set_aside
from app.definition.series import Series
from app.files import Grid
from app.method.estimation.period_weights import FRESH
from app.tools.planner.figures import (
    approach,
    caught_harm,
    detectable_effect,
    early_stop,
    out_of_reach,
)
from app.tools.planner.rehearsal import NOISE_OF, WITH_HISTORY, own_approach
from app.tools.planner.replays import Replays, mapping
from app.tools.planner.scope import BOUNDED_SECONDS, Scope, scope_of
from app.tools.planner.verdict import Verdict
from app.tools.planner.windows import level_of
from pgae.schemas.base import ApiWarning
from pgae.schemas.tools import Approach, Detectable, Plan, PlanOptions
from pgae.wording import counted

Progress = Callable[[range, str], Iterable[int]]
_T = TypeVar("_T")

_WORTH_SHARING = 200  # replays; starting a process takes as long as dozens of them
_MOST_LENGTHS = 8
_REPLAYS_PER_LENGTH = 100
_REPLAYS_PER_HARM = 40
_FEW_WINDOWS = 10
# The paper's rule stops early on persistent noise, so fewer periods alone do not make it better.
_CLEARLY_BETTER = 0.8


def plan(
    grid: Grid,
    options: PlanOptions,
    *,
    bounded: bool = False,
    workers: int = 1,
    progress: Progress = lambda steps, _: steps,
) -> Plan:
    """With `bounded`, work that would take more than about a minute is refused, or cut short."""
    series = Series(options.metrics)
    grid = by_series(grid, series, "history", needed=len(series.for_method()[0].series))
    grid = usable(grid, options.strata)
    of_the_data = data_warnings(grid, "The plan leaves dead units out.")
    grid = living(grid, set_aside(options))
    scope = scope_of(grid, options, bounded=bounded)
    power = (options.target and options.target.power) or DEFAULT_POWER
    deadline = time.monotonic() + BOUNDED_SECONDS if bounded else np.inf

    each = Replays(scope, options.seed or 0)
    with mapping(workers if scope.replays >= _WORTH_SHARING else 1) as mapper:

        def repeat(
            trial: Callable[[int], _T], count: int, label: str, until: float
        ) -> Iterator[_T]:
            results = mapper(trial, range(count))
            for _ in progress(range(count), label):
                yield next(results)
                if time.monotonic() > until:
                    return

        done = list(repeat(each.runs, scope.replays, "Replaying", deadline))
        approaches = [
            approach(name, [runs[name] for runs in done if name in runs], power) for name in done[0]
        ]
        best, replays = _recommended(approaches, scope, options), len(done)
        typical, lengths = each.typical(best.name), _lengths(scope)
        trial = partial(
            each.by_length, best.name, [typical.analysis.benchmark(typical, n) for n in lengths]
        )
        few = min(replays, _REPLAYS_PER_LENGTH)
        by_length = list(zip(*repeat(trial, few, "Trying each length", deadline + 15), strict=True))
        sizes, few = _harm_sizes(scope, best), min(replays, _REPLAYS_PER_HARM)
        alarms = repeat(
            partial(each.harmed, best.name, sizes),
            few if sizes else 0,
            "Trying harms",
            deadline + 25,
        )
        harm = list(map(caught_harm, sizes, zip(*alarms, strict=True)))
        matters = scope.resolved.for_method(None).early_stop
        sizes = [0, matters, 2 * matters] if matters else []
        stops = repeat(
            partial(each.early, best.name, sizes),
            few if sizes else 0,
            "Stopping early",
            deadline + 35,
        )
        early = list(map(early_stop, sizes, zip(*stops, strict=True)))
    settings, error = scope.settings, scope.settings.target_standard_error
    finals = [found.lift if settings.aims_at_lift else found.effect for found in by_length[-1]]
    errors = [final.standard_error for final in finals if final]
    launches = np.mean([runs[best.name].launches for runs in done], axis=0)
    launches[0] += len({*map(str, options.pilots)})
    verdict = Verdict(
        scope,
        best,
        approaches,
        power,
        scope.values.shape[1],
        period_name(grid.periods),
        typical.model(typical.prior.persistence if typical.prior else FRESH),
        float(np.median(errors)) if errors else None,
        harm,
        launches.tolist(),
        early,
    )
    level = level_of(scope.values) if settings.aims_at_lift else 1
    return Plan(
        verdict=str(verdict),
        unit_count=len(grid.units),
        replays=replays,
        max_periods=settings.max_periods,
        history_periods=scope.history_periods,
        horizon=settings.horizon,
        scale=scope.resolved.scale,
        power=power,
        target_standard_error=error and error * level,
        target_lift_standard_error=error if settings.aims_at_lift else None,
        approaches=[dated(each, scope.resolved.timeline) for each in approaches],
        recommended=best.name,
        detectable=[
            Detectable(
                periods=length,
                effect=detectable_effect([found.effect for found in founds], power),
                lift=detectable_effect([found.lift for found in founds], power),
            )
            for length, founds in zip(lengths, by_length, strict=True)
        ],
        launches=launches.round(2).tolist(),
        early=early,
        harm=harm,
        warnings=[*of_the_data, *_warnings(scope, options, best, replays)],
        read_as=grid.read_as,
        settings=_request(grid, scope, options, best.name),
    )


def recommended_request(grid: Grid, options: PlanOptions) -> dict[str, Any]:
    """The `settings` of a plan with a horizon, which need no replay."""
    grid = by_series(grid, Series(options.metrics), "history", needed=1)
    return _request(grid, scope_of(grid, options, bounded=False), options, "horizon")


def _harm_sizes(scope: Scope, best: Approach) -> list[float]:
    """What it can detect, and twice that, beyond what is tolerated."""
    relative, guardrail = scope.settings.relative, scope.resolved.series.for_method()[0].guardrail
    least = best.detectable_lift if relative else best.detectable_effect
    if not (least and guardrail):
        return []
    sizes = [float(f"{guardrail.tolerance + times * least:.2g}") for times in (1, 2)]
    return [size for size in sizes if size < 1 or not relative]


def _lengths(scope: Scope) -> list[int]:
    settings = scope.settings
    shortest = min(settings.headline_exposures.stop + 1, settings.max_periods)
    spread = np.geomspace(shortest, settings.max_periods, _MOST_LENGTHS)
    return np.unique(np.rint(spread).astype(int)).tolist()


def _recommended(approaches: list[Approach], scope: Scope, options: PlanOptions) -> Approach:
    """Among the paper's kind: the user's noise, or `correlated` unless the paper's clearly wins."""
    if own := own_approach(scope.settings):
        return next(each for each in approaches if each.name == own)
    of_noise = {NOISE_OF[each.name]: each for each in approaches if each.name in NOISE_OF}
    if "noise" in options.model_fields_set:
        return of_noise[options.noise]
    paper, correlated = (
        each.mean_periods * (each.error or np.inf) ** 2
        for each in (of_noise["independent"], of_noise["correlated"])
    )
    return of_noise["independent" if paper < _CLEARLY_BETTER * correlated else "correlated"]


def _request(grid: Grid, scope: Scope, options: PlanOptions, name: str) -> dict[str, Any]:
    settings = scope.resolved.model_dump(exclude_none=True)
    named = options.model_fields_set | {"max_periods", "target", "horizon", "metrics", "calendar"}
    if own_approach(scope.settings):
        named |= {"scale", "max_launches"} | {n for n in ("balance", "stop_early") if settings[n]}
    settings |= {"pilots": options.pilots, "control_only": options.control_only}
    given = {field: value for field, value in settings.items() if field in named}
    with_history = name in WITH_HISTORY or name not in NOISE_OF
    units = units_with_history(grid, scope.history_sent if with_history else 0)
    noise = NOISE_OF.get(name, settings["noise"])
    return {"key": options.key, **given, "noise": noise, "units": units}


def _warnings(
    scope: Scope, options: PlanOptions, best: Approach, runs: int
) -> Iterator[ApiWarning]:
    settings = scope.settings
    if options.target is None and settings.adaptive:
        yield ApiWarning(
            code="target_assumed",
            message=f"No target was given, so the plan assumes a standard error of "
            f"{settings.shown(settings.target_standard_error or 0)}. "
            "Choose yours by the effect that matters.",
        )
    if (timeline := scope.resolved.timeline) and timeline.period_at(datetime.now(UTC)) > 1:
        yield ApiWarning(
            code="start_has_passed",
            message=f"The calendar starts on {timeline.label(1)}, and its first period is already "
            "over. Bring the history up to date, or set the start: "
            '--start DATE, or calendar={"start": DATE}.',
        )
    if len(scope.starts) < _FEW_WINDOWS:
        yield ApiWarning(
            code="short_history",
            message=f"The history has room for only {counted(len(scope.starts), 'start')}, so the "
            "replays show little of how the noise changes over time. Expect a wider spread.",
        )
    if best.error is None:
        yield ApiWarning(code="no_variation", message="The history shows no noise to plan by.")
    elif out_of_reach(best):
        yield ApiWarning(
            code="target_out_of_reach",
            message=f"Only {best.target_reached:.0%} of the replays met the target within "
            f"{settings.max_periods} periods. Their error was about {best.error:.3g}.",
        )
    promised = 1 - settings.confidence
    if (best.false_alarms or 0) > promised + 3 * (promised * settings.confidence / runs) ** 0.5:
        yield ApiWarning(
            code="false_alarms",
            message=f"{best.false_alarms:.0%} of the replays found an effect where there was none, "
            f"against {promised:.0%} promised. Look for outliers, or use more units.",
        )
    if runs < scope.replays:
        yield ApiWarning(
            code="plan_cut_short",
            message=f"Time ran out after {runs} of {scope.replays} replays. "
            "`pgae plan` has no limit.",
        )
