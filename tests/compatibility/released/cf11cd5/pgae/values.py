"""From what people hold in Python to what JSON can carry, without importing numpy or pandas."""

from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

from pydantic import BaseModel

_AS_THEY_ARE = (str, int, bool, type(None))
# Spreadsheets write true and false in the language of their menus.
_TRUE = ("1", "1.0", "1,0", "true", "t", "yes", "y", "wahr", "vrai", "verdadero", "verdadeiro")
_FALSE = ("0", "0.0", "0,0", "false", "f", "no", "n", "falsch", "faux", "falso")
_VARIANTS = {"treated": 1.0, "treatment": 1.0, "control": 0.0}  # as a feature flag names them
FLAGS = dict.fromkeys(_TRUE, 1.0) | dict.fromkeys(_FALSE, 0.0) | _VARIANTS


def plain(value: Any) -> Any:
    """NaN and its kin become None, and times become ISO text."""
    if type(value) in _AS_THEY_ARE:
        return value
    if isinstance(value, float):
        return None if value != value else float(value)
    if isinstance(value, Mapping):
        return {str(plain(name)): plain(each) for name, each in value.items()}
    kind = type(value).__name__
    if kind in ("NAType", "NaTType"):
        return None
    if isinstance(value, date):
        return value.isoformat()
    if kind in ("datetime64", "Period", "UUID") or isinstance(value, str):
        return None if kind == "datetime64" and str(value) == "NaT" else _text(value)
    if isinstance(value, BaseModel):
        return value.model_dump(mode="json", exclude_unset=True)
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Real | Decimal):
        return plain(float(value))
    if hasattr(value, "item") and getattr(value, "shape", None) == ():
        return plain(value.item())
    if isinstance(value, Iterable):
        return [plain(each) for each in value]
    raise TypeError(f"A {kind} cannot be sent. Use text, a number, a date or None.")


def _text(value: object) -> str:
    # The members of an enum of text would otherwise give their names.
    return str.__str__(value) if isinstance(value, str) else str(value)


def number(value: Any) -> float | None:
    return None if (found := plain(value)) is None else float(found)


def whole(value: Any) -> Any:
    """An id or a period. A column of integers turns to floats once it has a gap."""
    found = plain(value)
    return int(found) if isinstance(found, float) and found.is_integer() else found


def flag(unit: Any, value: Any) -> bool | None:
    """As in a file. `bool` would take "control", "false" and "0" for true."""
    text = "" if (found := plain(value)) is None else str(found).strip().lower()
    if text and text not in FLAGS:
        raise ValueError(f"treated: {value!r} for the unit {unit!r} is no flag. Use True or False.")
    return bool(FLAGS[text]) if text else None
