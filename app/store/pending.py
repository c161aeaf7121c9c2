"""The open period's outcomes wait here until it closes, in blocks of 128 positions.

A row for each outcome would make a large batch slow, and one array for all a small one.
"""

import numpy as np
import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import ARRAY, insert

from app.method.arrays import Floats, Ints
from app.store import launches
from app.store.bulk import as_array, integers, read_numbered_arrays
from app.store.experiments import Handle
from app.store.schema import pending_blocks

_BLOCK = 128  # as the migration has it


def at(handle: Handle, positions: Ints) -> Floats:
    """(series, positions), with NaN where nothing is reported."""
    if 2 * len(positions) > handle.experiment.unit_count:  # Reading all is quicker than sorting.
        return of_everyone(handle).take(positions, axis=1)
    blocks, rows = np.unique(positions // _BLOCK, return_inverse=True)
    every = range(len(handle.experiment.settings.series))
    return np.array([_read(handle, n, blocks)[rows, positions % _BLOCK] for n in every])


def of_everyone(handle: Handle) -> Floats:
    """(series, units)."""
    count, every = handle.experiment.unit_count, range(len(handle.experiment.settings.series))
    blocks = np.arange(-(-count // _BLOCK))
    return np.array([_read(handle, n, blocks).ravel()[:count] for n in every])


def put(handle: Handle, metric: int, positions: Ints, values: Floats) -> None:
    blocks, rows = np.unique(positions // _BLOCK, return_inverse=True)
    merged = _read(handle, metric, blocks)
    merged[rows, positions % _BLOCK] = values
    given = sa.func.unnest(integers(blocks)).table_valued("block", with_ordinality="number")
    given = given.render_derived()
    end = sa.cast(given.c.number * _BLOCK, sa.Integer)
    flat = sa.Grouping(sa.cast(as_array(merged.ravel()), ARRAY(sa.Double)))
    part = flat[end - (_BLOCK - 1) : end]
    new = sa.select(sa.literal(handle.experiment.id), sa.literal(metric), given.c.block, part)
    query = insert(pending_blocks).from_select(pending_blocks.columns.keys(), new)
    replaced = {"by_position": query.excluded.by_position}
    handle.connection.execute(
        query.on_conflict_do_update(pending_blocks.primary_key, set_=replaced)
    )


def clear(handle: Handle) -> None:
    handle.connection.execute(
        sa.delete(pending_blocks).filter_by(experiment_id=handle.experiment.id)
    )


def awaited(handle: Handle, after: int, limit: int) -> Ints:
    """The next drawn positions past `after` that lack a value, and have not been withdrawn."""
    found, first, width = np.empty(0, np.int64), after + 1, _BLOCK
    while len(found) < limit and first < (drawn := handle.experiment.drawn_count):
        window = np.arange(first, min(first + width, drawn))
        window = window[np.isnan(at(handle, window)).any(axis=0)]
        gone = launches.withdrawn_by(handle, handle.experiment.closed_periods + 1, window)
        found, first, width = np.append(found, window[~gone]), first + width, 4 * width
    return found[:limit]


def _read(handle: Handle, metric: int, blocks: Ints) -> Floats:
    """(blocks, positions in a block), for blocks in rising order."""
    table, values = pending_blocks.c, np.full((len(blocks), _BLOCK), np.nan)
    query = handle.select(table.block, table.by_position).filter_by(metric=metric)
    query = query.where(table.block == sa.any_(integers(blocks)))
    numbers, stored = read_numbered_arrays(handle.connection, query, _BLOCK)
    values[np.searchsorted(blocks, numbers)] = stored
    return values
