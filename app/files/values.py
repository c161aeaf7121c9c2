"""From cells to numbers and to treatment flags."""

import re
from collections.abc import Iterable
from itertools import filterfalse

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from app.files.cells import NOT_CALCULATED, TEXT, Cells
from app.files.column import Column
from pgae import limits
from pgae.values import FLAGS

_NOT_REPORTED = {"", "na", "n/a", "#n/a", "null", "nan", "<na>", "none"}
_USUALLY_MISSING = ["", "NA", "N/A", "#N/A", "NaN", "nan", "null", "NULL"]
_IN_DOUBT = r"^[^.,]*$|^[+-]?[1-9]\d{0,2}[.,]\d{3}$"
_OF_A_NUMBER = b"0123456789+-eE"
_AT_ONCE, _SAMPLE = 10_000, 200
_NOT_FINITE = {"inf", "infinity", "∞"}

_PLAIN_CHARACTERS = str.maketrans(
    {"\u2212": "-", "\u2019": "'", "\u00a0": " ", "\u2009": " ", "\u202f": " "}
    | {chr(code + 0xFEE0): chr(code) for code in b"0123456789+-.,"}  # full-width forms
)
_CURRENCY = re.compile(r" ?([$€£¥₹₩]) ?")
_ACCOUNTING_NEGATIVE = re.compile(r"\(([\d.,' ]+)\)|([\d.,' ]+)-")


