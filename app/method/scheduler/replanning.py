"""An experiment that goes on under another length, target or limit."""

from dataclasses import replace

from app.errors import InvalidRequest
from app.method.scheduler.benchmark import benchmark
from app.method.scheduler.identification import check_identified
from app.method.scheduler.setup import Setup
from app.method.scheduler.trial import Trial
from app.method.settings import MethodSettings


def replanned(trial: Trial, settings: MethodSettings) -> Setup:
    """Its benchmark is the best way to go on from the decided periods."""
    setup, old = trial.setup, trial.setup.settings
    if (settings.aims_at_lift, settings.measure) != (old.aims_at_lift, old.measure):
        raise InvalidRequest(
            "target: it must stay of its kind: a lift, an effect or a precision. Another would "
            "change how the experiment is analysed."
        )
    if replace(settings, threshold=old.threshold, early_stop=old.early_stop) == old:
        return replace(setup, settings=settings)
    spent = tuple(old.alarm_share(period + 1) for period in range(trial.period))
    setup = replace(setup, settings=replace(settings, replanned=True, alarm_shares=spent))
    totals = trial.counts.sum(axis=1)
    assert setup.limits is not None
    if totals[-1] > setup.limits.treated:
        raise InvalidRequest(
            f"max_treated: {totals[-1]:,} are already assigned, and decided periods stand. "
            "It can be no less."
        )
    released = tuple((totals / setup.unit_count).tolist())
    setup = replace(setup, benchmark=benchmark(setup, settings.max_periods, released))
    check_identified(setup)
    return setup
