"""Every refusal, with its stable code. The message names the cause and says what to do."""

from typing import ClassVar


class Refusal(Exception):
    """A request that cannot be carried out. Nothing has changed."""

    code: ClassVar[str]


class Unauthenticated(Refusal):
    """The key is missing or unknown."""

    code = "unauthenticated"


class Forbidden(Refusal):
    """The key may only read, or the request comes from a foreign host or origin."""

    code = "forbidden"


class NotFound(Refusal):
    """There is nothing at this address."""

    code = "not_found"


class ExperimentNotFound(Refusal):
    """No experiment has this key."""

    code = "experiment_not_found"


class UnitNotFound(Refusal):
    """The experiment has no unit with this id."""

    code = "unit_not_found"


class ExperimentExists(Refusal):
    """The key belongs to an experiment with other settings or units."""

    code = "experiment_exists"


class PeriodNotOpen(Refusal):
    """The period has not been reached yet, or is closed."""

    code = "period_not_open"


class OutcomeConflict(Refusal):
    """Another value is already stored for this unit and period."""

    code = "outcome_conflict"


class LaunchConflict(Refusal):
    """`treated` is at odds with what is known of the unit's launch."""

    code = "launch_conflict"


class ExperimentHasOutcomes(Refusal):
    """The experiment has outcomes, which are never deleted."""

    code = "experiment_has_outcomes"


class ExperimentStopped(Refusal):
    """The experiment has stopped."""

    code = "experiment_stopped"


class ExperimentRunning(Refusal):
    """The experiment is still running."""

    code = "experiment_running"


class TooLarge(Refusal):
    """The body is past a size limit."""

    code = "too_large"


class InvalidRequest(Refusal):
    """A field, a line or a combination of settings is wrong."""

    code = "invalid_request"


class UnknownUnit(Refusal):
    """The body names a unit that is not in the experiment."""

    code = "unknown_unit"


class DuplicateUnit(Refusal):
    """The body names a unit twice."""

    code = "duplicate_unit"


class DatabaseUnavailable(Refusal):
    """The database cannot be reached. Send the same request again."""

    code = "database_unavailable"
