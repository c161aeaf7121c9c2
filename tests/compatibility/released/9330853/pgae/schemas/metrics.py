"""What an experiment measures, and what it guards."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from pgae import limits
from pgae.quoting import quoted
from pgae.schemas.base import OPEN, Label, Number, RequestBody

_COLUMNS = ("unit", "period", "date", "treated", "launched", "stratum")
MetricName = Annotated[Label, Field(max_length=100)]


class Guardrail(RequestBody):
    action: Annotated[Literal["warn", "stop"], OPEN] = Field(
        "stop", description="What a breach does."
    )
    tolerance: Annotated[Number, Field(ge=0)] = Field(
        0, description="The acceptable harm: a lift on the relative scale, or else an effect."
    )


class Metric(RequestBody):
    name: MetricName
    unit: Label | None = Field(None, description="What it is counted in, such as `orders`.")
    better: Annotated[Literal["higher", "lower"], OPEN] = "higher"
    ratio: Annotated[list[MetricName], Field(min_length=2, max_length=2)] | None = Field(
        None, description="Two reported metrics. It is their ratio of totals, and is not reported."
    )
    guardrail: Guardrail | None = None

    @model_validator(mode="after")
    def _can_head_a_column(self) -> Self:
        if self.name.strip().lower() in _COLUMNS or self.name != self.name.strip():
            raise ValueError(
                f"{quoted(self.name)} cannot head a column beside {', '.join(_COLUMNS)}; rename it"
            )
        return self


def _fit_together(metrics: list[Metric]) -> list[Metric]:
    names = [metric.name.lower() for metric in metrics]
    reported = {metric.name for metric in metrics if metric.ratio is None}
    for number, metric in enumerate(metrics):
        name = quoted(metric.name)
        if names.index(names[number]) < number:
            raise ValueError(f"the name {name} is used twice, counting upper and lower case as one")
        if number and names[number] in ("value", "outcome"):
            raise ValueError(f"{name} always means the first metric; rename it")
        if unknown := [part for part in metric.ratio or () if part not in reported]:
            raise ValueError(f"the ratio {name} needs {quoted(unknown[0])}, which is not reported")
        if metric.ratio and metric.ratio[0] == metric.ratio[1]:
            raise ValueError(f"the ratio {name} needs two different metrics")
    return metrics


Metrics = Annotated[
    list[Metric],
    Field(
        min_length=1,
        max_length=limits.MAX_METRICS,
        description="The first is primary: it steers, stops, and fills the result's top level.",
    ),
    AfterValidator(_fit_together),
]
Values = Annotated[
    dict[MetricName, Number | None],
    Field(max_length=limits.MAX_METRICS, description="By metric; null means not reported yet."),
]
