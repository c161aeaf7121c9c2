"""Rollouts within limits, of clusters, with a balanced draw and with a small start."""

from dataclasses import replace
from functools import partial
from math import nan

import numpy as np

from app.definition.roles import amounts
from app.method.arrays import Floats
from app.method.enrolment.population import Population
from app.method.estimation.sequential import Look
from app.method.experiment.decision import choose
from app.method.experiment.replay import run
from app.method.scheduler.benchmark import prepared
from app.method.scheduler.replanning import replanned
from app.method.scheduler.start import start
from app.method.scheduler.steering import look_ahead, opening_counts, precision_model
from app.method.scheduler.trial import Trial
from app.method.settings import Guardrail, Metric, precision_at
from app.tools.planner.start import small_start
from benchmarks.validation.bench import Bench
from benchmarks.validation.figures import Figure, geometric_mean, mean, ratio, share
from benchmarks.validation.panels import Panel
from benchmarks.validation.report import Row
from benchmarks.validation.runner import generator
from benchmarks.validation.shaped import (
    PERIODS,
    SHAPES,
    UNITS,
    Case,
    World,
    history_periods,
    target_error,
    usable_panels,
    varied,
    world,
)

_LIMITED = {
    "20 of up to 200, at 4 a period": Case(units=200).but(max_launches=(4,), max_treated=20),
    "10 of 50, at 2 a period": Case().but(max_launches=(2,), max_treated=10),
}
_EASIER = 1.5  # than the free rollout's target, so that some stop early
_CLUSTERS, _LARGEST_CLUSTER = 30, 20
_GUARDED = (Metric(guardrail=Guardrail(0.0, stops=True)),)
_HARM, _MOST_HARM = 6, 0.9  # target standard errors; a share


def coverage(bench: Bench) -> None:
    runs, rows = bench.scaled(0.125), []
    panels = usable_panels(bench.panels_for(UNITS, PERIODS + 5, or_all_units=True))
    trials = {name: partial(_limited, case) for name, case in _LIMITED.items()}
    trials["30 clusters that share shocks"] = partial(_clustered, 0.0)
    trials["The same, taking sales from neighbours"] = partial(_clustered, 0.6)
    covered: dict[str, Figure] = {}
    for name, trial in trials.items():
        found = [
            bench.runner.repeat(partial(trial, p, target_error(p, True, UNITS)), runs)
            for p in panels
        ]
        covers, scores = np.hstack(found)
        covered[name], by_panel = share(covers), [each[0].mean() for each in found]
        rows.append(
            {
                "Case": name,
                "Covers": covered[name],
                "By panel": f"{min(by_panel):.1%} to {max(by_panel):.1%}",
                "Width over the least that would do": f"{1 / np.nanquantile(scores, 0.95):.2f}",
            }
        )
    bench.report.table(f"The lift, over all shapes: {runs:,} runs on each panel", rows)
    bench.report.at_least("coverage", covered, 0.93)


def _judged(observed: Trial, truth: float) -> tuple[float, float]:
    """Whether it covers, and its error over its margin. No interval is a miss."""
    if (found := observed.fit.estimates().lift) is None:
        return False, nan
    return found.lower <= truth <= found.upper, abs(found.estimate - truth) / (
        found.upper - found.estimate
    )


def _limited(case: Case, panel: Panel, error: float, number: int) -> tuple[float, float]:
    played = world(panel, varied(case, number), number, _EASIER * error)
    observed, _ = played.play()
    return _judged(observed, played.lift(observed.period))


