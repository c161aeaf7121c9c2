"""A short form of the campaign in `benchmarks.faults`: each kind of fault once."""

from benchmarks.faults.campaign import campaign


def test_every_kind_of_fault_does_no_harm_and_a_planted_one_is_found(tmp_path):
    kinds = ("paper", "harm", "metrics", "amended")
    tally, findings = campaign(tmp_path, 10, replicas=2, seed=0, plant="lost_webhook", kinds=kinds)
    assert len(findings) == 1, findings
    assert findings[0].endswith("its webhooks are not the calm run's")
    assert tally["postmasters killed"] == tally["replicas killed"] == 1
    assert min(tally[each] for each in ("retries", "flags read", "experiments")) > 0
