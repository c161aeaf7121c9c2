"""Tables as people hold them: a pandas, polars or Arrow frame, or a file."""

from os import PathLike
from pathlib import Path
from typing import Any, Protocol

import narwhals.stable.v2 as nw

from pgae.schemas.requests import Unit
from pgae.values import plain, whole


class Frame(Protocol):
    @property
    def columns(self) -> Any: ...


Source = Frame | PathLike[str] | str | bytes


def as_frame(given: object) -> nw.DataFrame[Any] | None:
    """With a pandas index that means something among the columns."""
    frame = nw.from_native(given, pass_through=True)
    if isinstance(frame, nw.LazyFrame):
        frame = frame.collect()
    if not isinstance(frame, nw.DataFrame):
        return None
    if (index := nw.maybe_get_index(frame)) is None:
        return frame
    native = frame.to_native()
    if native.columns.nlevels > 1:
        raise ValueError("The frame has several levels of column names. Keep one.")
    names = [name for name in index.names if name not in native.columns]
    counts_rows = names == [None] and index.dtype.kind in "iu"
    return frame if counts_rows or not names else nw.from_native(native.reset_index())


def as_file(given: object) -> tuple[bytes, dict[str, str]] | None:
    """A table's bytes, and the options that they need. None for rows."""
    if isinstance(given, bytes):
        return given, {}
    if isinstance(given, str | PathLike):
        return Path(given).read_bytes(), {}
    if (frame := as_frame(given)) is None:
        return None
    return frame.write_csv().encode(), {"decimal": "point", "encoding": "utf-8"}


def as_rows(given: Any, *required: str) -> list[dict[str, Any]]:
    frame = as_frame(given)
    if frame is not None and (lacking := [name for name in required if name not in frame.columns]):
        raise ValueError(f"The frame has no column {lacking[0]!r}. It needs {', '.join(required)}.")
    rows = plain(given if frame is None else frame.iter_rows(named=True))
    return [row | {name: whole(row[name]) for name in {"unit", "period"} & {*row}} for row in rows]


def as_units(given: object) -> list[Unit] | None:
    """A frame of one row for each `id`, perhaps a `stratum`, and covariates. None for a history."""
    frame = as_frame(given)
    if frame is None or "id" not in frame.columns or frame["id"].is_duplicated().any():
        return None
    if any(character.isdigit() for name in frame.columns for character in str(name)[:1]):
        return None  # Periods head the columns.
    units = []
    for row in as_rows(frame):
        unit = Unit(id=whole(row.pop("id")))
        if "stratum" in row:
            unit["stratum"] = whole(row.pop("stratum"))
        if "history" in row:
            unit["history"] = row.pop("history")
        if row:
            unit["covariates"] = row
        units.append(unit)
    return units
