"""Units that have stopped reporting by the end of a history, such as closed stores."""

import numpy as np

from app.method.arrays import Bools, Floats, Ints

_SHORTEST_SILENCE = 3  # Periods. Fewer would call a short closure dead.
_CHANCE_SILENCE = 1e-4  # Higher finds the dead sooner, and takes more quiet units for dead.


def dead_units(sizes: Floats) -> Bools:
    """Which rows end in more gaps and zeros than their own past makes likely."""
    alive = sizes > 0
    shares, unheard = alive.mean(axis=0), np.count_nonzero(~np.isnan(sizes), axis=1) == 0
    if not shares.any():
        return unheard
    alive = alive[:, shares >= np.median(shares[shares > 0]) / 2]  # not the days when most are shut
    ever, periods = alive.any(axis=1), alive.shape[1]
    silence = np.where(ever, alive[:, ::-1].argmax(axis=1), periods)
    rate = (alive.sum(axis=1) + 1) / (periods - silence + 2)
    rate[~ever] = np.quantile(rate[ever], 0.25)
    unlikely = (silence >= _SHORTEST_SILENCE) & ((1 - rate) ** silence < _CHANCE_SILENCE)
    doubtful = np.flatnonzero(unlikely & ever)
    unlikely[doubtful] = (
        _chance_among_peers(alive[ever], alive[doubtful], silence[doubtful]) < _CHANCE_SILENCE
    )
    return unlikely | unheard


def _chance_among_peers(peers: Bools, own: Bools, silence: Ints) -> Floats:
    """Of each silence, if the unit is like those peers that its start resembles.

    A few early sales do not make a busy store where many are quiet.
    """
    periods = peers.shape[1]
    counts, how_many = np.unique(peers.sum(axis=1), return_counts=True)
    rates = (counts + 0.5) / (periods + 1)
    cases, case = np.unique([own.sum(axis=1), silence], axis=1, return_inverse=True)
    active, silent = cases[:, :, None]
    fit = active * np.log(rates) + (periods - silent - active) * np.log1p(-rates)
    weights = how_many * np.exp(fit - fit.max(axis=1, keepdims=True))
    return ((weights * (1 - rates) ** silent).sum(axis=1) / weights.sum(axis=1))[case.ravel()]
