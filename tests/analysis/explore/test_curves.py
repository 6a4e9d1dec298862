from datetime import date

import numpy as np
import pandas as pd
import pytest

from sir_desktop.analysis.explore.curves import case_curves
from sir_desktop.errors import InputError
from sir_desktop.settings.explore import ExploreSettings
from tests.analysis.explore.made_up import dataset_of, once_a_week

DAILY = np.random.default_rng(1).poisson(40, (70, 2)).astype(float)
WEEKS = pd.DataFrame(DAILY).rolling(7).sum().to_numpy()


@pytest.mark.parametrize(
    ("values", "measure", "days"),
    [
        (DAILY, "daily", 64),
        (DAILY.cumsum(axis=0), "cumulative", 63),
        (once_a_week(DAILY.cumsum(axis=0)), "cumulative", 9),
        (WEEKS, "weekly", 64),
        (once_a_week(WEEKS), "weekly", 10),
    ],
)
def test_every_measure_of_new_cases_gives_the_same_curve(values, measure, days):
    curve = case_curves(dataset_of(values, measure, population=200_000)).comparable()
    known = np.isfinite(curve[:, 0])
    assert known.sum() == days
    np.testing.assert_allclose(curve[known], WEEKS[known] / 7 / 2)


def test_negative_days_count_as_zero_in_the_mean_but_stay_in_the_raw_series():
    curves = case_curves(dataset_of([7, 7, 7, -70, 7, 7, 7]))
    assert (curves.raw[3, 0], curves.mean[6, 0]) == (-70, 6)


def test_a_gap_stays_a_gap_but_does_not_cost_a_week_of_means():
    values = np.full(20, 10.0)
    values[9] = np.nan
    mean = case_curves(dataset_of(values)).mean[:, 0]
    np.testing.assert_array_equal(mean[6:], values[6:])


def test_cumulative_counts_without_weekends_still_have_a_mean():
    totals = 10.0 * np.arange(35)
    totals[np.arange(35) % 7 > 4] = np.nan
    mean = case_curves(dataset_of(totals, "cumulative")).mean[7:, 0]
    np.testing.assert_array_equal(mean, np.where(np.isnan(totals[7:]), np.nan, 10))


def test_a_period_keeps_the_means_of_its_first_days():
    curves = case_curves(dataset_of(DAILY), date(2021, 1, 11), date(2030, 1, 1))
    assert (curves.first_day, curves.last_day) == (date(2021, 1, 11), date(2021, 3, 11))
    np.testing.assert_allclose(curves.mean, WEEKS[10:] / 7)


@pytest.mark.parametrize("period", [(date(2022, 1, 1), None), (None, date(2020, 12, 25))])
def test_a_period_outside_the_data_names_their_days(period):
    with pytest.raises(InputError, match="2021-01-01 to 2021-03-11"):
        case_curves(dataset_of(DAILY), *period)


def test_a_period_cannot_end_before_it_starts():
    with pytest.raises(InputError, match="before it starts"):
        ExploreSettings(first_day=date(2021, 2, 1), last_day=date(2021, 1, 1))
