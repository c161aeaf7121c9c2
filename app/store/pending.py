"""The open period's outcomes, in blocks of positions.

A row for each outcome would make a large batch slow, and one array for all a small one.
"""

import numpy as np
import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import ARRAY, insert

from app.method.arrays import Floats, Ints
from app.store import units
from app.store.bulk import as_array, integers, read_numbered_arrays
from app.store.experiments import ExperimentRow
from app.store.schema import pending_blocks

_BLOCK = 128  # as the migration has it


def at(connection: sa.Connection, experiment: ExperimentRow, positions: Ints) -> Floats:
    """(series, positions), with NaN where nothing is reported."""
    blocks, rows = np.unique(positions // _BLOCK, return_inverse=True)
    every = range(len(experiment.settings.series))
    return np.array(
        [_read(connection, experiment, n, blocks)[rows, positions % _BLOCK] for n in every]
    )


def of_everyone(connection: sa.Connection, experiment: ExperimentRow) -> Floats:
    """(series, units)."""
    count, every = experiment.unit_count, range(len(experiment.settings.series))
    blocks = np.arange(-(-count // _BLOCK))
    return np.array([_read(connection, experiment, n, blocks).ravel()[:count] for n in every])


def put(
    connection: sa.Connection,
    experiment: ExperimentRow,
    metric: int,
    positions: Ints,
    values: Floats,
) -> None:
    blocks, rows = np.unique(positions // _BLOCK, return_inverse=True)
    merged = _read(connection, experiment, metric, blocks)
    merged[rows, positions % _BLOCK] = values
    given = sa.func.unnest(integers(blocks)).table_valued("block", with_ordinality="number")
    given = given.render_derived()
    end = sa.cast(given.c.number * _BLOCK, sa.Integer)
    flat = sa.Grouping(sa.cast(as_array(merged.ravel()), ARRAY(sa.Double)))
    part = flat[end - (_BLOCK - 1) : end]
    new = sa.select(sa.literal(experiment.id), sa.literal(metric), given.c.block, part)
    query = insert(pending_blocks).from_select(pending_blocks.columns.keys(), new)
    replaced = {"by_position": query.excluded.by_position}
    connection.execute(query.on_conflict_do_update(pending_blocks.primary_key, set_=replaced))


def clear(connection: sa.Connection, experiment: ExperimentRow) -> None:
    connection.execute(sa.delete(pending_blocks).filter_by(experiment_id=experiment.id))


def awaited(connection: sa.Connection, experiment: ExperimentRow, after: int, limit: int) -> Ints:
    """The next drawn positions past `after` that lack a value, and have not been withdrawn."""
    found, first, width = np.empty(0, np.int64), after + 1, _BLOCK
    while len(found) < limit and first < experiment.drawn_count:
        window = np.arange(first, min(first + width, experiment.drawn_count))
        window = window[np.isnan(at(connection, experiment, window)).any(axis=0)]
        gone = units.withdrawn_by(connection, experiment, experiment.closed_periods + 1, window)
        found, first, width = np.append(found, window[~gone]), first + width, 4 * width
    return found[:limit]


def _read(
    connection: sa.Connection, experiment: ExperimentRow, metric: int, blocks: Ints
) -> Floats:
    """(blocks, positions in a block), for blocks in rising order."""
    table, values = pending_blocks.c, np.full((len(blocks), _BLOCK), np.nan)
    query = sa.select(table.block, table.by_position).where(
        table.experiment_id == experiment.id,
        table.metric == metric,
        table.block == sa.any_(integers(blocks)),
    )
    numbers, stored = read_numbered_arrays(connection, query, _BLOCK)
    values[np.searchsorted(blocks, numbers)] = stored
    return values
