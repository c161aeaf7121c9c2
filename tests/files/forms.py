"""One history, and the forms in which people keep it."""

import gzip
import io
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np
import pandas as pd
import polars as pl

SHEET = "xl/worksheets/sheet1.xml"


def sales(units=12, periods=20, every="7D", seed=0):
    rng = np.random.default_rng(seed)
    values = (rng.lognormal(5, 0.5, (units, 1)) + rng.normal(0, 5, (units, periods))).round(3)
    ids, dates = (
        [f"s{n:02}" for n in range(units)],
        pd.date_range("2024-01-01", periods=periods, freq=every),
    )
    index = pd.MultiIndex.from_product([ids, dates], names=["geo", "date"])
    return pd.DataFrame({"sales": values.ravel()}, index).reset_index()


def units_across(frame):
    return frame.pivot(index="date", columns="geo", values="sales")


def periods_across(frame):
    return frame.pivot(index="geo", columns="date", values="sales")


def csv(frame, index=False, **options):
    return frame.to_csv(index=index, **options).encode()


def saved(write, **options):
    write(buffer := io.BytesIO(), **options)
    return buffer.getvalue()


def workbook(frame, index=False, **options):
    """By another library than the one that reads it."""
    return saved(frame.to_excel, index=index, engine="xlsxwriter", **options)


def edited(book, edit, part=SHEET):
    """With `part` None, every part is."""
    with (
        ZipFile(io.BytesIO(book)) as old,
        ZipFile(buffer := io.BytesIO(), "w", ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, edit(old.read(name)) if part in (name, None) else old.read(name))
    return buffer.getvalue()


FORMS = {
    "long": csv,
    "with an index": lambda frame: csv(frame, index=True),
    "shuffled, in other columns": lambda frame: csv(
        frame.sample(frac=1, random_state=0).iloc[:, ::-1]
    ),
    "semicolons": lambda frame: csv(frame, sep=";", decimal=",", date_format="%d.%m.%Y"),
    "titled": lambda frame: b"Sales by store,,\nExported,2024-06-01,\n\n" + csv(frame),
    "with units of measure": lambda frame: csv(frame).replace(b"\n", b"\n-,(day),EUR\n", 1),
    "with one unit of measure": lambda frame: csv(frame).replace(b"\n", b"\n,,EUR\n", 1),
    "with a note": lambda frame: csv(frame) + b"\nSource: the data warehouse\n",
    "with traits": lambda frame: csv(
        frame.assign(
            week=frame.date.rank(method="dense"),
            staff=frame.geo.str[1:].astype(int) ** 2,
            currency="EUR",
        )
    ),
    "units across": lambda frame: csv(units_across(frame), index=True),
    "units across, no corner": lambda frame: csv(units_across(frame).rename_axis(None), index=True),
    "units across, with weeks": lambda frame: csv(
        units_across(frame).assign(week=lambda wide: range(len(wide))), index=True
    ),
    "periods across": lambda frame: csv(periods_across(frame), index=True),
    "periods across, with totals": lambda frame: csv(
        periods_across(frame).assign(Total=lambda wide: wide.sum(axis=1).round()), index=True
    ),
    "gzip": lambda frame: gzip.compress(csv(frame)),
    "workbook": workbook,
    "workbook, off the corner": lambda frame: workbook(frame, startrow=3, startcol=2),
    "workbook, units across": lambda frame: workbook(units_across(frame), index=True),
    "workbook, periods across": lambda frame: workbook(periods_across(frame), index=True),
    "parquet": lambda frame: saved(frame.to_parquet),
    "parquet, units across": lambda frame: saved(units_across(frame).to_parquet),
    "parquet from polars": lambda frame: saved(
        pl.from_pandas(frame)
        .cast({"date": pl.Date, "sales": pl.Float32, "geo": pl.Categorical})
        .write_parquet
    ),
}
