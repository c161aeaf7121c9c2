"""Units that are sums or means of other units, whatever they are called."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]

_ROUNDING = 1e-3
_OF_THE_NOISE = 0.05  # the most by which a sum may be off
_EVIDENCE = 25  # minus the logarithm of the chance that a real unit agrees as closely
_LEAST_NOISE = 1e-6  # In made-up data without any, units are sums of others by chance.
_FEWEST_UNITS, _SAMPLE = 5, 200
_TRIES, _MOST_CHECKED = 50_000, 5000


def sums_and_means(values: Floats, orders: Sequence[NDArray[np.int64]]) -> list[int]:
    """The rows of (units, periods) that are. `orders` are those in which neighbours may add up."""
    if len(values) < _FEWEST_UNITS or (noise := _noise(values)) < _LEAST_NOISE:
        return []
    sizes = values.sum(axis=1)
    # Whole numbers agree by chance more often.
    grain = float(np.array_equal(values[:_SAMPLE], np.rint(values[:_SAMPLE])))
    share = min(_ROUNDING, _OF_THE_NOISE * noise)

    def agree(own: Floats, others: Floats) -> bool:
        size = np.abs(own[own != 0])
        evidence = np.log(np.maximum(noise * size / np.maximum(share * size, grain), 1)).sum()
        return evidence >= _EVIDENCE and np.allclose(others, own, share, 0)

    def near(one: Floats, other: Floats) -> NDArray[np.intp]:
        return np.flatnonzero(np.abs(one - other) <= share * np.abs(one))

    found: set[int] = set()
    for order in orders if sizes.min() >= 0 else ():
        for row, run in _runs(values, sizes, order, share):
            if row not in found and agree(values[row], values[run].sum(axis=0)):
                found.add(row)
    # Regions whose stores are listed in no order: the largest few add up to the rest.
    rest = np.delete(np.arange(len(values)), list(found))
    rest = rest[np.argsort(-np.abs(sizes[rest]), kind="stable")]
    everything = values.sum(axis=0) - values[list(found)].sum(axis=0)
    ahead = np.cumsum(sizes[rest])[: len(rest) // 3]
    for count in near(ahead, sizes[rest].sum() - ahead)[:_SAMPLE] + 1:
        if agree(own := values[rest[:count]].sum(axis=0), everything - own):
            found, rest, everything = (
                found | {*rest[:count].tolist()},
                rest[count:],
                everything - own,
            )
            break
    mean = np.full(len(rest), sizes[rest].mean())
    close = rest[near(sizes[rest], mean)]
    for period in range(min(values.shape[1], 3)):
        close = close[near(values[close, period], everything[period] / len(rest))]
    found |= {int(row) for row in close[:_SAMPLE] if agree(values[row], everything / len(rest))}
    return sorted(found)


def _noise(values: Floats) -> float:
    """How far a typical unit strays from the others' movements, as a share of its size."""
    sample = values[:: -(-len(values) // _SAMPLE)]
    sample = sample[sample.any(axis=1)]
    if not (common := sample.sum(axis=0)).any():
        return 0
    with np.errstate(all="ignore"):
        left = sample - np.outer(sample @ common / (common @ common), common)
        shares = np.median(np.abs(left), axis=1) / np.abs(sample).mean(axis=1)
    return float(np.median(np.nan_to_num(shares))) * 1.5


def _runs(
    values: Floats, sizes: Floats, order: NDArray[np.int64], share: float
) -> Iterator[tuple[int, NDArray[np.int64]]]:
    """A unit, and neighbours that add up to it in all and in a few periods.

    Any run is tried for the largest units, and the runs beside it for every unit.
    """
    order = order[sizes[order] > 0]
    own, places = sizes[order], np.arange(len(order))
    before = np.append(0, np.cumsum(own))
    largest = np.argsort(-own)[: max(_TRIES // max(len(own), 1), 1)]
    anywhere = np.repeat(largest, len(own)), np.tile(places, len(largest))
    unit = np.concatenate([places, places, anywhere[0]])
    above = np.searchsorted(before, before[:-1] - own * (1 + share))
    start = np.concatenate([above, places + 1, anywhere[1]])
    end = np.searchsorted(before, before[start] + own[unit] * (1 - share))
    end[: len(own)] = places
    kept = (end <= len(own)) & (end - start > 1) & ((unit < start) | (unit >= end))
    unit, start, end = unit[kept], start[kept], end[kept]
    for period in np.unique(np.linspace(0, values.shape[1] - 1, 6).astype(int)):
        before, wanted = np.append(0, np.cumsum(values[order, period])), values[order[unit], period]
        kept = np.abs(before[end] - before[start] - wanted) <= share * np.abs(wanted) + 1e-9
        unit, start, end = unit[kept], start[kept], end[kept]
    for place, first, last in zip(unit[:_MOST_CHECKED], start, end, strict=False):
        yield int(order[place]), order[first:last]
