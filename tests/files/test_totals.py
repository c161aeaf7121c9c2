"""Sums and means of units are no units, whatever they are called."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

from app.errors import InvalidRequest
from app.files import FileOptions, read_panel
from tests.files.forms import csv, periods_across, sales, units_across

SALES = sales(24, 16)
WIDE = periods_across(SALES)


def read(data, **more):
    return read_panel(data, FileOptions(), **more)


@pytest.mark.parametrize(
    "regions", [np.arange(24) // 12, np.arange(24) % 3, np.arange(24) // 2], ids=range(3)
)
@pytest.mark.parametrize("with_total", [False, True])
def test_subtotals_of_any_name_are_left_out(regions, with_total):
    parts = [WIDE, WIDE.groupby(regions).sum().rename(index="Area {}".format)]
    parts += [WIDE.sum().to_frame("Chain").T] * with_total
    grid = read(csv(pd.concat(parts), index=True))
    assert_array_equal(grid.values, WIDE)
    assert '"Area 0"' in grid.warnings[0].message


def test_helper_columns_are_left_out_or_named():
    wide = units_across(SALES)
    helped = wide.assign(Test=wide.iloc[:, 3:9].sum(axis=1), Typical=wide.mean(axis=1).round(2))
    assert_array_equal(read(csv(helped, index=True)).values, WIDE)
    [warning] = read(csv(wide.assign(**{"vs LY": wide.s01 - wide.s02}), index=True)).warnings
    assert '"vs LY" sounds like' in warning.message


@pytest.mark.parametrize("rate", [0.1, 1, 5, 200])
def test_counts_that_add_up_by_chance_stay(rate):
    rng = np.random.default_rng(0)
    for periods in (4, 8, 30):
        counts = rng.poisson(rate * rng.lognormal(0, 1, (200, 1)), (200, periods))
        frame = pd.DataFrame(counts).stack().rename_axis(["unit", "period"]).rename("value")
        assert len(read(csv(frame, index=True)).units) == 200


def test_only_a_total_may_leave_its_flag_empty():
    total = SALES.groupby("date").sales.sum().reset_index().assign(geo="Total")
    frame = pd.concat([SALES.assign(treated=(SALES.sales > 150) * 1), total], ignore_index=True)
    assert_array_equal(read(csv(frame), with_treated=True).values, WIDE)
    frame.loc[5, "treated"] = np.nan
    with pytest.raises(InvalidRequest, match="line 7 is not a flag"):
        read(csv(frame), with_treated=True)


def test_a_grand_total_that_is_labelled_beyond_the_last_column_is_left_out():
    grid = read(b"# Report\n\n" + csv(SALES).replace(b"\n", b"\n,,896745,Grand total\n", 1))
    assert_array_equal(grid.values, WIDE)
    assert "line 4 was left out" in grid.warnings[0].message
