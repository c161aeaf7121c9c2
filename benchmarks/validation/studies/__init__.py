"""The studies, by the name that --only takes."""

from collections.abc import Callable

from benchmarks.validation.bench import Bench
from benchmarks.validation.studies import (
    adaptive,
    asymptotics,
    build_up,
    correlated,
    coverage,
    designs,
    doubt,
    estimators,
    feed,
    finished,
    harm,
    horizon,
    independent,
    launches,
    limits,
    money,
    planner,
    ratios,
    recommended,
    rivals,
    sooner,
)

STUDIES: dict[str, Callable[[Bench], None]] = {
    "horizon": horizon.study,
    "harm": harm.study,
    "ratios": ratios.study,
    "launches": launches.study,
    "limits": limits.coverage,
    "balance": limits.balance,
    "start": limits.start_small,
    "sooner": sooner.study,
    "recommended": recommended.study,
    "money": money.study,
    "finished": finished.study,
    "asymptotics": asymptotics.study,
    "adaptive": adaptive.study,
    "designs": designs.study,
    "estimators": estimators.study,
    "coverage": coverage.study,
    "correlated": correlated.study,
    "independent": independent.study,
    "build-up": build_up.study,
    "feed": feed.study,
    "doubt": doubt.study,
    "planner": planner.study,
    "rivals": rivals.study,
}
