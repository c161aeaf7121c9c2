"""A short form of `benchmarks.generated`."""

from benchmarks.generated.sending import Sender


def test_requests_that_are_nearly_right_are_answered_or_refused(http):
    sender = Sender(http, seed=0)
    sender.send(200)
    assert sender.failures == []
    assert min(sender.statuses[200], sender.statuses[422]) > 20
