"""Files of a made-up campaign: 8 of 40 stores gain 10% from week 21 of 28."""

import csv
import io
from datetime import date, timedelta

import numpy as np

STORES = [f"S{number:02}" for number in range(1, 41)]
WEEKS = [str(date(2026, 8, 3) + timedelta(weeks=number)) for number in range(28)]
PICKED, FIRST = 8, 20
NAMED = {"treated_units": STORES[:PICKED], "start": WEEKS[FIRST]}
IN_GROUP, WEEK = np.meshgrid(np.arange(40) < PICKED, np.arange(28), indexing="ij")
POST = WEEK >= FIRST
TREATED = IN_GROUP & POST


def sales(treated=TREATED, seed=0):
    rng = np.random.default_rng(seed)
    level = rng.lognormal(8, 0.4, (40, 1)) * rng.normal(1, 0.03, 28)
    return (level * rng.normal(1, 0.02, (40, 28)) * (1 + 0.1 * treated)).round()


def campaign_file(columns, stores=STORES):
    """`columns` are (stores, weeks) by heading. NaN is written as a blank."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["Store", "Week", *columns])
    for store, week in np.ndindex(40, 28):
        cells = [each[store, week].item() for each in columns.values()]
        cells = [int(c) if isinstance(c, bool) else "" if c != c else c for c in cells]
        writer.writerow([stores[store], WEEKS[week], *cells])
    return text.getvalue().encode()
