"""Strata by k-means, and their number by cross-validation on the history."""

import warnings

import numpy as np
from scipy.cluster.vq import kmeans2, vq

from app.method.arrays import Floats, Ints, centred
from app.method.enrolment.history import singular_scores

SMALLEST_STRATUM = 4  # Units. Fewer would leave a stratum with no controls in most periods.
SHORTEST_VALIDATED_HISTORY = 4
_MOST_AUTOMATIC = 6  # Each further stratum costs a degree of freedom in every period.
_RESTARTS = 5
_SAMPLE = 10_000


def distinct_points(points: Floats) -> int:
    return len(np.unique(points, axis=0)) if points.shape[1] else 1


def cluster(points: Floats, count: int, rng: np.random.Generator) -> Ints:
    """Each unit's stratum. It takes `count` distinct points, and units to fill each stratum."""
    if count == 1:
        return np.zeros(len(points), dtype=np.int64)
    points = points / np.abs(points).max()
    sample = points if len(points) <= _SAMPLE else rng.choice(points, _SAMPLE, replace=False)
    if distinct_points(sample) < count:
        sample = points
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "One of the clusters is empty")  # It is filled below.
        tries = [kmeans2(sample, count, minit="++", rng=rng)[0] for _ in range(_RESTARTS)]
    centres = min(tries, key=lambda centres: float((vq(sample, centres)[1] ** 2).sum()))
    labels: Ints = vq(points, centres)[0].astype(np.int64)
    for label, centre in enumerate(centres):
        # An outlier alone in its stratum would have nobody to be compared with.
        while (sizes := np.bincount(labels, minlength=count))[label] < SMALLEST_STRATUM:
            distances = ((points - centre) ** 2).sum(axis=1)
            labels[np.where(sizes[labels] > SMALLEST_STRATUM, distances, np.inf).argmin()] = label
    return labels


def validated_count(
    history: Floats, covariates: Floats | None, most: int, rng: np.random.Generator
) -> int:
    """How many strata, made on the history's first half, leave its second half least noisy."""
    half = history.shape[1] // 2
    points = singular_scores(history[:, :half]) if covariates is None else covariates
    held_out, units = centred(history[:, half:]), len(history)
    errors = []
    for count in range(1, min(most, _MOST_AUTOMATIC, distinct_points(points)) + 1):
        labels = cluster(points, count, rng)
        means = np.stack([held_out[labels == label].mean(axis=0) for label in range(count)])
        # Generalised cross-validation: each stratum's means cost a degree of freedom twice over.
        errors.append(((held_out - means[labels]) ** 2).sum() / (units - count) ** 2)
    return int(np.argmin(errors)) + 1
