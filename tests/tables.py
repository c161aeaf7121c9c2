"""A made-up chain of stores, whose exports have all the days or weeks so far."""

from datetime import date, timedelta
from uuid import uuid4

import numpy as np

START = date(2027, 1, 4)
PAST = 12  # weeks


class Chain:
    """Daily sales and orders with about 3% of noise a week. The change multiplies both by
    1 + `lift` in the weeks for which a store is assigned it."""

    def __init__(self, client, *, stores=40, lift=0.03, data_seed=0, dated=True, **settings):
        self.client, self.lift, self.key = client, lift, f"test-{uuid4().hex}"
        self.path = f"/v1/experiments/{self.key}"
        self.ids = [f"{self.key[-6:]}-{number:03}" for number in range(stores)]
        self.settings = {
            "max_periods": 8,
            "horizon": 2,
            "design": "fixed",
            "seed": 3,
            "metrics": [{"name": "sales", "guardrail": {}}, {"name": "orders"}],
        } | settings
        if dated:
            self.settings.setdefault("calendar", {"start": START.isoformat(), "every": "week"})
        rng = np.random.default_rng(data_seed)
        weeks = PAST + self.settings["max_periods"] + 2
        level = 900 * rng.lognormal(0, 0.4, (stores, 1, 1)) * rng.normal(1, 0.02, (weeks, 1))
        sales = (level * rng.normal(1, 0.07, (stores, weeks, 7))).round(2)
        orders = (sales / 9 * rng.normal(1, 0.03, sales.shape)).round()
        self.daily = {"sales": sales, "orders": orders}

    def create(self):
        units = [
            {
                "id": unit,
                "history": {n: y[row, :PAST].sum(1).tolist() for n, y in self.daily.items()},
            }
            for row, unit in enumerate(self.ids)
        ]
        self.client.create(self.key, units, **self.settings)
        return self

    def launches(self):
        return [unit["treated_from"] for unit in self.client.units(self.key)]

    def days(self, week, launches=None):
        """By metric: (stores, days)."""
        has = [bool(first and first <= week) for first in launches or self.launches()]
        factor = 1 + self.lift * np.array(has)[:, None]
        return {name: y[:, PAST + week - 1] * factor for name, y in self.daily.items()}

    def week(self, week):
        """By store and metric."""
        days = self.days(week)
        return {
            unit: {name: float(y[row].sum()) for name, y in days.items()}
            for row, unit in enumerate(self.ids)
        }

    def rows(self, weeks, *, daily=False, label=None):
        """A list of [store, date, sales, orders], to be spoiled at will."""
        rows, launches = [], self.launches()
        for week in weeks:
            days = self.days(week, launches)
            for row, unit in enumerate(self.ids):
                own = [y[row] if daily else [y[row].sum()] for y in days.values()]
                for day, values in enumerate(zip(*own, strict=True)):
                    when = label(week) if label else monday(week) + timedelta(day)
                    rows.append([unit, str(when), *map(float, values)])
        return rows

    def send(self, rows, **options):
        return self.client.send_table(self.key, as_table(rows), **options)

    def stored(self):
        """By (store number, week): the values that stand."""
        return {
            (self.ids.index(row["unit"]), row["period"]): row["values"]
            for row in self.client.panel(self.key)
        }

    def kinds(self):
        return [event.kind for event in self.client.events(self.key)]


def monday(week):
    return START + timedelta(weeks=week - 1)


def morning_after(week):
    return f"{monday(week + 1)} 08:00Z"


def as_table(rows, header="store,date,sales,orders"):
    lines = (",".join("" if cell is None else str(cell) for cell in row) for row in rows)
    return "\n".join([header, *lines]).encode()


def undated(rows):
    return as_table([[unit, *values] for unit, _, *values in rows], "store,sales,orders")


def scaled(rows, factor, units=None, week=None):
    """With these units' values, in this week, times a factor."""
    days = week and {str(monday(week) + timedelta(day)) for day in range(7)}
    return [
        [unit, when, *(value * factor for value in values)]
        if (units is None or unit in units) and (week is None or when in days)
        else [unit, when, *values]
        for unit, when, *values in rows
    ]
