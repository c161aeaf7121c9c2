"""Settings and units that cannot give an answer, and what would."""

from dataclasses import replace
from typing import NoReturn

import numpy as np

from app.errors import InvalidRequest
from app.method.arrays import Floats, Ints, is_amount
from app.method.design.rollouts import best_fractions
from app.method.enrolment.setup import EVERYONE, Setup
from app.method.enrolment.traits import Traits
from app.method.estimation.basis import covariate_basis
from app.method.estimation.regressors import regressors
from app.method.estimation.treatment import staggered
from pgae.quoting import quoted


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


def check_independent(strata: Ints, covariates: Floats, names: tuple[str, ...]) -> None:
    basis = covariate_basis(Traits(strata).columns(EVERYONE))
    for name, column in zip(names, covariates.T, strict=True):
        rest = column - basis @ (basis.T @ column)
        if np.linalg.norm(rest) <= 1e-6 * len(rest) ** 0.5:
            raise InvalidRequest(
                f"covariates: {quoted(name)} is constant, or collinear with the strata and the "
                "other covariates. Leave it out."
            )
        basis = np.column_stack([basis, rest / np.linalg.norm(rest)])


def refuse_unidentified(setup: Setup) -> NoReturn:
    settings = setup.settings
    if settings.max_launches or settings.max_treated:
        launching = int(setup.benchmark_counts[-1].sum())
        tight = (
            "max_treated"
            if setup.limits and launching == setup.limits.treated < setup.unit_count
            else "max_launches"
        )
        raise InvalidRequest(
            f"{tight}: the limits let {launching} launch within {settings.max_periods} periods, "
            "which cannot show the effect. Raise it, or allow more periods."
        )
    if settings.horizon:
        raise InvalidRequest(
            f"horizon: {setup.unit_count} units and {settings.max_periods} periods cannot show the "
            f"first {settings.horizon} treated periods. A shorter horizon, more periods or units, "
            "or fewer strata and covariates would work."
        )
    most = next((n for n in reversed(range(settings.lags)) if identifies_lags(setup, n)), None)
    if most is None:
        raise InvalidRequest(
            "strata and covariates: they explain who is treated when, so the effect cannot be "
            "told from them. Fewer of them, or more units, would work."
        )
    raise InvalidRequest(
        f"lags: with {setup.unit_count} units and {settings.max_periods} periods, the "
        f"{settings.objective} design cannot tell the effects of lags 0 to {settings.lags} "
        f"apart. At most {most} would work; more periods or units make room."
    )


def identifies_lags(setup: Setup, lags: int, benchmark: Floats | None = None) -> bool:
    """Whether the benchmark for this many lags would identify them all by its last period."""
    periods, model = (
        setup.settings.max_periods,
        replace(setup.paper_model, lags=lags, first_period=lags + 1),
    )
    benchmark = best_fractions(periods, model) if benchmark is None else benchmark
    counts = setup.counts_of(benchmark)
    treatment = staggered(setup.treated_from(counts), lags + 1, periods, lags)
    return regressors(treatment, setup.basis(EVERYONE, with_history=False)).identified