def _clustered(taken: float, panel: Panel, error: float, number: int) -> tuple[float, float]:
    """Clusters of 1 to 20 units, with 2% of the values missing. A treated unit takes the share
    `taken` of its gain from the next in its cluster."""
    rng, past, case = (
        generator("clusters", panel.name, number),
        history_periods(panel),
        varied(Case(), number),
    )
    members = np.rint(_LARGEST_CLUSTER ** rng.random(_CLUSTERS)).astype(int)
    clusters = np.repeat(np.arange(_CLUSTERS), members)
    block = panel.block(min(len(clusters), len(panel.values)), past + PERIODS, rng)
    shocks = rng.normal(0, 0.04, (_CLUSTERS, past + PERIODS))
    for period in range(1, past + PERIODS):
        shocks[:, period] += 0.6 * shocks[:, period - 1]
    values = block[np.arange(len(clusters)) % len(block)] * np.exp(shocks[clusters])
    settings = replace(case.settings, threshold=precision_at(_EASIER * error), clustered=True)
    setup, order = start(
        settings, Population(len(values), history=values[:, :past], clusters=clusters), number
    )
    untreated, clusters = values[order, past:], clusters[order]
    gain = min(4 * error, 0.2) * untreated
    if case.kind == "by size":
        gain *= 0.5 + untreated.mean(axis=1).argsort().argsort()[:, None] / len(gain)
    giver = np.flatnonzero(clusters[1:] == clusters[:-1]) + 1
    gain[giver] -= np.minimum(taken * gain[giver - 1], untreated[giver] / 2)
    played = World(setup, untreated, gain, SHAPES[case.shape])
    gaps = np.where(rng.random(untreated.shape) < 0.02, nan, 0)
    observed, _ = run(setup, lambda treated_from: played.outcomes(treated_from) + gaps)
    return _judged(observed, played.lift(observed.period))


def balance(bench: Bench) -> None:
    runs, rows = bench.scaled(0.25), []
    widths, pooled, giants = [], [], []
    for panel in usable_panels(bench.panels_for(UNITS, PERIODS + 5, or_all_units=True)):
        trial = partial(_balanced, panel, target_error(panel, True, UNITS))
        covers, giant, plain_width, width, plain_error, error = bench.runner.repeat(trial, runs)
        widths.append(ratio(width, plain_width))
        pooled.append(covers)
        giants.append(giant)
        rows.append(
            {
                "Panel": panel.name,
                "Squared width": widths[-1],
                "Squared error": ratio(error, plain_error),
                "Covers": share(covers),
            }
        )
    bench.report.table(
        f"Over a plain draw's, on its rollout; coverage at its own stop: {runs:,} runs", rows
    )
    covered = {"all panels": share(np.hstack(pooled)), "with a giant": share(np.hstack(giants))}
    overall = geometric_mean(widths)
    bench.report.text(
        f"Squared width: {overall}. Covers: {', '.join(f'{v} {k}' for k, v in covered.items())}."
    )
    bench.report.at_most("squared width", {"all panels": overall}, 1)
    bench.report.at_least("coverage", covered, 0.93)


