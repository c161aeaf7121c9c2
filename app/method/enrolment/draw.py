"""From settings and units to their strata, sets and orders, or the reason there can be none."""

from dataclasses import dataclass, replace

import numpy as np

from app.errors import InvalidRequest
from app.method.analysis import Analysis
from app.method.arrays import Floats, Ints, standardised
from app.method.enrolment import history as past
from app.method.enrolment import strata as stratify
from app.method.enrolment.checks import check_amounts, check_independent
from app.method.enrolment.clusters import Clusters
from app.method.enrolment.partition import adaptive_set_size, draw_order
from app.method.enrolment.setup import Setup
from app.method.enrolment.traits import Traits
from app.method.settings import MethodSettings


@dataclass(frozen=True)
class Population:
    """The units as the user describes them, in an order that does not depend on the request's."""

    size: int
    covariates: Floats | None = None  # (units, covariates)
    history: Floats | None = None  # (units, periods), oldest first
    strata: Ints | None = None  # numbered from 0
    covariate_names: tuple[str, ...] = ()
    other_histories: tuple[Floats | None, ...] = ()  # of the series after the first
    clusters: Ints | None = None  # numbered from 0

    @property
    def cluster_count(self) -> int | None:
        return None if self.clusters is None else int(self.clusters.max()) + 1


def draw(
    settings: MethodSettings, analysis: Analysis, population: Population, seed: int
) -> tuple[Setup, Ints]:
    """An experiment that has no benchmark yet, and the index in `population` of each unit."""
    if population.clusters is not None:
        return _of_clusters(settings, analysis, population, population.clusters, seed)
    return _of_units(settings, analysis, population, seed)


def _of_clusters(
    settings: MethodSettings, analysis: Analysis, units: Population, numbers: Ints, seed: int
) -> tuple[Setup, Ints]:
    rows = np.argsort(numbers, kind="stable")
    histories = (
        None if each is None else each[rows] for each in (units.history, *units.other_histories)
    )
    clusters = Clusters(np.bincount(numbers), tuple(histories))
    first, *others = clusters.past_totals()
    population = Population(
        len(clusters.members),
        None if units.covariates is None else clusters.sums(units.covariates[rows]),
        first,
        None if units.strata is None else units.strata[rows][clusters.starts],
        units.covariate_names,
        tuple(others),
    )
    setup, order = _of_units(settings, analysis, population, seed)
    clusters, moved = clusters.reordered(order)
    traits = replace(setup.traits, members=clusters.members)
    return replace(setup, traits=traits, clusters=clusters), rows[moved]


def _of_units(
    settings: MethodSettings, analysis: Analysis, population: Population, seed: int
) -> tuple[Setup, Ints]:
    rng, units = np.random.default_rng(seed), population.size
    adaptive_size = adaptive_set_size(units, settings.ntu_fraction) if settings.adaptive else 0
    room = _room_for_columns(settings, units, adaptive_size)
    if settings.balance and population.history is None:
        raise InvalidRequest("balance: it is on the units' history. Send one, or leave it out.")
    if settings.relative:
        for each in (population.history, *population.other_histories)[: 1 + settings.is_ratio]:
            check_amounts(each)
    history = None if population.history is None else past.completed(population.history)
    covariates = None if population.covariates is None else standardised(population.covariates)
    strata = _strata(settings, population, covariates, history, room, rng)
    if covariates is not None:
        # Strata made from a covariate may repeat it. That is harmless, and not the user's doing.
        given = np.zeros_like(strata) if population.strata is None else strata
        check_independent(given, covariates, population.covariate_names)

    traits = analysis.with_history(Traits(strata, covariates), population.history, settings)
    setup = Setup(
        settings, analysis, adaptive_size, np.empty(0), traits, None, population.other_histories
    )
    return setup.reordered(draw_order(strata, adaptive_size, rng))


def _room_for_columns(settings: MethodSettings, units: int, adaptive_size: int) -> int:
    """How many strata and covariates together the smallest set can carry."""
    if not settings.adaptive:
        return units // 2
    ntu_size, needed = units - 2 * adaptive_size, 3 if settings.correlated else 2
    if adaptive_size < needed or ntu_size < 2:
        raise InvalidRequest(
            f"ntu_fraction: {settings.ntu_fraction} of {units} units leaves {ntu_size} in ntu and "
            f"{adaptive_size} in each adaptive set, and they need 2 and {needed}. "
            "The default of 0.2 always works."
        )
    return max(min(ntu_size, adaptive_size) - 2, 1)


def _strata(
    settings: MethodSettings,
    population: Population,
    covariates: Floats | None,
    history: Floats | None,
    room: int,
    rng: np.random.Generator,
) -> Ints:
    given, wanted = population.strata, settings.strata
    taken = 0 if covariates is None else covariates.shape[1]
    count = wanted if isinstance(wanted, int) else 1 if given is None else int(given.max()) + 1
    if count + taken > room:
        raise InvalidRequest(
            f"strata and covariates: {count} strata and {taken} covariates are more "
            f"than the smallest set of units can carry. At most {room} together would work, "
            "counting no strata as one; more units, or sets of more equal size, make room."
        )
    if given is not None:
        return given
    fillable = population.size // stratify.SMALLEST_STRATUM
    if wanted == "auto":
        if history is None or history.shape[1] < stratify.SHORTEST_VALIDATED_HISTORY:
            raise InvalidRequest(
                'strata: "auto" is cross-validated on the history. Give every unit a history of '
                f"{stratify.SHORTEST_VALIDATED_HISTORY} periods or more, or give a number."
            )
        most = min(room - taken, fillable)
        count = stratify.validated_count(history, covariates, most, rng)
    if count == 1:
        return np.zeros(population.size, dtype=np.int64)
    points = (
        past.singular_scores(history) if covariates is None and history is not None else covariates
    )
    most = min(1 if points is None else stratify.distinct_points(points), fillable)
    if count > most and wanted != "auto":
        raise InvalidRequest(
            f"strata: these units can fill at most {most}, not {count}. Each stratum needs "
            f"{stratify.SMALLEST_STRATUM} units, and covariates or a history that set it apart."
        )
    assert points is not None
    return stratify.cluster(points, min(count, most), rng)
