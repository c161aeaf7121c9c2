"""Unit ids, and the guard that keeps a spreadsheet from running text as a formula."""

import re

from app.files.column import Column
from pgae import limits

# A spreadsheet set to another separator also starts a cell after a semicolon, tab or line break.
_CELL_START = r"(?:^|(?<=[;\t\r\n]))"
# Apostrophes are looked through, so text that starts with one of its own survives the round trip.
_FORMULA = r"""(?=['"\s]*[=+\-@\uff1d\uff0b\uff0d\uff20]|'*[\t\r])(?!-\d+(?:\.\d+)?\Z)"""
_UNGUARDED = re.compile(_CELL_START + _FORMULA)
_GUARD = re.compile(f"{_CELL_START}'{_FORMULA}")
_NOT_STORABLE = re.compile(r"[\x00\ud800-\udfff]")
_NO_BREAK = str.maketrans(dict.fromkeys("\u00a0\u2007\u202f", " "))
_LENGTH_RULE = f"An id has 1 to {limits.MAX_ID_LENGTH} characters."


def guarded(text: str) -> str:
    return _UNGUARDED.sub("'", text)


def plain_id(cell: str) -> str:
    """The id in a cell: trimmed, with plain spaces, and without the guard of `write_csv`."""
    text = cell.strip() if cell.isascii() else cell.strip().translate(_NO_BREAK)
    # Guards at most double an id, so anything longer is refused and not worth searching.
    if "'" not in text or len(text) > 2 * limits.MAX_ID_LENGTH:
        return text
    return _GUARD.sub("", text)


def check_ids(units: Column, id_of_cell: dict[str, str]) -> None:
    for cell, unit in id_of_cell.items():
        if not unit:
            raise units.refusal(cell, f"is empty. {_LENGTH_RULE}")
        if len(unit) > limits.MAX_ID_LENGTH:
            raise units.refusal(cell, f"is too long. {_LENGTH_RULE}")
        if _NOT_STORABLE.search(unit):
            raise units.refusal(cell, "holds a NUL or half of a surrogate pair. Remove it.")


def wins_as_written(cell: str, is_a_unit: bool, tidied_is_a_unit: bool) -> bool:
    """Our own export's guard is undone first; otherwise an id as written wins over a tidied one."""
    return is_a_unit and not (tidied_is_a_unit and cell.startswith("'"))
