"""From metrics by name to the numbered series that are reported, stored and fitted."""

from collections.abc import Mapping, Sequence

import numpy as np

from app.errors import InvalidRequest
from app.method import settings as method
from app.method.arrays import Floats
from pgae.quoting import listed, quoted
from pgae.schemas.metrics import Metric


class Series:
    """The primary metric's come first. Without `metrics` there is one, which has no name."""

    def __init__(self, metrics: Sequence[Metric] | None) -> None:
        self.metrics = list(metrics or ())
        first = (metrics[0].ratio or []) if metrics else []
        reported = [metric.name for metric in self.metrics if metric.parts is None]
        self.names = list(dict.fromkeys([*first, *reported]))
        self.has_plain_value = not first  # whether `value` means anything

    def __len__(self) -> int:
        return len(self.names) or 1

    def name(self, number: int) -> str | None:
        return self.names[number] if self.names else None

    def is_averaged(self, number: int) -> bool:
        """Whether a period's value is the mean of its days, and not their sum."""
        return any(m.name == self.name(number) and m.rollup == "mean" for m in self.metrics)

    def number(self, name: str | None, field: str) -> int:
        """None is the primary metric."""
        if name is None and self.has_plain_value:
            return 0
        if name in self.names:
            return self.names.index(name)
        name = self.metrics[0].name if name is None else name
        is_ratio = any(metric.name == name for metric in self.metrics)
        fault = (
            f"{quoted(name)} is worked out, and is not reported"
            if is_ratio
            else f"there is no metric {quoted(name)}"
        )
        advice = (
            f"Send {listed(self.names, 20)} by name."
            if self.names
            else "Without `metrics`, send `value`."
        )
        raise InvalidRequest(f"{field}: {fault}. {advice}")

    def arranged(self, columns: Mapping[str | None, Floats], field: str) -> list[Floats | None]:
        """By number. A cell may hold the primary metric as `value` or by name, but not as both."""
        arranged: list[Floats | None] = [None] * len(self)
        for name, values in columns.items():
            if name is None and len(columns) > 1 and np.isnan(values).all():
                continue
            number = self.number(name, field)
            if (other := arranged[number]) is not None:
                if (np.abs(other - values) > 0).any():
                    raise InvalidRequest(
                        f"{field}: `value` and {quoted(self.names[0])} are one metric, but differ."
                    )
                values = np.fmax(other, values)
            arranged[number] = values
        return arranged

    @property
    def budgets(self) -> tuple[int, ...]:
        """Those that the user sets: where neither is better, or else the spend of a return."""
        names = {m.name for m in self.metrics if m.better == "neither" and m.parts is None}
        for first, second in (m.per_extra for m in self.metrics if m.per_extra):
            if not names & {first, second}:
                names.add(first if second == self.names[0] else second)
        watched = {
            part
            for m in self.metrics[:1] + [m for m in self.metrics if m.guardrail]
            for part in m.parts or [m.name]
        }
        return tuple(sorted(map(self.names.index, names - watched)))

    def for_method(self) -> tuple[method.Metric, ...]:
        return tuple(map(self._for_method, self.metrics)) or (method.Metric(),)

    def _for_method(self, metric: Metric) -> method.Metric:
        guardrail = metric.guardrail
        return method.Metric(
            tuple(map(self.names.index, metric.parts or [metric.name])),
            {"higher": 1, "lower": -1}.get(metric.better, 0),
            method.Guardrail(guardrail.tolerance, guardrail.action == "stop")
            if guardrail
            else None,
            metric.per_extra is not None,
        )
