import numpy as np
import pandas as pd
import pytest

from sir_desktop.analysis.explore.curves import case_curves
from sir_desktop.analysis.explore.flaws import find_flaws
from tests.analysis.explore.made_up import FIRST_DAY, bumps, dataset_of, once_a_week


def flaws_of(values, measure="daily"):
    return [
        (flaw.kind, (flaw.first_day - FIRST_DAY).days, (flaw.last_day - FIRST_DAY).days, flaw.people)
        for flaw in find_flaws(case_curves(dataset_of(values, measure))).listed
    ]


def steady(**changes):
    values = np.full(70, 20.0)
    for day, value in changes.items():
        values[int(day.removeprefix("day_"))] = value
    return values


def test_each_kind_is_found_with_its_days():
    assert flaws_of(steady(day_10=np.nan, day_11=np.nan, day_30=-5, day_50=200)) == [
        ("gap", 10, 11, None),
        ("negative", 30, 30, -5),
        ("dump", 50, 50, 200),
    ]


def test_cumulative_counts_are_judged_by_their_changes():
    totals = steady(day_30=-5, day_50=200).cumsum()
    assert flaws_of(totals, "cumulative") == [("negative", 30, 30, -5), ("dump", 50, 50, 200)]


def test_a_total_that_falls_across_a_gap_is_a_negative_day():
    assert flaws_of([10, 20, 30, np.nan, 25, 35], "cumulative")[1:] == [("negative", 4, 4, -5)]


def test_a_dump_shows_in_seven_day_sums_as_a_jump():
    sums = pd.Series(steady(day_50=200)).rolling(7).sum().to_numpy()[6:]
    assert flaws_of(sums, "weekly") == [("dump", 44, 44, 180)]


def test_weekly_values_have_a_gap_only_where_a_week_is_missing():
    assert flaws_of(once_a_week(steady()), "weekly") == []
    assert flaws_of(once_a_week(steady(day_20=np.nan)), "weekly") == [("gap", 14, 26, None)]


@pytest.mark.parametrize(
    "values",
    [
        bumps([100], [5000]),
        np.tile([700.0, 0, 0, 0, 0, 0, 0], 10),
        steady(day_9=59),
        np.eye(30)[9] * 29,
        [500],
    ],
    ids=["a wave", "reports on Mondays", "not three times", "a handful", "one day"],
)
def test_ordinary_counts_raise_no_warning(values):
    assert flaws_of(values) == []
