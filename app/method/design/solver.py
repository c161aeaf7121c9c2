"""The best mix of treatment paths under an objective.

Every unit follows one path, such as "treated from period 3", so a design is the share of the units
on each path. The estimate's precision matrix G is the covariance of the paths under those shares:
it is large when the paths in use differ much. G is concave in the shares, so a local best is the
best. Newton's method finds it, with each step a least-squares problem that keeps the shares
non-negative, and ends when no path would gain more than the present mix does.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg.lapack import dpotrf, dtrtrs
from scipy.optimize import nnls

from app.method.arrays import Floats
from app.method.design.objectives import Objective

_GAP = 1e-9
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


def best_shares(mixture: Mixture, objective: Objective, start: Floats | None = None) -> Floats:
    count = len(mixture.own)
    shares = np.full(count, 1 / count)
    if start is not None:
        shares = 0.999 * start + 0.001 * shares
    if len(mixture.means) == 1:
        objective = "trace"
    loss = _loss(mixture.matrix(shares), objective)
    for _ in range(_MOST_STEPS):
        gains, bends, scale = _derivatives(mixture, shares, objective)
        gap = gains.max() - gains @ shares
        if gap <= _GAP * scale:
            break
        step = Quadratic.of(bends @ bends.T, gap).best(shares, gains - gains @ shares) - shares
        for _ in range(30):
            trial = _loss(mixture.matrix(shares + step), objective)
            if trial < loss:
                break
            step /= 2
        else:
            break
        shares, loss = shares + step, trial
    return shares


def marginal_gains(mixture: Mixture, shares: Floats, objective: Objective) -> Floats:
    """How fast a share of each path would lower the loss, beyond the present mix, relatively."""
    gains, _, scale = _derivatives(mixture, shares, objective)
    relative: Floats = (gains - gains @ shares) / scale
    return relative


def _loss(matrix: Floats, objective: Objective) -> float:
    if objective == "trace":
        return -float(matrix.trace())
    matrix = matrix + _RIDGE * np.eye(len(matrix))
    if objective == "determinant":
        return -float(np.linalg.slogdet(matrix)[1])
    inverse = np.linalg.inv(matrix)
    return float(inverse.sum() if objective == "cumulative" else inverse.trace())


def _derivatives(
    mixture: Mixture, shares: Floats, objective: Objective
) -> tuple[Floats, Floats, float]:
    """Minus the loss's gradient, a root B of its Hessian B B', and the loss's own scale."""
    count, size = len(shares), len(mixture.means)
    shared = (mixture.means @ (shares @ mixture.means).T).transpose(1, 0, 2)
    slopes = mixture.own - shared - shared.transpose(0, 2, 1)
    matrix = mixture.matrix(shares) + _RIDGE * np.eye(size)
    if objective == "trace":
        bends = 2**0.5 * mixture.means.transpose(1, 0, 2).reshape(count, -1)
        return slopes.trace(axis1=1, axis2=2), bends, float(matrix.trace())
    root = np.linalg.inv(np.linalg.cholesky(matrix)).T
    # The loss falls by trace(F' dG F), for a factor F that depends on the objective.
    factor = root if objective == "determinant" else root @ root.T
    if objective == "cumulative":
        factor = factor.sum(axis=1, keepdims=True)
    direction = factor @ factor.T
    through_means = (mixture.means.transpose(1, 2, 0) @ factor).reshape(count, -1)
    through_inverse = (root.T @ slopes @ factor).reshape(count, -1)
    weight = 1.0 if objective == "determinant" else 2**0.5
    bends = np.hstack([2**0.5 * through_means, weight * through_inverse])
    gains = slopes.reshape(count, -1) @ direction.ravel()
    return gains, bends, float(np.vdot(direction, matrix))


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
