"""Whether regions with more travel between them have more similar curves."""

from dataclasses import dataclass

import numpy as np

from sir_desktop.analysis.explore.similarity import Similarity
from sir_desktop.arrays import Flags, Floats
from sir_desktop.data.dataset import Dataset
from sir_desktop.errors import InputError
from sir_desktop.model.flows import Flows
from sir_desktop.progress import Progress, unwatched
from sir_desktop.table import Column, Table
from sir_desktop.text import tr

FEWEST_REGIONS = 5  # fewer have too few orders for a shuffle to tell anything
SHUFFLES = 499
CLEAR = 0.05
MOST_GROUPS = 10
_PAIRS_IN_A_GROUP = 5


@dataclass(frozen=True)
class LinkGroup:
    """Pairs of about the same strength, and their medians."""

    pairs: int
    strength: float
    distance: float


@dataclass(frozen=True, eq=False)
class Links:
    unit: str  # of the distances
    strength: Floats  # [linked pair], weakest first: travellers both ways per 1,000 residents of the two
    distance: Floats  # [linked pair]
    groups: tuple[LinkGroup, ...]  # of the linked pairs, weakest first
    unlinked: LinkGroup | None
    correlation: float  # Spearman's, over all pairs; below 0, stronger links have closer curves
    p_value: float  # two-sided, by Mantel's test

    def sentences(self) -> list[str]:
        figures = {"correlation": self.correlation, "p": self.p_value}
        if self.p_value > CLEAR:
            return [
                tr(
                    "Strongly linked regions are not clearly more alike than others "
                    "(rank correlation of link and distance {correlation:.2f}, p = {p:.3f}).",
                    **figures,
                )
            ]
        if self.correlation > 0:
            return [
                tr(
                    "Strongly linked regions have less similar curves "
                    "(rank correlation of link and distance {correlation:.2f}, p = {p:.3f}).",
                    **figures,
                )
            ]
        return [
            tr(
                "Strongly linked regions have more similar curves "
                "(rank correlation of link and distance {correlation:.2f}, p = {p:.3f}).",
                **figures,
            ),
            tr("That does not prove that travel is the cause: neighbours also share rules and habits."),
        ]

    def table(self) -> Table:
        columns = [
            Column(
                tr("Travellers per 1,000"), ",.3f", tr("Both ways, per 1,000 residents of the two regions")
            ),
            Column(tr("Pairs"), ",d"),
            Column(tr("Median distance"), ",.3f", self.unit),
        ]
        groups = (self.unlinked, *self.groups) if self.unlinked else self.groups
        return Table(tr("Links"), columns, [(each.strength, each.pairs, each.distance) for each in groups])


def study_links(dataset: Dataset, similarity: Similarity, progress: Progress = unwatched) -> Links:
    """Raises InputError with the reason where the question cannot be asked."""
    links = _link_strengths(dataset, similarity)
    is_pair = np.triu(np.ones(similarity.distances.shape, bool), 1)
    distances = np.nan_to_num(similarity.distances, nan=np.nanmedian(similarity.distances[is_pair]))
    correlation, p_value = _mantel(links, distances, is_pair, progress)
    order = np.argsort(links.people, kind="stable")
    strength, distance = links.people[order], distances[links.origin, links.destination][order]
    count = int(np.clip(len(order) // _PAIRS_IN_A_GROUP, 1, MOST_GROUPS))
    groups = tuple(map(_group, np.array_split(strength, count), np.array_split(distance, count)))
    is_pair[links.origin, links.destination] = False
    unlinked = _group(np.zeros(1), distances[is_pair]) if is_pair.any() else None
    return Links(similarity.unit, strength, distance, groups, unlinked, correlation, p_value)


def _group(strength: Floats, distance: Floats) -> LinkGroup:
    return LinkGroup(len(distance), float(np.median(strength)), float(np.median(distance)))


def _link_strengths(dataset: Dataset, similarity: Similarity) -> Flows:
    """Each linked pair once, with the lower member as its origin."""
    if dataset.flows is None:
        raise InputError(tr("Load a mobility matrix to see whether linked regions have more similar curves."))
    population = dataset.require_population()[similarity.members]
    if len(population) < FEWEST_REGIONS:
        raise InputError(
            tr(
                "It takes at least {count} regions to tell whether linked ones have more similar curves.",
                count=FEWEST_REGIONS,
            )
        )
    flows = dataset.flows.among(similarity.members)
    ends = np.sort([flows.origin, flows.destination], axis=0)
    links = Flows.from_edges(flows.size, ends[0], ends[1], flows.people)
    return links.times(1000 / (population[links.origin] + population[links.destination]))


def _mantel(links: Flows, distances: Floats, is_pair: Flags, progress: Progress) -> tuple[float, float]:
    """The rank correlation, and how often shuffling the regions gives one as far from 0."""
    ranks = np.zeros_like(distances)
    ranks[is_pair] = distance_ranks = _centred_ranks(distances[is_pair])
    ranks += ranks.T
    strengths = np.zeros(len(distance_ranks))
    strengths[: len(links.people)] = links.people
    link_ranks = _centred_ranks(strengths)
    scale = np.linalg.norm(link_ranks) * np.linalg.norm(distance_ranks)
    if not scale:
        raise InputError(
            tr("All pairs of regions are equally linked or equally alike: nothing can be compared.")
        )
    # The distances' ranks sum to 0, so counting from the rank of no link leaves only the linked pairs.
    weights = (link_ranks - link_ranks.min())[: len(links.people)] / scale
    correlation = float(weights @ ranks[links.origin, links.destination])
    random = np.random.default_rng(0)
    as_far = 1
    for shuffle in range(SHUFFLES):
        progress(shuffle / SHUFFLES)
        moved = random.permutation(links.size)
        shuffled = weights @ ranks.take((moved * links.size)[links.origin] + moved[links.destination])
        as_far += bool(abs(shuffled) >= abs(correlation) - 1e-12)
    return correlation, as_far / (SHUFFLES + 1)


def _centred_ranks(values: Floats) -> Floats:
    """Ties share their mean rank."""
    _, position, counts = np.unique(values, return_inverse=True, return_counts=True)
    return (np.cumsum(counts) - counts / 2 - len(values) / 2)[position]
