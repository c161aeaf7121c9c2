"""Columns by any name, in any layout and format, or a message that lists the choices."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

from app.errors import DuplicateUnit, InvalidRequest
from app.files import FileOptions, read_outcomes, read_panel
from tests.files.forms import FORMS, csv, periods_across, sales, units_across, workbook

SALES = sales()
WIDE = periods_across(SALES)
NUMBER, WEEK = SALES.geo.str[1:].astype(int), SALES.date.rank(method="dense").astype(int)
START = NUMBER + 3  # the week in which each is first treated
TREATED = np.arange(1, 21) >= np.where(np.arange(12) < 9, np.arange(12) + 3, 99)[:, None]


def read(data, with_treated=False, metrics=(), **options):
    return read_panel(data, FileOptions(**options), with_treated=with_treated, metrics=metrics)


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_grid(form):
    grid = read(FORMS[form](SALES))
    assert (grid.units, grid.periods) == (list(WIDE.index), list(WIDE.columns.strftime("%F")))
    assert_array_equal(grid.values, WIDE)
    assert not grid.warnings
    assert ("across" in form) == (grid.read_as.layout != "long")


def test_it_says_what_it_took_unless_the_names_are_its_own():
    assert str(read(csv(SALES.assign(note="x"))).read_as) == (
        'Read "geo" as the unit, "date" as the period, "sales" as the value. Left out: "note". '
        "Each date was taken for the first day of its period."
    )
    assert read(csv(sales(every="D"), header=["Unit", "period", "outcome"])).read_as is None


@pytest.mark.parametrize(
    ("frame", "said", "option"),
    [
        (SALES.assign(cost=SALES.sales / 2), '"sales", "cost". Pass value_column', "sales"),
        (SALES.assign(store_id=NUMBER), '"geo", "store_id". Pass unit_column', "geo"),
        (
            SALES.assign(end=SALES.date + pd.Timedelta(days=6)),
            '"date", "end". Pass period_column',
            "date",
        ),
        (
            pd.DataFrame({"a": NUMBER, "b": WEEK, "y": SALES.sales}),
            '"b", "a". Pass unit_column|"a", "b". Pass unit_column',
            "a",
        ),
    ],
)
def test_two_readings_are_listed_with_the_option_that_settles_them(frame, said, option):
    with pytest.raises(InvalidRequest, match=said):
        read(csv(frame))
    assert_array_equal(
        np.sort(read(csv(frame), **{said.split()[-1]: option.upper()}).values, 0), np.sort(WIDE, 0)
    )


def test_numbers_may_be_both_ids_and_periods():
    long = pd.DataFrame({"a": 2000 + WEEK, "b": 8001 + NUMBER**2, "y": SALES.sales})
    assert_array_equal(read(csv(long)).values, WIDE)
    wide = WIDE.set_axis(range(1, 21), axis=1).set_axis(range(101, 113)).rename_axis("a")
    with pytest.raises(InvalidRequest, match='"a" could hold units or periods'):
        read(csv(wide, index=True))
    assert_array_equal(read(csv(wide, index=True), unit_column="a").values, WIDE)
    assert_array_equal(
        read(csv(wide, index=True), period_column="a").values,
        WIDE.T.iloc[np.argsort(wide.columns.astype(str))],
    )
    assert_array_equal(
        read(csv(units_across(SALES).set_axis(range(101, 113), axis=1), index=True)).values, WIDE
    )


def test_a_wide_sheet_of_small_counts_is_not_taken_for_a_long_one():
    for seed in range(30):
        counts = SALES.assign(sales=np.random.default_rng(seed).poisson(4, len(SALES)))
        for wide in (units_across(counts), periods_across(counts)):
            assert_array_equal(read(csv(wide, index=True)).values, periods_across(counts))


def test_an_option_outranks_a_column_of_the_usual_name():
    frame = SALES.assign(unit="EUR", value=1)
    assert_array_equal(read(csv(frame), unit_column="geo", value_column="sales").values, WIDE)
    with pytest.raises(InvalidRequest, match=r'no column "shop".*"geo", "date"'):
        read(csv(frame), unit_column="shop")


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (csv(SALES, header=False), "no header"),
        (csv(units_across(SALES), index=True, header=False), "no header"),
        (csv(WIDE, index=True, header=False), "No column|no header"),
        (
            csv(SALES.assign(sales=SALES.sales.astype(object).mask(SALES.index == 5, "n.a.?"))),
            '"n.a.\\?" on line 7',
        ),
        (
            csv(WIDE.astype(object).mask(WIDE.iloc[3, 2] == WIDE, "?"), index=True),
            'line 5, under "2024-01-15"',
        ),
        (csv(units_across(SALES).rename(columns={"s03": ""}), index=True), "is empty"),
    ],
    ids=range(6),
)
def test_a_fault_is_named_and_no_row_or_column_is_lost_in_silence(data, said):
    with pytest.raises(InvalidRequest, match=said):
        read(data)


@pytest.mark.parametrize(
    "frame",
    [
        pd.concat([SALES, SALES[:1]]),
        pd.concat([SALES.assign(product="a"), SALES.assign(product="b")]).rename(
            columns={"geo": "unit"}
        ),
        units_across(SALES).rename(columns={"s03": "s04"}).reset_index(),
        WIDE.rename(index={"s03": "s04"}).reset_index(),
    ],
    ids=range(4),
)
def test_a_unit_twice_in_a_period_is_refused_in_any_layout(frame):
    with pytest.raises(DuplicateUnit, match="appears twice"):
        read(csv(frame))


def test_metrics_and_strata_are_read_by_name():
    frame = SALES.assign(cost=SALES.sales * 2, area=np.where(NUMBER < 6, "north", "south"))
    grid = read(csv(frame), metrics=["Cost", "sales"], stratum_column="area")
    assert_array_equal(grid.columns["Cost"], 2 * grid.columns["sales"])
    assert grid.strata == ["north"] * 6 + ["south"] * 6
    assert read(csv(WIDE.assign(stratum=grid.strata), index=True)).strata == grid.strata
    assert read(csv(SALES.assign(stratum=WEEK)), stratum_column="").strata is None
    with pytest.raises(InvalidRequest, match='"s00" has more than one stratum'):
        read(csv(SALES.assign(stratum=WEEK)))
    with pytest.raises(InvalidRequest, match='any of the metrics "orders"'):
        read(csv(SALES), metrics=["orders"])


@pytest.mark.parametrize("never", ["", "0", "Inf", "never", "NA"])
def test_first_treated_periods_give_the_flags(never):
    first = START.astype(str).where(NUMBER < 9, never)
    frame = SALES.assign(date=WEEK, cohort=first, ever=(NUMBER < 9) * 1, post=(WEEK > 2) * 1)
    grid = read(csv(frame), with_treated=True)
    assert_array_equal(grid.treated, TREATED)
    assert grid.read_as.columns["first_treated"] == "cohort"


def test_flags_and_first_treated_dates_go_by_any_name_in_any_layout():
    launch = pd.Series(WIDE.columns[2:11], WIDE.index[:9])
    for data in (
        csv(SALES.assign(live=TREATED.ravel())),
        workbook(SALES.assign(launch=SALES.geo.map(launch))),
        csv(WIDE.rename(columns=lambda day: f"{day:%F}").assign(launch=launch), index=True),
    ):
        grid = read(data, with_treated=True)
        assert_array_equal(grid.treated, TREATED)
        assert_array_equal(grid.values, WIDE)
    with pytest.raises(InvalidRequest, match="period 0 or never"):
        read(csv(SALES.assign(date=WEEK - 1, first_treated=NUMBER)), with_treated=True)
    with pytest.raises(InvalidRequest, match="treated_column or first_treated_column"):
        read(csv(SALES), with_treated=True)


@pytest.mark.parametrize(
    "data",
    [
        csv(SALES) + b"Total,,123\n",
        csv(SALES) + b",Grand Total,123\n",
        csv(
            pd.concat([SALES, SALES.groupby("date").sales.sum().reset_index().assign(geo="Chain")])
        ),
        csv(pd.concat([WIDE, WIDE.sum().to_frame("Total").T]), index=True),
        csv(units_across(SALES).assign(Total=WIDE.sum()), index=True),
        csv(units_across(SALES), index=True) + b"Total" + b",1" * 12 + b"\n",
    ],
    ids=range(6),
)
def test_a_totals_row_is_left_out_and_named(data):
    grid = read(data)
    assert_array_equal(grid.values, WIDE)
    assert [(each.code, "totals row" in each.message) for each in grid.warnings] == [
        ("totals_row", True)
    ]


@pytest.mark.parametrize(
    ("text", "date"),
    [
        ("store,sales\n7,1.5\n8,2\n9,4", None),
        ("sales;day;shop\n1,5;08.01.2024;7\n2;08.01.2024;8\n4;08.01.2024;9", "08.01.2024"),
        ("store,week,sales\n7,37,1.5\n8,37,2\n9,37,4\nTotal,,7.5", None),
        ("store,2024-01-08\n7,1.5\n8,2\n9,4", "2024-01-08"),
        ("date,7,8,9\n2024-01-08,1.5,2,4", "2024-01-08"),
    ],
)
def test_one_periods_outcomes_go_by_any_name_and_keep_their_date(text, date):
    file = read_outcomes(text.encode(), FileOptions(), 1)
    assert (file.units, file.columns[None].tolist()) == (["7", "8", "9"], [1.5, 2, 4])
    assert [column.cells[0] for column in file.dates] == [date] * bool(date)


def test_outcomes_are_never_taken_from_a_column_in_doubt():
    for text, metrics in [
        ("store,sales,cost\na,0,1\nb,0,2", []),
        ("store,cost\na,1\nb,2", ["sales"]),
        ("name,store_id\na,1\nb,2", []),
    ]:
        with pytest.raises(InvalidRequest, match="_column"):
            read_outcomes(text.encode(), FileOptions(), 1, metrics)


def test_decimals_are_not_taken_for_months():
    ratings = SALES.assign(sales=(SALES.sales / 100 + 1).round(4), date=WEEK)
    for data in (csv(ratings), workbook(ratings), csv(units_across(ratings), index=True)):
        assert_array_equal(read(data).values, periods_across(ratings))


@pytest.mark.parametrize(
    "sales", [(SALES.sales > 150) * 1, SALES.sales.astype(str) + " EUR", np.nan], ids=range(3)
)
@pytest.mark.parametrize("name", ["sales", "Number"])
def test_an_odd_column_of_values_is_not_passed_over_for_another(sales, name):
    frame = SALES.assign(visits=SALES.sales, sales=sales).rename(columns={"sales": name})
    with pytest.raises(InvalidRequest, match=f'"{name}", "visits"'):
        read(csv(frame))
    with pytest.raises(InvalidRequest, match=f'"{name}", "visits"'):
        read_outcomes(csv(frame[WEEK == 1]), FileOptions(), 1)


@pytest.mark.parametrize(
    ("every", "name", "part", "label"),
    [
        ("7D", "Week", "%V", "%G-W%V"),
        ("MS", "Month", "%m", "%Y-%m"),
        ("MS", "Month", "%b", "%Y-%m"),
    ],
)
@pytest.mark.parametrize("named", [False, True])
def test_a_year_and_its_part_make_one_period(every, name, part, label, named):
    days = pd.date_range("2023-09-04", periods=20, freq=every)
    when = pd.Series(days[WEEK - 1]).dt
    frame = SALES.drop(columns="date").assign(
        Year=when.strftime(label[:2]), **{name: when.strftime(part)}
    )
    options = (
        {"unit_column": "geo", "period_column": name, "value_column": "sales"} if named else {}
    )
    grid = read(csv(frame), **options)
    assert grid.periods == list(days.strftime(label))
    assert_array_equal(grid.values, WIDE)


def test_subtotals_are_left_out_or_else_named():
    parts = WIDE.groupby(np.where(np.arange(12) < 6, "Northern Total", "Southern Total")).sum()
    for rows in (parts, pd.concat([parts, WIDE.sum().to_frame("Company total").T])):
        assert_array_equal(read(csv(pd.concat([WIDE, rows]), index=True)).values, WIDE)
    [warning] = read(csv(pd.concat([WIDE, 1.1 * parts[:1]]), index=True)).warnings
    assert '"Northern Total" sounds like a totals row' in warning.message


def test_a_flag_and_a_launch_that_disagree_are_both_listed():
    frame = SALES.assign(date=WEEK, launch=START.where(NUMBER < 9))
    with pytest.raises(InvalidRequest, match='"promo", "launch"'):
        read(
            csv(frame.assign(launch=frame.launch.clip(upper=5), promo=(SALES.sales % 2 > 1) * 1)),
            True,
        )
    ever = frame.rename(columns={"launch": "first_treated"}).assign(treated=NUMBER < 9)
    for agreeing in (frame.assign(live=TREATED.ravel()), ever):
        assert_array_equal(read(csv(agreeing), with_treated=True).treated, TREATED)


def test_ids_that_look_like_years_are_not_taken_for_periods():
    frame = pd.DataFrame({"a": 2001 + NUMBER, "b": WEEK, "y": SALES.sales})
    assert_array_equal(read(csv(frame, header=["Outlet", "Fiscal Week", "y"])).values, WIDE)
    with pytest.raises(InvalidRequest, match="unit_column"):
        read(csv(frame))


def test_a_wide_sheet_loses_no_unit_and_no_period():
    letters = units_across(SALES).round().astype(int).set_axis([*"ABCDEFGHITXZ"], axis=1)
    assert_array_equal(read(csv(letters, index=True)).values, WIDE.round())
    unnamed = csv(WIDE.set_axis(range(101, 113)), index=True) + b"\nConfidential\n"
    assert_array_equal(read(unnamed).values, WIDE)
    closed, late = WIDE.astype(object), units_across(SALES).astype(object)
    closed.iloc[0], late.iloc[:18, 3] = "closed", "-"
    estimated = WIDE.rename(columns={WIDE.columns[-1]: "2024-05-13 (est)"})
    for frame, said in ((closed, '"closed"'), (late, '"-"'), (estimated, "est")):
        with pytest.raises(InvalidRequest, match=said):
            read(csv(frame, index=True))


def test_a_column_with_a_roles_name_by_chance_leads_to_the_option():
    frame = SALES.assign(sales=range(len(SALES)), cost=SALES.sales, Period=WEEK // 8)
    with pytest.raises(DuplicateUnit, match="period_column"):
        read(csv(frame), value_column="cost")
