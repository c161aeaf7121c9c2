"""A chain runs an experiment in the browser on its own export, which nobody edits."""

from datetime import date, timedelta

import numpy as np
import pytest
from playwright.sync_api import expect

from tests.dashboard.support import press, sound

STORES, PAST, MOST_WEEKS, LIFT = 400, 26, 6, 0.02
SALES = "Net sales (£)"


class Tills:
    """All days so far, as a till system writes them. Last week is restated, and stores open."""

    def __init__(self, folder):
        rng, today = np.random.default_rng(0), date.today()
        self.first = today - timedelta(today.weekday(), weeks=PAST)
        self.path, weeks = folder / "Daily trade.csv", PAST + MOST_WEEKS + 4
        level = 4000 * rng.lognormal(0, 0.4, (STORES + weeks, 1, 1))
        level = level * rng.normal(1, 0.02, (weeks, 1)) * [0.8, 0.8, 0.9, 1, 1.2, 1.5, 0.8]
        self.sales = level * rng.normal(1, 0.07, level.shape)
        self.names = [f"{number:04} High St, Town" for number in range(len(level))]
        self.launched = {}  # the week of each store that has the change

    def export(self, weeks):
        """With the first two days of the week after. Refunds come in a week late."""
        lines = [f"Daily trade report\n\nStore,Region,Date,{SALES},Transactions,Footfall"]
        days = [f"{self.first + timedelta(n):%d/%m/%Y}" for n in range(7 * weeks + 2)]
        for store, name in enumerate(self.names[: STORES + weeks - PAST]):
            sales = self.sales[store].copy()
            sales[self.launched.get(name, len(sales)) :] *= 1 + LIFT
            sales[: weeks - 1] *= 0.995 if store % 10 == 0 else 1
            opened = 0 if store < STORES else 7 * (PAST + store - STORES)
            lines += [
                f'"{name}",R{store % 5},{day},"{value:,.2f}",{value // 21:.0f},{value // 8:.0f}'
                for day, value in list(zip(days, sales.ravel(), strict=False))[opened:]
            ]
        self.path.write_text("\n".join(lines), encoding="utf-8")
        return self.path

    def total(self, store, week):
        factor = 1 + LIFT * (self.launched.get(self.names[store], week + 1) <= week)
        return factor * self.sales[store, week].sum()


def test_400_stores_run_on_one_cumulative_daily_export_a_week(
    page, service, client, complaints, key, set_clock, tmp_path
):
    tills = Tills(tmp_path)
    page.add_init_script('addEventListener("formdata", (e) => e.formData.set("seed", 2027))')
    page.goto(f"{service.url}/new")
    page.get_by_label("Spreadsheet").set_input_files(tills.export(PAST))
    press(page, "Read the file")
    assert "422" in complaints.pop()  # It asks which of the three figures is meant.
    sound(page, "weekly-which-figure")
    page.get_by_label("Figures", exact=True).select_option(SALES)
    press(page, "Read it again")
    expect(page.locator("main")).to_contain_text(f"400 stores and {PAST} weeks")
    page.get_by_label("Name of the experiment").fill(key)
    page.get_by_label("Smallest gain").fill("0.5")
    page.get_by_label("How many weeks can you wait?").fill(str(MOST_WEEKS))
    page.get_by_label("If a store's figures are late").select_option("P2D")
    press(page, "Show the plan")
    sound(page, "weekly-plan")
    press(page, "Start the experiment")
    found = client.experiment(key)
    assert (found.calendar.every, found.close_after, found.unit_count) == ("week", "P2D", STORES)
    before = (date.fromisoformat(found.calendar.start) - tills.first).days // 7

    while week := client.status(key).open_period:
        starts = {each["id"]: each["treated_from"] for each in client.units(key)}
        tills.launched = {name: before + first - 1 for name, first in starts.items() if first}
        set_clock(f"{tills.first + timedelta(2, weeks=before + week)} 12:00Z")
        press(page, "Upload figures")
        page.get_by_label("Spreadsheet").set_input_files(tills.export(before + week))
        press(page, "Preview")
        expect(page.locator("#steps")).to_contain_text(f"Close week {week} (")
        expect(page.locator("#left-out")).to_contain_text(tills.names[STORES + week])
        if week == 2:
            expect(page.locator("#steps")).to_contain_text("Replace 40 stored values")
            expect(page.locator("#left-out")).to_contain_text("Nothing is stored for week 3")
            sound(page, "weekly-preview")
        press(page, "Confirm")
        expect(page.locator(".done")).to_contain_text(f"week {week} closed")
        if week == 2:
            sound(page, "weekly-running")

    result = client.result(key)
    assert result.periods > 2
    assert result.lift.estimate == pytest.approx(LIFT, abs=4 * result.lift.standard_error)
    for row in client.panel(key):
        store, week = tills.names.index(row["unit"]), row["period"]
        refunds = 0.995 if store % 10 == 0 and week < result.periods else 1
        assert row["value"] == pytest.approx(refunds * tills.total(store, before + week - 1), 1e-5)
    sound(page, "weekly-stopped")
