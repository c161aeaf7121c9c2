"""python -m benchmarks.generated: seeded requests over the API and the forms. None may fail."""

import argparse
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import httpx

from app.server.process import throwaway_service
from benchmarks.generated.sending import Sender

_SENDERS = 2


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.generated", description=__doc__)
    parser.add_argument("--requests", type=int, default=100_000)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    with (
        throwaway_service(workers=_SENDERS) as service,
        httpx.Client(base_url=service.url, timeout=300, trust_env=False) as http,
        ThreadPoolExecutor(_SENDERS) as pool,
    ):
        senders = [Sender(http, _SENDERS * options.seed + n) for n in range(_SENDERS)]
        list(pool.map(lambda each: each.send(options.requests // _SENDERS), senders))
        logged = [line for line in service.log.read_text().splitlines() if "request_failed" in line]
    for status, count in sorted(sum((each.statuses for each in senders), Counter[int]()).items()):
        print(f"{count:>8,} answered {status}")
    failures = [failure for each in senders for failure in each.failures]
    print(*failures, *logged, sep="\n")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
