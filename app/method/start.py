"""From settings and units to an experiment that is ready to run, or the reason it cannot."""

from dataclasses import dataclass, replace

import numpy as np

from app.errors import InvalidRequest
from app.method.adaptive.noise_models.reported import ReportedNoise
from app.method.arrays import Floats, Ints, standardised
from app.method.design.rollouts import best_fractions
from app.method.enrolment import history as past
from app.method.enrolment import strata as stratify
from app.method.enrolment.checks import check_amounts, check_identified, check_independent
from app.method.enrolment.partition import adaptive_set_size, draw_order
from app.method.enrolment.setup import EVERYONE, Prior, Setup
from app.method.enrolment.traits import Traits
from app.method.estimation.noise import noise_of
from app.method.estimation.period_weights import LARGE_LEVEL, Persistence
from app.method.observed import Observed
from app.method.settings import MethodSettings

_SHORTEST_FOR_NOISE = 4  # periods of history
_USUAL_REHEARSAL = 8
_USUAL_CORRELATION = 0.5


@dataclass(frozen=True)
class Population:
    """The units as the user describes them, in an order that does not depend on the request's."""

    size: int
    covariates: Floats | None = None  # (units, covariates)
    history: Floats | None = None  # (units, periods), oldest first
    strata: Ints | None = None  # numbered from 0
    covariate_names: tuple[str, ...] = ()
    other_histories: tuple[Floats | None, ...] = ()  # of the series after the first


def start(settings: MethodSettings, population: Population, seed: int) -> tuple[Setup, Ints]:
    """The experiment, and the index in `population` of each of its units."""
    rng, units = np.random.default_rng(seed), population.size
    adaptive_size = adaptive_set_size(units, settings.ntu_fraction) if settings.adaptive else 0
    room = _room_for_columns(settings, units, adaptive_size)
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

    traits = Traits(strata, covariates).with_history(population.history, settings)
    order = draw_order(strata, adaptive_size, rng)
    others = tuple(None if each is None else each[order] for each in population.other_histories)
    setup = Setup(settings, adaptive_size, np.empty(0), traits.reordered(order), None, others)
    if not settings.classic:
        setup = replace(setup, prior=_rehearsed_noise(setup))
    setup = replace(setup, benchmark=benchmark(setup, settings.max_periods))
    check_identified(setup)
    if settings.classic and settings.correlated and settings.adaptive and history is not None:
        setup = replace(setup, prior=_noise_in_history(setup, history[order]))
    return setup, order


def benchmark(setup: Setup, periods: int) -> Floats:
    """The best treated fractions for a length that is known from the start."""
    settings = setup.settings
    if settings.classic:
        return best_fractions(periods, settings.paper_model)
    level = np.inf if setup.traits.history is None else 0.3
    expected = Persistence(_USUAL_CORRELATION if settings.correlated else 0.0, level)
    if setup.prior:
        expected = setup.prior.persistence
    if settings.horizon == periods:
        expected = expected._replace(level=min(expected.level, LARGE_LEVEL))
    return best_fractions(periods, setup.model(expected))


def _noise_in_history(setup: Setup, history: Floats) -> Prior | None:
    """Analyse the history's second half as an experiment that treats nobody, to see its noise."""
    if history.shape[1] < _SHORTEST_FOR_NOISE:
        return None
    earlier, later = np.array_split(history, 2, axis=1)
    if (summary := setup.traits.history_covariates) is not None:
        summary = past.history_covariates(earlier, recent=True)[:, : summary.shape[1]]
    traits = replace(
        setup.traits.without_history(), history_covariates=summary, baseline=earlier[:, -1]
    )
    untreated = replace(setup, settings=replace(setup.settings, lags=0), traits=traits)
    nobody = np.zeros((later.shape[1], 2), dtype=np.int64)
    fitted = Observed(untreated, nobody, later).headline.fit(EVERYONE)
    noise = noise_of(fitted, weighted=True)
    return Prior(noise.variance, fitted.persistence) if noise else None


def _rehearsed_noise(setup: Setup) -> Prior | None:
    """Analyse the history's end as an experiment whose treatment does nothing, to see its error."""
    given, settings = setup.traits.history, setup.settings
    if given is None or given.shape[1] < _SHORTEST_FOR_NOISE:
        return None
    wanted = max(2 * settings.headline_exposures.stop, _USUAL_REHEARSAL)
    periods = min(given.shape[1] // 2, wanted)
    earlier, later = given[:, :-periods], given[:, -periods:]
    if np.isnan(earlier).all() or np.isnan(later).all() or periods < settings.lags + 2:
        return None
    horizon = settings.horizon and min(settings.horizon, periods - 1)
    settings = replace(settings, max_periods=periods, horizon=horizon)
    trial = replace(setup, settings=settings, traits=setup.traits.with_history(earlier, settings))
    below: tuple[Floats, ...] = ()
    if settings.is_ratio:
        if (denominator := setup.history(1)) is None or np.isnan(denominator[:, :-periods]).all():
            return None
        trial = replace(trial, other_histories=(denominator[:, :-periods],))
        below = (denominator[:, -periods:],)
    counts = replace(trial, benchmark=benchmark(trial, periods)).benchmark_counts
    found = ReportedNoise(Observed(trial, counts, later, below)).noise()
    return Prior(found[0].variance, found[1]) if found else None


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
