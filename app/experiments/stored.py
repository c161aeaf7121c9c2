"""An experiment's setup and rollout, to and from the store. What was decided is never redone."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import chain, repeat
from typing import Any

import numpy as np
import sqlalchemy as sa

from app.definition.population import Enrolment
from app.experiments.rollout import Rollout
from app.method.arrays import Floats, Ints
from app.method.enrolment.clusters import Clusters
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
    history += sum(
        each.size
        for each in (setup.clusters.histories if setup.clusters else ())
        if each is not None
    )
    indicators = setup.unit_count * int(setup.traits.strata.max())
    # On the relative scale, a history has a basis as large as itself.
    return 8 * (1 + setup.settings.relative) * history + 32 * (sum(cells.values()) + indicators)


_setups: Cache[Setup] = Cache(256 * 1024 * 1024, _size_of)


def save_units(
    connection: sa.Connection,
    experiment: ExperimentRow,
    enrolment: Enrolment,
    setup: Setup,
    order: Ints,
) -> None:
    """`order` is that of the drawn units. Those that are set aside follow them."""
    row_of = {unit: row for row, unit in enumerate(enrolment.ids)} if enrolment.aside else {}
    rows = [*enrolment.drawn[order].tolist(), *map(row_of.__getitem__, enrolment.aside)]
    columns: dict[str, Iterable[object]] = {
        name: [given[row] for row in rows]
        for name, given in (("stratum", enrolment.strata), ("cluster", enrolment.clusters))
        if given
    }
    if not enrolment.strata and setup.traits.strata.any():
        made = setup.of_each_unit(setup.traits.strata + 1).tolist()
        columns["stratum"] = chain(map(str, made), repeat(None))
    if setup.clusters:
        columns["place"] = chain(
            setup.of_each_unit(np.arange(setup.unit_count)).tolist(), repeat(None)
        )
    columns["role"] = chain(repeat(None, len(order)), enrolment.aside.values())
    units.add(connection, experiment, [enrolment.ids[row] for row in rows], **columns)
    _save_traits(connection, experiment, setup.traits)
    if enrolment.covariates is not None:
        units.add_traits(connection, experiment, "given_covariates", enrolment.covariates[rows])
    for number, history in enumerate(enrolment.histories):
        if history is not None:
            units.add_traits(connection, experiment, "given_history", history[rows], number)


def _save_traits(connection: sa.Connection, experiment: ExperimentRow, traits: Traits) -> None:
    columns = {kind: getattr(traits, kind) for kind in (*_MATRICES, *_VECTORS)}
    if traits.members is not None:
        columns["members"] = traits.members.astype(float)
    if traits.strata.any():
        columns["strata"] = traits.strata.astype(float)
    for kind, values in columns.items():
        units.add_traits(connection, experiment, kind, values)


def load_setup(connection: sa.Connection, experiment: ExperimentRow) -> Setup:
    settings = experiment.settings.for_method(experiment.threshold)
    version = experiment.token, settings, tuple(experiment.benchmark)  # A replan changes the two.
    if setup := _setups.get(version):
        return setup
    given = (
        units.traits(connection, experiment, "given_history", n)
        for n in range(len(experiment.settings.series))
    )
    histories = [None if each is None else each[: experiment.drawn_count] for each in given]
    clusters = None
    if (members := units.members(connection, experiment)) is not None:
        clusters = Clusters(members, tuple(histories))
        histories = clusters.past_totals()
    setup = Setup(
        settings,
        analysis_for(settings),
        experiment.adaptive_size,
        np.array(experiment.benchmark),
        replace(_load_traits(connection, experiment), history=histories[0], members=members),
        experiment.prior.for_method() if experiment.prior else None,
        tuple(histories[1:]),
        clusters,
    )
    return _setups.put(version, setup)


def _load_traits(connection: sa.Connection, experiment: ExperimentRow) -> Traits:
    known: dict[str, Any] = {
        kind: values if kind in _MATRICES else values[:, 0]
        for kind in ("strata", *_MATRICES, *_VECTORS)
        if (values := units.traits(connection, experiment, kind)) is not None
    }
    return Traits(known.pop("strata", np.zeros(experiment.place_count)).astype(np.int64), **known)


def observed(
    connection: sa.Connection, experiment: ExperimentRow, closing: Floats | None = None
) -> Observed:
    """The closed periods, and with `closing`, (series, units), the one that is being closed."""
    panels, drawn = [], experiment.drawn_count
    for number in range(len(experiment.settings.series)):
        columns = outcomes.closed(connection, experiment, number)
        columns += [] if closing is None else [closing[number]]
        panels.append(np.array([each[:drawn] for each in columns]).reshape(-1, drawn).T)
    setup, counts = load_setup(connection, experiment), experiments.counts(connection, experiment)
    launched = rollout(connection, experiment, counts) if experiment.notes.launches_differ else None
    found = Observed(setup, counts, panels[0], tuple(panels[1:]), looks=experiment.notes.looks)
    if launched is None or len(launched.strays(found.period)) == 0:
        return found
    real = launched.launched_from[:drawn]
    return replace(
        found, launched_from=setup.clusters.launched_from(real) if setup.clusters else real
    )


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
