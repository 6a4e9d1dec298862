import unicodedata

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sir_desktop.data.assemble import assemble
from sir_desktop.data.inputs import Inputs, PopulationSource, RegionChoices
from sir_desktop.data.labels import plain_label
from sir_desktop.data.matching import Incomplete
from sir_desktop.data.selection import UnmatchedRegions
from sir_desktop.errors import InputError
from tests.data.tables import TOWNS, cases, matrix, people

FILE = PopulationSource.FILE


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Mayen-Koblenz", " MAYEN – koblenz\u00a0"),
        ("Mayen-Koblenz", "Mayen Koblenz"),
        ("Lübeck", unicodedata.normalize("NFD", "LÜBECK")),
        ("Gießen", "GIESSEN"),
        ("Кам'янець", "КАМ’ЯНЕЦЬ"),
        ("07111", "7111"),
        ("07 1 11", "７１１１"),
        ("Zone 01", "\ufeffzone1"),
        ("000", "0"),
    ],
)
def test_spellings_of_one_label(first, second):
    assert plain_label(first) == plain_label(second)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("100", "10"),
        ("101", "11"),
        ("1.05", "1.5"),
        ("1-12", "11-2"),
        ("1e3", "1000"),
        ("Münster", "Munster"),
    ],
)
def test_labels_that_stay_apart(first, second):
    assert plain_label(first) != plain_label(second)


@given(st.data(), st.integers(1, 8))
def test_order_and_spelling_change_nothing(data, size):
    """Cases by key and a matrix by name, joined through a population file with both."""
    keys = np.array([f"0{7100 + at}" for at in range(size)])
    names = np.array([f"Bad Städtchen {'ABCDEFGH'[at]}" for at in range(size)])
    trips = np.random.default_rng(size).integers(1, 50, (size, size))
    residents = 1000.0 * np.arange(1, size + 1)
    in_matrix, in_file = (data.draw(st.permutations(range(size))) for _ in range(2))
    respell = data.draw(st.sampled_from([str.upper, lambda name: unicodedata.normalize("NFD", f" {name}")]))
    dataset = assemble(
        Inputs(
            matrix(map(respell, names[in_matrix]), trips[np.ix_(in_matrix, in_matrix)]),
            cases([key[1:] for key in keys]),
            people(keys[in_file], residents[in_file], names[in_file]),
            population_source=FILE,
        )
    )
    assert dataset.regions == tuple(key[1:] for key in keys)
    assert dataset.population.tolist() == residents.tolist()
    assert (dataset.flows.to_matrix() == trips - np.diag(trips.diagonal())).all()
    assert dataset.warnings == ()


def test_names_are_friendly_and_unique():
    keys = ("09162", "09184", "DE3")
    dataset = assemble(
        Inputs(incidence=cases(keys), population=people(keys, names=("München", "München", "")))
    )
    assert dataset.regions == keys
    assert dataset.names == ("München (09162)", "München (09184)", "DE3")


def test_a_shared_name_is_not_guessed():
    population = people(("09162", "09184"), (1500, 350), ("München", "München"))
    with pytest.raises(UnmatchedRegions) as refusal:
        assemble(Inputs(incidence=cases(["München"]), population=population))
    assert [region.key for region in refusal.value.unmatched[0].near] == ["09162", "09184"]
    choices = RegionChoices(same_as=(("München", "09184"),))
    assert assemble(Inputs(None, cases(["München"]), population, choices=choices)).population.tolist() == [
        350
    ]


def test_a_namesake_with_another_key_is_not_matched():
    incidence = cases(("1", "3"), names=("Aach", "Bonn"))
    with pytest.raises(UnmatchedRegions, match=r"Bonn \(3\) \(is it Bonn \(2\)\?\)"):
        assemble(Inputs(None, incidence, people(("1", "2"), (500, 600), ("Aach", "Bonn"))))


def test_names_win_where_the_files_number_their_regions_differently():
    dataset = assemble(Inputs(None, cases("123", names=TOWNS), people("231", names=TOWNS)))
    assert dataset.population.tolist() == [5000, 6000, 7000]
    assert "matched by name" in dataset.warnings[0]


def test_two_files_without_labels_match_by_position():
    dataset = assemble(Inputs(matrix(3), cases(3)))
    assert (dataset.regions, dataset.names[0]) == (("1", "2", "3"), "Region 1")
    assert "matched by position" in dataset.warnings[0]


def test_positions_are_not_taken_for_keys():
    dataset = assemble(Inputs(matrix(3), cases("312")))
    assert dataset.population.tolist() == [1000, 2000, 3000]
    assert "in the order of cases.csv: 3, 1, 2" in dataset.warnings[0]


