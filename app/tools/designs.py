"""The best schedule that is fixed in advance, beside the usual ones."""

import numpy as np

from app.definition.population import refuse_duplicates
from app.definition.resolving import check_lags, draw_seed
from app.definition.roles import amounts
from app.errors import InvalidRequest
from app.method.arrays import Bools, Floats
from app.method.design import schedules
from app.method.design.limits import Limits
from app.method.design.model import Model
from app.method.design.objectives import Objective, information
from app.method.estimation.basis import constant_basis
from app.method.estimation.regressors import regressors
from app.method.estimation.treatment import from_indicators
from pgae.schemas.base import ApiWarning
from pgae.schemas.tools import Design, DesignFigures, DesignRequest, ScheduledUnit, Variances

_MOST_SCHEDULED_CELLS = 10_000_000
_COUNTLESS = 1_000_000  # units, so that none is rounded


def design(request: DesignRequest) -> Design:
    check_lags(request.lags, request.periods)
    ids = _unit_ids(request)
    model = Model(
        request.lags,
        request.lags + 1,
        request.objective,
        fixed_effects=request.fixed_effects,
        limits=_limits(request, len(ids)),
    )
    best = schedules.optimal_design(request.periods, model, reversible=request.reversible)
    figures, warnings = _figures(best, request.objective), []
    if figures.variances is None:
        message = (
            f"The {request.objective} design cannot tell the lags' effects apart. "
            'The objective "average" does, if there are enough periods.'
        )
        warnings.append(ApiWarning(code="effect_unidentified", message=message))
    seed = schedule = None
    if ids:
        seed = draw_seed() if request.seed is None else request.seed
        treated = best.schedule(len(ids), seed)
        schedule = [_scheduled(unit, path) for unit, path in zip(ids, treated, strict=True)]
        if figures.variances and request.fixed_effects == "both":
            warnings += _rounding_warnings(treated, request.lags)
    benchmarks = schedules.benchmark_designs(request.periods, model)
    return Design.model_construct(
        **dict(figures),
        periods=request.periods,
        lags=request.lags,
        objective=request.objective,
        benchmarks={name: _figures(each, request.objective) for name, each in benchmarks.items()},
        seed=seed,
        schedule=schedule,
        warnings=warnings,
    )


def _limits(request: DesignRequest, units: int) -> Limits | None:
    launches, treated = amounts(request.max_launches), amounts(request.max_treated)
    if not (launches or treated):
        return None
    field = "max_launches" if launches else "max_treated"
    if request.reversible:
        raise InvalidRequest(f"{field}: limits are for rollouts that are not reversible.")
    if not units and any(isinstance(each, int) and each for each in launches + treated):
        raise InvalidRequest(
            'units: a limit that is a count needs them. Or give a share, as "10%".'
        )
    if launches and not any(launches[: request.periods]):
        raise InvalidRequest("max_launches: it lets nobody launch. Raise it.")
    return Limits.of(units or _COUNTLESS, launches, *treated or [None])


def _unit_ids(request: DesignRequest) -> list[str]:
    given = request.units or []
    count = given if isinstance(given, int) else len(given)
    if count * request.periods > _MOST_SCHEDULED_CELLS:
        raise InvalidRequest(
            f"units: a schedule for {request.periods} periods can list at most "
            f"{_MOST_SCHEDULED_CELLS // request.periods:,}. Leave them out, and use the fractions."
        )
    if isinstance(given, int):
        return [str(number) for number in range(1, given + 1)]
    ids = sorted(map(str, given))
    refuse_duplicates(ids)
    return ids


def _figures(design: schedules.PathMix, objective: Objective) -> DesignFigures:
    matrix, variances = design.matrix, None
    if np.linalg.eigvalsh(matrix)[0] > 1e-8:
        covariance = 4 * np.linalg.inv(matrix)
        variances = Variances(cumulative=covariance.sum(), by_lag=covariance.diagonal().tolist())
    loss = _loss(matrix, objective) if variances or objective == "trace" else None
    return DesignFigures(fractions=design.fractions.tolist(), variances=variances, loss=loss)


def _loss(matrix: Floats, objective: Objective) -> float:
    precision = information(matrix, objective)
    if objective == "determinant":
        return -len(matrix) * float(np.log(precision))
    return 0.0 - round(precision, 12) if objective == "trace" else 1 / precision


def _scheduled(unit: str, path: Bools) -> ScheduledUnit:
    first = int(path.argmax()) + 1 if path.any() else None
    return {"unit": unit, "treated_from": first, "treated": path.tolist()}


def _rounding_warnings(treated: Bools, lags: int) -> list[ApiWarning]:
    basis = constant_basis(len(treated))
    if regressors(from_indicators(treated.astype(float), lags), basis).identified:
        return []
    message = f"Rounded to {len(treated)} units, this schedule cannot identify every lag's effect."
    return [ApiWarning(code="effect_unidentified", message=message)]
