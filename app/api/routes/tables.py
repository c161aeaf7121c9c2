"""Whole tables of outcomes, and what to do with values that are held as doubtful."""

from typing import Annotated

from fastapi import Query

from app import errors
from app.api.auth import Actor
from app.api.bodies import WriteBody, takes_a_file
from app.api.parameters import Key, Store, guarded_router
from app.api.problems import stored_refusals
from app.experiments.writes.tables import taking
from app.schemas.parsing import parse_flat
from pgae.schemas.responses import Status
from pgae.schemas.tables import TableAnswer, TableOptions

router = guarded_router("/v1/experiments/{key}", "Tables")
_OF_A_TABLE = stored_refusals(
    errors.LaunchConflict, errors.UnknownUnit, errors.DuplicateUnit, errors.TooLarge
)


@router.post(
    "/table",
    responses=_OF_A_TABLE,
    openapi_extra=takes_a_file("store,date,sales\nleeds,2027-01-04,1250\n", TableOptions),
)
def send_table(key: Key, actor: Actor, body: WriteBody, database: Store) -> TableAnswer:
    """Send an export with any number of periods, such as all the weeks so far.

    New values are added, changed ones corrected, and complete periods closed in order. Values that
    look doubtful are held. Sending the same table again changes nothing.
    """
    if not body.is_file:
        raise errors.InvalidRequest("This route takes a file. Send it as `Content-Type: text/csv`.")
    options = parse_flat(TableOptions, {"encoding": body.charset} | body.query)
    return taking.send_table(database, key, body.data, options, actor)


@router.post("/held/confirm", responses=_OF_A_TABLE)
def confirm_held(
    key: Key,
    actor: Actor,
    _turn: WriteBody,
    database: Store,
    period: Annotated[
        int | None, Query(description="Only if this one is held. Then it is safe to repeat.")
    ] = None,
    dry_run: Annotated[bool, Query(description="Say what would happen.")] = False,
) -> TableAnswer:
    """Accept the values that are held, without sending them again."""
    return taking.confirm_held(database, key, actor, period, dry_run=dry_run)


@router.post("/held/discard", responses=stored_refusals(errors.TooLarge))
def discard_held(key: Key, actor: Actor, _turn: WriteBody, database: Store) -> Status:
    """Throw away the values that are held, and any later periods that wait behind them."""
    return taking.discard_held(database, key, actor)
