"""A made-up history, for trying the pages."""

from datetime import date, timedelta

import numpy as np

from app.files.writing import write_workbook

_STORES, _WEEKS = 40, 40


def example_history(today: date) -> bytes:
    rng, monday = np.random.default_rng(0), today - timedelta(today.weekday())
    sales = rng.uniform(5000, 30000, (_STORES, 1)) * rng.normal(1, 0.03, (_STORES, _WEEKS))
    rows: list[list[str | int]] = [
        [f"Store {store + 1}", str(monday - timedelta(weeks=_WEEKS - week)), round(value)]
        for (store, week), value in np.ndenumerate(sales)
    ]
    return write_workbook(["Store", "Week", "Sales"], rows)