def _number_pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?P<mark>[{thousands}' ])(?:\d{{3}}(?P=mark))*\d{{3}}"
    lakhs = rf"[1-9]\d?(?:[{thousands}]\d\d)+[{thousands}]\d{{3}}"
    plain = rf"(?:\d+(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][+-]?\d+)?"
    return re.compile(rf"[+-]?(?:{plain}|(?:{grouped}|{lakhs})(?:[{decimal}]\d*)?)|", re.ASCII)


# Each also matches the empty text, which stands for a value that is not reported.
_PATTERNS = {"point": _number_pattern(".", ","), "comma": _number_pattern(",", ".")}
_TO_PYTHON = {"point": str.maketrans("", "", ",' "), "comma": str.maketrans(",", ".", ".' ")}


def mark_shown(columns: Iterable[Column]) -> str | None:
    """The decimal mark that the first values of these columns prove, if they agree on one."""
    texts = {_CURRENCY.sub("", _tidy(cell)) for each in columns for cell in each.cells[:_SAMPLE]}
    fitting = ([mark for mark, form in _PATTERNS.items() if form.fullmatch(t)] for t in texts)
    proven = {marks[0] for marks in fitting if len(marks) == 1}
    return proven.pop() if len(proven) == 1 else None


def parse_values(
    column: Column, decimal: str | None, separator: str | None, likely: str | None
) -> NDArray[np.float64]:
    """The numbers, with NaN where none is reported. One decimal mark holds for all of them.

    It is the `likely` one if they fit both.
    """
    values = _plain_values(Cells.of(column.cells), decimal)
    if values is None:
        texts = _without_currency([_tidy(cell) for cell in column.distinct()])
        to_python = _TO_PYTHON[_decimal_mark(column, texts, decimal, separator, likely)]
        # Translating the column as one text is several times faster than cell by cell.
        plain = "\n".join(texts).translate(to_python).split("\n")
        values = np.array([float(text or "nan") for text in plain])[column.coded[1]]
    too_large = np.flatnonzero(np.abs(values) > limits.MAX_MAGNITUDE)
    if too_large.size:
        raise column.refusal(
            column.cells[too_large[0]],
            f"is beyond the limit of ±{limits.MAX_MAGNITUDE:g}. Use a larger unit of measure.",
        )
    return values


def _plain_values(cells: Cells, decimal: str | None) -> NDArray[np.float64] | None:
    """At once, if they are digits with one decimal mark that cannot be a mark of thousands."""
    texts = reported = cells.texts
    others = cells.as_bytes().translate(None, _OF_A_NUMBER)
    if others.strip(b".,") or not pc.min(pc.binary_length(texts)).as_py():
        texts = pc.if_else(pc.is_in(texts, pa.array(_USUALLY_MISSING, TEXT)), None, texts)
        reported = pc.drop_null(texts)
        others = Cells(reported).as_bytes().translate(None, _OF_A_NUMBER)
    mark = "comma" if others.startswith(b",") else "point"
    if others.strip(b"," if mark == "comma" else b".") or (others and decimal not in (None, mark)):
        return None
    if others and not decimal:
        parts = (reported[start : start + _AT_ONCE] for start in range(0, len(reported), _AT_ONCE))
        if all(pc.all(pc.match_substring_regex(part, _IN_DOUBT)).as_py() for part in parts):
            return None
    try:
        texts = pc.replace_substring(texts, ",", ".") if mark == "comma" else texts
        return texts.cast(pa.float64()).to_numpy(zero_copy_only=False, writable=True)
    except pa.ArrowInvalid:
        return None


def parse_treated(column: Column, *, may_be_empty: bool = False) -> NDArray[np.float64]:
    flags = {}
    for cell in column.distinct():
        flag = np.nan if may_be_empty and not _tidy(cell) else FLAGS.get(cell.strip().lower())
        if flag is None:
            raise column.refusal(cell, "is not a flag. Write true or false, or 1 or 0.")
        flags[cell] = flag
    return column.each(flags.__getitem__, np.float64)


def is_missing(cell: str) -> bool:
    return not _tidy(cell)


def is_flag(cell: str) -> bool:
    return cell.strip().lower() in FLAGS


def is_number(cell: str) -> bool:
    """Or is meant as one, as 5% is."""
    if cell == NOT_CALCULATED:
        return True
    text = _CURRENCY.sub("", _tidy(cell)).rstrip("% ")
    return bool(text) and any(pattern.fullmatch(text) for pattern in _PATTERNS.values())


def _without_currency(texts: list[str]) -> list[str]:
    """If every value has the same one. Otherwise they may not be comparable."""
    sign = _CURRENCY.search(next(filter(None, texts), ""))
    if sign is None or not all(sign[1] in text for text in texts if text):
        return texts
    return [_tidy(_CURRENCY.sub("", text, count=1)) for text in texts]


def _tidy(cell: str) -> str:
    text = (cell if cell.isascii() else cell.translate(_PLAIN_CHARACTERS)).strip()
    if text.lower() in _NOT_REPORTED:
        return ""
    if text.endswith((")", "-")) and (negative := _ACCOUNTING_NEGATIVE.fullmatch(text)):
        return "-" + (negative[1] or negative[2]).strip()
    return text


def _decimal_mark(
    column: Column,
    texts: list[str],
    declared: str | None,
    separator: str | None,
    likely: str | None,
) -> str:
    def cell_of(text: str) -> str:
        return column.distinct()[texts.index(text)]

    misfits = {
        mark: next(filterfalse(_PATTERNS[mark].fullmatch, texts), None)
        for mark in ([declared] if declared else _PATTERNS)
    }
    fitting = [mark for mark, misfit in misfits.items() if misfit is None]
    if len(fitting) == 1:
        return fitting[0]
    if fitting and likely:
        return likely
    if fitting:
        doubtful = next((text for text in texts if "." in text or "," in text), None)
        if doubtful is None or (separator == "," and _is_standard_csv(texts)):
            return "point"
        raise column.refusal(
            cell_of(doubtful),
            "could have decimals or a thousands separator, and no other value shows which. "
            "Pass decimal=point or decimal=comma to name the file's decimal mark.",
        )
    for text in texts:
        if not any(pattern.fullmatch(text) for pattern in _PATTERNS.values()):
            kind = "a finite number" if text.lower().lstrip("+-") in _NOT_FINITE else "a number"
            raise column.refusal(
                cell_of(text),
                f"is not {kind}. Write a plain number, or leave the cell empty if there is none.",
            )
    cells = {mark: cell_of(misfit) for mark, misfit in misfits.items() if misfit}
    if declared:
        raise column.refusal(cells[declared], f"does not fit decimal={declared}.")
    raise column.refusal(
        cells["point"],
        f"has a decimal comma, but {column.mention(cells['comma'])} has a decimal point. "
        "Write all values in one way.",
    )


def _is_standard_csv(texts: list[str]) -> bool:
    """Between commas 1.234 is a decimal, unless a neighbour such as 987 suggests thousands."""
    return not any("," in text or re.fullmatch(r"[+-]?\d{2,3}", text) for text in texts)
