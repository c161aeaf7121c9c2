"""The pages, in a browser, against a live server."""

import pytest
from playwright.sync_api import expect

from pgae import Client
from tests.support import Platform, as_csv, history_rows, pgae

MARKUP = "<img src=x onerror=console.error(1)>'\"</script>"
expect.set_options(timeout=60_000)


def drawn(page):
    """Each chart's series, as Plotly holds them."""
    expect(page.locator(".chart:not(:has(.main-svg))")).to_have_count(0)
    return page.eval_on_selector_all(
        ".chart",
        """charts => Object.fromEntries(charts.map(chart => [
            chart.ariaLabel.slice(7), Object.fromEntries(chart.data.map(s => [s.name, s.y]))]))""",
    )


def test_the_empty_list_says_how_to_start_and_then_fills_itself(page, start_service, new_database):
    service = start_service(database_url=new_database())
    service.wait_until_ready()
    page.goto(service.url)
    expect(page.locator("main")).to_contain_text(f"pgae demo --keep --url {service.url}")
    with Client(service.url) as client:
        platform = Platform(client).create()
        platform.play(3)
        status = platform.report(4, without=["u000", "u001"])
    share = int(100 * status.termination.precision / status.termination.threshold)
    for text in ("2 outcomes", "Running", "3 of 10", f"{share}%", "After period"):
        expect(page.locator(".listed")).to_contain_text(text)
    page.get_by_role("link", name=platform.key).click()
    expect(page.locator(".standing")).to_contain_text("in period 4, awaits 2 outcomes")


def test_a_running_page_shows_no_effect_and_turns_into_the_result(page, service, client):
    units = [f"shown{n:02}" for n in range(40)]
    platform = Platform(
        client, units=units, lags=1, objective="average", target={"standard_error": 0.35}
    ).create()
    status = platform.play(3)
    page.goto(f"{service.url}/experiments/{platform.key}")
    charts = drawn(page)
    assert list(charts) == ["Rollout", "Standard error", "Forecast"]
    assert charts["Rollout"]["Benchmark"] == client.experiment(platform.key).benchmark
    assert charts["Rollout"]["NTU"][:3] == [p.treated.ntu / 8 for p in client.periods(platform.key)]
    assert charts["Standard error"]["Target"] == pytest.approx([0.35, 0.35])
    assert charts["Forecast"]["Chance"] == [chance.probability for chance in status.forecast]
    assert "effect" not in page.inner_text("main").lower()

    platform.play()
    result = client.result(platform.key)
    estimates = [f"{each.estimate:.3g}" for each in (result.effect, result.sample_split.tau)]
    expect(page.locator(".estimate")).to_have_text(estimates)
    expect(page.locator("#result")).to_contain_text(f"{result.effect.lower:.3g} to")
    assert drawn(page)["Effect by lag"]["Effect"] == [e.estimate for e in result.effect_by_lag]


def test_users_text_stays_text_and_fits_a_dark_phone(page, service, client):
    platform = Platform(client, units=[MARKUP, "w" * 256, MARKUP + "2", *"abcdefgh"]).create()
    platform.play(2)
    client.withdraw(platform.key, [MARKUP + "2"], MARKUP)
    page.set_viewport_size({"width": 360, "height": 700})
    page.emulate_media(color_scheme="dark")
    page.goto(f"{service.url}/experiments/{platform.key}")
    drawn(page)
    expect(page.locator("#awaited")).to_contain_text(MARKUP)
    expect(page.locator("#events q")).to_have_text(MARKUP)
    expect(page.locator(".warning").first).to_contain_text("only 11 units")
    assert page.locator("img").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.evaluate("getComputedStyle(document.body).backgroundColor") == "rgb(16, 19, 23)"


def test_a_page_does_not_grow_with_the_units(client, http):
    small, large = (Platform(client, units=count).create() for count in (200, 20_000))
    sizes = [len(http.get(f"/experiments/{each.key}").content) for each in (small, large)]
    assert sizes[1] < 1.1 * sizes[0]


def test_every_kind_of_event_and_a_result_without_an_effect_are_put_in_words(client, http):
    platform = Platform(client, design="fixed", target=None).create()
    client.withdraw(platform.key, ["u000"], "Gone")
    platform.report(1, without=["u001"])
    client.close_period(platform.key, 1)
    client.stop(platform.key, "Enough")
    client.correct(platform.key, [{"unit": "u001", "period": 1, "value": 2.5}], "Late")
    text = http.get(f"/experiments/{platform.key}").text
    for words in ("cannot be estimated", "u001 from missing to 2.5", "revision 1", "2 missing"):
        assert words in text
    assert http.get("/experiments/nowhere").status_code == 404


def test_with_keys_it_asks_for_one_and_returns_to_the_page(page, keyed_service, client, complaints):
    platform = Platform(client).create()
    page.goto(f"{keyed_service.url}/experiments/{platform.key}")
    for secret in ("wrong", "read-secret"):
        assert platform.key not in page.inner_text("main")
        page.get_by_label("Read key").fill(secret)
        page.get_by_role("button").click()
    expect(page.locator("h1")).to_contain_text(platform.key)
    assert "401" in complaints.pop()  # The browser notes the wrong key's answer.


def test_the_api_page_needs_no_other_host(page, service):
    page.goto(f"{service.url}/docs")
    expect(page.get_by_text("Record Outcomes")).to_be_visible()


def test_a_plans_report_is_one_file_with_its_charts(page, tmp_path):
    (tmp_path / "history.csv").write_text(as_csv(history_rows()))
    pgae("plan", "history.csv", "--replays", 20, "--html", "plan.html", cwd=tmp_path, check=True)
    page.goto((tmp_path / "plan.html").as_uri())
    assert drawn(page)["How long it runs"]["The paper's settings"][-1] == pytest.approx(1)
