"""An experiment's setup and rollout, to and from the store. What was decided is never redone."""

from dataclasses import replace

import numpy as np
import sqlalchemy as sa

from app.experiments.rollout import Rollout
from app.method.arrays import Floats, Ints
from app.method.enrolment.setup import Setup
from app.method.enrolment.traits import Traits
from app.method.panel.observed import Observed
from app.method.start import analysis_for
from app.store import experiments, outcomes, units
from app.store.cache import Cache
from app.store.experiments import ExperimentRow
from app.store.models import Tally

_MATRICES, _VECTORS = ("covariates", "history_covariates"), ("baseline", "size", "noisiness")


def _size_of(setup: Setup) -> int:
    # The bases that a setup keeps are about three times its traits, with strata as indicators.
    cells = {name: each.size for name, each in vars(setup.traits).items() if each is not None}
    history = cells.pop("history", 0) + sum(
        each.size for each in setup.other_histories if each is not None
    )
    indicators = setup.unit_count * int(setup.traits.strata.max())
    # On the relative scale, a history has a basis as large as itself.
    return 8 * (1 + setup.settings.relative) * history + 32 * (sum(cells.values()) + indicators)


_setups: Cache[Setup] = Cache(256 * 1024 * 1024, _size_of)


def save_traits(connection: sa.Connection, experiment: ExperimentRow, traits: Traits) -> None:
    columns = {kind: getattr(traits, kind) for kind in (*_MATRICES, *_VECTORS)}
    if traits.strata.any():
        columns["strata"] = traits.strata.astype(float)
    for kind, values in columns.items():
        units.add_traits(connection, experiment, kind, values)


def load_setup(connection: sa.Connection, experiment: ExperimentRow) -> Setup:
    if setup := _setups.get(experiment.token):
        return setup
    settings = experiment.settings.for_method(experiment.threshold)
    setup = Setup(
        settings,
        analysis_for(settings),
        experiment.adaptive_size,
        np.array(experiment.benchmark),
        _load_traits(connection, experiment),
        experiment.prior.for_method() if experiment.prior else None,
        tuple(
            units.traits(connection, experiment, "given_history", number)
            for number in range(1, len(experiment.settings.series))
        ),
    )
    return _setups.put(experiment.token, setup)


def _load_traits(connection: sa.Connection, experiment: ExperimentRow) -> Traits:
    known = {
        kind: values if kind in _MATRICES else values[:, 0]
        for kind in ("strata", *_MATRICES, *_VECTORS)
        if (values := units.traits(connection, experiment, kind)) is not None
    }
    strata = known.pop("strata", np.zeros(experiment.unit_count))
    history = units.traits(connection, experiment, "given_history")
    return Traits(strata.astype(np.int64), history=history, **known)


def observed(
    connection: sa.Connection, experiment: ExperimentRow, closing: Floats | None = None
) -> Observed:
    """The closed periods, and with `closing`, (series, units), the one that is being closed."""
    panels = []
    for number in range(len(experiment.settings.series)):
        columns = outcomes.closed(connection, experiment, number)
        columns += [] if closing is None else [closing[number]]
        panels.append(np.array(columns).reshape(-1, experiment.unit_count).T)
    setup, counts = load_setup(connection, experiment), experiments.counts(connection, experiment)
    launched = rollout(connection, experiment, counts) if experiment.notes.launches_differ else None
    found = Observed(setup, counts, panels[0], tuple(panels[1:]))
    if launched is None or len(launched.strays(found.period)) == 0:
        return found
    return replace(found, launched_from=launched.launched_from)


def rollout(
    connection: sa.Connection, experiment: ExperimentRow, counts: Ints | None = None
) -> Rollout:
    counts = experiments.counts(connection, experiment) if counts is None else counts
    return Rollout(experiment, units.records(connection, experiment, counts))


def tally(connection: sa.Connection, experiment: ExperimentRow) -> Tally:
    """Counted afresh if an earlier release, which keeps none, made the last change."""
    kept, stands = experiment.notes.tally, (experiment.decided_periods, experiment.withdrawn_count)
    if kept and (len(kept.assigned) - 1, kept.withdrawn) == stands:
        return kept
    return rollout(connection, experiment).tally()
