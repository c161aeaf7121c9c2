"""Choosing between JSON and CSV by the `Accept` header, as in RFC 9110."""

import re

from starlette.datastructures import Headers

_WEIGHT = re.compile(r";\s*q\s*=\s*([01](?:\.\d*)?|\.\d+)\s*(?:;|$)")


def prefers_csv(headers: Headers) -> bool:
    """Of equal weights, CSV wins only if it is named. If neither is acceptable, JSON is sent."""
    weights = {}
    for item in ",".join(headers.getlist("Accept")).lower().split(","):
        weight = _WEIGHT.search(item)
        weights[item.partition(";")[0].strip()] = float(weight[1]) if weight else 1.0
    anything = weights.get("*/*", 0)
    csv = weights.get("text/csv", weights.get("text/*", anything))
    json = weights.get("application/json", weights.get("application/*", anything))
    return csv > json or (csv == json > 0 and "text/csv" in weights)
