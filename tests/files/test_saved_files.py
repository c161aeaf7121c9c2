"""A file as people save it reads like a clean one, or the message names the line."""

import random

import numpy as np
import pytest

from app.errors import DuplicateUnit, InvalidRequest, TooLarge
from app.files import FileOptions, read_panel
from tests.files.support import read_outcomes

CLEAN = "unit,period,value\nZürich,1,1.5\nSão Paulo,1,-2\nZürich,2,1234.25\nSão Paulo,2,0\n"
LINES = CLEAN.splitlines()


def each_line(template):
    return "".join(template.format(line) + "\n" for line in LINES)


SAVED = {
    "clean": CLEAN.encode(),
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-32", "cp1252")},
    **{f"unmarked {name}": CLEAN.encode(name) for name in ("utf-16-le", "utf-16-be")},
    "windows line ends": CLEAN.replace("\n", "\r\n").encode(),
    "old mac line ends": CLEAN.replace("\n", "\r").encode(),
    "no final line end": CLEAN.strip().encode(),
    "semicolons": CLEAN.replace(",", ";").replace(".", ",").encode(),
    "excel unicode text": CLEAN.replace(",", "\t").encode("utf-16"),
    "pipes": CLEAN.replace(",", "|").encode(),
    "padded and quoted": each_line('"{}"').replace(",", '", "').encode(),
    "other header": CLEAN.replace(LINES[0], " Unit ,PERIOD,Outcome ").encode(),
    "titles": f'sep=,\nSales, "by unit\nRows,4,4\n\n{CLEAN}'.encode(),
    "blank rows": each_line("{}\n\n  \n,,").encode(),
    "index column": each_line("7,{}").removeprefix("7").encode(),
    "extra column": each_line("{},note").encode(),
    "trailing separators": each_line("{},,").encode(),
    "trailing separators on rows only": each_line("{},").replace("value,", "value").encode(),
    "rows reversed": "\n".join(LINES[:1] + LINES[:0:-1]).encode(),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_saved_file_reads_like_the_clean_one(form):
    grid = read_panel(SAVED[form], FileOptions())
    assert (grid.units, grid.periods) == (["São Paulo", "Zürich"], ["1", "2"])
    assert grid.values.tolist() == [[-2, 0], [1.5, 1234.25]]


@pytest.mark.parametrize(
    "unit", ["Genève", "A Coruña", "Tromsø", "Malmö", "Conceição", "Côte d\u2019Or", "ÅRHUS"]
)
def test_western_text_in_cp1252_needs_no_option(unit):
    data = f"unit,value\n{unit},1".encode("cp1252")
    assert read_outcomes(data, FileOptions(), 1) == ([unit], [1])


@pytest.mark.parametrize(
    ("unit", "encoding"),
    [
        *[(unit, "cp1250") for unit in ("Łódź", "Plzeň", "Győr", "Přerov", "Gdańsk", "Bacău")],
        ("Москва", "cp1251"),
        ("Αθήνα", "cp1253"),
        ("İzmir", "cp1254"),
        ("東京", "cp932"),
        ("北京", "gbk"),
        ("서울", "cp949"),
        ("Zürich", "mac-roman"),
        ("Bogotá", "cp850"),
    ],
)
def test_another_code_page_is_refused_until_it_is_named(unit, encoding):
    data = f"unit,value\na,1\n{unit},2".encode(encoding)
    with pytest.raises(InvalidRequest, match=r"line 3 .* pass encoding"):
        read_outcomes(data, FileOptions(), 1)
    assert read_outcomes(data, FileOptions(encoding=encoding), 1) == (["a", unit], [1, 2])


def test_the_code_page_of_an_ignored_column_does_not_matter():
    data = "unit,value,city\na,1,Москва".encode("cp1251")
    assert read_outcomes(data, FileOptions(), 1) == (["a"], [1])


def test_a_byte_order_mark_outranks_the_option():
    assert read_panel(SAVED["utf-16"], FileOptions(encoding="cp1251")).units[1] == "Zürich"


@pytest.mark.parametrize("encoding", ["klingon", "hex", "unicode_escape", "undefined", "a\0"])
def test_an_unknown_encoding_is_refused(encoding):
    with pytest.raises(InvalidRequest, match="is unknown"):
        read_panel(SAVED["clean"], FileOptions(encoding=encoding))


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        (b"PK\x03\x04\x14\0", "xlsx"),
        (b"\x89PNG\r\n\x1a\n\0\0", "binary"),
        (b"unit,value\n\n", "no rows below the header on line 1"),
        (b"Title\nshare,outcome\n0.5,1", 'hold the unit: the file has "share", "outcome"'),
        (b"unit,value,outcome\na,1,2", "more than one"),
        (b"a,1\nunit,value\nz,2", "data on line 1, above the header"),
        (b"unit,value\na,1\n\nb", "2 columns, but the row on line 4 has 1"),
        (b"unit,value\na,1,5", "row on line 2 has 3"),
        (b"unit,value,\na,1,5", "row on line 2 has 3"),
        (b"unit,value,note\na,1,5,", "row on line 2 has 4"),
        (b'unit,value\n"a\nb",1\n"c,2\nd,3', "quote on line 4"),
        (b"unit,value\na,1\nb\0,2", "NUL byte on line 3"),
        (b"unit,value\nZ\xc3\xbcrich,1\nK\xf6ln,2", "line 2 may be garbled"),
        ("unit,value\na,1".encode("utf-16")[:-1], "line 2 is not valid"),
        pytest.param(b"unit,value\n" + b"," * 200_000, "characters on line 2", id="endless line"),
    ],
)
def test_a_broken_file_is_refused_with_the_cause(data, message):
    with pytest.raises(InvalidRequest, match=message):
        read_outcomes(data, FileOptions(), 1)


def test_damaged_bytes_give_a_grid_or_a_refusal_and_nothing_else():
    rng = random.Random(1)
    dated = b"unit,period,value\na,13/01/24 9:30,1\nb,2024-01-31T10:00+01:00,(2)\n"
    for _ in range(3000):
        data = bytearray(rng.choice([dated, rng.choice(list(SAVED.values()))]))
        for _ in range(rng.randint(1, 3)):
            start = rng.randrange(len(data))
            data[start : start + rng.randint(0, 2)] = rng.choices(b"\0\r\n\"',;.-:e019 \xff\xc3")
        try:
            grid = read_panel(bytes(data), FileOptions())
        except (InvalidRequest, DuplicateUnit, TooLarge):
            continue
        assert not np.isinf(grid.values).any()
