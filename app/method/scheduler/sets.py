"""The random split into the paper's three sets, and each set's order of launch.

NTU, the non-adaptive units, follow the benchmark, and their noise steers the others. ATU1 and ATU2
launch adaptively. ATU1's noise decides the stop, and ATU2's gives the paper's interval.
"""

from fractions import Fraction
from typing import Literal

import numpy as np

from app.method.arrays import Ints
from app.method.estimation.treatment import adoption_periods

SetName = Literal["ntu", "atu1", "atu2"]


def adaptive_set_size(units: int, ntu_fraction: float) -> int:
    # In floating point, 10 * (1 - 0.8) / 2 falls just short of 1.
    return int(units * (1 - Fraction(str(ntu_fraction))) / 2)


def set_slices(units: int, adaptive_size: int) -> dict[SetName, slice]:
    """Where each set lies in the experiment's unit order."""
    first = units - 2 * adaptive_size
    second = first + adaptive_size
    return {"ntu": slice(0, first), "atu1": slice(first, second), "atu2": slice(second, units)}


def dealt(totals: Ints, ntu: Ints) -> Ints:
    """Each set's counts. ATU1 gets the odd one of the adaptive units."""
    return np.column_stack([ntu, (totals - ntu + 1) // 2, (totals - ntu) // 2])


def draw_order(strata: Ints, adaptive_size: int, rng: np.random.Generator) -> Ints:
    """The units set by set, each set in its order of treatment.

    Every stratum is spread evenly over the sets, and along each set's order.
    """
    units = len(strata)
    shuffled = rng.permutation(units)
    queue = shuffled[np.argsort(rng.permutation(strata.max() + 1)[strata[shuffled]], kind="stable")]
    sizes = [units - 2 * adaptive_size, adaptive_size, adaptive_size]
    labels = np.repeat(np.arange(3), sizes)
    # The rotation gives every place in the queue the same chance of each set.
    dealt = np.roll(labels[_interleaving(labels, rng)], rng.integers(units))
    members = [rng.permutation(queue[dealt == label]) for label in range(3)]
    return np.concatenate([each[_interleaving(strata[each], rng)] for each in members])


def _interleaving(labels: Ints, rng: np.random.Generator) -> Ints:
    """An order in which each label recurs at even steps, from a random start."""
    places = np.empty(len(labels))
    for label in np.unique(labels):
        members = np.flatnonzero(labels == label)
        places[members] = (np.arange(len(members)) + rng.random()) / len(members)
    return np.argsort(places, kind="stable")


def rollout_periods(counts: Ints, units: int, adaptive_size: int) -> Ints:
    """When each unit adopts, given the treated counts of the three sets."""
    sizes = units - 2 * adaptive_size, adaptive_size, adaptive_size
    return np.concatenate([adoption_periods(counts[:, n], size) for n, size in enumerate(sizes)])
