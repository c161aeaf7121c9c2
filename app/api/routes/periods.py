"""The loop of a live experiment: assignments go out, and `writes.outcomes` takes outcomes in."""

from functools import partial

import numpy as np
from fastapi import Request, Response

from app import errors
from app.api.auth import Actor
from app.api.bodies import WriteBody, takes
from app.api.parameters import Key, OneUnit, Period, Store, guarded_router
from app.api.problems import stored_refusals
from app.api.responses import NOT_MODIFIED, if_changed
from app.experiments.reads import assignments
from app.experiments.writes import close, outcomes
from app.experiments.writes.outcome_files import record_file
from app.experiments.writes.replan import replan
from app.experiments.writes.resume import resume
from app.experiments.writes.tables import advancing
from app.schemas.batches import parse_outcomes
from pgae.schemas.requests import Close, OutcomeBatch, Replan, Stop
from pgae.schemas.responses import Assignments, CurrentAssignments, Status
from pgae.schemas.tables import Resume

router = guarded_router("/v1/experiments/{key}", "Each period")
_OF_A_WRITE = (errors.ExperimentStopped, errors.TooLarge)


@router.get(
    "/assignments/next",
    response_model=Assignments,
    responses=NOT_MODIFIED | stored_refusals(errors.UnitNotFound, errors.ExperimentStopped),
)
def get_next_assignments(
    key: Key, request: Request, database: Store, unit: OneUnit = None
) -> Response:
    """Who is treated in the newest decided period. A treated unit stays treated."""
    decided = assignments.decided(database, key, assignments.newest, unit)
    return if_changed(request, decided.version, decided.load)


@router.get(
    "/assignments/current",
    response_model=CurrentAssignments,
    responses=NOT_MODIFIED | stored_refusals(errors.UnitNotFound),
)
def get_current_assignments(
    key: Key, request: Request, database: Store, unit: OneUnit = None
) -> Response:
    """Who should have the change right now: before the start, in the live period, or as decided."""
    decided = assignments.decided(database, key, None, unit)
    return if_changed(request, decided.version, decided.load)


@router.get(
    "/periods/{period}/assignments",
    response_model=Assignments,
    responses=NOT_MODIFIED | stored_refusals(errors.UnitNotFound, errors.PeriodNotOpen),
)
def get_assignments(
    key: Key, period: Period, request: Request, database: Store, unit: OneUnit = None
) -> Response:
    """Who is treated in any decided period. Once it has begun, the answer never changes."""
    decided = assignments.decided(database, key, partial(assignments.of_period, period), unit)
    return if_changed(request, decided.version, decided.load)


@router.post(
    "/periods/{period}/outcomes",
    responses=stored_refusals(
        errors.PeriodNotOpen,
        errors.OutcomeConflict,
        errors.LaunchConflict,
        errors.UnknownUnit,
        errors.DuplicateUnit,
        *_OF_A_WRITE,
    ),
    openapi_extra=takes(OutcomeBatch, csv="unit,value\nnyc,12.5\nreno,9\n"),
)
def record_outcomes(
    key: Key, period: Period, actor: Actor, body: WriteBody, database: Store
) -> Status:
    """Report some or all of a period's outcomes.

    The batch that completes the period closes it, and then the experiment either stops or decides
    another period. A stored value may be sent again, which changes nothing.
    """
    if body.is_file:
        return record_file(database, key, period, body.data, body.file_options, actor)
    ids, given, treated = parse_outcomes(body.json_data())
    columns = {name: np.array(each, float) for name, each in given.items()}
    batch = outcomes.Batch(ids, columns, None if treated is None else np.array(treated, float))
    return outcomes.record_outcomes(database, key, period, batch, actor)


@router.post(
    "/periods/{period}/close",
    responses=stored_refusals(errors.PeriodNotOpen, *_OF_A_WRITE),
    openapi_extra=takes(Close, required=False),
)
def close_period(
    key: Key, period: Period, actor: Actor, body: WriteBody, database: Store
) -> Status:
    """Close the open period with the awaited units missing. A closed period is left as it is."""
    return advancing.close_period(database, key, period, body.json(Close).reason, actor)


@router.post("/replan", responses=stored_refusals(*_OF_A_WRITE), openapi_extra=takes(Replan))
def replan_experiment(key: Key, actor: Actor, body: WriteBody, database: Store) -> Status:
    """Change the length, the target or a limit, for the periods that are not decided yet."""
    return replan(database, key, body.json(Replan), actor)


@router.post("/stop", responses=stored_refusals(*_OF_A_WRITE), openapi_extra=takes(Stop))
def stop_experiment(key: Key, actor: Actor, body: WriteBody, database: Store) -> Status:
    """Stop by hand, for good. The result rests on the closed periods."""
    return close.stop_by_hand(database, key, body.json(Stop).reason, actor)


@router.post(
    "/resume",
    responses=stored_refusals(errors.CannotResume, errors.TooLarge),
    openapi_extra=takes(Resume),
)
def resume_experiment(key: Key, actor: Actor, body: WriteBody, database: Store) -> Status:
    """Go on after a stop for a harm that corrected data no longer show."""
    return resume(database, key, body.json(Resume).reason, actor)
