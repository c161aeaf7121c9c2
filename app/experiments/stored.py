"""An experiment's setup and rollout, to and from the store. What was decided is never redone."""

import numpy as np
import sqlalchemy as sa

from app.definition.resolving import method_settings
from app.experiments.change import Change
from app.method.arrays import Floats, Ints
from app.method.enrolment.setup import Prior, Setup, Traits
from app.method.estimation.treatment import NEVER, rollout_periods
from app.store import experiments, units
from app.store.cache import Cache
from app.store.experiments import ExperimentRow

_TRAIT_KINDS = ("covariates", "history_covariates", "baseline", "size", "noisiness")


def _size_of(setup: Setup) -> int:
    # The bases that a setup keeps are about three times its traits, with strata as indicators.
    columns = sum(getattr(setup.traits, kind).shape[1] for kind in _TRAIT_KINDS)
    return 32 * setup.unit_count * (columns + int(setup.traits.strata.max()) + 1)


_setups: Cache[Setup] = Cache(256 * 1024 * 1024, _size_of)


def save_traits(change: Change, traits: Traits) -> None:
    columns = {kind: getattr(traits, kind) for kind in _TRAIT_KINDS}
    if traits.strata.any():
        columns["strata"] = traits.strata[:, None].astype(float)
    for kind, values in columns.items():
        units.add_traits(change.connection, change.experiment, kind, values)


def load_setup(connection: sa.Connection, experiment: ExperimentRow) -> Setup:
    if setup := _setups.get(experiment.token):
        return setup
    strata = units.traits(connection, experiment, "strata").sum(axis=1).astype(np.int64)
    traits = Traits(strata, *(units.traits(connection, experiment, kind) for kind in _TRAIT_KINDS))
    setup = Setup(
        method_settings(experiment.settings, experiment.threshold),
        experiment.adaptive_size,
        np.array(experiment.benchmark),
        traits,
        Prior(**experiment.prior) if experiment.prior else None,
    )
    return _setups.put(experiment.token, setup)


def as_panel(experiment: ExperimentRow, columns: list[Floats]) -> Floats:
    return np.array(columns).reshape(-1, experiment.unit_count).T


def release(change: Change, counts: Ints) -> None:
    """Store the periods of `counts` that are newly decided."""
    experiment = change.experiment
    if len(counts) == experiment.decided_periods:
        return
    adoption = treated_from(change.connection, experiment, counts)
    for period in range(experiment.decided_periods + 1, len(counts) + 1):
        ntu, adaptive = counts[period - 1].tolist()
        treated = int((adoption <= period).sum())
        experiments.add_decided_period(
            change.connection,
            experiment,
            period=period,
            ntu_treated=ntu,
            adaptive_treated=adaptive,
            treated_count=treated,
        )
    change.update(decided_periods=len(counts), treated_count=treated)


def treated_from(
    connection: sa.Connection, experiment: ExperimentRow, counts: Ints | None = None
) -> Ints:
    """Each position's first treated period. A unit withdrawn before its turn is never treated."""
    if counts is None:
        counts = experiments.counts(connection, experiment)
    adoption = rollout_periods(counts, experiment.unit_count, experiment.adaptive_size)
    withdrawn = units.withdrawn(connection, experiment)
    adoption[withdrawn.positions[adoption[withdrawn.positions] > withdrawn.last_assigned]] = NEVER
    return adoption
