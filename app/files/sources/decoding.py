"""From bytes to text."""

import codecs
import re

from app.errors import InvalidRequest
from app.files.column import Column
from app.files.sources.unpacking import GZIP, OLD_WORKBOOK
from pgae.quoting import quoted

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_BINARY_SIGNATURES = {
    OLD_WORKBOOK: "an old Excel workbook (.xls), or one with a password",
    GZIP: "packed with gzip twice",
    b"%PDF-": "a PDF document",
}
# Python lists these among its codecs, but no file is saved in them.
_NOT_FILE_ENCODINGS = {"idna", "punycode", "raw-unicode-escape", "unicode-escape", "utf-7"}

# Other code pages put other letters on the same bytes: Czech Plzeň reads as Plzeò in cp1252.
# Such a letter counts as Western only where Western languages write it.
_WESTERN_LETTER = re.compile(
    r"""[àáâäåçéëíîóôöúüß]
    | ã(?=[oe]) | õ(?=e) | ñ(?=[aeiouáéíóú]) | (?<=[aeo])ï
    | [øæ](?=[b-df-hj-np-tv-z]) | (?<=[b-df-hj-np-tv-z])[øìòù]\b
    | è(?=[b-df-hj-np-tv-z]{1,2}es?\b|s\b) | ê(?=[mnt]es?\b|[st]\b)
    | (?<=\b[dlo])\u2019 | \u2019(?=s\b) | (?<=\ )[\u2013\u2014](?=\ )""",
    re.VERBOSE | re.IGNORECASE,
)
# Cyrillic, Greek and East Asian text reads as accented letters with no plain ones among them.
_OTHER_SCRIPT = re.compile(r"[À-ÿ]{3}|\b[À-ÿ]{2}\b|^[^A-Za-z]*$")


def decode(data: bytes, encoding: str | None) -> tuple[str, bool]:
    """The text, and whether cp1252 had to be assumed for it."""
    for signature, kind in _BINARY_SIGNATURES.items():
        if data.startswith(signature):
            raise InvalidRequest(f"The file is {kind}. Save the table as .xlsx or CSV.")
    encoding = _marked_encoding(data) or encoding or _unmarked_utf16(data)
    if encoding:
        text, assumed = _decode_as(data, encoding), False
    else:
        try:
            text, assumed = data.decode(), False
        except UnicodeDecodeError:
            text, assumed = data.decode("cp1252", errors="replace"), True
    if "\0" in text:
        raise InvalidRequest(
            f"There is a NUL byte on line {_last_line(text[: text.index(chr(0))])}, "
            "so the file is binary or damaged. Save the table as CSV in UTF-8."
        )
    return text.lstrip("\ufeff"), assumed


def require_western(units: Column) -> None:
    """Refuse ids that the assumption of cp1252 may have garbled."""
    for cell in units.distinct():
        if not cell.isascii() and (
            _OTHER_SCRIPT.search(cell) or not _WESTERN_LETTER.sub("", cell).isascii()
        ):
            raise units.refusal(
                cell,
                "may be garbled: the file is not UTF-8 throughout, and its code page is unclear. "
                "Save it as UTF-8, or pass encoding (such as cp1252, cp1250, cp1251 or cp932).",
            )


def _marked_encoding(data: bytes) -> str | None:
    return next((name for mark, name in _BYTE_ORDER_MARKS.items() if data.startswith(mark)), None)


def _unmarked_utf16(data: bytes) -> str | None:
    """Latin text in UTF-16 has a zero in every other byte."""
    even, odd = data[0:400:2], data[1:400:2]
    if odd.count(0) > len(odd) / 2 and 0 not in even:
        return "utf-16-le"
    if even.count(0) > len(even) / 2 and 0 not in odd:
        return "utf-16-be"
    return None


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        if codecs.lookup(encoding).name not in _NOT_FILE_ENCODINGS:
            return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = _last_line(data[: error.start].decode(encoding, errors="replace"))
        raise InvalidRequest(
            f"The text on line {line} is not valid {quoted(encoding)}. The file is in another "
            "encoding, mixes two, or is cut off. Save it as UTF-8."
        ) from None
    except (LookupError, ValueError):
        pass
    raise InvalidRequest(
        f"The encoding {quoted(encoding)} is unknown. Use a name such as utf-8, cp1252 or cp932."
    )


def _last_line(text: str) -> int:
    return 1 + text.count("\n") + text.count("\r") - text.count("\r\n")