def _balanced(panel: Panel, error: float, number: int) -> list[float]:
    case = varied(Case(), number)
    plain, balanced = (
        world(panel, case.but(balance=each), number, error) for each in (False, True)
    )
    # One unit is a fifth of the total, and the lift grows with size.
    values = panel.block(
        panel.at_most(UNITS), panel.values.shape[1], generator("giant", panel.name, number)
    )
    values[0] = values[: len(values) // 4].sum(axis=0)
    giant = world(Panel(panel.name, values), Case(kind="by size").but(balance=True), number, error)
    stops = [each.play()[0] for each in (plain, balanced, giant)]
    found = [
        _judged(at, each.lift(at.period))[0]
        for at, each in zip(stops[1:], (balanced, giant), strict=True)
    ]
    counts, periods = stops[0].counts, stops[0].period
    sent = balanced.outcomes(balanced.setup.treated_from(counts))[:, :periods]
    lifts = [each.fit.estimates().lift for each in (stops[0], Trial(balanced.setup, counts, sent))]
    # Each run's own scale is divided out, or the noisiest stretches would be all that counts.
    if not (lifts[0] and lifts[1]):
        return found + [nan] * 4
    widths = np.array([(each.upper - each.estimate) ** 2 for each in lifts if each])
    errors = np.array([(each.estimate - plain.lift(periods)) ** 2 for each in lifts if each])
    return [*found, *widths / widths.mean(), *errors / widths.mean()]


def start_small(bench: Bench) -> None:
    runs, rows = bench.scaled(0.125), []
    reached, costs, alarms = [], [], []
    for panel in usable_panels(bench.panels_for(UNITS, PERIODS + 5, or_all_units=True)):
        found = bench.runner.repeat(
            partial(_started, panel, target_error(panel, True, UNITS)), runs
        )
        reached.append(found[:4])
        costs.append(ratio(found[5], found[4]))
        alarms.append(found[6:])
        rows.append({"Panel": panel.name, **_reach(found[:4]), "Variance": costs[-1]})
    cost, all_reached = geometric_mean(costs), np.hstack(reached)
    every: Row = {"Panel": "All", **_reach(all_reached), "Variance": cost}
    bench.report.table(
        f"Units that a harm reaches, and without the start: {runs:,} runs", [*rows, every]
    )
    bench.report.at_most("share reached by a harm at once", {"all": mean(all_reached[1])}, 0.15)
    bench.report.at_most("variance over the free rollout's", {"all": cost}, 1.1)
    false = dict(zip(("as planned", "replanned"), map(share, np.hstack(alarms)), strict=True))
    bench.report.text(f"False alarms: {', '.join(f'{v} {k}' for k, v in false.items())}.")
    bench.report.at_most("false alarms", false, 0.05)


def _reach(found: Floats) -> Row:
    free_early, early, free_late, late = found.mean(axis=1)
    return {
        "At once": f"{early:.1%} ({free_early:.1%})",
        "A period late": f"{late:.1%} ({free_late:.1%})",
    }


def with_small_start(case: Case, panel: Panel) -> Case:
    return case.but(
        max_launches=amounts(small_start(None, case.settings, panel.at_most(case.units)))
    )


def _started(panel: Panel, error: float, number: int) -> list[float]:
    free = Case().but(metrics=_GUARDED, balance=True)
    worlds = [world(panel, case, number, error) for case in (free, with_small_start(free, panel))]
    found = []
    for shape in ("constant", "late"):
        for each in worlds:
            harm = -min(_HARM * error, _MOST_HARM) * each.untreated
            observed, _ = replace(each, plateau=harm, shape=SHAPES[shape]).play()
            found.append(float(np.mean(observed.treated_from <= observed.period)))
    variances = np.array(
        [
            v.value if (v := each.on(each.setup.benchmark).fit.variance(True)) else nan
            for each in worlds
        ]
    )
    harmless = replace(worlds[1], plateau=0 * worlds[1].untreated)
    alarms = run(harmless.setup, harmless.outcomes)[1], with_a_replan(harmless, 1e-9)[1]
    return [*found, *variances / variances.mean(), *(each == "harm" for each in alarms)]


def with_a_replan(played: World, error: float | None = None) -> tuple[Trial, str]:
    """Planned for 6 periods, and given them all after the fifth. `error` replaces the target."""
    last = played.setup.settings
    last = replace(last, threshold=precision_at(error)) if error else last
    setup = prepared(replace(played.setup, settings=replace(last, max_periods=6)))
    counts = opening_counts(setup)
    looks: tuple[Look, ...] = ()
    for period in range(1, PERIODS + 1):
        observed = Trial(
            setup, counts, played.outcomes(setup.treated_from(counts))[:, :period], looks=looks
        )
        if (choice := choose(observed, precision_model(observed))).stop_reason:
            break
        counts, looks = choice.counts, choice.looks
        if period == 5:
            observed = replace(observed, counts=counts)
            setup = replanned(observed, last)
            observed = replace(observed, setup=setup)
            counts = look_ahead(observed, precision_model(observed))[1]
    return observed.after(choice.looks), str(choice.stop_reason)
