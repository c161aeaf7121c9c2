"""Units that have the change of a stopped experiment, which is neither shipped nor rolled back."""

import sqlalchemy as sa

from app.experiments import stored
from app.store import overlaps, units
from app.store.database import Database
from app.store.experiments import ExperimentRow
from pgae.quoting import listed, quoted
from pgae.schemas.base import ApiWarning

_NAMED_EXPERIMENTS = 3
_NAMED_UNITS = 100


def among(database: Database, ids: list[str]) -> dict[int, ApiWarning]:
    """By the id of each of the newest such experiments."""
    found: dict[int, ApiWarning] = {}
    with database.reading() as connection:
        for other in overlaps.unsettled_sharing(connection, ids):
            positions = units.positions(connection, other, ids)
            has = stored.rollout(connection, other).has_change[positions] & (
                positions != units.UNKNOWN
            )
            if has.any():
                found[other.id] = _warning(other, [ids[index] for index in has.nonzero()[0]])
            if len(found) == _NAMED_EXPERIMENTS:
                break
    return found


def still_in_the_way(connection: sa.Connection, experiment: ExperimentRow) -> dict[int, ApiWarning]:
    """Settling the other helps only until the first period closes. Then its outcomes are mixed."""
    found = experiment.notes.other_changes
    if not found or experiment.closed_periods:
        return found
    return {other: found[other] for other in overlaps.unsettled(connection, list(found))}


def _warning(other: ExperimentRow, ids: list[str]) -> ApiWarning:
    stands = "held" if other.decision else "undecided"
    return ApiWarning(
        code="another_change",
        message=f"Before the start, the {stands} experiment {quoted(other.key)} has given its "
        f"change to {len(ids):,} of these units: {listed(ids)}. If it is the same change, or works "
        "in the same way, they cannot gain from it again, and the effect will come out too small. "
        "Leave them out, or roll the other back first.",
        units=ids[:_NAMED_UNITS],
    )
