"""The units as the user describes them, checked, and put into strata before any draw."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from app.errors import InvalidRequest
from app.method.arrays import Floats, Ints, is_amount, standardised
from app.method.enrolment import history as past
from app.method.enrolment import strata as stratify
from app.method.enrolment.clusters import Clusters
from app.method.enrolment.traits import EVERYONE, Traits
from app.method.estimation.basis import covariate_basis
from pgae.quoting import quoted

WantedStrata = int | Literal["auto"] | None  # how many to make, if the units have none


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

    def by_cluster(self) -> tuple["Population", Clusters | None, Ints]:
        """With each cluster as one unit; the clusters; and the units' rows, cluster by cluster."""
        if self.clusters is None:
            return self, None, np.arange(self.size)
        rows = np.argsort(self.clusters, kind="stable")
        histories = (h if h is None else h[rows] for h in (self.history, *self.other_histories))
        clusters = Clusters(np.bincount(self.clusters), tuple(histories))
        first, *others = clusters.past_totals()
        covariates = None if self.covariates is None else clusters.sums(self.covariates[rows])
        strata = None if self.strata is None else self.strata[rows][clusters.starts]
        size, names = len(clusters.members), self.covariate_names
        return Population(size, covariates, first, strata, names, tuple(others)), clusters, rows

    def traits(
        self, wanted: WantedStrata, room: int, rng: np.random.Generator, members: Ints | None
    ) -> Traits:
        """Their strata and covariates, of which there may be `room` together."""
        covariates = None if self.covariates is None else standardised(self.covariates)
        strata = _strata(self, wanted, covariates, room, rng)
        if covariates is not None:
            # Strata made from a covariate may repeat it. That is harmless.
            given = np.zeros_like(strata) if self.strata is None else strata
            _check_independent(given, covariates, self.covariate_names)
        return Traits(strata, covariates, members=members)


def _strata(
    population: Population,
    wanted: WantedStrata,
    covariates: Floats | None,
    room: int,
    rng: np.random.Generator,
) -> Ints:
    given, history = population.strata, population.history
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
    history = None if history is None else past.completed(history)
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


def check_amounts(history: Floats | None) -> None:
    instead = 'Or set "scale": "absolute", for an effect in the outcome\'s own units.'
    if history is None:
        raise InvalidRequest(
            "scale: a relative effect needs each unit's history, to know its size. Send one, of "
            f"some weeks if you can. {instead}"
        )
    if not is_amount(history):
        raise InvalidRequest(
            "scale: a relative effect is a share of an amount, but much of the history is below "
            f"zero. Use an outcome that seldom is. {instead}"
        )
    if not np.nanmax(history) > 0:
        raise InvalidRequest(f"scale: the history holds only zeros, and so no sizes. {instead}")


def _check_independent(strata: Ints, covariates: Floats, names: tuple[str, ...]) -> None:
    basis = covariate_basis(Traits(strata).columns(EVERYONE))
    for name, column in zip(names, covariates.T, strict=True):
        rest = column - basis @ (basis.T @ column)
        if np.linalg.norm(rest) <= 1e-6 * len(rest) ** 0.5:
            raise InvalidRequest(
                f"covariates: {quoted(name)} is constant, or collinear with the strata and the "
                "other covariates. Leave it out."
            )
        basis = np.column_stack([basis, rest / np.linalg.norm(rest)])