def test_cases_without_labels_take_the_matrix_labels():
    assert assemble(Inputs(matrix(), cases(3))).regions == TOWNS


def test_a_matrix_without_labels_follows_the_population_file():
    dataset = assemble(Inputs(matrix(3), cases(TOWNS[::-1]), people(), population_source=FILE))
    assert dataset.flows.to_matrix()[0].tolist() == [0, 0, 300]
    assert "order of people.csv" in dataset.warnings[0]
    assert "cases.csv has another order" in dataset.warnings[1]


def test_without_labels_the_sizes_must_agree():
    with pytest.raises(Incomplete, match=r"trips.csv has no region labels.* 3 against 2"):
        assemble(Inputs(matrix(3), cases(TOWNS[:2])))


def test_unmatched_regions_are_listed_with_near_matches():
    with pytest.raises(UnmatchedRegions) as refusal:
        assemble(Inputs(matrix(), cases(("Aach", "SK Bonn", "Zwickau"))))
    assert "In cases.csv but not in trips.csv: SK Bonn (is it Bonn?), Zwickau." in str(refusal.value)
    assert "In trips.csv but not in cases.csv: Bonn (is it SK Bonn?), Celle." in str(refusal.value)
    assert refusal.value.common == 1


def test_a_city_is_no_near_match_of_its_boroughs():
    boroughs = ("Bonn Nord", "Bonn Süd", "Bonn-Beuel")
    with pytest.raises(UnmatchedRegions) as refusal:
        assemble(Inputs(matrix(), cases(("Aach", "Cele", *boroughs))))
    hints = {each.region.name: each.near[0].name for each in refusal.value.unmatched if each.near}
    assert hints == {"Cele": "Celle", "Celle": "Cele"}


def test_mapping_reaches_through_a_third_label():
    choices = RegionChoices(same_as=(("B.", "Bonn"), ("BN", "bonn")))
    dataset = assemble(
        Inputs(
            matrix(),
            cases(("Aach", "Celle", "B.")),
            people(("Aach", "BN", "Celle")),
            None,
            None,
            FILE,
            choices,
        )
    )
    assert dataset.regions == ("Aach", "Celle", "B.")
    assert dataset.population.tolist() == [5000, 7000, 6000]


def test_duplicates_are_refused():
    with pytest.raises(InputError, match="has the same region twice: “Bonn” and “BONN ”"):
        assemble(Inputs(incidence=cases(("Bonn", "BONN "))))
    with pytest.raises(InputError, match="are matched as one"):
        assemble(Inputs(matrix(), choices=RegionChoices(same_as=(("Aach", "Bonn"),))))


def test_common_only_keeps_whole_populations_and_says_what_is_left_out():
    dataset = assemble(
        Inputs(matrix(), cases(("Celle", "Ulm", "Aach")), choices=RegionChoices(common_only=True))
    )
    assert dataset.regions == ("Celle", "Aach")
    assert dataset.population.tolist() == [3000, 1000]
    assert dataset.cases.values[0].tolist() == [1, 3]
    assert dataset.flows.to_matrix().tolist() == [[0, 300], [40, 0]]
    assert dataset.warnings[0].endswith("Ulm, Bonn.")
    assert "(60 a day, 15.0% of all trips" in dataset.warnings[1]


def test_common_only_needs_a_common_region():
    with pytest.raises(UnmatchedRegions, match="No region is in all files"):
        assemble(Inputs(matrix(), cases(["Ulm"]), choices=RegionChoices(common_only=True)))


def test_a_subset_needs_only_its_own_regions_matched():
    dataset = assemble(Inputs(matrix(), cases(("Bonn", "Ulm")), choices=RegionChoices(subset=("bonn",))))
    assert (dataset.regions, dataset.population.tolist()) == (("Bonn",), [2000])


def test_a_subset_is_picked_by_key_or_by_an_unambiguous_name():
    table = people("123", names=("Ulm", "Hof", "Hof"))

    def pick(*subset):
        return assemble(Inputs(population=table, choices=RegionChoices(subset=subset))).regions

    assert pick("Hof (3)", "ulm", "01") == ("1", "3")
    with pytest.raises(InputError, match=r"Several regions are called “Hof”: Hof \(2\), Hof \(3\)"):
        pick("Hof")
    with pytest.raises(InputError, match=r"“Ulmm” is not in the data.* such as Ulm \(1\)\.$"):
        pick("Ulmm")
