"""The best mix of treatment paths under an objective.

Every unit follows one path, such as "treated from period 3", so a design is the share of the units
on each path. The estimate's precision matrix G is the covariance of the paths under those shares:
it is large when the paths in use differ much. G is concave in the shares, so a local best is the
best. Newton's method finds it, with each step a least-squares problem that keeps the shares
non-negative, and ends when no path would gain more than the present mix does.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg.lapack import dpotrf, dtrtri, dtrtrs
from scipy.optimize import nnls

from app.method.arrays import Floats
from app.method.design.objectives import Objective

_GAP = 1e-9
_VALUE_GAP = 1e-5  # a Newton step that gains this share leaves about its square to gain
_RIDGE = 1e-9  # keeps the loss finite where a mix identifies too little
_MOST_STEPS = 60


@dataclass(frozen=True)
class Mixture:
    """G(p) = sum_a p_a own[a] - m m', where m = sum_a p_a means[:, a] and p sums to one."""

    own: Floats  # (paths, lags + 1, lags + 1)
    means: Floats  # (lags + 1, paths, periods); no periods if nothing is subtracted

    def matrix(self, shares: Floats) -> Floats:
        mean = shares @ self.means
        total = shares @ self.own.reshape(len(shares), -1)
        result: Floats = total.reshape(len(mean), -1) - mean @ mean.T
        return result


def best_shares(
    mixture: Mixture, objective: Objective, start: Floats | None = None, *, value_only: bool = False
) -> Floats:
    """`value_only` ends once the objective has settled, a step before the shares have."""
    count = len(mixture.own)
    shares = np.full(count, 1 / count)
    if start is not None:
        shares = 0.999 / start.sum() * start + 0.001 * shares
    if len(mixture.means) == 1:
        objective = "trace"
    point = _Point(mixture, shares, objective)
    for _ in range(_MOST_STEPS):
        gains = point.gains()
        gap = gains.max()
        if gap <= _GAP * point.scale:
            break
        step = Quadratic.of(point.hessian(), gap).best(point.shares, gains) - point.shares
        if gains.dot(step) <= (_VALUE_GAP if value_only else _GAP) * point.scale:
            return point.shares + step  # So short a step needs no check.
        for _ in range(30):
            trial = _Point(mixture, point.shares + step, objective)
            if trial.loss < point.loss:
                break
            step /= 2
        else:
            break
        point = trial
    return point.shares


def marginal_gains(mixture: Mixture, shares: Floats, objective: Objective) -> Floats:
    """How fast a share of each path would lower the loss, beyond the present mix, relatively."""
    point = _Point(mixture, shares, objective)
    return point.gains() / point.scale


class _Point:
    """The loss at some shares. It falls by trace(F' dG F), for a factor F of the objective's.

    The matrices are tiny, so the time goes into calls: hence LAPACK itself, and flat products.
    """

    def __init__(self, mixture: Mixture, shares: Floats, objective: Objective) -> None:
        self._mixture, self.shares, self._objective = mixture, shares, objective
        self._mean, size = shares @ mixture.means, len(mixture.means)
        self._own = mixture.own.reshape(len(shares), -1)
        matrix = shares.dot(self._own).reshape(size, size) - self._mean.dot(self._mean.T)
        matrix.flat[:: size + 1] += _RIDGE
        if objective == "trace":
            self._factor, self.scale = np.eye(size), float(matrix.trace())
            self.loss = -self.scale
            return
        self._root = dtrtri(dpotrf(matrix)[0])[0]  # G^-1 = root root'
        if objective == "determinant":
            self._factor, self.scale = self._root, size
            self.loss = 2 * float(np.log(self._root.diagonal()).sum())
            return
        aims = self._root.T if objective == "average" else self._root.sum(axis=0)[:, None]
        self._factor = self._root.dot(aims)
        self.loss = self.scale = float(np.vdot(aims, aims))

    def gains(self) -> Floats:
        """Minus the loss's gradient, less its average under the shares."""
        direction = self._factor.dot(self._factor.T)
        through_means = self._mixture.means @ direction.dot(self._mean)[:, :, None]
        gains = self._own.dot(direction.ravel()) - 2 * through_means.sum(axis=(0, 2))
        return gains - gains.dot(self.shares)

    def hessian(self) -> Floats:
        means, factor = self._mixture.means, self._factor
        size, count, periods = means.shape
        paths = factor.T.dot(means.reshape(size, -1)).reshape(factor.shape[1], count, periods)
        paths = paths.transpose(1, 0, 2).reshape(count, -1)
        if self._objective == "trace":
            return 2 * paths.dot(paths.T)
        shared = (means @ self._mean.T).transpose(1, 0, 2)
        slopes = self._mixture.own - shared - shared.transpose(0, 2, 1)  # of G, in each share
        turned = slopes.reshape(-1, size).dot(factor).reshape(count, size, -1).transpose(0, 2, 1)
        bends = turned.reshape(-1, size).dot(self._root).reshape(count, -1)
        weight = 1.0 if self._objective == "determinant" else 2.0
        return 2 * paths.dot(paths.T) + weight * bends.dot(bends.T)


@dataclass(frozen=True)
class Quadratic:
    """A quadratic loss on the simplex, whose Hessian is `scale` U'U."""

    upper: Floats
    scale: float

    @classmethod
    def of(cls, hessian: Floats, least_scale: float) -> "Quadratic":
        count = len(hessian)
        scale = max(float(hessian.trace()) / count, least_scale)
        # A constant changes nothing on the simplex, and with the ridge makes the model definite.
        definite = hessian / scale + 1.0
        definite.flat[:: count + 1] += 1e-10
        return cls(dpotrf(definite)[0], scale)

    def best(self, shares: Floats, gains: Floats) -> Floats:
        """The minimum, given minus the gradient at `shares`."""
        count, pull = len(shares), dtrtrs(self.upper, gains / self.scale, trans=1)[0]
        # On the simplex |U p - c| = |(U - c 1') p|, whose minimiser is a rescaled NNLS solution.
        system, target = np.empty((count + 1, count)), np.zeros(count + 1)
        system[:-1] = self.upper - (self.upper @ shares + pull)[:, None]
        system[-1] = target[-1] = max(float(pull @ pull) ** 0.5, 1e-3)
        solution, _ = nnls(system, target, maxiter=50 * count)
        point: Floats = solution / solution.sum()
        return point
