"""Three kinds of cell that calamine would misread, turned into text in a sheet's XML.

It gives an error such as #DIV/0! as an empty cell, a formula that was never calculated as empty or
0, and a postcode without the zeros that its format shows.
"""

import re

from app.files.cells import NOT_CALCULATED

PREFIX = rb"(?:\w+:)?"  # of a namespace


def attribute(name: bytes, value: bytes) -> bytes:
    """The pattern of one. It starts with the name, which makes a search for it quick."""
    return rb"""%s(?<=\s%s)\s*=\s*["']%s["']""" % (name, name, value)


_ERROR, _IS_TEXT, _IS_FLAG = (re.compile(attribute(b"t", kind)) for kind in (b"e", b"str", b"b"))
_TYPE, _STYLE = re.compile(attribute(b"t", rb"(\w*)")), re.compile(attribute(b"s", rb"(\d+)"))
_COLUMN = re.compile(attribute(b"r", rb"([A-Z]+)\d+"))
_FORMAT = re.compile(attribute(b"numFmtId", rb"(\d+)"))
_ZEROS = re.compile(attribute(b"formatCode", b"(0{2,99})"))
_FORMULA = re.compile(rb"<%sf[\s/>]" % PREFIX)
# A cell's prefix and attributes, its formula, and its stored value
_CELL = re.compile(
    rb"<(%(x)s)c(\s[^<>]*|)(?<!/)>\s*(<%(x)sf\b[^<>]*(?:/>|>[^<>]*</%(x)sf>))?\s*"
    rb"(?:<%(x)sv\s*/>|<%(x)sv\b[^<>]*>([^<>]*)</%(x)sv>)?\s*</%(x)sc>" % {b"x": PREFIX}
)


def padded_styles(styles: bytes) -> dict[int, int]:
    """To how many digits each style fills a number with zeros, for those that do."""
    digits = {
        number[1]: len(zeros[1])
        for tag in re.findall(rb"<%snumFmt\s[^<>]*>" % PREFIX, styles)
        if (zeros := _ZEROS.search(tag)) and (number := _FORMAT.search(tag))
    }
    of_cells = styles.partition(b"cellXfs")[2].partition(b"cellXfs")[0] if digits else b""
    formats = map(_FORMAT.search, re.findall(rb"<%sxf\b[^<>]*>" % PREFIX, of_cells))
    return {n: digits[found[1]] for n, found in enumerate(formats) if found and found[1] in digits}


def as_shown(xml: bytes, padding: dict[int, int], awaits_calculation: bool) -> bytes:
    xml = _ERROR.sub(b't="str"', xml)
    if not (padding or _FORMULA.search(xml)):
        return xml
    # Programs store nothing for a formula that they cannot work out, or else 0.
    calculated = {
        _column(cell[2])
        for cell in (_CELL.finditer(xml) if awaits_calculation else ())
        if cell[3] and ((cell[4] or b"").strip(b"0.") or _IS_FLAG.search(cell[2]))
    }

    def shown(cell: re.Match[bytes]) -> bytes:
        prefix, attributes, formula, value = cell.groups(b"")
        if formula and not value and not _IS_TEXT.search(attributes):
            return _as_text(prefix, attributes, NOT_CALCULATED.encode())
        if formula and value and awaits_calculation and _column(attributes) not in calculated:
            return _as_text(prefix, attributes, NOT_CALCULATED.encode())
        if padding and (style := _STYLE.search(attributes)) and int(style[1]) in padding:
            kind, digits = _TYPE.search(attributes), value.removesuffix(b".0")
            if digits.isdigit() and (kind is None or kind[1] == b"n"):
                return _as_text(prefix, attributes, digits.zfill(padding[int(style[1])]))
        return cell[0]

    return _CELL.sub(shown, xml)


def _column(attributes: bytes) -> bytes:
    return found[1] if (found := _COLUMN.search(attributes)) else b""


def _as_text(prefix: bytes, attributes: bytes, text: bytes) -> bytes:
    parts = {b"x": prefix, b"others": _TYPE.sub(b"", attributes), b"text": text}
    return b'<%(x)sc%(others)s t="str"><%(x)sv>%(text)s</%(x)sv></%(x)sc>' % parts
