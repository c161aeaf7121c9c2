"""Values that fit a schema, and those that have broken programs before."""

from random import Random
from typing import Any

TEXTS = [
    *("", " ", "\0", "a\nb", "\ud800", "\u202e", "é" * 300, "😀", "²", "٣", "x" * 20_000, "İ"),
    *("'; --", "<b>", "=1", "%", "%s", "{0}", "$x$", "\\", '"', "[", "[[]]", "[{}]", "../x", ","),
    *("0", "-1", "1", "2", "3", "1.5", "1e999", "1e-320", "nan", "9" * 30, "9" * 5000, "0%", "10%"),
    *("100%", "1e3%", "3,6", "2027-01-04", "2027-02-30", "2027-W05", "2027-03", "0001-01-01"),
    *("9999-12-31", "1000-01-01T00:00+23:59", "2027-03-14T02:30", "week", "month", "hour", "PT1S"),
    *("P0D", "P9999Y", "P99999999999D", "Europe/Paris", "localtime", "utf-16", "idna", "true"),
    *(
        "value",
        "unit",
        "period",
        "treated",
        "sales",
        "visits",
        "basket",
        "never",
        "not yet",
        "auto",
    ),
]
NUMBERS = [0, 1, -1, 2, 3, 4, 5, 12, 0.5, 0.03, 0.999999, 1e-9, 1e-100, 1e-320, 1e100, -1e100]
ODD_NUMBERS = [521, 2**31, 2**63, 10**40, 1e308, float("inf"), float("nan")]
ANYTHING: list[Any] = [None, True, [], {}, [[]], [None], {"a": 1}, *NUMBERS, *ODD_NUMBERS, *TEXTS]
_BYTES = [b",", b'"', b"\n", b"\r", b"\0", b";", b"\t", b"\xff", b"\xef\xbb\xbf", b"-", b"e999"]


class Values:
    def __init__(self, rng: Random, schemas: dict[str, Any]) -> None:
        self._rng, self._schemas = rng, schemas

    def resolved(self, schema: dict[str, Any]) -> dict[str, Any]:
        while "$ref" in schema or "anyOf" in schema:
            name = schema.get("$ref", "").rpartition("/")[2]
            schema = self._schemas[name] if name else self._rng.choice(schema["anyOf"])
        return schema

    def of(self, schema: dict[str, Any], unit: str) -> Any:
        """`unit` is an id that the experiment has."""
        rng, schema = self._rng, self.resolved(schema)
        if rng.random() < 0.1:
            return rng.choice(ANYTHING)
        if options := schema.get("enum") or ("const" in schema and [schema["const"]]):
            return rng.choice(options)
        match schema.get("type"):
            case "object":
                return {
                    name: self.of(each, unit)
                    for name, each in schema.get(
                        "properties", {"sales": {"type": "number"}}
                    ).items()
                    if name in schema.get("required", ()) or rng.random() < 0.3
                }
            case "array":
                return [
                    self.of(schema.get("items", {}), unit) for _ in range(rng.choice((1, 1, 2)))
                ]
            case "integer":
                return rng.choice((0, 1, 1, 2, 2, 3, 4, 5, 7, 12))
            case "number":
                return rng.choice(NUMBERS)
            case "string":
                return unit if rng.random() < 0.3 else rng.choice(TEXTS)
            case "boolean":
                return rng.random() < 0.5
        return None

    def changed(self, value: Any, schema: dict[str, Any], unit: str) -> Any:
        """With one part of it replaced."""
        rng, schema = self._rng, self.resolved(schema)
        if isinstance(value, dict) and (fields := schema.get("properties")):
            name = rng.choice(list(fields))
            return value | {name: self.changed(value.get(name), fields[name], unit)}
        if isinstance(value, list) and value and "items" in schema and rng.random() < 0.9:
            at = rng.randrange(len(value))
            return [*value[:at], self.changed(value[at], schema["items"], unit), *value[at + 1 :]]
        return self.of(schema, unit)

    def damaged(self, data: bytes) -> bytes:
        rng = self._rng
        for _ in range(rng.choice((0, 0, 1, 1, 3))):
            at = rng.randrange(len(data) + 1) // rng.choice((1, 1, 50))
            piece = rng.choice([*_BYTES, rng.choice(TEXTS).encode(errors="replace")])
            data = data[:at] + piece + data[at + rng.choice((0, 1, 5, len(data))) :]
        return data
