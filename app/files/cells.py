"""A column's text in Arrow's memory, where a million cells are no million objects."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

TEXT = pa.large_string()
# What stands for a formula that was never calculated. No spreadsheet saves such a text.
NOT_CALCULATED = "\0="
_WITH_EXPONENT = 1e6, 2.0**63  # the whole numbers that Arrow may write so, and can hold


class Cells(Sequence[str]):
    def __init__(self, texts: Any) -> None:
        self.texts = texts

    @classmethod
    def of(cls, cells: Sequence[str]) -> "Cells":
        return cells if isinstance(cells, Cells) else cls(pa.array(cells, TEXT))

    @classmethod
    def joined(cls, parts: Sequence[Sequence[str]]) -> "Cells":
        return cls(pa.concat_arrays([cls.of(part).texts for part in parts]))

    def __len__(self) -> int:
        return len(self.texts)

    def __getitem__(self, index: Any) -> Any:
        found = self.texts[index]
        return found.to_pylist() if isinstance(index, slice) else found.as_py()

    def __iter__(self) -> Iterator[str]:
        return iter(self.texts.to_pylist())

    def take(self, rows: NDArray[np.integer[Any]]) -> "Cells":
        return Cells(self.texts.take(rows))

    def as_bytes(self) -> bytes:
        """All of them, with nothing between."""
        whole = pa.LargeListArray.from_arrays([0, len(self)], self.texts)
        return pc.binary_join(whole, pa.scalar("", TEXT))[0].as_buffer().to_pybytes()

    @cached_property
    def coded(self) -> tuple["Cells", NDArray[np.int64]]:
        """The distinct cells in order of appearance, and which of them each cell is."""
        coded = pc.dictionary_encode(self.texts)
        return Cells(coded.dictionary), coded.indices.to_numpy().astype(np.int64)


def as_flags(found: Any) -> NDArray[np.bool_]:
    return found.to_numpy(zero_copy_only=False)


def is_filled(texts: Any) -> NDArray[np.bool_]:
    return (pc.binary_length(texts).to_numpy() > 0) & ~as_flags(pc.utf8_is_space(texts))


def number_texts(numbers: Any) -> Any:
    """Stored numbers as text that reads back exactly. Whole ones, which may be ids, are digits."""
    texts = pc.cast(numbers, TEXT).fill_null("")
    if pa.types.is_floating(numbers.type):
        values, (low, high) = numbers.to_numpy(zero_copy_only=False), _WITH_EXPONENT
        with np.errstate(invalid="ignore", over="ignore"):
            whole = (np.abs(values) >= low) & (np.abs(values) < high) & (values == np.floor(values))
        texts = replaced(texts, whole, pa.array(values[whole].astype(np.int64)).cast(TEXT))
    elif pa.types.is_decimal(numbers.type):
        texts = _without_scale(texts)
    # Nobody must be asked whether a stored 1.234 means thousands.
    point = pc.find_substring(texts, ".").to_numpy()
    doubtful = (point > 0) & (pc.binary_length(texts).to_numpy() - point == 4)
    longer = pc.replace_substring_regex(texts.filter(doubtful), r"^-?[1-9]\d{0,2}\.\d{3}$", r"\00")
    return replaced(texts, doubtful, longer)


def _without_scale(decimals: Any) -> Any:
    """A warehouse writes 101 as 101.000000000, and 0 as 0E-9."""
    decimals = pc.replace_substring_regex(decimals, r"^-?0E[-+]\d+$", "0")
    return pc.replace_substring_regex(decimals, r"\.0*$|(\.\d*[1-9])0+$", r"\1")


def rounded_among(floats: Any) -> set[str]:
    """The texts of those that are too large for every whole number to have a float of its own."""
    values = floats.to_numpy(zero_copy_only=False)
    too_large = np.abs(values) >= 2.0 ** (np.finfo(values.dtype).nmant + 1)
    return {*number_texts(floats.filter(too_large)).to_pylist()} if too_large.any() else set()


def replaced(texts: Any, where: NDArray[np.bool_], others: Any) -> Any:
    return pc.replace_with_mask(texts, pa.array(where), others) if len(others) else texts
