"""What an experiment measures, and what it guards."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from pgae import limits
from pgae.quoting import quoted
from pgae.schemas.base import OPEN, Label, Number, RequestBody
from pgae.schemas.calendar import if_given

_COLUMNS = ("unit", "period", "date", "treated", "launched", "stratum")
MetricName = Annotated[Label, Field(max_length=100)]
_Pair = Annotated[list[MetricName], Field(min_length=2, max_length=2)]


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
    better: Annotated[Literal["higher", "lower", "neither"], OPEN] = Field(
        "higher", description="`neither` suits spend, and gets no verdict."
    )
    ratio: _Pair | None = Field(
        None, description="Two reported metrics. It is their ratio of totals, and is not reported."
    )
    per_extra: _Pair | None = if_given(
        "Two reported metrics. It is what the change added to the first, per unit that it added to "
        "the second, such as sales per spend. It is not reported, and cannot be primary."
    )
    guardrail: Guardrail | None = None
    rollup: Annotated[Literal["sum", "mean"], OPEN] = Field(
        "sum",
        exclude_if=lambda rollup: rollup == "sum",
        description="How finer rows, such as days, make a period's value.",
    )

    @property
    def parts(self) -> list[str] | None:
        """The reported metrics that it is made of, if it is not one itself."""
        return self.ratio or self.per_extra

    @model_validator(mode="after")
    def _can_head_a_column(self) -> Self:
        if self.name.strip().lower() in _COLUMNS or self.name != self.name.strip():
            raise ValueError(
                f"{quoted(self.name)} cannot head a column beside {', '.join(_COLUMNS)}; rename it"
            )
        if self.ratio and self.per_extra:
            raise ValueError(f"{quoted(self.name)} may have a ratio or per_extra, but not both")
        if self.parts and self.rollup != "sum":
            raise ValueError(f"{quoted(self.name)} is not reported, so set rollup on its parts")
        if self.guardrail and (self.per_extra or self.better == "neither"):
            raise ValueError(f"{quoted(self.name)} has no harm to guard against; guard another")
        return self


def _fit_together(metrics: list[Metric]) -> list[Metric]:
    names = [metric.name.lower() for metric in metrics]
    reported = {metric.name for metric in metrics if metric.parts is None}
    if metrics[0].per_extra:
        raise ValueError("the first metric steers the rollout, and so cannot have per_extra")
    for number, metric in enumerate(metrics):
        name = quoted(metric.name)
        if names.index(names[number]) < number:
            raise ValueError(f"the name {name} is used twice, counting upper and lower case as one")
        if number and names[number] in ("value", "outcome"):
            raise ValueError(f"{name} always means the first metric; rename it")
        if unknown := [part for part in metric.parts or () if part not in reported]:
            raise ValueError(f"{name} needs {quoted(unknown[0])}, which is not reported")
        if metric.parts and metric.parts[0] == metric.parts[1]:
            raise ValueError(f"{name} needs two different metrics")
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
