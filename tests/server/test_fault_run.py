"""A short form of the campaign in `benchmarks.faults`: each kind of fault once."""

from threading import Thread

import httpx

from benchmarks.faults.campaign import campaign
from benchmarks.faults.site import Receiver


def test_a_planted_loss_is_neither_spent_on_a_repeat_nor_made_good_by_one():
    """A sender repeats itself after any fault, and when a busy receiver answers late."""
    with Receiver() as receiver, httpx.Client(trust_env=False) as http:
        Thread(target=receiver.serve_forever, args=[0.01], daemon=True).start()

        def send(*identities):
            for identity in identities:
                http.post(
                    f"http://127.0.0.1:{receiver.server_port}/",
                    json={"data": {"key": "tips"}},
                    headers={"webhook-id": identity},
                    timeout=60,
                ).raise_for_status()

        send("first")
        planted = receiver.at_next_message("forget")
        send("first", "second", "second", "third")
        receiver.shutdown()
    assert planted.is_set()
    assert list(receiver.accepted["tips"]) == ["first", "third"]


def test_every_kind_of_fault_does_no_harm_and_a_planted_one_is_found(tmp_path):
    kinds = ("paper", "harm", "metrics", "amended", "tables", "pulls")
    tally, findings = campaign(tmp_path, 10, replicas=2, seed=0, plant="lost_webhook", kinds=kinds)
    assert len(findings) == 1, findings
    assert findings[0].endswith("its webhooks are not the calm run's")
    assert tally["postmasters killed"] == tally["replicas killed"] == 1
    assert min(tally[each] for each in ("retries", "flags read", "experiments")) > 0
