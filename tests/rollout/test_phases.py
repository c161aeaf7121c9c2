"""The phases and the periods that matter, as pure functions of a few facts."""

from dataclasses import replace

import pytest

from app.rollout.phases import Progress

RUNNING = Progress(decided_periods=6, closed_periods=3)
STOPPED = replace(RUNNING, stopped=True, live_at_stop=4)


@pytest.mark.parametrize(
    ("progress", "phase", "open_period", "for_all"),
    [
        (RUNNING, "testing", 4, None),
        (STOPPED, "deciding", None, None),
        (replace(STOPPED, decision="hold"), "ended", None, None),
        (replace(STOPPED, decision="ship"), "ended", None, True),
        (replace(STOPPED, decision="roll_back"), "ended", None, False),
    ],
)
def test_the_phase_follows_the_stop_and_the_decision(progress, phase, open_period, for_all):
    assert (progress.phase, progress.open_period, progress.for_all) == (phase, open_period, for_all)


@pytest.mark.parametrize(
    ("progress", "live", "begun", "irrevocable"),
    [
        (replace(RUNNING, closed_periods=0), 1, 1, 1),
        (RUNNING, 6, 6, 6),
        (replace(RUNNING, calendar_period=0), 0, 0, 3),
        (replace(RUNNING, calendar_period=5), 5, 5, 5),
        (replace(RUNNING, calendar_period=9), 6, 9, 6),
        (STOPPED, 4, 6, 4),
        (replace(STOPPED, calendar_period=9), 4, 9, 4),
        (replace(STOPPED, live_at_stop=0), 0, 6, 3),
        (replace(STOPPED, live_at_stop=None), 6, 6, 6),
    ],
)
def test_the_live_period_follows_the_clock_until_the_stop(progress, live, begun, irrevocable):
    assert (progress.live_period, progress.last_begun) == (live, begun)
    assert progress.last_irrevocable == irrevocable


@pytest.mark.parametrize(("after", "standing"), [(None, 6), (4, 4), (0, 0)])
def test_decided_periods_stand_until_they_are_cancelled(after, standing):
    assert replace(STOPPED, cancelled_after=after).last_standing == standing
