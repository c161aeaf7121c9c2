"""An experiment played to its stop by the service's own decisions, for plans and studies."""

from collections.abc import Callable, Iterator

from app.method.arrays import Floats, Ints
from app.method.estimation.sequential import Look
from app.method.experiment.decision import choose
from app.method.experiment.stopping import StopReason
from app.method.scheduler.setup import Setup
from app.method.scheduler.steering import opening_counts, precision_model
from app.method.scheduler.trial import Trial


def run(
    setup: Setup,
    *platforms: Callable[[Ints], Floats],
    launches: Callable[[Ints], Ints] | None = None,
) -> tuple[Trial, StopReason]:
    """Run to the stop. From each unit's first treated period, a platform gives one whole series.

    `launches` says when units really launch, from when they are assigned to.
    """
    for trial, reason in closing(setup, *platforms, launches=launches):
        if reason:
            return trial, reason
    raise AssertionError("the last period stops it")


def closing(
    setup: Setup,
    *platforms: Callable[[Ints], Floats],
    launches: Callable[[Ints], Ints] | None = None,
) -> Iterator[tuple[Trial, StopReason | None]]:
    """The same, as each period closes."""
    counts, period = opening_counts(setup), 0
    looks: tuple[Look, ...] = ()
    while True:
        period += 1
        treated_from = setup.treated_from(counts)
        real = launches(treated_from) if launches else None
        of_units = setup.of_each_unit(treated_from if real is None else real)
        first, *others = (platform(of_units)[:, :period] for platform in platforms)
        trial = Trial(setup, counts, first, tuple(others), launched_from=real, looks=looks)
        choice = choose(trial, precision_model(trial))
        yield trial.after(choice.looks), choice.stop_reason
        if choice.stop_reason:
            return
        counts, looks = choice.counts, choice.looks
