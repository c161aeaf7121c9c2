"""Which units are drawn, alone or in clusters, and which the user has set aside."""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from app.errors import InvalidRequest, UnknownUnit
from app.method.arrays import Ints
from app.method.design.limits import Amount
from pgae import limits
from pgae.quoting import listed
from pgae.schemas.requests import Options


def amount(given: int | str) -> Amount:
    return given if isinstance(given, int) else Fraction(given.rstrip("% ")) / 100


def amounts(given: int | str | list[int | str] | None) -> tuple[Amount, ...]:
    return (
        () if given is None else tuple(map(amount, given if isinstance(given, list) else [given]))
    )


def set_aside(options: Options) -> dict[str, str]:
    """The role of each unit that is outside the draw."""
    pilots, spared = ({*map(str, ids)} for ids in (options.pilots, options.control_only))
    if both := sorted(pilots & spared):
        raise InvalidRequest(
            f"pilots and control_only: both name {listed(both)}. Take them out of one."
        )
    return dict.fromkeys(sorted(pilots), "pilot") | dict.fromkeys(sorted(spared), "control_only")


def drawn_rows(ids: Sequence[str], aside: dict[str, str], clusters: Sequence[str] | None) -> Ints:
    if not aside:
        return np.arange(len(ids))
    for role, field in (("pilot", "pilots"), ("control_only", "control_only")):
        if unknown := sorted({unit for unit in aside if aside[unit] == role} - {*ids}):
            raise UnknownUnit(
                f"{field}: there is no unit {listed(unknown)}. Ids are compared as exact text."
            )
    roles = [aside.get(unit, "drawn") for unit in ids]
    _refuse_split(
        clusters or (), roles, "pilots and control_only", "Name all of a cluster's units, or none."
    )
    rows = np.flatnonzero(np.array(roles) == "drawn")
    if len(rows) < limits.MIN_UNITS:
        raise InvalidRequest(
            f"pilots and control_only: they leave {len(rows)} units to draw from, and an "
            f"experiment needs {limits.MIN_UNITS}. Name fewer."
        )
    return rows


def number_clusters(clusters: Sequence[str], strata: Sequence[str] | None) -> Ints:
    """Of the drawn units."""
    _refuse_split(clusters, strata or (), "stratum", "Give all of a cluster's units the same one.")
    numbers = {name: number for number, name in enumerate(sorted({*clusters}))}
    if len(numbers) < limits.MIN_UNITS:
        raise InvalidRequest(
            f"cluster: there are {len(numbers)} to draw from, and an experiment needs "
            f"{limits.MIN_UNITS}. Make them smaller, or set fewer aside."
        )
    return np.array([numbers[name] for name in clusters])


def _refuse_split(clusters: Sequence[str], labels: Sequence[str], field: str, advice: str) -> None:
    found = defaultdict(set)
    for cluster, label in zip(clusters, labels, strict=False):
        found[cluster].add(label)
    if split := sorted(cluster for cluster, own in found.items() if len(own) > 1):
        raise InvalidRequest(f"{field}: the cluster {listed(split)} would be split. {advice}")
