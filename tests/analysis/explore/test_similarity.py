from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import squareform

from sir_desktop.analysis.explore.curves import case_curves
from sir_desktop.analysis.explore.links import study_links
from sir_desktop.analysis.explore.similarity import compare_regions
from sir_desktop.errors import InputError
from tests import shared_data
from tests.analysis.explore.made_up import dataset_of


def similarity_of(*args, **keywords):
    return compare_regions(case_curves(dataset_of(*args, **keywords)))


def levels(*heights):
    return np.tile(np.array(heights, float), (10, 1))


def test_european_neighbours(shared):
    similarity = compare_regions(case_curves(shared_data.europe(), date(2020, 3, 1), date(2021, 10, 31)))
    nearest = {region: (other, round(distance, 3)) for region, other, distance in similarity.table().rows}
    expected = {
        "Russia": ("Belarus", 4.061),
        "Belarus": ("Russia", 4.061),
        "Norway": ("Finland", 4.079),
        "Finland": ("Norway", 4.079),
        "Poland": ("Hungary", 7.975),
        "Hungary": ("Poland", 7.975),
        "Spain": ("Monaco", 10.954),
        "Portugal": ("Spain", 13.316),
        "United Kingdom": ("Ireland", 14.992),
    }
    assert {region: nearest[region] for region in expected} == expected


@given(st.integers(0, 1000), st.sampled_from([2, 3, 9, 140]))
def test_distances_and_tree_match_their_definitions(seed, count):
    random = np.random.default_rng(seed)
    values = np.where(random.random((40, count)) < 0.05, np.nan, random.poisson(50, (40, count)))
    similarity = similarity_of(values)
    curves, tree = similarity.curves, similarity.tree
    expected = np.sqrt(np.nanmean((curves[:, :, None] - curves[:, None]) ** 2, axis=0))
    np.testing.assert_allclose(similarity.distances, expected, atol=1e-9)
    np.testing.assert_allclose(tree.height[count:], np.sort(minimum_spanning_tree(expected).data))
    assert sorted(tree.order) == list(range(count))
    for node, (one, other) in enumerate(tree.children, count):
        assert sorted(tree.leaves(node)) == sorted([*tree.leaves(one), *tree.leaves(other)])


def test_a_branch_is_found_again_from_its_regions():
    similarity = similarity_of(levels(10, 50, 11, 53, 200))

    def members(*regions):
        return sorted(similarity.tree.leaves(similarity.branch(regions)))

    assert members() == members("gone") == [0, 2]
    assert members("R1") == [1, 3]
    assert members("R2", "R3") == [0, 1, 2, 3]


def test_equal_curves_are_exactly_zero_apart():
    curve = np.random.default_rng(0).random(50) * 1e4
    assert similarity_of(np.column_stack([curve, 0 * curve, curve])).table().rows[0] == ("R0", "R2", 0)


def test_without_populations_shapes_are_compared_and_that_is_said():
    rise = np.arange(30.0)
    similarity = similarity_of(np.column_stack([rise, rise[::-1], 100 * rise, 0 * rise]), population=None)
    assert similarity.nearest[0] == 2
    assert "only the curves' shapes" in similarity.warnings[0]


def test_a_region_without_values_is_left_out_by_name():
    similarity = similarity_of(levels(1, np.nan, 3))
    assert similarity.table().rows == [("R0", "R2", 2), ("R2", "R0", 2)]
    assert "R1" in similarity.warnings[0]


@pytest.mark.parametrize(("values", "reason"), [(levels(1), "single region"), (levels(1, 2)[:5], "a week")])
def test_too_little_data_gets_a_reason(values, reason):
    with pytest.raises(InputError, match=reason):
        similarity_of(values)


def links_of(values, matrix, population=100_000):
    dataset = dataset_of(values, matrix=matrix, population=population)
    similarity = compare_regions(case_curves(dataset))
    return study_links(dataset, similarity), similarity


@pytest.mark.parametrize("fill", [0.3, 1])
def test_the_correlation_is_spearmans_over_all_pairs(fill):
    random = np.random.default_rng(3)
    matrix = random.integers(1, 500, (12, 12)) * (random.random((12, 12)) < fill)
    people = random.uniform(1e4, 1e5, 12)
    links, similarity = links_of(random.poisson(50, (30, 12)), matrix, people)
    strength = squareform((matrix + matrix.T) / (people + people[:, None]), checks=False)
    distance = squareform(similarity.distances, checks=False)
    assert links.correlation == pytest.approx(stats.spearmanr(strength, distance).statistic)
    assert sum(row[1] for row in links.table().rows) == 66


@pytest.mark.parametrize(("power", "verdict"), [(-1, "more similar"), (1, "less similar")])
def test_the_verdict_follows_the_links(power, verdict):
    heights = np.arange(1.0, 11)
    links, _ = links_of(levels(*heights), 100 * (np.abs(heights - heights[:, None]) + 1) ** power)
    assert verdict in links.sentences()[0]


def test_unrelated_links_are_seldom_called_clear():
    random = np.random.default_rng(0)
    results = [links_of(levels(*random.random(8)), random.random((8, 8)))[0] for _ in range(60)]
    assert sum("not clearly" in links.sentences()[0] for links in results) >= 54


@pytest.mark.parametrize(
    ("heights", "matrix", "reason"),
    [
        (range(6), None, "Load a mobility matrix"),
        (range(2), np.ones((2, 2)), "at least 5 regions"),
        (range(6), np.eye(6), "equally linked"),
        ([1] * 6, np.tri(6, k=-2), "equally alike"),
    ],
)
def test_links_say_why_they_cannot_be_judged(heights, matrix, reason):
    with pytest.raises(InputError, match=reason):
        links_of(levels(*heights), matrix)
