"""An uploaded panel, and what the pages say of how it was read."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from pydantic import ValidationError

from app.dashboard.forms.filled import Filled
from app.errors import Refusal
from app.files import Grid, headings, read_panel
from app.files.writing import naturally
from app.method.arrays import with_nulls
from app.schemas.parsing import parse_flat
from app.store.notes import UsualFile
from pgae import limits
from pgae.schemas.metrics import Metric

_SHOWN_UNITS, _SHOWN_PERIODS = 4, 5
_MOST_HEADINGS = 300
_LASTING = (
    *("unit_column", "period_column", "value_column", "sheet", "encoding"),
    *("decimal", "date_order", "dates_mark", "absent_is_zero"),
)


@dataclass(frozen=True)
class Preview:
    grid: Grid

    @property
    def missing(self) -> int:
        return int(np.isnan(self.grid.values).sum())

    @property
    def periods(self) -> list[str]:
        return self.grid.periods[-_SHOWN_PERIODS:]

    @property
    def rows(self) -> list[tuple[str, list[Any]]]:
        units = self.grid.units
        return [
            (unit, with_nulls(self.grid.values[units.index(unit), -_SHOWN_PERIODS:]))
            for unit in naturally(units)[:_SHOWN_UNITS]
        ]


def panel_in(
    form: Filled,
    *,
    metrics: Sequence[str] = (),
    with_treated: bool = False,
    start_is_given: bool = False,
) -> Grid:
    return read_panel(
        form.required_file(),
        form.file_options,
        metrics=metrics,
        with_treated=with_treated,
        start_is_given=start_is_given,
        max_rows=limits.MAX_ROWS,
        max_bytes=limits.MAX_BODY_BYTES,
    )


def columns_in(form: Filled) -> list[str]:
    """To choose from. There are none if the file cannot be opened."""
    with suppress(Refusal):
        return headings(form.required_file(), form.file_options, limits.MAX_BODY_BYTES)
    return []


def usual_file(form: Filled, columns: list[str]) -> UsualFile:
    """The user's answers about a file, to spare them the same questions each week."""
    return UsualFile(headings=columns[:_MOST_HEADINGS], options=form.given(*_LASTING))


def as_usual(form: Filled, usual: UsualFile | None) -> Filled:
    """With those answers, if this file has the same headings and the form gives no others."""
    if usual is None or not usual.options:
        return form
    answered = form.with_defaults(**usual.options)
    return answered if columns_in(answered)[:_MOST_HEADINGS] == usual.headings else form


def metric_in(form: Filled, grid: Grid) -> Metric:
    """Named after its column, if that can be a metric's name."""
    name = "value"
    with suppress(ValidationError):
        name = Metric(name=grid.read_as.columns.get("value", name) if grid.read_as else name).name
    return parse_flat(
        Metric, {"name": name, "unit": form["counted_in"] or None} | form.given("better", "rollup")
    )


def target_in(form: Filled) -> dict[str, str]:
    """A lift is typed in percent."""
    name = form["target_is"] or "detectable_lift"
    return {name: form["target"] + "%" * ("lift" in name)} if form["target"] else {}
