"""From the method's warnings to those of an answer."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from app.method.exposure.summary import Summary
from app.method.panel.warnings import MethodWarning
from app.method.results import by_stratum
from pgae.quoting import quoted
from pgae.schemas.base import ApiWarning
from pgae.schemas.findings import ByStratum, MetricFindings, StratumEffect
from pgae.schemas.metrics import Metric


def api_warnings(warnings: Iterable[MethodWarning]) -> list[ApiWarning]:
    return [ApiWarning(code=each.code, message=each.message) for each in warnings]


def findings(summary: Summary) -> dict[str, Any]:
    """The headline's `effect`, and the fields of `Findings`."""
    parts = asdict(summary) | {"unavailable": summary.unavailable}
    del parts["is_amount"]
    return parts


def of_metric(warning: ApiWarning, metric: str | None) -> ApiWarning:
    if metric is None:
        return warning
    message = f"Metric {quoted(metric)}: {warning.message}"
    return warning.model_copy(update={"metric": metric, "message": message})


def metric_findings(
    metric: Metric, summary: Summary, warnings: list[MethodWarning]
) -> MetricFindings:
    return MetricFindings(
        unit=metric.unit, better=metric.better, warnings=api_warnings(warnings), **findings(summary)
    )


def by_stratum_answer(
    found: by_stratum.ByStratum, names: list[str], confidence: float
) -> ByStratum:
    return ByStratum(
        strata=[StratumEffect(stratum=names[each.number], **asdict(each)) for each in found.strata],
        p_value=found.p_value,
        differ=None if found.p_value is None else found.p_value < 1 - confidence,
    )
