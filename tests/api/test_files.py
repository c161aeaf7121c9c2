"""CSV over HTTP."""

import csv
import io

import pytest

from tests.api.test_field_cases import ODD_IDS
from tests.support import Platform, as_csv, history_rows, refusal

CSV = {"Content-Type": "text/csv"}


def test_outcomes_as_a_spreadsheet_saves_them_are_stored_exactly(client, http):
    platform = Platform(client, units=["Zürich", "01001", "1001", "NA", *"abcdef"]).create()
    values = platform.outcomes(1)
    lines = [f"{n};{u};{str(y).replace('.', ',')}" for n, (u, y) in enumerate(values.items())]
    text = "\r\n".join(["Weekly export", "", "; Unit ;OUTCOME", *lines, ";;"])
    url = f"{platform.path}/periods/1/outcomes"
    assert http.post(url, content=text.encode("utf-16"), headers=CSV).json()["open_period"] == 2
    assert {row["unit"]: row["value"] for row in client.panel(platform.key)} == values


def test_an_ambiguous_file_names_the_line_and_an_option_settles_it(client, http):
    platform = Platform(client).create()
    url, text = f"{platform.path}/periods/1/outcomes", "unit;value\nu000;1,234\n"
    assert "line 2" in refusal(http.post(url, content=text, headers=CSV), 422, "invalid_request")
    http.post(url, content=text, headers=CSV, params={"decimal": "comma"})
    assert client.panel(platform.key)[0]["value"] == 1.234


def test_the_charset_of_the_content_type_is_used(client, http):
    platform = Platform(client, units=["Москва", *"abcdefghi"]).create()
    response = http.post(
        f"{platform.path}/periods/1/outcomes",
        content="unit,value\nМосква,3\n".encode("cp1251"),  # noqa: RUF001
        headers={"Content-Type": "text/csv; charset=windows-1251"},
    )
    assert response.json()["awaiting"]["count"] == 9


def test_an_export_runs_no_formula_and_can_be_sent_back(client, http):
    source, copy = (Platform(client, units=ODD_IDS).create() for _ in range(2))
    source.report(1)
    export = http.get(f"{source.path}/panel", headers={"Accept": "text/csv"})
    assert export.content == http.get(f"{source.path}/panel?format=csv").content
    cells = [row["unit"] for row in csv.DictReader(io.StringIO(export.content.decode("utf-8-sig")))]
    assert set(ODD_IDS) - set(cells) == {unit for unit in ODD_IDS if unit[0] in "='"}
    assert "'=1+1" in cells
    http.post(f"{copy.path}/periods/1/outcomes", content=export.content, headers=CSV)
    assert client.panel(copy.key) == client.panel(source.key)


def test_an_exported_panel_is_analysed_to_the_same_effect(client, http):
    platform = Platform(client, lags=1).create()
    platform.play()
    export = http.get(f"{platform.path}/panel?format=csv").content
    analysis = http.post("/v1/analyses?lags=1", content=export, headers=CSV).json()
    assert analysis["effect"] == pytest.approx(client.result(platform.key).effect.model_dump())


def test_a_history_file_makes_the_same_experiment_as_json(http, key):
    rows = history_rows(periods=8)
    query = {"key": key, "max_periods": 6, "standard_error": 0.5, "strata": 2, "history_periods": 5}
    created = http.post("/v1/experiments", params=query, content=as_csv(rows), headers=CSV)
    assert created.status_code == 201
    units = [
        {
            "id": rows[first]["unit"],
            "history": [row["value"] for row in rows[first + 3 : first + 8]],
        }
        for first in range(0, len(rows), 8)
    ]
    body = {"key": key, "max_periods": 6, "target": {"standard_error": 0.5}, "strata": 2}
    assert http.post("/v1/experiments", json=body | {"units": units}).status_code == 200


def test_settings_in_the_query_do_not_pass_silently_beside_json(http):
    response = http.post("/v1/analyses?lags=1", json={"panel": []})
    assert "settings go in the body" in refusal(response, 422, "invalid_request")
