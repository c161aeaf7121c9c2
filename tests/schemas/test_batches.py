"""The quick decoder of outcomes against the model that the API documents."""

from itertools import product

from app.errors import InvalidRequest
from app.schemas.batches import no_value, parse_outcomes
from app.schemas.parsing import parse_json
from pgae.schemas.requests import OutcomeBatch

UNITS = [
    *(b'"a"', b'""', b"7", b"-0", b"7.0", b"1e2", b"true", b"null", b"[]", b"9" * 30, b"9" * 5000),
    *(rb'"a\u0000"', rb'"\\u0000"', rb'"\ud800"', rb'"\ud83d\ude00"', b'"\xff"', b'"a\0"'),
    *(f'"{"é" * length}"'.encode() for length in (256, 257)),
]
VALUES = [
    *(b"1", b"0.1", b"-1e100", b"1.1e100", b"1e999", b"1e-999", b"9" * 30, b"9" * 400, b"null"),
    *(b"9007199254740993", b"0.30000000000000004441", b"NaN", b"true", b'"1"', b"01", b"[1]"),
]
FRAMES = [
    b'{"outcomes": [{"unit": %s, "value": %s}]}',
    b'\xef\xbb\xbf{"outcomes": [{"unit": %s, "value": %s}]}',
    b'{"outcomes": [{"unit": %s, "value": 2, "value": %s}]}',
    b'{"outcomes": [{"unit": %s, "value": %s, "more": 1}]}',
    b'{"outcomes": [{"unit": %s}], "value": %s}',
    b'{"outcomes": [[%s, %s]]}',
    b'{"outcomes": [{"unit": %s, "value": %s}]} x',
]


def by_the_model(data):
    rows = parse_json(OutcomeBatch, data).outcomes
    if "value" not in rows[0]:
        raise no_value("outcomes", 0, rows[0]["unit"])
    return [str(row["unit"]) for row in rows], {None: [row["value"] for row in rows]}, None


def answer(parse, data):
    try:
        return parse(data)
    except InvalidRequest as refusal:
        return str(refusal)


def test_it_reads_and_refuses_what_the_model_does():
    bodies = [frame % (unit, value) for frame, unit, value in product(FRAMES, UNITS, VALUES)]
    expected = [answer(by_the_model, data) for data in bodies]
    assert {type(each) for each in expected} == {tuple, str}
    for data, wanted in zip(bodies, expected, strict=True):
        assert answer(parse_outcomes, data) == wanted, data
